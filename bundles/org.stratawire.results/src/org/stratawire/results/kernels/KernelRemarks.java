package org.stratawire.results.kernels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.Kernel;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.Solver;
import org.stratawire.study.kernels.KernelArgument;
import org.stratawire.study.kernels.KernelComparison;
import org.stratawire.study.kernels.KernelCurves;
import org.stratawire.study.kernels.KernelCut;
import org.stratawire.study.kernels.KernelSample.Status;

/** Says why kernels are missing, zero or special at some points. */
public final class KernelRemarks {
  /** The two sides of an interface differ by more than this share where a kernel jumps. */
  private static final double JUMP = 0.01;

  private final KernelComparison kernels;
  private final List<String> remarks = new ArrayList<>();

  private KernelRemarks(KernelComparison kernels) {
    this.kernels = kernels;
  }

  /** Returns whole sentences, with those on missing values first. */
  public static List<String> of(KernelComparison kernels) {
    var writer = new KernelRemarks(kernels);
    kernels.curves().forEach(writer::explainGaps);
    writer.explainPoints();
    writer.explainNegligible();
    kernels.curves().forEach(writer::explainZeros);
    kernels.curves().forEach(writer::explainJumps);
    return writer.remarks;
  }

  private void explainGaps(KernelCurves curve) {
    for (Status status : List.of(Status.DECLINED, Status.FAILED)) {
      int[] hit = indices(index -> curve.samples().get(index).status() == status);
      if (hit.length > 0) {
        List<String> reasons =
            Arrays.stream(hit)
                .mapToObj(index -> curve.samples().get(index).reason())
                .distinct()
                .toList();
        remarks.add(
            Labels.sentence(
                "strategy '"
                    + curve.strategy().id()
                    + (status == Status.FAILED ? "' fails " : "' declines ")
                    + where(hit)
                    + (reasons.size() > 1 ? ". The first reason is: " : ": ")
                    + reasons.get(0)));
      }
    }
  }

  private void explainPoints() {
    int[] singular =
        indices(index -> kernels.reference().samples().get(index).status() == Status.SINGULAR);
    if (singular.length > 0) {
      remarks.add(
          "There are no values "
              + where(singular)
              + ": "
              + kernels.reference().samples().get(singular[0]).reason()
              + ".");
    }
    KernelCut cut = kernels.cut();
    for (KernelArgument each : List.of(KernelArgument.HEIGHT, KernelArgument.SOURCE_HEIGHT)) {
      double z = kernels.points().get(0).get(each);
      int layer = cut.earth().layerAt(z);
      if ((each != cut.along() || kernels.points().size() == 1)
          && KernelCut.interfaces(cut.earth()).contains(z)) {
        remarks.add(
            "The "
                + each.words()
                + " "
                + each.format(z)
                + " lies on an interface, and counts as in "
                + (layer == 0 ? "the air." : "layer " + layer + "."));
      }
    }
    if (kernels.points().get(0).get(KernelArgument.FREQUENCY) == 0) {
      String s = Literals.format(Solver.complexFrequency(0).getReal());
      remarks.add(
          "0 Hz is taken as s = "
              + s
              + " per second, as in the solver. In soil, K_φ divided by "
              + s
              + " is the potential per ampere. Λ has no limit at 0 Hz.");
    }
  }

  private void explainNegligible() {
    for (Kernel kernel : KernelName.FOUR) {
      int[] lost =
          indices(
              index ->
                  kernels.isNegligible(kernel, index)
                      && kernels.reference().samples().get(index).get(kernel).abs() > 0);
      if (lost.length > 0) {
        remarks.add(
            name(kernel, kernels.reference())
                + " is so small "
                + where(lost)
                + " that it may be rounding noise. No error is measured against it there.");
      }
    }
  }

  private void explainZeros(KernelCurves curve) {
    for (Kernel kernel : KernelName.FOUR) {
      int[] zero = indices(index -> curve.samples().get(index).get(kernel).abs() == 0);
      if (zero.length > 0) {
        boolean leftOut =
            kernel == Kernel.COUPLING
                && Arrays.stream(zero)
                    .anyMatch(index -> kernels.errorPercent(curve, kernel, index) > 0);
        boolean noMeasure =
            curve == kernels.reference()
                && kernels.others().stream()
                    .anyMatch(
                        other ->
                            Arrays.stream(zero)
                                .anyMatch(
                                    index -> other.samples().get(index).get(kernel).abs() > 0));
        remarks.add(
            name(kernel, curve)
                + " is zero "
                + where(zero)
                + (leftOut
                    ? ". A model with no Λ divides the field differently among its kernels, so their errors can exceed that of the current."
                    : noMeasure ? ", so no error is measured against it there." : "."));
      }
    }
  }

  private void explainJumps(KernelCurves curve) {
    double[] positions = kernels.positions();
    List<String> jumps = new ArrayList<>();
    for (Kernel kernel : KernelName.FOUR) {
      int[] at =
          indices(
              index ->
                  index > 0
                      && positions[index] == positions[index - 1]
                      && !kernels.isNegligible(kernel, index)
                      && !kernels.isNegligible(kernel, index - 1)
                      && isJump(
                          curve.samples().get(index - 1).get(kernel),
                          curve.samples().get(index).get(kernel)));
      if (at.length > 0) {
        jumps.add(
            KernelName.of(kernel).symbol()
                + " at "
                + Arrays.stream(at).mapToObj(this::position).collect(Collectors.joining(" and ")));
      }
    }
    if (!jumps.isEmpty()) {
      remarks.add(
          "Strategy '"
              + curve.strategy().id()
              + "' jumps at interfaces: "
              + String.join("; ", jumps)
              + ".");
    }
  }

  private static boolean isJump(Complex below, Complex above) {
    return above.subtract(below).abs() > JUMP * Math.max(above.abs(), below.abs());
  }

  private static String name(Kernel kernel, KernelCurves curve) {
    return KernelName.of(kernel).symbol() + " of '" + curve.strategy().id() + "'";
  }

  private int[] indices(IntPredicate test) {
    return IntStream.range(0, kernels.points().size()).filter(test).toArray();
  }

  private String where(int[] indices) {
    String first = position(indices[0]);
    String last = position(indices[indices.length - 1]);
    if (first.equals(last)) {
      return "at " + first;
    }
    return indices.length == kernels.points().size()
        ? "at every point"
        : "at " + indices.length + " points from " + first + " to " + last;
  }

  private String position(int index) {
    KernelArgument along = kernels.cut().along();
    return along.format(kernels.points().get(index).get(along));
  }
}
