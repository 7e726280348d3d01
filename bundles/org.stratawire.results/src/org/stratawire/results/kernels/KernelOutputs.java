package org.stratawire.results.kernels;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawire.green.Kernel;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.model.text.UserText;
import org.stratawire.results.OutputFiles;
import org.stratawire.results.Scoreboard;
import org.stratawire.results.plot.ComplexPart;
import org.stratawire.results.plot.Plot;
import org.stratawire.results.table.Summary;
import org.stratawire.study.kernels.KernelArgument;
import org.stratawire.study.kernels.KernelComparison;
import org.stratawire.study.kernels.KernelCurves;
import org.stratawire.study.kernels.KernelCut;

/** The summary and the files of sampled kernels. */
public record KernelOutputs(KernelComparison kernels) {
  private static final String MAGNITUDES = "kernels.png";
  private static final String PHASES = "kernel-phases.png";
  private static final String ERRORS = "kernel-errors.png";
  private static final String IMAGES = "images.csv";

  /** Returns a line on the points and the reference. */
  public String heading() {
    KernelCut cut = kernels.cut();
    String range = cut.to() > cut.from() ? " from " + cut.along().format(cut.from()) + " to " : " ";
    return cut.along().words()
        + range
        + cut.along().format(cut.to())
        + ", "
        + new KernelPlots(kernels).caption()
        + "; reference "
        + kernels.reference().strategy().id();
  }

  /**
   * Returns each strategy's largest errors, or for a single point the values. The remarks follow.
   */
  public Summary summary() {
    List<Summary.Table> tables = new ArrayList<>();
    if (kernels.points().size() == 1) {
      tables.add(
          table(
              "",
              kernels.curves(),
              (curve, kernel) -> ComplexText.of(curve.samples().get(0).get(kernel), 7)));
    }
    if (!kernels.others().isEmpty()) {
      tables.add(table("largest error of ", kernels.others(), this::largestError));
    }
    return new Summary(
        tables,
        Stream.concat(
                KernelRemarks.of(kernels).stream(), madeOfImages().map(ImagePresentation::remark))
            .toList());
  }

  /** Returns the table and the plots. The case's name goes into their titles. */
  public OutputFiles files(String caseName) {
    var plots = new KernelPlots(kernels);
    String title = caseName + ": " + plots.caption();
    var files = new OutputFiles();
    files.addTable("kernels.csv", out -> KernelTables.kernels(kernels, out));
    files.addFigure(
        MAGNITUDES, title, () -> panels(kernel -> plots.values(kernel, ComplexPart.MAGNITUDE)));
    files.addFigure(PHASES, title, () -> panels(kernel -> plots.values(kernel, ComplexPart.PHASE)));
    if (!kernels.others().isEmpty()) {
      files.addFigure(
          ERRORS,
          title + "; against " + kernels.reference().strategy().id(),
          () -> panels(plots::errors));
    }
    if (madeOfImages().findAny().isPresent()) {
      files.addTable(IMAGES, out -> KernelTables.images(madeOfImages().toList(), out));
    }
    madeOfImages()
        .forEach(
            each ->
                files.addFigure(
                    imagePlot(each.strategy().strategy()),
                    caseName
                        + ": images of "
                        + each.strategy().strategy().id()
                        + " at "
                        + kernels.cut().origin().describe(any -> true),
                    each::plots));
    return files;
  }

  /** Returns every name that {@link #files} may use with some strategies installed. */
  public static List<String> fileNames(List<StrategyDescriptor> installed) {
    return Stream.concat(
            Stream.of(MAGNITUDES, PHASES, ERRORS, IMAGES),
            installed.stream().map(KernelOutputs::imagePlot))
        .toList();
  }

  /** Returns the folder for the kernels of a case, beside those of its studies. */
  public static Path folder(Path results, String caseName) {
    return results.resolve(UserText.folder(caseName)).resolve("kernels");
  }

  private static String imagePlot(StrategyDescriptor strategy) {
    return "images-" + strategy.id() + ".png";
  }

  private Stream<ImagePresentation> madeOfImages() {
    return kernels.curves().stream()
        .map(each -> new ImagePresentation(kernels.cut(), each))
        .filter(each -> !each.isEmpty());
  }

  private static List<Plot> panels(Function<Kernel, Plot> plot) {
    return KernelName.FOUR.stream().map(plot).toList();
  }

  private static Summary.Table table(
      String prefix, List<KernelCurves> curves, BiFunction<KernelCurves, Kernel, String> cell) {
    List<List<String>> rows = new ArrayList<>();
    for (Kernel kernel : KernelName.FOUR) {
      rows.add(
          Stream.concat(
                  Stream.of(KernelName.of(kernel).column()),
                  curves.stream().map(curve -> cell.apply(curve, kernel)))
              .toList());
    }
    return new Summary.Table(
        1 + curves.size(),
        Stream.concat(
                Stream.of(prefix + "kernel"), curves.stream().map(curve -> curve.strategy().id()))
            .toList(),
        rows);
  }

  private String largestError(KernelCurves curve, Kernel kernel) {
    KernelArgument along = kernels.cut().along();
    return IntStream.range(0, kernels.points().size())
        .filter(index -> Double.isFinite(kernels.errorPercent(curve, kernel, index)))
        .boxed()
        .max(Comparator.comparingDouble(index -> kernels.errorPercent(curve, kernel, index)))
        .map(
            index ->
                Scoreboard.percent(kernels.errorPercent(curve, kernel, index))
                    + " at "
                    + along.format(kernels.points().get(index).get(along)))
        .orElse("-");
  }
}
