package org.stratawire.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.stratawire.results.RunCharts;
import org.stratawire.results.plot.ComplexPart;
import org.stratawire.results.plot.HeatMap;
import org.stratawire.results.plot.Plot;
import org.stratawire.results.plot.PlotTable;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.common.WindowFilling;
import org.stratawire.ui.common.chart.HeatMapView;
import org.stratawire.ui.common.chart.PlotChart;

/** A chart with its controls above it. It can show its numbers as a table, and export them. */
final class ChartPanel {
  private final Combo subject;
  private final Combo part;
  private final Composite pages;
  private final StackLayout stack = new StackLayout();
  private final PlotChart chart;
  private final HeatMapView heatMap;
  private final Table table;
  private final ToolItem asTable;
  private final Composite panel;

  private Plot plot;
  private Optional<HeatMap> map = Optional.empty();
  private String title;

  /**
   * Creates an empty chart.
   *
   * @param id starts the names of its widgets
   * @param picked is told of the x of a point that the user clicks
   */
  ChartPanel(
      Composite parent,
      String id,
      String subjectTip,
      Runnable changed,
      Consumer<String> readout,
      DoubleConsumer picked) {
    panel = Widgets.named(new Composite(parent, SWT.NONE), id);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(panel);
    Composite controls = Widgets.row(panel, 3);
    subject = Widgets.choice(controls, id + ".subject", subjectTip, changed);
    part = Widgets.choice(controls, id + ".part", "The part of the complex value", changed);
    Widgets.offer(part, Stream.of(ComplexPart.values()).map(ComplexPart::label).toList(), "");
    var tools = new ToolBar(controls, SWT.FLAT);
    pages = new Composite(panel, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
    pages.setLayout(stack);
    chart = new PlotChart(pages, readout, picked);
    Widgets.named(chart.control(), id + ".chart");
    heatMap = new HeatMapView(pages, readout);
    Widgets.named(heatMap.control(), id + ".map");
    table =
        Widgets.named(
            new Table(pages, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION), id + ".numbers");
    table.setHeaderVisible(true);
    table.addListener(
        SWT.SetData,
        event ->
            ((TableItem) event.item)
                .setText(
                    ((PlotTable) table.getData()).text(event.index, 7).toArray(String[]::new)));
    Widgets.tool(
        tools, SWT.PUSH, "fit", "Show all. The wheel zooms, and dragging pans", chart::fit);
    asTable =
        Widgets.named(
            Widgets.tool(tools, SWT.CHECK, "table", "Show the numbers", this::turnPage),
            id + ".table");
    Widgets.named(
        Widgets.tool(
            tools,
            SWT.PUSH,
            "export",
            "Export as PNG, SVG or CSV",
            () -> ResultExport.ask(panel.getShell(), title, plot, map)),
        id + ".export");
    WindowFilling.of(panel).addButton(tools, panel, id + ".fill", "Ctrl+M");
  }

  Control control() {
    return panel;
  }

  boolean setFocus() {
    return subject.setFocus();
  }

  void onCurve(ObjDoubleConsumer<Plot.Curve> listener) {
    chart.onCurve(listener);
  }

  boolean hidesZero() {
    return plot != null && plot.hidesZero();
  }

  /** Sets the subjects to choose from. The chosen one stays if it is still there. */
  void offer(List<String> subjects, String otherwise) {
    Widgets.offer(subject, subjects, otherwise);
  }

  void choose(String wanted) {
    subject.setText(wanted);
  }

  String subject() {
    return subject.getText();
  }

  ComplexPart part() {
    return ComplexPart.values()[part.getSelectionIndex()];
  }

  void show(String caseName, RunCharts.Chart content) {
    title = caseName + ": " + content.title();
    plot = content.plot();
    Widgets.reveal(part, content.complex());
    panel.layout(true, true);
    map = content.map();
    chart.hold(content.heldTop());
    map.ifPresentOrElse(heatMap::show, () -> chart.show(plot, content.cursor()));
    turnPage();
  }

  private void turnPage() {
    if (asTable.getSelection()) {
      PlotTable numbers = PlotTable.of(plot);
      table.setData(numbers);
      table.setItemCount(0);
      Stream.of(table.getColumns()).forEach(Widget::dispose);
      for (String heading : numbers.header()) {
        var column = new TableColumn(table, SWT.RIGHT);
        column.setText(Widgets.plain(heading));
        column.pack();
        column.setWidth(Math.max(column.getWidth(), 100));
      }
      table.setItemCount(numbers.rows().size());
    }
    stack.topControl =
        asTable.getSelection() ? table : map.isPresent() ? heatMap.control() : chart.control();
    pages.layout();
  }
}
