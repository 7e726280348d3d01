package org.stratawire.ui.results;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.stratawire.results.Headline;
import org.stratawire.results.ResultPresenters;
import org.stratawire.results.table.Summary;
import org.stratawire.ui.common.Palette;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.common.WindowFilling;
import org.stratawire.ui.session.runs.StudyRun;

/**
 * The summary that the command line prints. It is shown for results with neither a first chart nor
 * a verdict.
 */
final class SummaryPanel {
  private static final int MOST_ROWS = 1000;

  private final Composite panel;
  private final Label headline;
  private final Button open;

  SummaryPanel(Composite parent) {
    panel = Widgets.named(new Composite(parent, SWT.NONE), "summary");
    GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(panel);
    Composite header = Widgets.row(panel, 3);
    headline = Widgets.named(new Label(header, SWT.WRAP), "summary.verdict");
    headline.setFont(Widgets.boldFont());
    Widgets.stretch(headline);
    open =
        Widgets.button(
            header,
            "summary.open",
            "Open Governing",
            "Open the governing variant as an ordinary case",
            SummaryPanel::openGoverning);
    var tools = new ToolBar(header, SWT.FLAT);
    WindowFilling.of(panel).addButton(tools, panel, "summary.fill", "Ctrl+M");
  }

  Control control() {
    return panel;
  }

  /**
   * Shows a run.
   *
   * @param outdated why its verdict must not be relied on, or an empty string
   */
  void show(StudyRun run, String outdated) {
    Optional<Headline> verdict = run.presentation().headline();
    headline.setText(
        Widgets.plain(
            verdict
                .map(each -> outdated.isEmpty() ? each.text() : outdated + " It was " + each.text())
                .orElse("")));
    headline.setForeground(
        verdict
            .filter(any -> outdated.isEmpty())
            .map(each -> VerdictPanel.colour(each.outcome()))
            .orElse(Palette.shade(0.55)));
    Widgets.reveal(open, run.governingCase().isPresent());
    Stream.of(panel.getChildren()).skip(1).forEach(Widget::dispose);
    Summary summary =
        run.results().size() > 1
            ? ResultPresenters.compare(run.results()).summary(MOST_ROWS)
            : run.presentation().summary(MOST_ROWS);
    var tables = new SashForm(panel, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(tables);
    for (Summary.Table content : summary.tables()) {
      var table = new Table(tables, SWT.BORDER | SWT.FULL_SELECTION);
      table.setHeaderVisible(true);
      Widgets.fill(table, content);
    }
    addText(
        summary.remarks().stream()
            .filter(each -> !each.equals(verdict.map(Headline::text).orElse("")))
            .collect(Collectors.joining(" ")));
    panel.layout(true, true);
  }

  private void addText(String text) {
    var label = new Label(panel, SWT.WRAP);
    label.setText(Widgets.plain(Widgets.unbroken(text)));
    Widgets.stretch(label);
  }

  /** Only the workbench can open an editor, so this goes through its command. */
  private static void openGoverning() {
    try {
      PlatformUI.getWorkbench()
          .getActiveWorkbenchWindow()
          .getService(IHandlerService.class)
          .executeCommand("org.stratawire.openGoverning", null);
    } catch (CommandException e) {
      ILog.get().error("The governing variant cannot be opened", e);
    }
  }
}
