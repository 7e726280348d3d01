package org.stratawire.study.variants;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.model.Case;
import org.stratawire.model.ParameterStudy;
import org.stratawire.model.Study;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Finding;
import org.stratawire.model.validation.internal.StudyProfile;
import org.stratawire.model.variants.StudyChain;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Discretisation;
import org.stratawire.study.Computation;
import org.stratawire.study.Problems;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.Studies;
import org.stratawire.study.StudyComparison;
import org.stratawire.study.internal.StudyKinds;
import org.stratawire.study.internal.Tabulation;

/**
 * A parameter study, ready to run. Its problem and mesh are those of the study that it runs, with
 * nothing varied.
 */
public final class VariantStudy extends Computation {
  private static final String STORES = ".variants";

  /** A sum of squared unknowns. */
  private static final double SMALL_WORK = 2e7;

  /** The study in a copy of its case, which nothing changes. */
  private final ParameterStudy study;

  private final Computation unvaried;
  private final Tabulation tabulation;
  private final Set<String> warnings;
  private final boolean interpolates;
  private final Optional<Path> stores;
  private @Nullable Variants variants;

  private VariantStudy(
      ParameterStudy study, Computation unvaried, boolean interpolates, Optional<Path> stores) {
    super(unvaried);
    this.study = study;
    this.unvaried = unvaried;
    this.interpolates = interpolates;
    this.stores = stores;
    tabulation = StudyKinds.of(StudyChain.of(study).solved().orElseThrow()).tabulation();
    warnings =
        CaseValidator.validate((Case) study.eContainer()).stream()
            .map(Finding::message)
            .collect(Collectors.toSet());
  }

  /**
   * Prepares a study of a case.
   *
   * @throws InputException as {@link Studies#prepare} does
   */
  public static VariantStudy of(ParameterStudy study, Accuracy accuracy) {
    Problems.of(study);
    Study inner = copyInCase(StudyChain.of(study).solved().orElseThrow());
    Study choosing = StudyProfile.of(study).choosingSources();
    if (choosing.isSetSources()) {
      inner.setSources(choosing.getSources());
    }
    return new VariantStudy(
        (ParameterStudy) copyInCase(study),
        Studies.prepare(inner, accuracy),
        true,
        Optional.empty());
  }

  /** Returns a computation as a parameter study, or nothing if it is of another kind. */
  public static Optional<VariantStudy> as(Computation computation) {
    return computation instanceof VariantStudy study ? Optional.of(study) : Optional.empty();
  }

  /**
   * Returns the variants.
   *
   * @throws InputException if the soundings cannot be fitted
   */
  public synchronized Variants variants() {
    Variants listed = variants;
    if (listed == null) {
      listed = Variants.of(study);
      variants = listed;
    }
    return listed;
  }

  /**
   * Opens the run with some strategies, and solves nothing. Its store is in the folder that {@link
   * #resumingIn} has named, or else in a temporary one.
   *
   * @param strategies the only one, or the reference and then those to compare with it
   */
  public VariantRun open(List<StrategyDescriptor> strategies) {
    return new VariantRun(this, strategies, stores);
  }

  @Override
  public String name() {
    return study.getName();
  }

  @Override
  public double highestFrequency() {
    return unvaried.highestFrequency();
  }

  @Override
  public Discretisation finestMesh() {
    return unvaried.finestMesh();
  }

  @Override
  public int solves() {
    return (int) Math.min(Integer.MAX_VALUE, unvaried.solves() * StudyChain.of(study).count());
  }

  @Override
  public VariantResults solve(StrategyDescriptor strategy, RunMonitor monitor) {
    return solveAll(List.of(strategy), monitor).get(0);
  }

  @Override
  public StudyComparison compareStrategies(
      StrategyDescriptor reference, List<StrategyDescriptor> others, RunMonitor monitor) {
    List<VariantResults> results =
        solveAll(Stream.concat(Stream.of(reference), others.stream()).toList(), monitor);
    return new StudyComparison(
        List.copyOf(results),
        results.stream().flatMap(each -> each.failures().stream()).distinct().toList(),
        results.stream().flatMap(each -> each.refusals().stream()).distinct().toList());
  }

  @Override
  public VariantStudy withoutInterpolation() {
    return new VariantStudy(study, unvaried, false, stores);
  }

  @Override
  public VariantStudy resumingIn(Path folder) {
    return new VariantStudy(study, unvaried, interpolates, Optional.of(folder.resolve(STORES)));
  }

  @Override
  public void forgetProgress() {
    stores.ifPresent(VariantStore::leave);
  }

  /** Meshes the study of a variant, for no more than its row needs. */
  Computation prepare(Study variant) {
    tabulation.spare(variant);
    Computation computation = Studies.prepare(variant, accuracy());
    return interpolates ? computation : computation.withoutInterpolation();
  }

  /** Returns whether one variant takes no more than a few seconds on one thread. */
  boolean isSmall() {
    return unvaried.solves() * Math.pow(finestMesh().unknowns(), 2) < SMALL_WORK;
  }

  Tabulation tabulation() {
    return tabulation;
  }

  /** Returns the column that the user has asked to plot. */
  Optional<String> quantity() {
    return StudyChain.of(study).varying().stream()
        .map(ParameterStudy::getQuantity)
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** Returns whether the case has a warning with nothing varied, so that no row need repeat it. */
  boolean warnsOf(String message) {
    return warnings.contains(message);
  }

  /** Returns texts that are equal for two studies whose variants give the same rows. */
  List<String> identity() {
    return List.of(text(study), name(), accuracy().toString(), Boolean.toString(interpolates));
  }

  /**
   * Returns the text of a study's case, without the comments and the plan that change no result.
   */
  public static String text(ParameterStudy study) {
    Case copy = EcoreUtil.copy((Case) study.eContainer());
    copy.setBackground(null);
    return CaseFiles.toText(copy);
  }

  private List<VariantResults> solveAll(List<StrategyDescriptor> strategies, RunMonitor monitor) {
    VariantRun run = open(strategies);
    stores.ifPresent(VariantStore::enter);
    monitor.entered("solving " + run.count() + " variants");
    run.solve(0, run.count(), monitor);
    return run.results();
  }

  /** Returns a study in a new copy of its case. */
  static Study copyInCase(Study study) {
    Case model = (Case) study.eContainer();
    return EcoreUtil.copy(model).getStudies().get(model.getStudies().indexOf(study));
  }
}
