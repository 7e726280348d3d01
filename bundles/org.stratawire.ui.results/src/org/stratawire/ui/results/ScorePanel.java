package org.stratawire.ui.results;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.stratawire.results.Scoreboard;
import org.stratawire.results.table.Summary;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.session.runs.StudyRun;

/** The table that ends a comparison, and the button that shows it in place of the charts. */
final class ScorePanel {
  private final Button toggle;
  private final Composite panel;
  private final Table table;
  private final Label remark;
  private StudyRun shown;

  /** Adds the button to a row, and the table below that row. */
  ScorePanel(Composite row, Runnable toggled) {
    toggle = Widgets.named(new Button(row, SWT.TOGGLE), "results.scores");
    toggle.setText("Summary");
    toggle.setToolTipText("Show each strategy's largest error, its band under 1 % and its time");
    toggle.setLayoutData(new GridData());
    panel = Widgets.named(Widgets.row(row.getParent(), 1), "results.scoreboard");
    table = new Table(panel, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    Widgets.stretch(table);
    remark = new Label(panel, SWT.WRAP);
    Widgets.stretch(remark);
    toggle.addListener(SWT.Selection, event -> toggled.run());
  }

  boolean isShown() {
    return toggle.getSelection();
  }

  /** Follows a run, which may be null. Only a complete comparison has such a table. */
  void show(StudyRun run) {
    boolean compared = run != null && run.complete() && run.results().size() > 1;
    if (run != null && compared && run != shown) {
      Summary scores = Scoreboard.of(run.comparison(), run.plan().strategies());
      Widgets.fill(table, scores.tables().get(0));
      remark.setText(String.join(" ", scores.remarks()));
    }
    // New results bring the charts back, so that no verdict goes unseen.
    toggle.setSelection(toggle.getSelection() && run == shown);
    shown = run;
    Widgets.reveal(toggle, compared);
    Widgets.reveal(panel, isShown());
  }
}
