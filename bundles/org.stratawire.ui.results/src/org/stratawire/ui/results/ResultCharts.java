package org.stratawire.ui.results;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.IWorkbenchPage;
import org.stratawire.geometry.Line;
import org.stratawire.results.CurrentSnapshot;
import org.stratawire.results.Presentation;
import org.stratawire.results.RunCharts;
import org.stratawire.results.plot.CurrentPlots;
import org.stratawire.study.safety.Verdict;
import org.stratawire.ui.common.SavedLayout;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.common.WindowFilling;
import org.stratawire.ui.session.runs.CaseRuns;
import org.stratawire.ui.session.runs.StudyRun;

/**
 * The two charts of a run, and the slider that picks a frequency or a time. A verdict or a summary
 * takes the first one's place if the run has nothing to draw there.
 */
final class ResultCharts {
  /** A panel gets more of the width than a chart, so that its table is not cut off. */
  private static final int PANEL_PERCENT = 58;

  private static final int WIDE_PANEL_PERCENT = 64;

  final Composite control;

  private final IWorkbenchPage page;
  private final SashForm sash;
  private final Composite left;
  private final StackLayout stack = new StackLayout();
  private final ChartPanel spectrum;
  private final VerdictPanel verdict;
  private final SummaryPanel summary;
  private final ChartPanel along;
  private final Scale slider;
  private final Label position;
  private final Label readout;
  private final Button kernels;
  private Map<String, String> erring = Map.of();
  private CaseRuns runs;
  private List<StudyRun> pinned = List.of();
  private String pointed = "";
  private int leftPercent = 50;
  private boolean compared;
  private Line drawnProfile;
  private List<Object> drawn = List.of();

  ResultCharts(Composite parent, IWorkbenchPage page) {
    this.page = page;
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
    sash = new SashForm(control, SWT.HORIZONTAL);
    sash.setSashWidth(8);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    left = new Composite(sash, SWT.NONE);
    left.setLayout(stack);
    spectrum =
        new ChartPanel(
            left,
            "spectrum",
            "What is drawn against frequency or time",
            this::draw,
            this::read,
            x -> runs.choose(runs.run().charts(pinned).positionAt(x)));
    verdict =
        new VerdictPanel(
            left,
            place -> {
              WindowFilling.of(control).restore();
              runs.pointAt(place);
            });
    summary = new SummaryPanel(left);
    along =
        new ChartPanel(
            sash,
            "along",
            "What is drawn along a conductor or a line",
            this::draw,
            this::read,
            distance -> {});
    divide();
    SavedLayout.ofUser().onReset(sash, this::divide);
    left.addListener(
        SWT.Resize,
        event ->
            SavedLayout.ofUser()
                .putPercent(
                    "results." + leftPercent,
                    sash.getWeights()[0],
                    sash.getWeights()[1],
                    leftPercent));
    Composite footer = Widgets.row(control, 4);
    readout = Widgets.named(new Label(footer, SWT.NONE), "results.readout");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(260, SWT.DEFAULT)
        .applyTo(readout);
    kernels =
        Widgets.button(
            footer,
            "results.kernels",
            "Kernels",
            "Show the kernels of the strategy that errs most at the chosen frequency",
            () -> showKernels(erring.values().iterator().next(), runs.position()));
    position = Widgets.named(new Label(footer, SWT.RIGHT), "results.frequency");
    position.setText("Current at 0.000000 µs");
    GridDataFactory.swtDefaults()
        .hint(position.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
        .applyTo(position);
    slider = Widgets.named(new Scale(footer, SWT.HORIZONTAL), "results.slider");
    slider.setToolTipText("The frequency or time at which currents are drawn");
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(slider);
    slider.addListener(
        SWT.Selection,
        event -> runs.choose(runs.run().presentation().positions().get(slider.getSelection())));
  }

  boolean setFocus() {
    return spectrum.setFocus() || along.setFocus();
  }

  /** Shows the run of a case, which must have one. */
  void show(CaseRuns shown, List<StudyRun> pins) {
    runs = shown;
    pinned = List.copyOf(pins);
    draw();
  }

  /** Lets go of a closed case. */
  void clear() {
    runs = null;
    drawnProfile = null;
    drawn = List.of();
  }

  private void draw() {
    StudyRun run = runs.run();
    RunCharts charts = run.charts(pinned);
    offerSubjects(run, charts);
    List<Object> wanted =
        Arrays.asList(
            run,
            outdated(),
            pinned,
            runs.position(),
            drawnProfile,
            spectrum.subject(),
            spectrum.part(),
            along.subject(),
            along.part());
    if (wanted.equals(drawn)) {
      return;
    }
    drawn = wanted;
    Presentation presentation = run.presentation();
    erring = charts.erringStrategies(spectrum.subject(), runs.position());
    spectrum.onCurve(
        erring.isEmpty() ? null : (curve, hertz) -> showKernels(erring.get(curve.label()), hertz));
    Widgets.reveal(kernels, !erring.isEmpty());
    arrange(charts, presentation);
    if (stack.topControl == spectrum.control()) {
      spectrum.show(
          run.caseName(), charts.quantity(spectrum.subject(), spectrum.part(), runs.position()));
      placeSlider(presentation.positions());
    }
    if (!charts.subjects().isEmpty()) {
      along.show(
          run.caseName(),
          charts.along(
              along.subject(), along.part(), runs.position(), Optional.ofNullable(drawnProfile)));
    }
    read(pointed);
  }

  /**
   * A first comparison turns the first chart to the errors, and a new line turns the second to its
   * profile.
   */
  private void offerSubjects(StudyRun run, RunCharts charts) {
    spectrum.offer(charts.quantities(), "");
    if (!compared) {
      charts.comparisonQuantity().ifPresent(spectrum::choose);
    }
    compared = charts.comparisonQuantity().isPresent();
    along.offer(charts.subjects(), CurrentPlots.fedConductor(run.computation().problem()));
    Line profile = runs.profile();
    if (!Objects.equals(profile, drawnProfile)) {
      drawnProfile = profile;
      charts.profileSubject().ifPresent(along::choose);
    }
  }

  /**
   * Brings up the controls for which the run has something to show, and fills all but the charts.
   */
  private void arrange(RunCharts charts, Presentation presentation) {
    boolean curves = !charts.quantities().isEmpty();
    Optional<Verdict> judged = presentation.verdict();
    if (curves) {
      bringUp(spectrum.control(), 50);
    } else if (judged.isPresent()) {
      verdict.show(judged.get(), presentation, outdated());
      bringUp(verdict.control(), verdict.isWide() ? WIDE_PANEL_PERCENT : PANEL_PERCENT);
    } else {
      summary.show(runs.run(), outdated());
      bringUp(summary.control(), PANEL_PERCENT);
    }
    WindowFilling filling = WindowFilling.of(sash);
    if (filling.isFilledFrom(along.control())
        ? charts.subjects().isEmpty()
        : filling.isFilledFrom(left) && !filling.isFilledFrom(stack.topControl)) {
      filling.restore();
    }
    if (!filling.isFilledFrom(sash)) {
      sash.setMaximizedControl(charts.subjects().isEmpty() ? left : null);
    }
    boolean sliding = curves && !presentation.positions().isEmpty();
    Widgets.reveal(slider, sliding);
    Widgets.reveal(position, sliding);
    control.layout(true, true);
  }

  /** The division of the width stays as the user left it, until another one is called for. */
  private void bringUp(Control top, int percent) {
    stack.topControl = top;
    if (percent != leftPercent) {
      leftPercent = percent;
      divide();
    }
  }

  /** Returns why the results must not be relied on, or an empty string. */
  private String outdated() {
    return runs.isSuperseded()
        ? "Old verdict: a new run is under way."
        : runs.isStale() ? "Old verdict: the case has changed." : "";
  }

  private void divide() {
    int percent = SavedLayout.ofUser().percent("results." + leftPercent, leftPercent);
    sash.setWeights(percent, 100 - percent);
  }

  /** The strategy is null for a pinned curve, whose earth may be another. */
  private void showKernels(String strategyId, double hertz) {
    if (strategyId != null) {
      KernelWindow.open(page).show(strategyId, runs.run().reference().strategy().id(), hertz);
    }
  }

  private void placeSlider(List<Double> positions) {
    int found = Collections.binarySearch(positions, runs.position());
    slider.setEnabled(positions.size() > 1);
    slider.setMaximum(Math.max(1, positions.size() - 1));
    slider.setSelection(found < 0 ? -found - 1 : found);
    position.setText("Current at " + runs.snapshot().map(CurrentSnapshot::label).orElse(""));
  }

  private void read(String underCursor) {
    pointed = underCursor;
    readout.setText(Widgets.plain(pointed.isEmpty() ? hint() : pointed));
  }

  private String hint() {
    if (stack.topControl != spectrum.control()) {
      return drawnProfile == null
          ? ""
          : "Choose Profile beside the plan, and drag, to draw another line.";
    }
    return spectrum.hidesZero()
        ? "0 Hz is off the logarithmic axis: see the table."
        : !erring.isEmpty()
            ? "Click a curve to see the kernels there."
            : slider.getVisible() ? "Click a point to see the current there." : "";
  }
}
