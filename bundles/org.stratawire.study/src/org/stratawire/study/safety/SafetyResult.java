package org.stratawire.study.safety;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Point;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.model.internal.standard.Ieee80;
import org.stratawire.model.internal.standard.SafetyCriterion;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.ErrorAnalysis;
import org.stratawire.solver.Survey;
import org.stratawire.study.Frequency;
import org.stratawire.study.Reading;
import org.stratawire.study.StudyResult;
import org.stratawire.study.internal.Refinement;
import org.stratawire.study.safety.internal.FaultFindings;
import org.stratawire.study.safety.internal.LimitRegion;
import org.stratawire.study.safety.internal.Surroundings;

/** The voltages of a fault, and their verdict. */
public final class SafetyResult implements StudyResult {
  /** A margin below this many percent is within the error of any model of the soil. */
  private static final double THIN_MARGIN = 2;

  private final SafetyAssessment study;
  private final StrategyDescriptor strategy;
  private final SafetyFindings findings;
  private final Optional<SurfaceMap> map;
  private final Surroundings surroundings;

  private final Optional<SimplifiedFormulas> formulas;
  private final List<HazardSurface> hazards;
  private final Verdict verdict;
  private final FaultFindings fault;
  private Optional<List<JudgedSpot>> failing = Optional.empty();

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
      SafetyFindings findings,
      Optional<SurfaceMap> map,
      Surroundings surroundings,
      Region metal) {
    this.surroundings = surroundings;
    this.study = study;
    this.strategy = strategy;
    this.findings = findings;
    this.map = map;
    verdict = findings.verdict();
    fault = findings.fault();
    hazards =
        findings.places.stream()
            .map(each -> new HazardSurface(each, findings.yard, leftOut(each)))
            .toList();
    formulas =
        SimplifiedFormulas.of(
            study.problem(),
            findings.yard.metalwork().get(0).wires(),
            metal,
            findings.current(0).abs());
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
    return findings.yard;
  }

  /** Returns the maps, unless none were asked for. */
  public Optional<SurfaceMap> map() {
    return map;
  }

  /**
   * Returns the contours and the transferred potentials.
   *
   * @noreference Its type is not meant for clients.
   */
  public Surroundings surroundings() {
    return surroundings;
  }

  /** Returns what the standard's simplified formulas give, if they apply. */
  public Optional<SimplifiedFormulas> formulas() {
    return formulas;
  }

  /** Returns the touch of the main electrode that takes the largest share of its limit. */
  public Spot worstTouch() {
    return findings.worst(0).orElseThrow().worst();
  }

  /** Returns the step that takes the largest share of its limit. */
  public Spot worstStep() {
    return findings.worst(Hazard.STEP).orElseThrow().worst();
  }

  /** Returns the worst place of a map. That of the surface potential has none. */
  public Optional<Spot> worst(Yard.Voltage voltage) {
    return switch (voltage) {
      case TOUCH_VOLTAGE -> Optional.of(worstTouch());
      case STEP_VOLTAGE -> Optional.of(worstStep());
      case SURFACE_POTENTIAL -> Optional.empty();
    };
  }

  /**
   * Returns the worst spot of each separate patch of ground where a touch or a step is over its
   * limit, or too close to it to call. Those that enter the verdict come first, and then the order
   * is by share of the limit. The first call takes some work.
   */
  public synchronized List<JudgedSpot> failingPlaces() {
    if (failing.isEmpty()) {
      Survey.Surface surface = yard().survey().surface();
      List<JudgedSpot> all = new ArrayList<>();
      for (int k = 0; k < hazards.size(); k++) {
        all.addAll(
            FailingPatches.worstOfEach(hazards.get(k), findings.overLimit.get(k), map, surface));
      }
      all.sort(
          Comparator.<JudgedSpot, Boolean>comparing(each -> !each.counts())
              .thenComparingDouble(each -> -each.share()));
      failing = Optional.of(List.copyOf(all));
    }
    return failing.get();
  }

  /**
   * Reads the map at a point. Of some voltages, it returns the one with the largest share of its
   * limit. The touch of any metal is read where a person can reach that metal.
   */
  public Optional<JudgedSpot> worstAt(double x, double y, Set<Yard.Voltage> voltages) {
    var at = new Point(x, y, 0);
    Optional<JudgedSpot> worst = Optional.empty();
    for (HazardSurface hazard : hazards) {
      if (map.isPresent() && hazard.isNear(x, y) && voltages.contains(hazard.voltage())) {
        double volts = hazard.between(map.get(), x, y);
        if (volts / hazard.limit() > (worst.isPresent() ? worst.get().share() : -1)
            && hazard.covers(at)) {
          worst = Optional.of(hazard.judged(new Spot(volts, at, at)));
        }
      }
    }
    return worst;
  }

  /** Returns the verdict, in which touching any other metal counts too. */
  public Verdict verdict() {
    return verdict;
  }

  /**
   * Returns where the fault current goes, and the sections that it needs.
   *
   * @noreference Its type is not meant for clients.
   */
  public FaultFindings fault() {
    return fault;
  }

  /**
   * Returns the ground on which the step, or the touch of the main electrode, enters the verdict,
   * with the limit of each part.
   *
   * @noreference Their type is not meant for clients.
   */
  public List<LimitRegion> limits(Yard.Voltage voltage) {
    return hazards.stream()
        .filter(each -> each.voltage() == voltage && leftOut(each.places()).isEmpty())
        .map(each -> each.places().hazard())
        .filter(each -> each.piece() <= 0)
        .map(each -> new LimitRegion(each.region(), each.limit()))
        .toList();
  }

  /** Returns the limit of a voltage, if it is the same on all ground that was searched. */
  public OptionalDouble onlyLimit(Yard.Voltage voltage) {
    double[] limits =
        hazards.stream()
            .filter(each -> each.voltage() == voltage)
            .mapToDouble(HazardSurface::limit)
            .distinct()
            .toArray();
    return limits.length == 1 ? OptionalDouble.of(limits[0]) : OptionalDouble.empty();
  }

  /**
   * Returns the main results: those of the main electrode, then those of each other piece that a
   * source feeds, and then those of each piece that is not bonded to any of them. The split and
   * decrement factors are among them if they are computed.
   */
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (int piece = 0; piece < yard().metalwork().size(); piece++) {
      String name = piece == 0 ? "" : yard().metalwork().get(piece).name();
      Optional<WorstPlaces> touch = findings.worst(piece);
      if (findings.floating.containsKey(piece)) {
        WorstPlaces.Hill floating = findings.floating.get(piece);
        rows.add(
            plain(
                "unbonded_potential", name, "V", floating.spot().volts(), floating.uncertainty()));
        touch.ifPresent(each -> rows.add(placed("unbonded_touch", name, each)));
        continue;
      }
      rows.add(impedance("ground_resistance", name, piece, Complex::getReal));
      double rise = findings.rise(piece).abs();
      rows.add(plain("potential_rise", name, "V", rise, rise * findings.shareOfRise(piece)));
      touch.ifPresent(each -> rows.add(placed("worst_touch", name, each)));
      if (piece == 0) {
        rows.add(placed("worst_step", name, findings.worst(Hazard.STEP).orElseThrow()));
      }
      double current = findings.current(piece).abs();
      rows.add(
          plain(
              "grid_current",
              name,
              "A",
              current,
              piece == 0 ? current * findings.currentError() : 0));
      if (study.settings().frequency() > 0) {
        rows.add(impedance("ground_reactance", name, piece, Complex::getImaginary));
      }
      if (piece == 0 && !fault.lines().isEmpty()) {
        rows.add(fault.splitRow());
      }
      if (piece == 0 && verdict.decrement().isComputed()) {
        rows.add(fault.decrementRow());
      }
    }
    return rows;
  }

  @Override
  public List<Reading> readings() {
    return Stream.concat(
            rows().stream().map(Row::reading),
            surroundings.contours().stream().map(surroundings::reach))
        .toList();
  }

  @Override
  public Map<String, String> method() {
    Map<String, String> method = new LinkedHashMap<>();
    method.put("mesh", mesh().segments().size() + " segments");
    method.put("matrix", mesh().matrixForm(study.settings().frequency()).toString());
    method.put("frequency", Frequency.format(study.settings().frequency()));
    SafetyCriterion criterion = study.settings().exposure().criterion();
    if (!(criterion instanceof Ieee80)) {
      method.put("limits of", criterion.name());
    }
    return method;
  }

  @Override
  public List<String> warnings() {

    List<String> warnings = new ArrayList<>();
    fault.warning().ifPresent(warnings::add);
    if (verdict.outcome() == Verdict.Outcome.TOO_CLOSE) {
      warnings.add(
          "the margin is within the uncertainty even on a refined mesh, so the design is not shown to be safe. Give it more margin");
    } else if (Math.abs(verdict.marginPercent()) < THIN_MARGIN) {
      warnings.add(
          "the margin is far within the error of any soil model. Do not rely on this verdict");
    }
    for (WorstPlaces each : findings.places) {
      double limit = each.hazard().limit();
      double volts = each.worst().volts();
      String kind = each.hazard().isStep() ? "step" : "touch";
      if (!each.hazard().counts()
          && each.check().counts(verdict.rise())
          && volts + each.uncertainty() > limit) {
        warnings.add(
            "outside the drawn areas the "
                + kind
                + " voltage reaches about "
                + Literals.format(volts, 3)
                + " V at ("
                + Literals.format(Math.round(10 * each.worst().at().x()) / 10.0)
                + ", "
                + Literals.format(Math.round(10 * each.worst().at().y()) / 10.0)
                + "), and its limit is "
                + Literals.format(limit, 3)
                + " V. The verdict leaves that out. Widen the areas if people can stand there");
      }
    }
    double notable = Refinement.NOTABLE_EXCESS * ErrorAnalysis.tolerance(study.accuracy());
    if (yard().survey().solution().uncertainty().excess() > Refinement.NOTABLE_EXCESS
        || Math.max(verdict.touchUncertainty(), verdict.stepUncertainty())
            > notable * Math.max(verdict.touch(), verdict.step())) {
      warnings.add(
          Refinement.staysTooCoarse(study.accuracy())
              + ". See the uncertainty of the results before you use them");
    }
    warnings.addAll(surroundings.warnings());
    return warnings;
  }

  Discretisation mesh() {
    return findings.mesh;
  }

  private String leftOut(WorstPlaces places) {
    if (!places.check().counts(verdict.rise())) {
      return "not judged at this rise";
    }
    return places.hazard().counts() ? "" : "outside the areas";
  }

  /** A small reactance beside a large resistance has an error of its own. */
  private Row impedance(
      String quantity, String subject, int piece, ToDoubleFunction<Complex> part) {
    Complex whole = findings.rise(piece).divide(findings.current(piece));
    Complex change =
        findings.corrections.get(2 * findings.mainSource(piece)).divide(findings.current(piece));
    double value = part.applyAsDouble(whole);
    double shareOfChange =
        change.abs() > 0 ? Math.abs(part.applyAsDouble(change)) / change.abs() : 0;
    return plain(
        quantity,
        subject,
        "ohm",
        value,
        findings.shareOfRise(piece) * Math.max(Math.abs(value), shareOfChange * whole.abs()));
  }

  private static Row plain(
      String quantity, String subject, String unit, double value, double uncertainty) {
    return new Row(
        reading(quantity, subject, unit, value, uncertainty), Double.NaN, Optional.empty());
  }

  private Row placed(String quantity, String subject, WorstPlaces places) {
    return new Row(
        reading(quantity, subject, "V", places.worst().volts(), places.uncertainty()),
        places.hazard().limit(),
        Optional.of(places.worst()));
  }

  private static Reading reading(
      String quantity, String subject, String unit, double value, double uncertainty) {
    return new Reading(
        quantity,
        subject,
        unit,
        value,
        uncertainty == 0 ? 0 : 100 * Math.min(1, uncertainty / Math.abs(value)));
  }
}
