package org.stratawire.study.safety.design;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Looks for the cheapest plan whose voltages stay within a share of their limits.
 *
 * <p>It adds metal until a plan passes. Then it tries other numbers of wires and other rods, each
 * with as many rods as still make it cheaper. More rods hardly ever do harm, so one failure rules
 * out all counts of rods for those wires.
 */
final class LayoutSearch {
  /** The wires of one plan are moved at most so often. */
  private static final int MOST_BALANCINGS = 3;

  /**
   * Moving them once more gains less than this share as a rule, so a plan further off is given up.
   */
  private static final double REACH_OF_BALANCING = 0.07;

  /** More metal that gains less than this share has come to its end. */
  private static final double LEAST_GAIN = 0.02;

  /** The first plan has meshes of about this width in metres, but at most so many strips in all. */
  private static final double FIRST_MESH = 10;

  private static final int MOST_FIRST_STRIPS = 10;

  /** The search takes what it has after so many plans. */
  private static final int MOST_TRIALS = 400;

  /**
   * Rods are tried in this ratio of lengths, and in the end shortened in steps of so many metres.
   */
  private static final double LENGTH_RATIO = 0.6;

  private static final double LENGTH_STEP = 0.5;

  /** The worst voltage falls about as the number of rods to this power. */
  private static final double USUAL_POWER = 0.35;

  private final Drafter drafter;
  private final DesignRules rules;
  private final Function<Plan, Trial> solver;
  private final Consumer<Trial> improved;
  private final double allowed;
  private int trials;

  /** Prepares a search for a share of the limits. It tells of each plan that is the best so far. */
  LayoutSearch(
      Drafter drafter,
      DesignRules rules,
      double allowed,
      Function<Plan, Trial> solver,
      Consumer<Trial> improved) {
    this.drafter = drafter;
    this.rules = rules;
    this.allowed = allowed;
    this.solver = solver;
    this.improved = improved;
  }

  /** Returns a light grid with a few rods. */
  Plan firstPlan() {
    var outline =
        new Plan(
            Spacing.graded(1),
            Spacing.graded(1),
            Math.min(8, drafter.mostRods(rules.longestRod())),
            rules.longestRod());
    return withStrips(
        outline,
        (int)
            Math.min(
                MOST_FIRST_STRIPS, (drafter.along.width() + drafter.across.width()) / FIRST_MESH));
  }

  boolean passes(Trial trial) {
    return trial.share() <= allowed;
  }

  /** Adds metal until a plan passes. If none does, it returns the one that came nearest. */
  Trial strengthen(Plan start) {
    Trial best = tuned(start);
    Trial last = best;
    for (int stalls = 0; !passes(best) && stalls < 3; ) {
      double growth = Math.min(1.6, last.share() / allowed);
      Plan plan = last.balanced();
      int most = drafter.mostRods(plan.rodLength());
      int rods =
          Math.min(
              most,
              (int) Math.ceil(Math.max(2, plan.rods()) * growth * growth * (1 + stalls * stalls)));
      // A small lack is made up by rods alone, which come in finer steps than wires.
      boolean byRods = growth < 1 + LEAST_GAIN && rods > plan.rods() && stalls == 0;
      last =
          tuned(
              (byRods ? plan : withStrips(plan, (int) Math.ceil(plan.strips() * growth)))
                  .withRods(rods));
      stalls = last.share() < best.share() * (1 - LEAST_GAIN) ? 0 : stalls + 1;
      best = last.share() < best.share() ? last : best;
    }
    return best;
  }

  /**
   * Makes a plan that passes cheaper.
   *
   * @param widely whether the best plan may be far from it
   */
  Trial cheapen(Trial start, boolean widely) {
    Trial best = withFewestRods(start);
    for (int step = widely ? Math.max(2, best.plan().strips() / 4) : 1;
        step > 0 && trials < MOST_TRIALS; ) {
      Optional<Trial> cheaper = cheaper(best, step);
      if (cheaper.isPresent()) {
        best = withFewestRods(cheaper.get());
      } else {
        step = step == 3 ? 2 : step / 2;
      }
    }
    return withShortestRods(best);
  }

  private Optional<Trial> cheaper(Trial best, int step) {
    for (Plan neighbour : neighbours(best.plan(), step)) {
      double spare =
          best.cost() - rules.cost(Quantities.of(drafter.layout(neighbour.withRods(0)).all()));
      if (spare > 1e-9 * best.cost()) {
        double affordable =
            Math.ceil(spare / (rules.rodFee() + rules.rodPrice() * neighbour.rodLength()) - 1e-6)
                - 1;
        Trial trial =
            tuned(
                neighbour.withRods(
                    (int)
                        Math.max(
                            0, Math.min(drafter.mostRods(neighbour.rodLength()), affordable))));
        if (passes(trial) && trial.cost() < best.cost()) {
          return Optional.of(trial);
        }
      }
    }
    return Optional.empty();
  }

  private Set<Plan> neighbours(Plan plan, int step) {
    Set<Plan> plans = new LinkedHashSet<>();
    if (step > 1) {
      plans.add(withStrips(plan, plan.strips() - step));
      plans.add(withStrips(plan, plan.strips() + step));
    } else {
      for (int[] change : new int[][] {{-1, 0}, {0, -1}, {1, 0}, {0, 1}, {-1, 1}, {1, -1}}) {
        plans.add(
            withStrips(
                plan, plan.along().strips() + change[0], plan.across().strips() + change[1]));
      }
    }
    if (step <= 2 && rules.longestRod() > 0) {
      for (double ratio : List.of(LENGTH_RATIO, 1 / LENGTH_RATIO)) {
        double length = LENGTH_STEP * Math.round(plan.rodLength() * ratio / LENGTH_STEP);
        plans.add(
            plan.withRodLength(
                Math.max(DesignRules.SHORTEST_ROD, Math.min(rules.longestRod(), length))));
      }
    }
    plans.remove(plan);
    return plans;
  }

  /**
   * Takes rods away. The voltage is taken to fall as a power of their number, and that power is
   * measured once a number has failed.
   */
  private Trial withFewestRods(Trial start) {
    Trial best = start;
    improved.accept(best);
    int failing = -1;
    double failingShare = Double.NaN;
    while (best.plan().rods() > failing + 1) {
      int count = best.plan().rods();
      double measured =
          Math.log(failingShare / best.share()) / Math.log((count + 1.0) / (failing + 1));
      double power = measured > 0 && Double.isFinite(measured) ? measured : USUAL_POWER;
      double enough = Math.ceil((count + 1) * Math.pow(best.share() / allowed, 1 / power)) - 1;
      int rods = (int) Math.max(failing + 1, Math.min(count - 1, enough));
      Trial trial = tuned(best.balanced().withRods(rods));
      if (passes(trial) && trial.cost() < best.cost()) {
        best = trial;
        improved.accept(best);
      } else {
        failing = rods;
        failingShare = trial.share();
      }
    }
    return best;
  }

  private Trial withShortestRods(Trial start) {
    Trial best = start;
    while (best.plan().rods() > 0) {
      double length = LENGTH_STEP * (Math.ceil(best.plan().rodLength() / LENGTH_STEP) - 1);
      if (length < DesignRules.SHORTEST_ROD) {
        break;
      }
      Trial trial = solve(best.plan().withRodLength(length));
      if (!passes(trial) || trial.cost() >= best.cost()) {
        break;
      }
      best = trial;
    }
    return best;
  }

  /** Solves a plan, and moves its wires for as long as that may make it pass. */
  private Trial tuned(Plan plan) {
    Trial best = solve(plan);
    for (int round = 0;
        round < MOST_BALANCINGS
            && !passes(best)
            && best.share() * (1 - REACH_OF_BALANCING / (1 + round)) <= allowed;
        round++) {
      Trial next = solve(best.balanced());
      if (next.share() >= best.share()) {
        break;
      }
      best = next;
    }
    return best;
  }

  private Trial solve(Plan plan) {
    trials++;
    return solver.apply(plan);
  }

  /** Adds strips where they are widest, or takes them away where they are narrowest. */
  private Plan withStrips(Plan plan, int total) {
    int along = plan.along().strips();
    int across = plan.across().strips();
    for (int count = along + across;
        count != Math.max(2, total);
        count += Integer.signum(total - count)) {
      int change = Integer.signum(total - count);
      boolean alongIsWider =
          drafter.along.width() / (along + change / 2.0)
              >= drafter.across.width() / (across + change / 2.0);
      if (alongIsWider == change > 0) {
        along += change;
      } else {
        across += change;
      }
    }
    return withStrips(plan, along, across);
  }

  private Plan withStrips(Plan plan, int along, int across) {
    return plan.withStrips(
        Math.max(1, Math.min(drafter.along.mostStrips(), along)),
        Math.max(1, Math.min(drafter.across.mostStrips(), across)));
  }
}
