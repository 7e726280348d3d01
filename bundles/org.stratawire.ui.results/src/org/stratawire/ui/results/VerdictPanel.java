package org.stratawire.ui.results;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.stratawire.results.Presentation;
import org.stratawire.results.plot.PlaceMark;
import org.stratawire.results.table.Summary;
import org.stratawire.study.safety.Verdict;
import org.stratawire.ui.common.Palette;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.common.WindowFilling;
import org.stratawire.ui.results.design.DesignDialog;

/** The verdict on a design, its failing places, its numbers, and what would pass. */
final class VerdictPanel {
  /** The red of the curves is too near to their amber to tell two verdicts apart. */
  private static final int RED = 0xE8102A;

  /** Among the colours of curves. */
  private static final int GREEN = 2;

  private static final int AMBER = 4;

  /** So many columns fit with their full headings in a window of 1280 pixels. */
  private static final int USUAL_COLUMNS = 5;

  private final Composite control;
  private final Label verdict;
  private final Label warning;
  private final ToolItem placesPage;
  private final ToolItem numbersPage;
  private final Table places;
  private final Table table;
  private final Text remedies;
  private List<PlaceMark> marks = List.of();
  private boolean wide;

  /** Creates the panel, which tells of each failing place that the user picks. */
  VerdictPanel(Composite parent, Consumer<PlaceMark> picked) {
    control = Widgets.named(new Composite(parent, SWT.NONE), "safety");
    GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(control);
    verdict = Widgets.named(new Label(control, SWT.WRAP), "safety.verdict");
    verdict.setFont(Widgets.boldFont());
    Widgets.stretch(verdict);
    warning = Widgets.named(new Label(control, SWT.WRAP), "safety.warning");
    Widgets.stretch(warning);
    Composite bars = Widgets.row(control, 3);
    var pages = new ToolBar(bars, SWT.FLAT | SWT.RIGHT);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(pages);
    placesPage =
        Widgets.named(
            Widgets.tool(
                pages,
                SWT.CHECK,
                null,
                "List the failing places. Click one to see it in the plan",
                () -> turnTo(true)),
            "safety.showPlaces");
    numbersPage =
        Widgets.named(
            Widgets.tool(
                pages,
                SWT.CHECK,
                null,
                "Show the resistance, the rise and the worst voltages",
                () -> turnTo(false)),
            "safety.showNumbers");
    numbersPage.setText("  Numbers  ");
    DesignDialog.addButton(bars);
    WindowFilling.of(control)
        .addButton(new ToolBar(bars, SWT.FLAT), control, "safety.fill", "Ctrl+M");
    places = table("safety.places");
    places.addListener(SWT.Selection, event -> pick(picked));
    // A click on the row that is selected already is no selection, and must zoom too.
    places.addListener(SWT.MouseUp, event -> pick(picked));
    table = table("safety.table");
    remedies = new Text(control, SWT.READ_ONLY | SWT.WRAP);
    Widgets.stretch(remedies);
  }

  Control control() {
    return control;
  }

  /** Returns whether its table needs more room than usual. */
  boolean isWide() {
    return wide;
  }

  /**
   * Shows a verdict.
   *
   * @param outdated why it must not be relied on, or an empty string
   */
  void show(Verdict judged, Presentation presentation, String outdated) {
    boolean current = outdated.isEmpty();
    Color grey = Palette.shade(0.55);
    verdict.setText(current ? judged.summary() : outdated + " It was " + judged.summary());
    verdict.setForeground(current ? colour(judged.outcome()) : grey);
    warning.setText(Widgets.plain(presentation.verdictWarning().orElse("")));
    warning.setForeground(current ? colour(Verdict.Outcome.TOO_CLOSE) : grey);
    Widgets.reveal(warning, presentation.verdictWarning().isPresent());
    Stream.of(places, table, remedies).forEach(each -> each.setForeground(current ? null : grey));
    Summary.Table numbers = presentation.summary(0).tables().get(0);
    Widgets.fill(table, numbers);
    wide = table.getColumnCount() > USUAL_COLUMNS;
    if (wide) {
      // Beside the formulas there is no room for the places, which the plan shows too.
      table.getColumn(numbers.header().indexOf(Summary.PLACE)).dispose();
      TableColumn column = table.getColumn(numbers.header().indexOf(Summary.UNCERTAINTY) - 1);
      column.setToolTipText(column.getText());
      column.setText("±");
      column.pack();
    }
    List<PlaceMark> failing = presentation.failingPlaces();
    if (!failing.equals(marks) || failing.isEmpty()) {
      marks = failing;
      Widgets.fill(places, PlaceMark.table(marks));
      placesPage.setText("  Failing places (" + marks.size() + ")  ");
      placesPage.setEnabled(!marks.isEmpty());
      turnTo(!marks.isEmpty());
    }
    // There is room for the standard's remarks only when no remedies are needed.
    String remarks = String.join(" ", judged.remarks());
    verdict.setToolTipText(remarks.isEmpty() ? null : remarks);
    remedies.setText(
        judged.passes()
            ? remarks
            : judged.remedies().stream()
                .map(Widgets::unbroken)
                .collect(Collectors.joining("; or ", "It would just pass with ", ".")));
    Widgets.reveal(remedies, !remedies.getText().isEmpty());
    control.layout(true, true);
  }

  private void pick(Consumer<PlaceMark> picked) {
    if (places.getSelectionIndex() >= 0) {
      picked.accept(marks.get(places.getSelectionIndex()));
    }
  }

  private void turnTo(boolean listed) {
    placesPage.setSelection(listed);
    numbersPage.setSelection(!listed);
    Widgets.reveal(places, listed);
    Widgets.reveal(table, !listed);
    control.layout(true, true);
  }

  private Table table(String id) {
    Table made = Widgets.named(new Table(control, SWT.BORDER | SWT.FULL_SELECTION), id);
    made.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(made);
    return made;
  }

  static Color colour(Verdict.Outcome outcome) {
    return switch (outcome) {
      case PASS -> Palette.curve(GREEN);
      case TOO_CLOSE -> Palette.mix(Palette.curve(AMBER), Palette.ink(), 0.3);
      case FAIL -> Palette.mix(Palette.rgb(RED), Palette.ink(), 0.25);
    };
  }
}
