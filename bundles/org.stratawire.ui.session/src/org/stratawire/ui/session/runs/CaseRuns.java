package org.stratawire.ui.session.runs;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Widget;
import org.stratawire.geometry.Line;
import org.stratawire.model.Case;
import org.stratawire.model.Study;
import org.stratawire.results.CurrentSnapshot;
import org.stratawire.results.plot.PlaceMark;
import org.stratawire.study.Computation;
import org.stratawire.ui.session.jobs.BackgroundJob;

/**
 * The latest run of each study of one open case, and the one under way. All that it returns is of
 * the active study. Only the display's thread uses it.
 */
public final class CaseRuns {
  /**
   * A run that is quicker than this replaces the last one in one step, so that live mode does not
   * flicker.
   */
  private static final int REDRAW_MILLISECONDS = 360;

  private final BackgroundJob job = new BackgroundJob();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private Predicate<RunPlan> isCurrent = plan -> true;
  private Supplier<Case> edited;
  private RunTask task;
  private Line profile;
  private PlaceMark pointedAt;

  /** A deleted study keeps its results for as long as an undo can bring it back. */
  private final Map<Study, Kept> kept = new WeakHashMap<>();

  private final List<Consumer<PlaceMark>> watchers = new CopyOnWriteArrayList<>();
  private Kept active = new Kept();
  private Kept solving = active;

  /** What is kept for one study. */
  private static final class Kept {
    StudyRun run;
    RunTask.Timing timing;
    boolean started;
    List<String> messages = List.of();
    double chosenPosition = Double.NaN;
    Optional<CurrentSnapshot> snapshot = Optional.empty();
  }

  /** Turns to the results of a study, or with null to none. A run of another study goes on. */
  public void activate(Study study) {
    Kept wanted = kept.computeIfAbsent(study, key -> new Kept());
    if (wanted != active) {
      active = wanted;
      pointedAt = null;
      changed();
    }
  }

  /** Gives the results of a study to the one that takes its place when the file is read again. */
  public void handOver(Study from, Study to) {
    if (kept.containsKey(from)) {
      kept.put(to, kept.remove(from));
    }
  }

  /** Starts a run in place of any under way. The plan is made in the background too. */
  public void start(String caseName, Supplier<RunPlan> preparation) {
    var started = new RunTask(caseName, preparation);
    task = started;
    solving = active;
    active.started = true;
    active.messages = List.of();
    job.start(
        "Solving " + caseName,
        monitor -> {
          RunTask.Outcome outcome = started.run(monitor::isCanceled);
          return () -> finish(outcome);
        });
    follow(started);
    changed();
  }

  /** Ends the run under way at once, and keeps the frequencies or variants that it has solved. */
  public void cancel() {
    if (isRunning()) {
      job.cancel();
      show(solving, task.partial());
      task = null;
      solving.messages = List.of("the run was cancelled");
      changed();
    }
  }

  /** Shows a message in place of those of the last run. */
  public void say(String message) {
    active.messages = List.of(message);
    changed();
  }

  /** Sets the test of whether results still match the case. */
  public void judgeBy(Predicate<RunPlan> test) {
    isCurrent = test;
    changed();
  }

  /** Sets what gives the case as it is being edited. */
  public void follow(Supplier<Case> edited) {
    this.edited = edited;
  }

  /**
   * Returns the case that the latest results are of, which nothing changes. While they hold, it has
   * the later edits too, such as those of the title block.
   */
  public Case caseOfRun() {
    return isStale() || edited == null ? run().plan().model() : EcoreUtil.copy(edited.get());
  }

  /** Returns the latest results, or null. */
  public StudyRun run() {
    return active.run;
  }

  /** Returns whether the case has changed since its results were computed. */
  public boolean isStale() {
    return run() != null && !isCurrent.test(run().plan());
  }

  /**
   * Returns whether the results are those of an earlier run, which the run under way will replace.
   */
  public boolean isSuperseded() {
    return isRunning() && solving == active && run() != null && !task.gave(run());
  }

  /** Returns whether the results must not be relied on, as they are stale or superseded. */
  public boolean isOutdated() {
    return isStale() || isSuperseded();
  }

  /** Returns what the run under way is doing, and how long it may still take. */
  public String progress() {
    return (solving == active ? "Running: " : "Running another study: ")
        + task.status(solving.timing);
  }

  /** Asks the drawing to show a failing place. */
  public void pointAt(PlaceMark place) {
    pointedAt = place;
    watchers.forEach(watcher -> watcher.accept(place));
  }

  /** Returns the failing place that was last pointed at, or null. */
  public PlaceMark pointedAt() {
    return pointedAt;
  }

  /** Calls a watcher with each place that is pointed at. Returns what ends that. */
  public Runnable watchPlaces(Consumer<PlaceMark> watcher) {
    watchers.add(watcher);
    return () -> watchers.remove(watcher);
  }

  /** Returns whether the results are complete and current, and of a given study and accuracy. */
  public boolean holds(Computation wanted) {
    StudyRun run = run();
    return run != null
        && run.complete()
        && !isStale()
        && run.computation().name().equals(wanted.name())
        && run.computation().accuracy() == wanted.accuracy();
  }

  /** Returns whether the study has ever been run, even if that failed. */
  public boolean hasStarted() {
    return active.started;
  }

  /** Returns whether a run is under way. */
  public boolean isRunning() {
    return job.isRunning();
  }

  /** Returns the reference's currents at the chosen frequency or time, if there are any. */
  public Optional<CurrentSnapshot> snapshot() {
    return active.snapshot;
  }

  /** Returns the line of the profile, or null if the results have no profiles. */
  public Line profile() {
    Optional<Line> first = run() == null ? Optional.empty() : run().presentation().profileLine();
    return first.isPresent() ? Objects.requireNonNullElse(profile, first.get()) : null;
  }

  /** Sets that line, for this run and later ones. */
  public void setProfile(Line line) {
    profile = line;
    changed();
  }

  /** Returns the frequency or time of the currents that are shown. */
  public double position() {
    return snapshot().map(CurrentSnapshot::position).orElse(0.0);
  }

  /**
   * Calls a listener after each change, for as long as a widget lives. Returns what ends that
   * sooner.
   */
  public Runnable listen(Widget owner, Runnable listener) {
    listeners.add(listener);
    Listener disposed = event -> listeners.remove(listener);
    owner.addListener(SWT.Dispose, disposed);
    return () -> {
      listeners.remove(listener);
      owner.removeListener(SWT.Dispose, disposed);
    };
  }

  /** Shows the currents that are nearest to a frequency or a time. */
  public void choose(double position) {
    active.chosenPosition = position;
    show(active, run());
    changed();
  }

  /** Returns the share of the run under way that is done. */
  public double done() {
    return isRunning() ? task.done() : 0;
  }

  /** Returns what the last run had to say. */
  public List<String> messages() {
    return active.messages;
  }

  /** Shows the results so far, again and again until the run ends. */
  private void follow(RunTask followed) {
    Display.getCurrent()
        .timerExec(
            REDRAW_MILLISECONDS,
            () -> {
              if (followed == task && isRunning()) {
                show(solving, followed.partial());
                changed();
                follow(followed);
              }
            });
  }

  private void finish(RunTask.Outcome outcome) {
    if (outcome.run() != null) {
      solving.timing = task.timing();
    }
    task = null;
    show(solving, outcome.run());
    solving.messages = outcome.messages();
    changed();
  }

  private static void show(Kept study, StudyRun newer) {
    if (newer != null) {
      study.run = newer;
      study.snapshot =
          newer
              .presentation()
              .currentsAt(
                  Double.isNaN(study.chosenPosition)
                      ? newer.charts(List.of()).positionOfInterest(newer.complete())
                      : study.chosenPosition);
    }
  }

  private void changed() {
    listeners.forEach(Runnable::run);
  }
}
