package org.stratawire.study.safety;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.stratawire.model.internal.standard.Decrement;
import org.stratawire.model.value.Literals;
import org.stratawire.study.safety.internal.Check;

/**
 * Finds by bisection what would just make a verdict pass, so a standard needs no formula for it.
 */
final class Remedies {
  private static final double USUAL_THICKNESS = 0.1;
  private static final int THICKEST_MILLIMETRES = 200;

  /** A remedy is sought within this factor of the value that the study has. */
  private static final double WIDEST_CHANGE = 1e30;

  /** So many halvings of that range, in its logarithm, leave only rounding. */
  private static final int BISECTIONS = 64;

  private final Verdict verdict;
  private final double duration;

  Remedies(Verdict verdict) {
    this.verdict = verdict;
    duration = verdict.exposure().duration();
  }

  /** Returns each remedy that is enough on its own. */
  List<String> inWords() {
    List<String> remedies = new ArrayList<>();
    double seconds = duration();
    double shortest = verdict.exposure().criterion().shortestFault();
    if (seconds > 0) {
      remedies.add(
          "a fault of "
              + Literals.format(seconds)
              + " s"
              + (verdict.decrement().typed() > 1 ? " and the same decrement factor" : "")
              + (seconds < shortest
                  ? ", which is under the "
                      + Literals.format(shortest)
                      + " s that the standard's limits hold for"
                  : ""));
    }
    remedies.add(
        "a grid current of "
            + Literals.format(current())
            + " A, in place of "
            + Literals.format(verdict.gridCurrent(), 4)
            + " A");
    surfacesInWords().ifPresent(remedies::add);
    return List.copyOf(remedies);
  }

  /** Returns the longest fault that passes, or 0. A shorter one has a larger decrement factor. */
  double duration() {
    Decrement decrement = verdict.decrement();
    DoublePredicate passes =
        seconds -> passes(seconds, decrement.factor(seconds) / decrement.factor(duration));
    return passes.test(duration / WIDEST_CHANGE) ? largest(duration, passes) : 0;
  }

  double current() {
    return largest(
        verdict.gridCurrent(), amperes -> passes(duration, amperes / verdict.gridCurrent()));
  }

  /** Returns the least surface layer that passes on the ground of one exposure, if any does. */
  Optional<Exposure> surface(Exposure given) {
    List<Check> there = verdict.judged().filter(each -> each.exposure().equals(given)).toList();
    Predicate<Exposure> enough =
        tried -> there.stream().allMatch(each -> each.under(tried).share(1) <= 1);
    for (int millimetres = 1;
        millimetres <= THICKEST_MILLIMETRES && given.thickness() > 0;
        millimetres++) {
      Exposure tried = given.covered(given.surface(), millimetres / 1000.0);
      if (enough.test(tried)) {
        return Optional.of(tried);
      }
    }
    double depth = given.thickness() > 0 ? given.thickness() : USUAL_THICKNESS;
    DoublePredicate passes = resistivity -> enough.test(given.covered(resistivity, depth));
    double highest = given.surface() * WIDEST_CHANGE;
    if (passes.test(given.surface())) {
      return Optional.of(given.covered(given.surface(), depth));
    }
    return passes.test(highest)
        ? Optional.of(
            given.covered(
                round(bisect(highest, given.surface(), passes), RoundingMode.CEILING), depth))
        : Optional.empty();
  }

  /** Names a layer for each ground that fails. It is empty if one of them cannot be mended so. */
  private Optional<String> surfacesInWords() {
    Map<Exposure, String> failing = new LinkedHashMap<>();
    verdict
        .judged()
        .filter(each -> each.share(1) > 1)
        .forEach(each -> failing.putIfAbsent(each.exposure(), each.ground()));
    List<String> layers = new ArrayList<>();
    failing.forEach(
        (given, ground) ->
            surface(given)
                .ifPresent(
                    covered ->
                        layers.add(
                            Literals.format(covered.surface())
                                + " Ω·m, "
                                + Literals.format(covered.thickness())
                                + " m thick"
                                + (ground.isEmpty() ? "" : " " + ground))));
    return layers.size() == failing.size()
        ? Optional.of("a surface layer of " + String.join(", and one of ", layers))
        : Optional.empty();
  }

  /**
   * Returns whether a fault of some seconds passes, if all its voltages are multiplied by a factor.
   */
  private boolean passes(double seconds, double factor) {
    return verdict.checks().stream()
        .map(each -> each.under(each.exposure().lasting(seconds)))
        .allMatch(each -> !each.counts(factor * verdict.rise()) || factor * each.share(1) <= 1);
  }

  /** Returns the largest value of three digits that passes. */
  private static double largest(double given, DoublePredicate passes) {
    double found = bisect(given / WIDEST_CHANGE, given * WIDEST_CHANGE, passes);
    // The bisection ends a trifle below a round number that itself passes.
    double above = round(found, RoundingMode.CEILING);
    return passes.test(above) ? above : round(found, RoundingMode.FLOOR);
  }

  /** Returns the last value that passes, on the way from one that passes to one that fails. */
  private static double bisect(double passing, double failing, DoublePredicate passes) {
    double good = passing;
    double bad = failing;
    for (int k = 0; k < BISECTIONS; k++) {
      double middle = Math.sqrt(good * bad);
      if (passes.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }

  private static double round(double value, RoundingMode mode) {
    return BigDecimal.valueOf(value).round(new MathContext(3, mode)).doubleValue();
  }
}
