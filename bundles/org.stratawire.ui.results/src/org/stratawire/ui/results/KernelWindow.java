package org.stratawire.ui.results;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.stratawire.model.Case;
import org.stratawire.model.text.UserText;
import org.stratawire.model.validation.Labels;
import org.stratawire.results.kernels.KernelOutputs;
import org.stratawire.results.kernels.KernelRemarks;
import org.stratawire.results.plot.ComplexPart;
import org.stratawire.solver.InputException;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.kernels.KernelArgument;
import org.stratawire.study.kernels.KernelComparison;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.session.CaseSession;
import org.stratawire.ui.session.jobs.BackgroundJob;

/** The window that shows the kernels in the earth of the active case, and follows its edits. */
public final class KernelWindow {
  private static final int PAUSE_MILLISECONDS = 250;
  private static final int REMARK_LINES = 4;
  private static final String KEY = KernelWindow.class.getName();
  private static final String HINT = "Click a curve to list the images at that point.";

  private final BackgroundJob job = new BackgroundJob(PAUSE_MILLISECONDS);
  private final Shell shell;
  private final KernelControls controls;
  private final KernelCharts charts;
  private final Text remarks;
  private Label readout;
  private Combo part;
  private ProgressBar progress;
  private Button cancel;
  private Button export;
  private SavedNotice saved;
  private CaseSession session;
  private Runnable unlisten = () -> {};
  private Sampled shown;

  /** Kernels, and the case that they are of. */
  private record Sampled(String caseName, Case model, KernelComparison kernels) {}

  private KernelWindow(IWorkbenchPage page) {
    Shell main = page.getWorkbenchWindow().getShell();
    // With no parent it can go behind the main window, and the keys that edit a case do not act in
    // it.
    shell = new Shell(main.getDisplay(), SWT.SHELL_TRIM);
    shell.setImages(main.getImages());
    GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(shell);
    controls = new KernelControls(shell, this::compute);
    charts =
        new KernelCharts(
            shell,
            text -> readout.setText(Widgets.plain(text.isEmpty() ? HINT : text)),
            position -> controls.enter(shown.kernels().cut().along(), position));
    remarks =
        Widgets.named(
            new Text(shell, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL),
            "kernels.remarks");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, REMARK_LINES * remarks.getLineHeight())
        .applyTo(remarks);
    createFooter();
    Rectangle place = main.getBounds();
    shell.setBounds(
        place.x + place.width / 20,
        place.y + place.height / 20,
        place.width * 9 / 10,
        place.height * 9 / 10);
    main.setData(KEY, this);
    Listener close = event -> shell.dispose();
    main.addListener(SWT.Dispose, close);
    shell.addListener(
        SWT.Dispose,
        event -> {
          job.cancel();
          unlisten.run();
          main.setData(KEY, null);
          main.removeListener(SWT.Dispose, close);
        });
    Widgets.followEditor(page, shell, CaseSession.class, this::follow);
  }

  /** Opens the window for the active case, which there must be, or brings it to the front. */
  public static KernelWindow open(IWorkbenchPage page) {
    KernelWindow window =
        page.getWorkbenchWindow().getShell().getData(KEY) instanceof KernelWindow open
            ? open
            : new KernelWindow(page);
    window.shell.setMinimized(false);
    window.shell.open();
    return window;
  }

  /** Turns to one strategy against a reference, at a frequency in Hz. */
  void show(String strategyId, String referenceId, double hertz) {
    controls.choose(strategyId, referenceId);
    controls.enter(KernelArgument.FREQUENCY, hertz);
    compute();
  }

  private void createFooter() {
    saved = new SavedNotice(shell);
    Composite footer = Widgets.row(shell, 5);
    readout = new Label(footer, SWT.NONE);
    readout.setText(HINT);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(readout);
    progress = Widgets.named(new ProgressBar(footer, SWT.NONE), "kernels.progress");
    GridDataFactory.swtDefaults().hint(100, SWT.DEFAULT).applyTo(progress);
    cancel =
        Widgets.button(
            footer,
            "kernels.cancel",
            "Compute",
            "Stop computing the kernels, or start again",
            this::cancelOrCompute);
    part = Widgets.choice(footer, "kernels.part", "The part of the complex value", this::draw);
    Widgets.offer(part, Stream.of(ComplexPart.values()).map(ComplexPart::label).toList(), "");
    GridDataFactory.swtDefaults().applyTo(part);
    export =
        Widgets.button(
            footer,
            "kernels.export",
            "Export...",
            "Write the tables and plots of the command kernels into a folder",
            this::export);
  }

  /** The window closes with the last case, but stays while the start page is in front of one. */
  private void follow(Optional<CaseSession> active) {
    if (active.isPresent() && active.get() != session) {
      unlisten.run();
      session = active.get();
      unlisten =
          session.listen(
              change -> {
                if (change == CaseSession.Change.ANALYSIS) {
                  compute();
                }
              });
      compute();
    } else if (session.isClosed()) {
      shell.dispose();
    }
  }

  private void compute() {
    controls.offerStrategies(session);
    KernelRequest request = controls.request();
    String name = session.name();
    Case copy = EcoreUtil.copy(session.model());
    shell.setText("Kernels of " + UserText.line(name));
    job.start(
        "Sampling the kernels",
        cancelled -> {
          try {
            var sampled = new Sampled(name, copy, request.sample(copy, monitor(cancelled)));
            return () -> accept(sampled);
          } catch (CancellationException e) {
            return BackgroundJob.NO_SEQUEL;
          } catch (InputException e) {
            return () -> giveUp(e.getMessage());
          }
        });
    progress.setSelection(0);
    showState(false);
  }

  private RunMonitor monitor(IProgressMonitor job) {
    Display display = Display.getDefault();
    return new RunMonitor() {
      @Override
      public void progressed(double done) {
        display.asyncExec(
            () -> {
              if (!job.isCanceled() && !progress.isDisposed()) {
                progress.setSelection((int) (100 * done));
              }
            });
      }

      @Override
      public boolean isCancelled() {
        return job.isCanceled();
      }
    };
  }

  private void cancelOrCompute() {
    if (job.isRunning()) {
      job.cancel();
      giveUp("it was cancelled");
    } else {
      compute();
    }
  }

  private void accept(Sampled sampled) {
    shown = sampled;
    controls.showDefaults(sampled.kernels().cut());
    remarks.setText(String.join("\n", KernelRemarks.of(sampled.kernels())));
    draw();
    showState(true);
  }

  private void giveUp(String reason) {
    remarks.setText(
        Labels.sentence(reason)
            + (shown == null
                ? ""
                : "\nThe charts are old. They are of "
                    + shown.caseName()
                    + ": "
                    + new KernelOutputs(shown.kernels()).heading()
                    + "."));
    showState(false);
  }

  private void draw() {
    if (shown != null) {
      charts.show(shown.kernels(), ComplexPart.values()[part.getSelectionIndex()]);
    }
  }

  private void showState(boolean current) {
    boolean stopped = !current && !job.isRunning();
    remarks.setFont(stopped ? Widgets.boldFont() : null);
    export.setEnabled(current);
    cancel.setText(stopped ? "Compute" : "Cancel");
    cancel.setEnabled(!current);
    progress.setVisible(job.isRunning());
    saved.keepFor(current ? shown : null);
    shell.layout(true, true);
  }

  private void export() {
    Sampled sampled = shown;
    ResultExport.askForKernels(
        shell,
        sampled.caseName(),
        sampled.model(),
        sampled.kernels(),
        folder -> saved.show("The kernels are in ", folder));
  }
}
