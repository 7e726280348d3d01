package org.stratawire.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.part.ViewPart;
import org.stratawire.exchange.CurrentPlots;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.Problem;
import org.stratawire.solver.WireSet;
import org.stratawire.study.Frequency;

/** The results of the active case: one chart against frequency, and one along a conductor. */
public final class ResultsView extends ViewPart {
  /** The view's id. */
  public static final String ID = "org.stratawire.ui.results";

  /** Pins outlive their case and this view, so that one case can be laid over the next. */
  private static final List<Run> PINNED = new ArrayList<>();

  private CaseRuns runs;
  private Runnable unlisten = () -> {};
  private Composite root;
  private Label badge;
  private Label status;
  private Label messages;
  private ProgressBar progress;
  private Button pin;
  private Button unpin;
  private Label hint;
  private Composite charts;
  private ChartPanel spectrum;
  private ChartPanel along;
  private Scale slider;
  private Label frequency;
  private Label readout;
  private String pointed = "";
  private boolean compared;
  private List<Object> drawn = List.of();

  @Override
  public void createPartControl(Composite parent) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(5, 3).spacing(0, 3).applyTo(root);
    createHeader();
    messages = Widgets.named(new Label(root, SWT.WRAP), "results.messages");
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(messages);
    hint = new Label(root, SWT.CENTER | SWT.WRAP);
    hint.setText(
        "Solve (F5) computes currents and impedances.\nCompare (Shift+F5) also gives the errors of the approximate models.");
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, true).applyTo(hint);
    createCharts();
    Widgets.followEditor(getSite().getPage(), root, CaseRuns.class, this::follow);
  }

  @Override
  public void setFocus() {
    if (!spectrum.subject.setFocus()) {
      root.setFocus();
    }
  }

  /** Returns whether there are complete results that match their case. */
  public boolean hasResults() {
    return runs != null && runs.run() != null && runs.run().complete() && !runs.isStale();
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
    PlotExport.askForFolder(root.getShell(), runs.run());
  }

  private void createHeader() {
    Composite header = Widgets.row(root, 5);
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
    progress.setLayoutData(new GridData());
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

  private void createCharts() {
    charts = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(charts);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(charts);
    var sash = new SashForm(charts, SWT.HORIZONTAL);
    sash.setSashWidth(8);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);

    spectrum =
        new ChartPanel(
            sash,
            "spectrum",
            "What is drawn against frequency",
            this::update,
            this::read,
            hertz -> runs.choose(hertz));
    along =
        new ChartPanel(
            sash,
            "along",
            "The conductor whose current is drawn",
            this::update,
            this::read,
            distance -> {});
    Composite footer = Widgets.row(charts, 3);
    readout = Widgets.named(new Label(footer, SWT.NONE), "results.readout");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(260, SWT.DEFAULT)
        .applyTo(readout);
    frequency = Widgets.named(new Label(footer, SWT.RIGHT), "results.frequency");
    frequency.setText("Current at 000.0 MHz");
    GridDataFactory.swtDefaults()
        .hint(frequency.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
        .applyTo(frequency);
    slider = Widgets.named(new Scale(footer, SWT.HORIZONTAL), "results.slider");
    slider.setToolTipText("The frequency at which currents are drawn");
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(slider);
    slider.addListener(
        SWT.Selection,
        event -> runs.choose(runs.run().sweep().frequencies().get(slider.getSelection())));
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
    Run run = runs == null ? null : runs.run();
    boolean running = runs != null && runs.isRunning();
    boolean stale = run != null && runs.isStale() && !running;
    status.setText(
        Widgets.plain(
            running ? "Solving..." : run == null ? "No results yet" : describe(run, stale)));
    status.setFont(
        stale ? JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT) : null);
    List<String> said = runs == null ? List.of() : runs.messages();
    messages.setText(
        Widgets.plain(said.stream().map(Labels::sentence).collect(Collectors.joining("\n"))));
    progress.setSelection(running ? (int) (100 * runs.done()) : 0);
    pin.setEnabled(run != null && run.complete() && !PINNED.contains(run));
    Widgets.reveal(badge, stale || run != null && !run.complete() && !running);
    Widgets.reveal(messages, !said.isEmpty());
    Widgets.reveal(progress, running);
    Widgets.reveal(unpin, !PINNED.isEmpty());
    Widgets.reveal(hint, run == null);
    Widgets.reveal(charts, run != null);
    root.layout(true, true);
    if (run != null) {
      draw(run);
    }
  }

  private void draw(Run run) {
    var overlay = new Overlay(run, PINNED);
    Widgets.offer(spectrum.subject, overlay.quantities(), Overlay.IMPEDANCE);
    if (run.results().size() > 1 && !compared) {
      spectrum.subject.setText(Overlay.RMS_ERROR);
    }
    compared = run.results().size() > 1;
    Problem problem = run.sweep().problem();
    Widgets.offer(
        along.subject,
        problem.conductors().stream().map(WireSet::name).toList(),
        CurrentPlots.fedConductor(problem));
    double hertz = runs.frequency();
    String quantity = spectrum.subject.getText();
    List<Object> wanted =
        List.of(
            run,
            List.copyOf(PINNED),
            hertz,
            quantity,
            spectrum.part(),
            along.subject.getText(),
            along.part());
    if (wanted.equals(drawn)) {
      return;
    }
    drawn = wanted;
    spectrum.show(
        run.caseName() + ": " + quantity,
        overlay.againstFrequency(quantity, spectrum.part()),
        hertz,
        !Overlay.isError(quantity));
    along.show(
        run.caseName() + ": current at " + Frequency.format(hertz),
        overlay.currents(along.subject.getText(), along.part(), hertz),
        Double.NaN,
        true);
    List<Double> frequencies = run.sweep().frequencies();
    slider.setEnabled(frequencies.size() > 1);
    slider.setMaximum(Math.max(1, frequencies.size() - 1));
    slider.setSelection(frequencies.indexOf(hertz));
    frequency.setText("Current at " + Frequency.format(hertz));
    read(pointed);
  }

  private void read(String underCursor) {
    pointed = underCursor;
    String resting =
        spectrum.hidesZero()
            ? "0 Hz is off the logarithmic axis: see the table."
            : "Click a point to see the current there.";
    readout.setText(Widgets.plain(pointed.isEmpty() ? resting : pointed));
  }

  private static String describe(Run run, boolean stale) {
    if (stale) {
      return "Stale: the case has changed since these results.";
    }
    String segments =
        run.reference().samples().isEmpty()
            ? ""
            : ", up to " + run.reference().segmentCounts().getMax() + " segments";
    return (run.complete() ? "" : "Incomplete. ")
        + "Study "
        + Literals.quote(run.sweep().name())
        + ", "
        + run.sweep().accuracy()
        + " accuracy"
        + segments
        + (run.reference().interpolatedCount() == 0
            ? ""
            : ", "
                + run.reference().interpolatedCount()
                + " of "
                + run.sweep().frequencies().size()
                + " frequencies interpolated");
  }
}
