package org.stratawire.results.kernels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.stratawire.green.ComplexImage;
import org.stratawire.green.Kernel;
import org.stratawire.model.validation.Labels;
import org.stratawire.results.Scoreboard;
import org.stratawire.results.plot.Plot;
import org.stratawire.results.plot.Plot.Axis;
import org.stratawire.results.plot.Plot.Curve;
import org.stratawire.results.table.Csv;
import org.stratawire.results.table.Summary;
import org.stratawire.study.kernels.ImageSet;
import org.stratawire.study.kernels.KernelCurves;
import org.stratawire.study.kernels.KernelCut;
import org.stratawire.study.kernels.KernelSample;

/** The images of one strategy as a list and as plots against their depth. */
public record ImagePresentation(KernelCut cut, KernelCurves strategy) {
  /** The faint end of a series lies so deep that it would crowd the other images into a corner. */
  private static final double LEAST_DRAWN_PERCENT = 0.01;

  /** Returns whether there is nothing to list. */
  public boolean isEmpty() {
    return images().all().isEmpty();
  }

  /** Says how many images there are and what they leave out, or why there are none. */
  public String remark() {
    String subject = "Strategy '" + strategy.strategy().id() + "'";
    String place = " at " + cut.origin().describe(each -> true);
    if (images().total().status() != KernelSample.Status.OK) {
      return Labels.sentence(subject + " has no images" + place + ": " + images().total().reason());
    } else if (isEmpty()) {
      return subject + " is not made of images.";
    }
    long faint = images().all().stream().filter(this::isFaint).count();
    double missing = images().missingPercent();
    return subject
        + " has "
        + images().all().size()
        + " images"
        + place
        + "."
        + (faint > 0
            ? " Those that add less than "
                + Scoreboard.percent(LEAST_DRAWN_PERCENT)
                + " are not drawn."
            : "")
        + (missing > LEAST_DRAWN_PERCENT
            ? " The list is not the whole: it misses up to "
                + Scoreboard.percent(missing)
                + " of a kernel."
            : "");
  }

  /** Returns a row for each image. */
  public Summary.Table table() {
    List<List<String>> rows = new ArrayList<>();
    for (ComplexImage image : sorted()) {
      rows.add(
          List.of(
              KernelName.of(image.kernel()).symbol(),
              ComplexText.of(image.depth(), 4),
              ComplexText.of(image.amplitude(), 4),
              ComplexText.of(image.propagation(), 4),
              ComplexText.of(image.headStart(), 4),
              Csv.number(images().sharePercent(image), 3)));
    }
    return new Summary.Table(
        1,
        List.of(
            "kernel", "depth (m)", "amplitude", "propagation (1/m)", "head start (m)", "share (%)"),
        rows);
  }

  /**
   * Returns the images' shares against their depth. If some lie at complex depth, a plot of that
   * plane follows.
   */
  public List<Plot> plots() {
    Plot shares = plot(new Axis("Share of its kernel", "%", true), images()::sharePercent);
    return images().all().stream().allMatch(image -> image.depth().getImaginary() == 0)
        ? List.of(shares)
        : List.of(
            shares,
            plot(
                new Axis("Depth, imaginary part", "m", false),
                image -> image.depth().getImaginary()));
  }

  /** Returns the images kernel by kernel, the strongest first. */
  List<ComplexImage> sorted() {
    return images().all().stream()
        .sorted(
            Comparator.comparing(ComplexImage::kernel)
                .thenComparingDouble(image -> -images().value(image).abs()))
        .toList();
  }

  private ImageSet images() {
    return strategy.images();
  }

  private boolean isFaint(ComplexImage image) {
    return images().sharePercent(image) < LEAST_DRAWN_PERCENT;
  }

  private Plot plot(Axis y, ToDoubleFunction<ComplexImage> value) {
    List<Curve> curves = new ArrayList<>();
    for (Kernel kernel : Kernel.values()) {
      List<ComplexImage> drawn =
          images().all().stream()
              .filter(image -> image.kernel() == kernel && !isFaint(image))
              .toList();
      if (!drawn.isEmpty()) {
        curves.add(
            new Curve(
                KernelName.of(kernel).symbol(),
                drawn.stream().mapToDouble(image -> image.depth().getReal()).toArray(),
                drawn.stream().mapToDouble(value).toArray(),
                KernelName.of(kernel).colour(),
                Curve.POINTS - curves.size()));
      }
    }
    return new Plot(
        new Axis("Depth, real part", "m", false),
        y,
        curves,
        KernelCut.interfaces(cut.earth()).stream().map(z -> -z).toList());
  }
}
