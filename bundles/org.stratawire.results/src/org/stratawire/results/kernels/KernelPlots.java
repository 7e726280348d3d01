package org.stratawire.results.kernels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.Kernel;
import org.stratawire.model.validation.Labels;
import org.stratawire.results.plot.ComplexPart;
import org.stratawire.results.plot.Plot;
import org.stratawire.results.plot.Plot.Axis;
import org.stratawire.results.plot.Plot.Curve;
import org.stratawire.study.kernels.KernelComparison;
import org.stratawire.study.kernels.KernelCurves;
import org.stratawire.study.kernels.KernelCut;

/** Makes the plots of sampled kernels. A point with no value breaks its curve. */
public record KernelPlots(KernelComparison kernels) {
  /** A damped wave falls by hundreds of decades, which would flatten all else. */
  private static final int MOST_DECADES = 10;

  /** Returns one part of a kernel, with a curve for each strategy. */
  public Plot values(Kernel kernel, ComplexPart part) {
    List<Curve> curves = new ArrayList<>();
    for (KernelCurves each : kernels.curves()) {
      curves.add(
          curve(
              each.strategy().id(),
              index -> {
                Complex value = each.samples().get(index).get(kernel);
                return part == ComplexPart.PHASE && value.abs() == 0 ? Double.NaN : part.of(value);
              },
              curves.size(),
              curves.size()));
    }
    KernelName name = KernelName.of(kernel);
    return plot(withFloor(part.axis(name.symbol(), name.unit(), curves, 20), curves), curves);
  }

  /** Returns the error of a kernel, with a curve for each strategy but the reference. */
  public Plot errors(Kernel kernel) {
    List<Curve> curves = new ArrayList<>();
    for (KernelCurves each : kernels.others()) {
      curves.add(
          curve(
              each.strategy().id(),
              index -> kernels.errorPercent(each, kernel, index),
              curves.size() + 1,
              curves.size()));
    }
    return plot(Axis.ofErrors("Error of " + KernelName.of(kernel).symbol()), curves);
  }

  /** Returns the errors of one strategy, with a curve for each kernel. */
  public Plot errors(KernelCurves strategy) {
    List<Curve> curves = new ArrayList<>();
    for (Kernel kernel : KernelName.FOUR) {

      curves.add(
          curve(
              KernelName.of(kernel).symbol(),
              index -> kernels.errorPercent(strategy, kernel, index),
              KernelName.of(kernel).colour(),
              curves.size()));
    }
    return plot(
        Axis.ofErrors(
            "Error of "
                + strategy.strategy().id()
                + " against "
                + kernels.reference().strategy().id()),
        curves);
  }

  /** Returns the coordinates that stand still, for a title. */
  public String caption() {
    return kernels.cut().origin().describe(each -> each != kernels.cut().along());
  }

  private Curve curve(String label, IntToDoubleFunction value, int colour, int dashes) {
    double[] y = IntStream.range(0, kernels.points().size()).mapToDouble(value).toArray();
    boolean lone = Arrays.stream(y).filter(Double::isFinite).count() == 1;
    return new Curve(label, kernels.positions(), y, colour, lone ? Curve.POINTS : dashes);
  }

  private Plot plot(Axis y, List<Curve> curves) {
    KernelCut cut = kernels.cut();
    boolean logarithmic = cut.isLogarithmic() && cut.to() >= 10 * cut.from();
    return new Plot(
        new Axis(Labels.capitalised(cut.along().words()), cut.along().unit(), logarithmic),
        y,
        curves,
        cut.crossings());
  }

  /** Gives a logarithmic axis a floor, so that a kernel that is zero is still drawn. */
  private static Axis withFloor(Axis axis, List<Curve> curves) {
    double[] values =
        curves.stream()
            .flatMapToDouble(curve -> Arrays.stream(curve.y()))
            .filter(Double::isFinite)
            .toArray();
    DoubleSummaryStatistics decades =
        Arrays.stream(values)
            .filter(value -> value > 0)
            .map(value -> Math.floor(Math.log10(value)))
            .summaryStatistics();
    double floor = Math.pow(10, Math.max(decades.getMin() - 1, decades.getMax() - MOST_DECADES));
    return axis.logarithmic() && Arrays.stream(values).anyMatch(value -> value < floor)
        ? new Axis(axis.quantity(), axis.unit(), true, floor)
        : axis;
  }
}
