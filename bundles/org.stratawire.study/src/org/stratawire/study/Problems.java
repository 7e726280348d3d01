package org.stratawire.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.green.DispersiveSoil;
import org.stratawire.green.EarthLayer;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.Soil;
import org.stratawire.model.Case;
import org.stratawire.model.Conductor;
import org.stratawire.model.Connection;
import org.stratawire.model.CurrentProbe;
import org.stratawire.model.Dispersion;
import org.stratawire.model.Layer;
import org.stratawire.model.Load;
import org.stratawire.model.Meshing;
import org.stratawire.model.Probe;
import org.stratawire.model.SeriesCurrentSource;
import org.stratawire.model.Source;
import org.stratawire.model.Study;
import org.stratawire.model.VoltageProbe;
import org.stratawire.model.VoltageSource;
import org.stratawire.model.internal.SourceChoice;
import org.stratawire.model.shape.CaseGeometry;
import org.stratawire.model.shape.internal.BuiltWire;
import org.stratawire.model.shape.internal.Covering;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.model.shape.internal.WireBuild;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Finding;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.validation.internal.StudyProfile;
import org.stratawire.model.validation.internal.StudyScope;
import org.stratawire.solver.Coating;
import org.stratawire.solver.Excitation;
import org.stratawire.solver.InputException;
import org.stratawire.solver.LumpedLoad;
import org.stratawire.solver.MatrixForm;
import org.stratawire.solver.Metal;
import org.stratawire.solver.Observation;
import org.stratawire.solver.Problem;
import org.stratawire.solver.Site;
import org.stratawire.solver.WireMake;
import org.stratawire.solver.WireSet;

/** Turns a case into the solver's immutable form. */
public final class Problems {
  private Problems() {}

  /**
   * Returns the problem of a case, with all its sources acting.
   *
   * @throws InputException with the first error, if the case has any
   */
  public static Problem of(Case model) {
    requireValid(model);
    return build(model, model.getSources(), List.of());
  }

  /**
   * Returns the problem of a study. Only the sources that it chooses are excitations: each other
   * current source is an open circuit, and each other voltage source a short circuit.
   *
   * @throws InputException with the first error that bears on the study, if there is one
   */
  public static Problem of(Study study) {
    Optional<Finding> error =
        new StudyScope(study).firstError(CaseValidator.validate((Case) study.eContainer()));
    if (error.isPresent()) {
      throw refusal(error.get());
    }
    return build(study);
  }

  /** Returns the problem of each study of a case that no error bears on. */
  public static Map<Study, Problem> ofValidStudies(Case model) {
    List<Finding> findings = CaseValidator.validate(model);
    Map<Study, Problem> problems = new LinkedHashMap<>();
    for (Study study : model.getStudies()) {
      if (new StudyScope(study).firstError(findings).isEmpty()) {
        problems.put(study, build(study));
      }
    }
    return problems;
  }

  private static Problem build(Study study) {
    Study choosing = StudyProfile.of(study).choosingSources();
    return build(
        (Case) study.eContainer(),
        SourceChoice.of(choosing).acting(),
        SourceChoice.switchedOff(choosing));
  }

  private static Problem build(Case model, List<Source> acting, List<Source> off) {
    List<LumpedLoad> loads = new ArrayList<>();
    model.getLoads().forEach(each -> loads.add(load(each)));
    // With no voltage source the wire is whole, and with no current source nothing enters it. Only
    // a series current source leaves something behind.
    for (Source source : off) {
      if (source instanceof SeriesCurrentSource series) {
        loads.add(openGap(series));
      }
    }
    Meshing meshing = model.getMeshing();
    List<List<BuiltWire>> wires = BuiltWire.of(model.getConductors());
    return new Problem(
        new LayeredEarth(
            CaseGeometry.layers(model).stream()
                .map(layer -> new EarthLayer(layer.getThickness(), soil(layer)))
                .toList()),
        IntStream.range(0, wires.size())
            .mapToObj(k -> wireSet(model.getConductors().get(k), wires.get(k)))
            .toList(),
        acting.stream().map(Problems::excitation).toList(),
        loads,
        model.getProbes().stream().map(Problems::observation).toList(),
        meshing != null && meshing.isSetMaxSegmentLength()
            ? meshing.getMaxSegmentLength()
            : Double.POSITIVE_INFINITY,
        meshing == null ? MatrixForm.AUTO : MatrixForm.valueOf(meshing.getMatrix().name()));
  }

  /** Throws an {@link InputException} with a case's first error, if it has any. */
  public static void requireValid(Case model) {
    for (Finding finding : CaseValidator.validate(model)) {
      if (finding.isError()) {
        throw refusal(finding);
      }
    }
  }

  private static InputException refusal(Finding error) {
    return new InputException(
        (error.subject() instanceof Study ? "the study" : "the case")
            + " has errors, so it was not solved. "
            + Labels.capitalised(error.message()));
  }

  /** Returns the soil of a layer whose values are valid. */
  public static Soil soil(Layer layer) {
    double conductivity = 1 / Math.abs(layer.getResistivity());
    return layer.getDispersion() == Dispersion.NONE
        ? Soil.constant(conductivity, layer.getRelativePermittivity())
        : new DispersiveSoil(
            DispersiveSoil.Law.valueOf(layer.getDispersion().name()), conductivity);
  }

  private static WireSet wireSet(Conductor conductor, List<BuiltWire> wires) {
    Map<WireBuild, WireMake> known = new HashMap<>();
    List<WireMake> makes =
        wires.stream().map(wire -> known.computeIfAbsent(wire.build(), Problems::make)).toList();
    WireMake first = makes.get(0);
    return new WireSet(
        conductor.getName(),
        wires.stream().map(BuiltWire::axis).toList(),
        first.radius(),
        first.metal(),
        first.coating(),
        known.size() > 1 || first.faceWidth() > 0 ? makes : List.of());
  }

  private static WireMake make(WireBuild build) {
    CrossSection section = build.section();
    Covering covering = build.covering();
    return new WireMake(
        section.radius(),
        new Metal(
            build.conductivity(),
            build.relativePermeability(),
            section.perimeter() > 0 ? section.area() : 0,
            section.perimeter()),
        new Coating(
            covering.insulation(),
            covering.permittivity(),
            covering.insulationResistivity(),
            covering.encasement(),
            covering.encasementResistivity()),
        build.fieldRadius(),
        build.faceWidth());
  }

  private static Excitation excitation(Source source) {
    Site site = site(source.getAt(), source.getConductor());
    double angle = Math.toRadians(source.getPhase());
    // Right angles give exact zeros, so that results at 0 Hz stay real.
    Complex turn =
        source.getPhase() % 90 == 0
            ? new Complex(Math.round(Math.cos(angle)), Math.round(Math.sin(angle)))
            : new Complex(Math.cos(angle), Math.sin(angle));
    Complex amplitude = turn.multiply(source.getAmplitude());
    if (source instanceof SeriesCurrentSource series) {
      return new Excitation.SeriesCurrent(source.getName(), site, series.getGap(), amplitude);
    }
    return source instanceof VoltageSource voltage
        ? new Excitation.Voltage(source.getName(), site, voltage.getGap(), amplitude)
        : new Excitation.Current(source.getName(), site, amplitude);
  }

  private static LumpedLoad load(Load load) {
    return new LumpedLoad(
        Objects.requireNonNullElse(load.getName(), ""),
        site(load.getAt(), load.getConductor()),
        load.getGap(),
        load.getConnection() == Connection.PARALLEL,
        optional(load.isSetResistance(), load.getResistance()),
        optional(load.isSetInductance(), load.getInductance()),
        optional(load.isSetCapacitance(), load.getCapacitance()));
  }

  /** A parallel load with no parts is an open circuit. */
  private static LumpedLoad openGap(SeriesCurrentSource source) {
    OptionalDouble absent = OptionalDouble.empty();
    return new LumpedLoad(
        source.getName(),
        site(source.getAt(), source.getConductor()),
        source.getGap(),
        true,
        absent,
        absent,
        absent);
  }

  private static Observation observation(Probe probe) {
    if (probe instanceof VoltageProbe path) {
      return new Observation.Voltage(probe.getName(), new Line(path.getAt(), path.getTo()));
    }
    return probe instanceof CurrentProbe current
        ? new Observation.Current(probe.getName(), site(probe.getAt(), current.getConductor()))
        : new Observation.Potential(probe.getName(), probe.getAt());
  }

  private static Site site(Point at, @Nullable String conductor) {
    return new Site(at, conductor == null ? "" : conductor);
  }

  private static OptionalDouble optional(boolean present, double value) {
    return present ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
