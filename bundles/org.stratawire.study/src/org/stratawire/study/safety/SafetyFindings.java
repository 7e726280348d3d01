package org.stratawire.study.safety;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.solver.Bridge;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.Effort;
import org.stratawire.solver.ErrorAnalysis;
import org.stratawire.solver.Problem;
import org.stratawire.solver.Terminal;
import org.stratawire.study.lines.CurrentSplit;
import org.stratawire.study.safety.internal.FaultFindings;

/** What a safety study finds on one mesh. */
final class SafetyFindings {
  final Discretisation mesh;
  final Yard yard;

  /** One for each hazard of the site's plan. */
  final List<WorstPlaces> places = new ArrayList<>();

  /** For each hazard, the spots over its limit that the search came by. */
  final List<List<Spot>> overLimit = new ArrayList<>();

  /** The highest potential of each piece that no source feeds, by the piece's index. */
  final Map<Integer, WorstPlaces.Hill> floating = new TreeMap<>();

  /** What a finer mesh would add to each source's voltage and current. */
  final List<Complex> corrections;

  private final Problem problem;
  private final SafetySettings settings;
  private final CurrentSplit split;

  /** Searches the surface afresh, as a finer mesh may raise a hill where there was none. */
  SafetyFindings(
      Problem problem,
      SafetySettings settings,
      SitePlan plan,
      Discretisation mesh,
      ErrorAnalysis analysis,
      CurrentSplit split,
      Effort effort) {
    this.problem = problem;
    this.split = split;
    this.mesh = mesh;
    this.settings = settings;
    yard = new Yard(analysis.survey(), Metalwork.of(problem, mesh), plan.mapped());
    corrections = analysis.corrections(0);
    var surfaces = new SurfaceReaders(yard.survey(), effort);
    var wires = new LeakingWires(yard.metalwork(), surfaces);
    for (Hazard hazard : plan.hazards()) {
      var search = new WorstPlaceSearch(surfaces, hazard.region(), hazard.hills());
      List<LeakingWires.Detail> leaking = wires.detailsFor(hazard);
      List<Spot> maxima =
          hazard.isStep()
              ? search.steps(SearchStarts.forStep(hazard.region(), leaking, wires.nodes))
              : search.touches(
                  at -> yard.metal(hazard.piece(), at),
                  SearchStarts.forTouch(
                      hazard.region(),
                      leaking,
                      hazard.piece() == 0 ? plan.metal().meshes() : List.of()));
      places.add(WorstPlaces.of(hazard, maxima, yard, analysis, currentError()));
      overLimit.add(search.visitedOver(hazard.limit()));
    }
    for (int piece = 0; piece < yard.metalwork().size(); piece++) {
      if (!yard.metalwork().get(piece).isFed()) {
        floating.put(piece, highestPotential(yard.metalwork().get(piece), analysis));
      }
    }
  }

  List<Line> leaking() {
    return yard.metalwork().stream().flatMap(Metalwork::leaking).toList();
  }

  /** Returns the current into a fed piece, with the split and decrement factors. */
  Complex current(int piece) {
    Complex fed = yard.metalwork().get(piece).current().multiply(settings.currentFactor());
    return piece == 0 ? fed.subtract(split.intoLines()) : fed;
  }

  /**
   * Returns how far the main electrode's current may be off, as a share of it. With lines it
   * depends on the electrode's impedance, and so on the mesh.
   */
  double currentError() {
    return split.amperesPerVolt() * shareOfRise(0) * rise(0).abs() / current(0).abs();
  }

  /** Returns how far a fed piece's rise may be off for its current, as a share of it. */
  double shareOfRise(int piece) {
    return yard.survey().solution().uncertainty().terminals().get(mainSource(piece));
  }

  FaultFindings fault() {
    double fault = yard.metalwork().get(0).current().abs();
    double decrement = settings.fault().decrement().factor(settings.exposure().duration());
    return new FaultFindings(
        fault,
        current(0).abs() / (decrement * fault),
        100 * currentError(),
        decrement,
        split.lines(),
        ConductorSizing.of(problem, settings, mesh, yard.metalwork()));
  }

  /** Returns the touch of a piece, or the step, where it takes the largest share of its limit. */
  Optional<WorstPlaces> worst(int piece) {
    return places.stream()
        .filter(each -> each.hazard().counts() && each.hazard().piece() == piece)
        .max(Comparator.comparingDouble(each -> each.check().share(0)));
  }

  /**
   * Returns the source whose voltage is a fed piece's rise: its largest, and of those the highest.
   */
  int mainSource(int piece) {
    List<Terminal> terminals = yard.survey().solution().terminals();
    return Collections.max(
        yard.metalwork().get(piece).sources(),
        Comparator.<Integer>comparingDouble(k -> terminals.get(k).current().abs())
            .thenComparingDouble(k -> terminals.get(k).voltage().abs()));
  }

  Complex rise(int piece) {
    return yard.survey().solution().terminals().get(mainSource(piece)).voltage();
  }

  /** Returns the verdict, in which the touch of every piece counts. */
  Verdict verdict() {
    return new Verdict(
        places.stream().filter(each -> each.hazard().counts()).map(WorstPlaces::check).toList(),
        current(0).abs(),
        IntStream.range(0, yard.metalwork().size())
            .filter(piece -> yard.metalwork().get(piece).isFed())
            .mapToDouble(piece -> rise(piece).abs())
            .max()
            .orElseThrow(),
        settings.fault().decrement());
  }

  private WorstPlaces.Hill highestPotential(Metalwork piece, ErrorAnalysis analysis) {
    ToDoubleFunction<Integer> highest =
        segment ->
            DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
                .map(at -> yard.survey().metal(segment, at).abs())
                .max()
                .orElseThrow();
    int segment = Collections.max(piece.segments(), Comparator.comparingDouble(highest));
    Point at = mesh.segments().get(segment).axis().start();
    var bridge = new Bridge(OptionalInt.of(segment), List.of());
    return new WorstPlaces.Hill(
        new Spot(highest.applyAsDouble(segment), at, at), bridge, analysis.uncertainty(bridge));
  }
}
