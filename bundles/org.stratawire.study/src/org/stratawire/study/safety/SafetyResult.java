package org.stratawire.study.safety;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.Excitation;
import org.stratawire.study.Frequency;
import org.stratawire.study.Reading;
import org.stratawire.study.StudyResult;

/** The voltages of a fault, and their verdict. */
public final class SafetyResult implements StudyResult {
  private final SafetyAssessment study;
  private final StrategyDescriptor strategy;
  private final SafetyAssessment.Maxima maxima;
  private final Optional<SurfaceMap> map;
  private final Complex gridCurrent;
  private final Optional<SimplifiedFormulas> formulas;

  /**
   * A main result, with its limit and place where it has them.
   *
   * @param reading the result
   * @param limit the most that is allowed, or NaN
   * @param spot where it is
   */
  public record Row(Reading reading, double limit, Optional<Spot> spot) {}

  SafetyResult(
      SafetyAssessment study,
      StrategyDescriptor strategy,
      SafetyAssessment.Maxima maxima,
      Optional<SurfaceMap> map,
      Region metal) {
    this.study = study;
    this.strategy = strategy;
    this.maxima = maxima;
    this.map = map;
    gridCurrent = sumOfSources();
    formulas =
        SimplifiedFormulas.of(
            study.problem(), maxima.yard().metalwork().get(0).wires(), metal, gridCurrent.abs());
  }

  @Override
  public SafetyAssessment computation() {
    return study;
  }

  @Override
  public StrategyDescriptor strategy() {
    return strategy;
  }

  /** Returns the surface and the metal, with the split and decrement factors applied. */
  public Yard yard() {
    return maxima.yard();
  }

  /** Returns the maps, unless none were asked for. */
  public Optional<SurfaceMap> map() {
    return map;
  }

  /** Returns what the standard's simplified formulas give, if they apply. */
  public Optional<SimplifiedFormulas> formulas() {
    return formulas;
  }

  /** Returns the worst touch of bonded metal. */
  public Spot worstTouch() {
    return maxima.touches().get(0).get(0);
  }

  /** Returns the worst step. */
  public Spot worstStep() {
    return maxima.steps().get(0);
  }

  /** Returns the worst place of a map. That of the surface potential has none. */
  public Optional<Spot> worst(Yard.Voltage voltage) {
    return switch (voltage) {
      case TOUCH_VOLTAGE -> Optional.of(worstTouch());
      case STEP_VOLTAGE -> Optional.of(worstStep());
      case SURFACE_POTENTIAL -> Optional.empty();
    };
  }

  /** Returns the verdict, in which touching metal that is not bonded counts too. */
  public Verdict verdict() {
    double touch =
        maxima.touches().stream()
            .flatMap(List::stream)
            .mapToDouble(Spot::volts)
            .max()
            .orElseThrow();
    return new Verdict(study.settings().exposure(), touch, worstStep().volts(), gridCurrent.abs());
  }

  /** Returns the main results: those of the bonded metal, and then two for each other piece. */
  public List<Row> rows() {
    Exposure exposure = study.settings().exposure();
    Complex rise = yard().survey().solution().terminals().get(mainSource()).voltage();
    List<Row> rows = new ArrayList<>();
    rows.add(plain("ground_resistance", "", "ohm", rise.divide(gridCurrent).getReal()));
    rows.add(plain("potential_rise", "", "V", rise.abs()));
    rows.add(placed("worst_touch", "", worstTouch(), exposure.touchLimit()));
    rows.add(placed("worst_step", "", worstStep(), exposure.stepLimit()));
    rows.add(plain("grid_current", "", "A", gridCurrent.abs()));
    if (study.settings().frequency() > 0) {
      rows.add(plain("ground_reactance", "", "ohm", rise.divide(gridCurrent).getImaginary()));
    }
    for (int piece = 1; piece < yard().metalwork().size(); piece++) {
      Metalwork metal = yard().metalwork().get(piece);
      rows.add(
          plain(
              "unbonded_potential",
              metal.name(),
              "V",
              Arrays.stream(metal.segments())
                  .mapToDouble(k -> yard().survey().metal(k).abs())
                  .max()
                  .orElseThrow()));
      maxima.touches().get(piece).stream()
          .limit(1)
          .forEach(
              spot ->
                  rows.add(placed("unbonded_touch", metal.name(), spot, exposure.touchLimit())));
    }
    return rows;
  }

  @Override
  public List<Reading> readings() {
    return rows().stream().map(Row::reading).toList();
  }

  @Override
  public Map<String, String> method() {
    Map<String, String> method = new LinkedHashMap<>();
    method.put("mesh", yard().survey().solution().currents().segments().size() + " segments");
    method.put("frequency", Frequency.format(study.settings().frequency()));
    return method;
  }

  @Override
  public List<String> warnings() {
    return Math.abs(verdict().marginPercent()) < 2
        ? List.of(
            "the margin is within the error of the mesh, and far within that of any soil model. Do not rely on this verdict")
        : List.of();
  }

  /** Returns the index of the largest current source. */
  private int mainSource() {
    List<Excitation> sources = study.problem().excitations();
    return IntStream.range(0, sources.size())
        .filter(k -> sources.get(k) instanceof Excitation.Current)
        .reduce(
            (a, b) -> sources.get(b).amplitude().abs() > sources.get(a).amplitude().abs() ? b : a)
        .orElseThrow();
  }

  /** Returns the sum of the currents into the main source's metal, or its own if they cancel. */
  private Complex sumOfSources() {
    List<Excitation> sources = study.problem().excitations();
    Discretisation mesh = study.finestMesh();
    int[] pieces = mesh.pieces();
    Excitation main = sources.get(mainSource());
    int fed = pieces[Metalwork.segmentOf(main, mesh)];
    Complex sum =
        sources.stream()
            .filter(
                each ->
                    each instanceof Excitation.Current
                        && pieces[Metalwork.segmentOf(each, mesh)] == fed)
            .map(Excitation::amplitude)
            .reduce(Complex.ZERO, Complex::add);
    return (sum.abs() > 1e-9 * main.amplitude().abs() ? sum : main.amplitude())
        .multiply(study.settings().currentFactor());
  }

  private static Row plain(String quantity, String subject, String unit, double value) {
    return new Row(new Reading(quantity, subject, unit, value), Double.NaN, Optional.empty());
  }

  private static Row placed(String quantity, String subject, Spot spot, double limit) {
    return new Row(new Reading(quantity, subject, "V", spot.volts()), limit, Optional.of(spot));
  }
}
