package org.stratawire.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.part.ViewPart;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Literals;
import org.stratawire.results.ResultPresenters;
import org.stratawire.results.table.Summary;
import org.stratawire.ui.common.Icons;
import org.stratawire.ui.common.Palette;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.session.runs.CaseRuns;
import org.stratawire.ui.session.runs.StudyRun;

/** The results of the active case: their state, their messages, and their charts. */
public final class ResultsView extends ViewPart {
  /** The view's id. */
  public static final String ID = "org.stratawire.ui.results";

  /** Pins outlive their case and this view, so that one case can be laid over the next. */
  private static final List<StudyRun> PINNED = new ArrayList<>();

  private CaseRuns runs;
  private Runnable unlisten = () -> {};
  private Composite root;
  private Label badge;
  private Label status;
  private Label messages;
  private ProgressBar progress;
  private ScorePanel scores;
  private Button report;
  private Button pin;
  private Button unpin;

  private SavedNotice saved;
  private Label headline;
  private ResultCharts charts;

  @Override
  public void createPartControl(Composite parent) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(5, 3).spacing(0, 3).applyTo(root);
    createHeader();
    saved = new SavedNotice(root);
    messages = Widgets.named(new Label(root, SWT.WRAP), "results.messages");
    Widgets.stretch(messages);
    headline = Widgets.named(new Label(root, SWT.WRAP), "results.peaks");
    Widgets.stretch(headline);
    charts = new ResultCharts(root, getSite().getPage());
    Widgets.followEditor(getSite().getPage(), root, CaseRuns.class, this::follow);
  }

  @Override
  public void setFocus() {
    if (!charts.setFocus()) {
      root.setFocus();
    }
  }

  /** Returns whether there are complete results that match their case. */
  public boolean hasResults() {
    return runs != null && runs.run() != null && runs.run().complete() && !runs.isOutdated();
  }

  /** Keeps the results that are shown, to be drawn under later ones. */
  public void pin() {
    if (pin.getEnabled()) {
      PINNED.add(runs.run());
      update();
    }
  }

  /** Asks for a folder, and writes all tables and plots there. */
  public void exportResults() {
    ResultExport.askForFolder(
        root.getShell(), runs, folder -> saved.show("The results are in ", folder));
  }

  /** Asks for a file, and writes the report there. */
  public void exportReport() {
    ResultExport.askForReport(
        root.getShell(), runs, file -> saved.show("The report is saved as ", file));
  }

  private void createHeader() {
    Composite header = Widgets.row(root, 7);
    badge = new Label(header, SWT.NONE);
    badge.setImage(Icons.get("warning"));
    badge.setLayoutData(new GridData());
    status = Widgets.named(new Label(header, SWT.WRAP), "results.status");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(status);
    progress = Widgets.named(new ProgressBar(header, SWT.NONE), "results.progress");
    GridDataFactory.swtDefaults().hint(100, SWT.DEFAULT).applyTo(progress);
    scores = new ScorePanel(header, this::update);
    report =
        Widgets.button(
            header,
            "results.report",
            "Report...",
            "Save the report of these results as PDF or HTML",
            this::exportReport);
    pin =
        Widgets.button(
            header,
            "results.pin",
            "Pin",
            "Keep these curves, to overlay them on later runs of any case (Ctrl+P)",
            this::pin);
    pin.setImage(Icons.get("pin"));
    unpin =
        Widgets.button(
            header, "results.unpin", "Clear Pins", "Remove the pinned curves", this::clearPins);
  }

  private void clearPins() {
    PINNED.clear();
    update();
  }

  private void follow(Optional<CaseRuns> active) {
    CaseRuns followed = active.isPresent() ? active.get() : null;
    if (followed != runs || followed == null) {
      unlisten.run();
      runs = followed;
      unlisten = followed == null ? () -> {} : followed.listen(root, this::update);
      update();
    }
  }

  private void update() {
    StudyRun run = runs == null ? null : runs.run();
    boolean running = runs != null && runs.isRunning();
    boolean stale = run != null && runs.isStale() && !running;
    status.setText(
        Widgets.plain(
            running
                ? runs.progress() + (runs.isSuperseded() ? ". The results below are old." : "")
                : run == null ? "No results yet" : describe(run, stale)));
    status.setFont(stale ? Widgets.boldFont() : null);
    List<String> said = runs == null ? List.of() : runs.messages();
    messages.setText(
        Widgets.plain(said.stream().map(Labels::sentence).collect(Collectors.joining("\n"))));
    progress.setSelection(running ? (int) (100 * runs.done()) : 0);
    scores.show(run);
    report.setEnabled(hasResults());
    saved.keepFor(hasResults() ? run : null);
    pin.setEnabled(run != null && run.complete() && !PINNED.contains(run));
    Widgets.reveal(badge, stale || run != null && !run.complete() && !running);
    Widgets.reveal(messages, !said.isEmpty());
    Widgets.reveal(progress, running);
    Widgets.reveal(unpin, !PINNED.isEmpty());

    headline.setText(Widgets.plain(run == null ? "" : keyFigures(run)));
    headline.setForeground(run != null && runs.isOutdated() ? Palette.shade(0.55) : null);
    Widgets.reveal(headline, !headline.getText().isEmpty());
    Widgets.reveal(charts.control, run != null && !scores.isShown());
    root.layout(true, true);
    if (run == null) {
      charts.clear();
    } else {
      charts.show(runs, PINNED);
    }
  }

  private static String describe(StudyRun run, boolean stale) {
    if (stale) {
      return "Stale: the case or a plug-in has changed since these results.";
    }
    return (run.complete() ? "" : "Incomplete. ")
        + "Study "
        + Literals.quote(run.computation().name())
        + ", "
        + run.computation().accuracy()
        + " accuracy"
        + uncertainty(run)
        + run.reference().method().entrySet().stream()
            .limit(3)
            .map(each -> "; " + each.getKey() + " " + Widgets.unbroken(each.getValue()))
            .collect(Collectors.joining());
  }

  private static String uncertainty(StudyRun run) {
    OptionalDouble largest =
        run.complete()
            ? run.reference().readings().stream()
                .flatMap(each -> each.uncertainties().stream())
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .max()
            : OptionalDouble.empty();
    return largest.isPresent()
        ? "; uncertainty up to " + Widgets.unbroken(Summary.uncertainty(largest.getAsDouble()))
        : "";
  }

  /** Returns the figures that stand above the charts, with a line for each strategy. */
  private static String keyFigures(StudyRun run) {
    return run.results().stream()
        .flatMap(result -> ResultPresenters.present(result).keyFigures().stream())
        .collect(Collectors.joining("\n"));
  }
}
