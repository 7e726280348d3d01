package org.stratawire.ui.results.design;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.stratawire.green.registry.StrategyException;
import org.stratawire.model.Case;
import org.stratawire.model.Study;
import org.stratawire.model.validation.Labels;
import org.stratawire.results.design.DesignSummary;
import org.stratawire.results.table.Summary;
import org.stratawire.solver.InputException;
import org.stratawire.study.CaseCheck;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.SolveException;
import org.stratawire.study.safety.design.Design;
import org.stratawire.study.safety.design.DesignRules;
import org.stratawire.study.safety.design.Designer;
import org.stratawire.study.safety.design.NoDesignException;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.session.CaseSession;
import org.stratawire.ui.session.jobs.BackgroundJob;
import org.stratawire.ui.session.runs.InstalledStrategies;

/** Searches for the cheapest layout that passes, shows it beside the drawn one, and applies it. */
public final class DesignDialog extends Dialog {
  private static final int SEARCH_ID = IDialogConstants.CLIENT_ID;
  private static final int POLL_MILLISECONDS = 200;

  /** The prices and limits stay for the next design. */
  private static DesignRules lastRules = DesignRules.DEFAULTS;

  private final CaseSession session;
  private final BackgroundJob job = new BackgroundJob();
  private RulesForm form;
  private LayoutSketch designed;
  private Table table;
  private Label status;
  private ProgressBar bar;
  private Progress latest;
  private Design design;

  /** What the search has told, for the display's thread to fetch. */
  private static final class Progress implements RunMonitor {
    volatile double done;
    volatile String phase = "starting";
    volatile IProgressMonitor job;

    @Override
    public void progressed(double share) {
      done = share;
    }

    @Override
    public void entered(@NonNull String next) {
      phase = next;
    }

    @Override
    public boolean isCancelled() {
      return job.isCanceled();
    }
  }

  private DesignDialog(Shell parent, CaseSession session) {
    super(parent);
    this.session = session;
  }

  /** Adds the button that opens the dialog for the case in the active editor. */
  public static Button addButton(Composite parent) {
    return Widgets.button(
        parent,
        "safety.design",
        "Design...",
        "Find the cheapest wires and rods that pass, within the outline of the grid",
        () ->
            new DesignDialog(
                    parent.getShell(),
                    PlatformUI.getWorkbench()
                        .getActiveWorkbenchWindow()
                        .getActivePage()
                        .getActiveEditor()
                        .getAdapter(CaseSession.class))
                .open());
  }

  @Override
  public void create() {
    super.create();
    search();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Design");
    shell.addDisposeListener(event -> job.cancel());
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    form = new RulesForm(area, lastRules, () -> stop("Click Search to use these values."));
    Composite row = Widgets.row(area, 3);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(row);
    new LayoutSketch(row, "As drawn").show(session.model());
    designed = new LayoutSketch(row, "Designed");
    table = Widgets.named(new Table(row, SWT.BORDER), "design.table");
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults()
        .hint(convertWidthInCharsToPixels(54), SWT.DEFAULT)
        .applyTo(table);
    bar = new ProgressBar(area, SWT.NONE);
    Widgets.stretch(bar);
    status = Widgets.named(new Label(area, SWT.WRAP), "design.status");
    Widgets.stretch(status);
    ((GridData) status.getLayoutData()).heightHint = convertHeightInCharsToPixels(4);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    Widgets.named(createButton(parent, SEARCH_ID, "&Search", false), "design.search");
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    Widgets.named(createButton(parent, IDialogConstants.OK_ID, "&Apply", false), "design.apply");
  }

  @Override
  protected void buttonPressed(int id) {
    if (id != SEARCH_ID) {
      super.buttonPressed(id);
    } else if (job.isRunning()) {
      stop("The search was stopped.");
    } else {
      search();
    }
  }

  @Override
  protected void okPressed() {
    if (EcoreUtil.equals(session.model(), design.before().model())) {
      session.edits().adoptConductors("Design", design.after().model());
      super.okPressed();
      session.run(false);
    } else {
      stop("The case has changed since the search. Search again.");
    }
  }

  private void search() {
    DesignRules rules;
    try {
      rules = form.rules();
    } catch (InputException e) {
      stop(Labels.sentence(e.getMessage()));
      return;
    }
    lastRules = rules;
    stop("");
    Case copy = EcoreUtil.copy(session.model());
    Optional<Study> study = copy.getStudies().stream().skip(session.settings().study()).findFirst();
    var progress = new Progress();
    job.start(
        "Designing",
        monitor -> {
          progress.job = monitor;
          try {
            Design found =
                Designer.design(
                    copy,
                    study,
                    each -> CaseCheck.strategy(InstalledStrategies.registry(), each.getStrategy()),
                    rules,
                    progress);
            return () -> show(found);
          } catch (CancellationException e) {
            return BackgroundJob.NO_SEQUEL;
          } catch (InputException | NoDesignException | SolveException | StrategyException e) {
            return () -> stop(Labels.sentence(e.getMessage()));
          }
        });
    getButton(SEARCH_ID).setText("&Stop");
    bar.setVisible(true);
    latest = progress;
    follow(progress);
  }

  private void follow(Progress progress) {
    if (progress != latest || bar.isDisposed()) {
      return;
    }
    if (job.isRunning()) {
      bar.setSelection((int) (100 * progress.done));
      say(Labels.capitalised(progress.phase) + "...");
      getShell().getDisplay().timerExec(POLL_MILLISECONDS, () -> follow(progress));
    } else {
      stop("The search failed. The log tells why.");
    }
  }

  private void stop(String reason) {
    job.cancel();
    latest = null;
    design = null;
    designed.clear();
    table.removeAll();
    bar.setVisible(false);
    getButton(SEARCH_ID).setText("&Search");
    getButton(IDialogConstants.OK_ID).setEnabled(false);
    getShell().setDefaultButton(getButton(SEARCH_ID));
    say(reason);
  }

  private void show(Design found) {
    Summary summary = DesignSummary.of(found);
    stop(
        Stream.concat(
                Stream.of(String.join(" ", summary.remarks())),
                found.warnings().stream().map(Labels::sentence))
            .collect(Collectors.joining("\n")));
    design = found;
    designed.show(found.after().model());
    Widgets.fill(table, summary.tables().get(0));
    if (found.isNew()) {
      getButton(IDialogConstants.OK_ID).setEnabled(true);
      getShell().setDefaultButton(getButton(IDialogConstants.OK_ID));
    }
  }

  /** The label grows with its text, so that no warning is cut off. */
  private void say(String text) {
    status.setText(Widgets.plain(text));
    ((GridData) status.getLayoutData()).heightHint =
        Math.max(
            convertHeightInCharsToPixels(4),
            status.computeSize(Math.max(400, status.getSize().x), SWT.DEFAULT).y);
    status.getParent().layout();
  }
}
