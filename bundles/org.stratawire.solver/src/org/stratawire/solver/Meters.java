package org.stratawire.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Gap;
import org.stratawire.geometry.WirePoint;
import org.stratawire.solver.internal.field.Field;
import org.stratawire.solver.internal.field.ProbeReading;
import org.stratawire.solver.internal.mesh.Basis;
import org.stratawire.solver.internal.mesh.Mesh;
import org.stratawire.solver.internal.mesh.Stretch;
import org.stratawire.solver.internal.system.MomentSystem;

/** Reads currents, sources and probes from the answers of a linear system. */
final class Meters {
  /** A current below this share of the drive is what a capacitance passes in the limit of 0 Hz. */
  private static final double NO_CURRENT = 1e-13;

  private final Mesh mesh;
  private final Basis basis;
  private final List<MeshSegment> segments;
  private final Field field;
  private final boolean direct;

  Meters(Mesh mesh, Basis basis, List<MeshSegment> segments, Field field) {
    this.mesh = mesh;
    this.basis = basis;
    this.segments = segments;
    this.field = field;
    direct = field.s().equals(Solver.STATIC_LIMIT);
  }

  List<Solution> read(List<MomentSystem.Answer> answers) {
    List<Currents> currents = answers.stream().map(this::currents).toList();
    List<List<Complex>> probes = observations(answers, currents);
    return IntStream.range(0, answers.size())
        .mapToObj(
            k ->
                new Solution(
                    terminals(answers.get(k), currents.get(k)),
                    probes.stream().map(values -> values.get(k)).toList(),
                    currents.get(k)))
        .toList();
  }

  private Currents currents(MomentSystem.Answer answer) {
    double[] values = basis.endCurrents(answer.coefficients());
    if (direct) {
      double drive = answer.drive().stream().mapToDouble(Complex::abs).sum();
      Arrays.setAll(values, k -> Math.abs(values[k]) < NO_CURRENT * drive ? 0 : values[k]);
    }
    return new Currents(segments, values);
  }

  private List<Terminal> terminals(MomentSystem.Answer answer, Currents currents) {
    List<Terminal> terminals = new ArrayList<>();
    Iterator<Gap> gaps = mesh.layout().voltageGaps().iterator();
    Iterator<Complex> voltages = answer.injectionVoltages().iterator();
    int forced = 2 * (basis.firstLoad() + mesh.layout().problem().loads().size());
    for (Excitation source : mesh.layout().problem().excitations()) {
      Complex amplitude = answer.drive().get(terminals.size());
      if (source instanceof Excitation.SeriesCurrent) {
        terminals.add(
            new Terminal(
                new Complex(-answer.coefficients()[forced++], -answer.coefficients()[forced++]),
                amplitude));
      } else {
        terminals.add(
            source instanceof Excitation.Voltage
                ? new Terminal(amplitude, meanOver(gaps.next(), currents))
                : new Terminal(voltages.next(), amplitude));
      }
    }
    return terminals;
  }

  private Complex meanOver(Gap gap, Currents currents) {
    double[] shares = mesh.shares(gap);
    Complex mean = Complex.ZERO;
    double size = 0;
    for (int segment = 0; segment < shares.length; segment++) {
      if (shares[segment] != 0) {
        mean = mean.add(currents.at(segment, 0.5).multiply(shares[segment]));
        size = Math.max(size, currents.at(segment, 0.5).abs());
      }
    }
    // A capacitor in the same gap leaves currents in the soil whose mean is zero.
    return direct && mean.abs() < 1e-10 * size ? Complex.ZERO : mean;
  }

  /** Returns, for each probe, its value in each answer. */
  private List<List<Complex>> observations(
      List<MomentSystem.Answer> answers, List<Currents> currents) {
    List<List<Complex>> values = new ArrayList<>();
    List<double[]> constants =
        answers.stream().map(each -> basis.expand(each.coefficients())).toList();
    Iterator<WirePoint> places = mesh.layout().currentProbes().iterator();
    int points = 0;
    int paths = 0;
    for (Observation probe : mesh.layout().problem().observations()) {
      if (probe instanceof Observation.Current) {
        WirePoint place = places.next();
        int segment = mesh.segmentAt(place);
        Stretch stretch = mesh.segments().get(segment);
        values.add(
            currents.stream()
                .map(
                    each ->
                        each.at(segment, (place.position() - stretch.from()) / stretch.length()))
                .toList());
        continue;
      }
      var reading = new ProbeReading(field);
      reading.addPotential(points++, 1);
      if (probe instanceof Observation.Voltage) {
        reading.addPotential(points++, -1);
        reading.addInduction(paths++);
      }
      values.add(
          IntStream.range(0, answers.size())
              .mapToObj(k -> reading.of(constants.get(k), answers.get(k).coefficients()))
              .toList());
    }
    return values;
  }
}
