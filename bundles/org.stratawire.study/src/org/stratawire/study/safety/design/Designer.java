package org.stratawire.study.safety.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.model.Case;
import org.stratawire.model.Study;
import org.stratawire.model.io.CaseFileException;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Finding;
import org.stratawire.model.validation.internal.FindingGroup;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.InputException;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.safety.JudgedSpot;
import org.stratawire.study.safety.Verdict;

/**
 * Finds the cheapest layout that passes. It searches at draft accuracy and in the few situations
 * that have governed, and accepts a layout only when it passes in all of them at fine accuracy.
 */
public final class Designer {
  /** The stand-in for a plate must fail by this factor, as it is not quite as good as a plate. */
  private static final double PLATE_ALLOWANCE = 1.15;

  /**
   * A plate is solved only if the first, light grid fails by this factor. A plate gains more than
   * that.
   */
  private static final double DOUBTFUL = 1.4;

  /** The search goes on if fine accuracy shows this much more margin than is asked for. */
  private static final double SPARE_MARGIN = 0.015;

  /** After a failure at fine accuracy, the search aims this much lower than would just do. */
  private static final double CAUTION = 0.997;

  private static final int MOST_CHECKS = 6;

  private final Case drawn;
  private final DesignRules rules;
  private final RunMonitor monitor;
  private final Situations situations;
  private final List<Situation> governing = new ArrayList<>();
  private final FreeGround ground;
  private final CaseRewriter rewriter;
  private final Drafter drafter;
  private final Examiner examiner;
  private final Map<Layout, Trial> trials = new HashMap<>();

  private record Checked(Trial trial, Judgement judgement) {}

  private Designer(
      Case drawn,
      Situations situations,
      Function<Study, StrategyDescriptor> strategies,
      DesignRules rules,
      RunMonitor monitor) {
    this.drawn = drawn;
    this.situations = situations;
    this.rules = rules;
    this.monitor = monitor;
    Electrode electrode = situations.electrode;
    var fixed = new FixedMetal(electrode, situations.attachments());
    ground = new FreeGround(electrode, fixed, drawn.getAreas(), rules);
    drafter = new Drafter(electrode, fixed, ground, rules);
    rewriter = new CaseRewriter(electrode, fixed);
    examiner = new Examiner(strategies, rewriter, monitor);
  }

  /**
   * Designs for the safety studies of a case and for their scenarios. The case is not changed, and
   * must not change meanwhile.
   *
   * @param only the one study to pass, in place of all
   * @param strategies gives the strategy that solves a study
   * @throws InputException if the case has errors or no outline
   * @throws NoDesignException if nothing passes
   * @throws CancellationException if the monitor cancels
   */
  public static Design design(
      Case model,
      Optional<Study> only,
      Function<Study, StrategyDescriptor> strategies,
      DesignRules rules,
      RunMonitor monitor) {
    return new Designer(model, new Situations(model, only), strategies, rules, monitor).design();
  }

  private Design design() {
    monitor.entered("solving the layout as drawn");
    Judgement rough = examiner.judge(situations.all, Accuracy.DRAFT);
    govern(rough.situation());
    List<Situation> worstAsDrawn = List.copyOf(governing);
    boolean usable =
        rough.result().verdict().outcome() != Verdict.Outcome.FAIL && !ground.isTrespassed();
    Design.Version found;
    try {
      Checked best = search(usable);
      found = version(withComments(best.trial.layout()), best.judgement);
    } catch (NoDesignException e) {
      return (usable ? unchanged() : Optional.<Design>empty()).orElseThrow(() -> e);
    }
    Design design = result(version(drawn, examiner.judge(worstAsDrawn, Accuracy.NORMAL)), found);
    return usable && design.saving() < 1e-6 ? unchanged().orElse(design) : design;
  }

  /** Returns the layout as drawn for a design, if it holds at fine accuracy. */
  private Optional<Design> unchanged() {
    monitor.entered("checking the layout as drawn at fine accuracy");
    Design.Version kept = version(drawn, examiner.judge(situations.all, Accuracy.FINE));
    return isAccepted(kept.judgement()) ? Optional.of(result(kept, kept)) : Optional.empty();
  }

  private Checked search(boolean possible) {
    double allowed = rules.allowedShare();
    Plan plan = searchFor(allowed).firstPlan();
    if (!possible && solve(plan).share() > DOUBTFUL) {
      requireThatAPlatePasses();
    }
    Optional<Checked> best = Optional.empty();
    boolean widely = true;
    for (int checks = 0; checks < MOST_CHECKS; checks++) {
      LayoutSearch search = searchFor(allowed);
      Trial start = search.strengthen(plan);
      if (!search.passes(start)) {
        return best.orElseThrow(() -> notFound(start));
      }
      Trial trial = search.cheapen(start, widely);
      if (best.isPresent() && trial.cost() >= best.get().trial.cost()) {
        break;
      }
      monitor.entered("checking at fine accuracy");
      Judgement fine = examiner.judge(trial.layout(), situations.all, Accuracy.FINE);
      double matching = trial.share() * rules.allowedShare() / fine.share();
      plan = trial.plan();
      if (isAccepted(fine)) {
        best = Optional.of(new Checked(trial, fine));
        if (fine.share() > rules.allowedShare() - SPARE_MARGIN || matching <= allowed) {
          break;
        }
        allowed = CAUTION * matching;
        widely = false;
      } else {
        widely = govern(fine.situation());
        allowed = widely ? allowed : CAUTION * Math.min(matching, trial.share());
      }
    }
    return best.orElseThrow(
        () ->
            new NoDesignException(
                "no layout that was found passes at fine accuracy too. Ask for a larger margin"));
  }

  private LayoutSearch searchFor(double allowed) {
    return new LayoutSearch(
        drafter,
        rules,
        allowed,
        this::solve,
        best ->
            monitor.entered(
                "looking for less than "
                    + Math.round(Quantities.of(best.layout().all()).length())
                    + " m of inner wire and new rod"));
  }

  private boolean isAccepted(Judgement judgement) {
    return judgement.result().verdict().passes() && judgement.share() <= rules.allowedShare();
  }

  /** Takes a situation into the search. Returns whether it was not there yet. */
  private boolean govern(String name) {
    boolean added =
        governing.addAll(
            situations.all.stream()
                .filter(each -> each.name().equals(name) && !governing.contains(each))
                .toList());
    if (added) {
      trials.clear();
    }
    return added;
  }

  private Trial solve(Plan asked) {
    Layout layout = drafter.layout(asked);
    Plan plan = asked.withRods(layout.rods().size());
    return trials.computeIfAbsent(
        layout,
        key -> {
          double cost = rules.cost(Quantities.of(layout.all()));
          try {
            Judgement rough = examiner.judge(layout, governing, Accuracy.DRAFT);
            return new Trial(
                plan,
                layout,
                cost,
                rough.share(),
                new StripTouches(rough.result()).balance(plan, drafter.along, drafter.across));
          } catch (InputException e) {
            return new Trial(plan, layout, cost, Double.POSITIVE_INFINITY, plan);
          }
        });
  }

  /** Studies the plan again. If no plan could be solved, that throws the reason. */
  private NoDesignException notFound(Trial nearest) {
    Judgement judged = examiner.judge(nearest.layout(), governing, Accuracy.DRAFT);
    Quantities metal = Quantities.of(nearest.layout().all());
    return new NoDesignException(
        "no layout was found that passes with a margin of "
            + Literals.format(rules.marginPercent())
            + " %. With "
            + Math.round(metal.wireLength())
            + " m of inner wire and "
            + metal.rods()
            + " new rods, "
            + judged.result().failingPlaces().stream()
                .filter(JudgedSpot::counts)
                .findFirst()
                .map(judged::describe)
                .orElse(
                    "the margin is only " + Literals.format(100 * (1 - judged.share()), 2) + " %")
            + ". Allow longer rods or a smaller spacing, widen the outline, or add a surface layer");
  }

  /**
   * No layout lowers the voltages at and beyond the outline further than a plate with all rods
   * does.
   */
  private void requireThatAPlatePasses() {
    monitor.entered("solving a solid plate");
    Layout solid = drafter.plate();
    Judgement plate;
    try {
      plate = examiner.judge(solid, governing, Accuracy.DRAFT);
    } catch (InputException e) {
      // The bound only saves time, and the search will tell what is wrong.
      return;
    }
    for (JudgedSpot each : plate.result().failingPlaces()) {
      if (each.counts()
          && each.spot().volts() - each.uncertainty() > PLATE_ALLOWANCE * each.limit()
          && !drafter.isInside(each.spot().at())) {
        throw new NoDesignException(
            "nothing within this outline can pass. Even with a solid plate"
                + (solid.rods().isEmpty()
                    ? ""
                    : " and "
                        + solid.rods().size()
                        + " rods of "
                        + Literals.format(rules.longestRod())
                        + " m")
                + ", "
                + plate.describe(each)
                + ". Widen the outline, allow longer rods, add a surface layer, or clear the fault sooner");
      }
    }
  }

  /** A plain copy of a case would lose the comments of its file. */
  private Case withComments(Layout layout) {
    try {
      Case model = CaseFiles.parse(CaseFiles.toText(drawn));
      rewriter.apply(layout, model);
      return model;
    } catch (CaseFileException e) {
      throw new IllegalStateException(e);
    }
  }

  private Design.Version version(Case model, Judgement judgement) {
    return new Design.Version(
        model,
        Quantities.of(
            Electrode.of(model.getStudies().get(drawn.getStudies().indexOf(situations.first)))
                .buried()),
        judgement);
  }

  private Design result(Design.Version before, Design.Version after) {
    Set<String> known =
        CaseValidator.validate(before.model()).stream()
            .map(Finding::message)
            .collect(Collectors.toSet());
    List<String> warnings = new ArrayList<>(situations.warnings);
    warnings.addAll(after.judgement().result().warnings());
    FindingGroup.of(
            CaseValidator.validate(after.model()).stream()
                .filter(each -> !known.contains(each.message()))
                .toList())
        .forEach(each -> warnings.add("in the new case, " + each.message()));
    return new Design(rules, before, after, examiner.runs(), warnings);
  }
}
