package org.stratawire.study.kernels;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.Kernel;
import org.stratawire.green.KernelValues;

/**
 * What one strategy gives at one point.
 *
 * @param values one for each {@link Kernel}; all are NaN unless the status is OK
 * @param reason why there are no values, or an empty string
 */
public record KernelSample(Status status, List<Complex> values, String reason) {
  /** Whether there are values. */
  public enum Status {
    /** There are. */
    OK,
    /** The observer lies on the source point, where the kernels are infinite. */
    SINGULAR,
    /** The strategy says that it does not cover the point. */
    DECLINED,
    /** The strategy threw an exception, or gave a value that is not finite. */
    FAILED
  }

  static KernelSample of(KernelValues kernels) {
    List<Complex> values = Stream.of(Kernel.values()).map(kernels::get).toList();
    return values.stream().anyMatch(each -> each.isNaN() || each.isInfinite())
        ? missing(Status.FAILED, "a kernel is not finite")
        : new KernelSample(Status.OK, values, "");
  }

  static KernelSample missing(Status status, String reason) {
    return new KernelSample(
        status, Collections.nCopies(Kernel.values().length, Complex.NaN), reason);
  }

  /** Returns one kernel. */
  public Complex get(Kernel kernel) {
    return values.get(kernel.ordinal());
  }
}
