package org.stratawire.ui.results;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Table;
import org.stratawire.green.Kernel;
import org.stratawire.results.kernels.ImagePresentation;
import org.stratawire.results.kernels.KernelName;
import org.stratawire.results.kernels.KernelPlots;
import org.stratawire.results.plot.ComplexPart;
import org.stratawire.results.plot.Plot;
import org.stratawire.study.kernels.KernelComparison;
import org.stratawire.study.kernels.KernelCurves;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.common.chart.PlotChart;

/** Two pages: the four kernels beside their errors, and the list of images beside their plots. */
final class KernelCharts {
  private final Map<Kernel, PlotChart> values = new EnumMap<>(Kernel.class);
  private final PlotChart errors;
  private final List<PlotChart> imagePlots = new ArrayList<>();
  private final Label imageRemark;
  private final SashForm imagePanes;
  private final Table images;

  /**
   * Creates the pages. They tell of the point under the mouse, and of the position of one that is
   * clicked.
   */
  KernelCharts(Composite parent, Consumer<String> readout, DoubleConsumer picked) {
    var pages = Widgets.named(new TabFolder(parent, SWT.NONE), "kernels.pages");
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(pages);
    var curves = new SashForm(pages, SWT.HORIZONTAL);
    addPage(pages, "Kernels", curves);
    var four = new Composite(curves, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).spacing(0, 0).applyTo(four);
    for (Kernel kernel : KernelName.FOUR) {
      values.put(kernel, chart(four, KernelName.of(kernel).column(), readout, picked));
      GridDataFactory.fillDefaults()
          .grab(true, true)
          .hint(50, 50)
          .applyTo(values.get(kernel).control());
    }
    errors = chart(curves, "errors", readout, picked);
    curves.setWeights(2, 1);

    var page = new Composite(pages, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(page);
    addPage(pages, "Images", page);
    imageRemark = Widgets.named(new Label(page, SWT.WRAP), "kernels.images.remark");
    Widgets.stretch(imageRemark);
    imagePanes = new SashForm(page, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(imagePanes);
    images =
        Widgets.named(new Table(imagePanes, SWT.BORDER | SWT.FULL_SELECTION), "kernels.images");
    images.setHeaderVisible(true);
    var plots = new SashForm(imagePanes, SWT.VERTICAL);
    for (String id : List.of("shares", "depths")) {
      imagePlots.add(chart(plots, id, readout, depth -> {}));
    }
    imagePanes.setWeights(3, 2);
  }

  /** Shows the kernels of all strategies, and the errors and images of the last. */
  void show(KernelComparison kernels, ComplexPart part) {
    var plots = new KernelPlots(kernels);
    KernelCurves strategy = kernels.curves().get(kernels.curves().size() - 1);
    double cursor = kernels.cut().origin().get(kernels.cut().along());
    values.forEach((kernel, chart) -> chart.show(plots.values(kernel, part), cursor));
    errors.show(plots.errors(strategy), cursor);
    showImages(new ImagePresentation(kernels.cut(), strategy));
  }

  private void showImages(ImagePresentation presentation) {
    imageRemark.setText(Widgets.plain(presentation.remark()));
    Widgets.fill(images, presentation.table());
    List<Plot> plots = presentation.plots();
    Control first = imagePlots.get(0).control();
    ((SashForm) first.getParent()).setMaximizedControl(plots.size() == 1 ? first : null);
    for (int k = 0; k < plots.size(); k++) {
      imagePlots.get(k).show(plots.get(k), Double.NaN);
    }
    Widgets.reveal(imagePanes, !presentation.isEmpty());
    imagePanes.getParent().layout(true, true);
  }

  private static void addPage(TabFolder pages, String name, Control content) {
    var item = new TabItem(pages, SWT.NONE);
    item.setText(name);
    item.setControl(content);
  }

  private static PlotChart chart(
      Composite parent, String id, Consumer<String> readout, DoubleConsumer picked) {
    var chart = new PlotChart(parent, readout, picked);
    Widgets.named(chart.control(), "kernels." + id + ".chart");
    return chart;
  }
}
