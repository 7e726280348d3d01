package org.stratawire.ui.results;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Widget;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.study.Sample;
import org.stratawire.study.Sweep;

/** The latest run of one open case, and the one under way. Only the display's thread uses it. */
public final class CaseRuns {
  private static final int POLL_MILLISECONDS = 60;

  /** A quick run replaces the last one in one step, so that live mode does not flicker. */
  private static final int POLLS_PER_DRAWING = 6;

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private Predicate<Sweep> isCurrent = sweep -> true;
  private RunJob job;
  private Run run;
  private List<String> messages = List.of();
  private double chosenFrequency = Double.NaN;

  /**
   * What to run.
   *
   * @param strategies the reference, and then any to compare with it
   * @param notes what to tell the user besides, such as strategies that declined
   */
  public record Plan(Sweep sweep, List<StrategyDescriptor> strategies, List<String> notes) {}

  /** Starts a run in place of any under way. The plan is made in the background too. */
  public void start(String caseName, Supplier<Plan> preparation) {
    if (job != null) {
      job.cancel();
    }
    job = new RunJob(caseName, preparation);
    messages = List.of();
    job.schedule();
    poll(job, 1);
    changed();
  }

  /** Ends the run under way at once, and keeps the frequencies that it has solved. */
  public void cancel() {
    if (job != null) {
      job.cancel();
      show(job.partial());
      job = null;
      say("the run was cancelled");
    }
  }

  /** Shows a message in place of those of the last run. */
  public void say(String message) {
    messages = List.of(message);
    changed();
  }

  /** Sets the test of whether results still match the case. */
  public void judgeBy(Predicate<Sweep> test) {
    isCurrent = test;
    changed();
  }

  /** Returns the latest results, or null. */
  public Run run() {
    return run;
  }

  /** Returns whether the case has changed since its results were computed. */
  public boolean isStale() {
    return run != null && !isCurrent.test(run.sweep());
  }

  /** Returns whether the results are complete and current, and of a sweep's study and accuracy. */
  public boolean holds(Sweep sweep) {
    return run != null
        && run.complete()
        && !isStale()
        && run.sweep().name().equals(sweep.name())
        && run.sweep().accuracy() == sweep.accuracy();
  }

  /** Returns whether a run is under way. */
  public boolean isRunning() {
    return job != null;
  }

  /** Returns the frequency at which currents are shown. There must be a run. */
  public double frequency() {
    return Double.isNaN(chosenFrequency)
        ? run.frequencyOfInterest()
        : Run.nearest(run.reference(), chosenFrequency)
            .map(Sample::frequency)
            .orElse(chosenFrequency);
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

  void choose(double hertz) {
    chosenFrequency = hertz;
    changed();
  }

  double done() {
    return job == null ? 0 : job.done();
  }

  List<String> messages() {
    return messages;
  }

  private void poll(RunJob polled, int count) {
    Display.getCurrent()
        .timerExec(
            POLL_MILLISECONDS,
            () -> {
              if (polled != job) {
                return;
              }
              RunJob.Outcome outcome = polled.outcome();
              if (outcome != null) {
                job = null;
                show(outcome.run());
                messages = outcome.messages();
                changed();
                return;
              }
              if (count % POLLS_PER_DRAWING == 0) {
                show(polled.partial());
                changed();
              }
              poll(polled, count + 1);
            });
  }

  private void show(Run newer) {
    run = newer == null ? run : newer;
  }

  private void changed() {
    listeners.forEach(Runnable::run);
  }
}
