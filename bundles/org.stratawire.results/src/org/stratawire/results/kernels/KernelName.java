package org.stratawire.results.kernels;

import java.util.List;
import org.stratawire.green.Kernel;

/**
 * How a kernel is named.
 *
 * @param column in the headings of files and of the terminal
 * @param symbol in plots and sentences, as docs/theory.md writes it
 * @param colour its colour in a plot of several kernels; the first two stand for strategies
 */
public record KernelName(String column, String symbol, String unit, int colour) {
  /** The kernels that are drawn. The fifth value is Λ with its points swapped. */
  public static final List<Kernel> FOUR =
      List.of(Kernel.HORIZONTAL, Kernel.VERTICAL, Kernel.COUPLING, Kernel.CHARGE);

  /** Returns the names of a kernel. */
  public static KernelName of(Kernel kernel) {
    return switch (kernel) {
      case HORIZONTAL -> new KernelName("Kh", "K_h", "H/m²", 2);
      case VERTICAL -> new KernelName("Kv", "K_v", "H/m²", 3);
      case COUPLING -> new KernelName("Lambda", "Λ", "H/m", 5);
      case COUPLING_SWAPPED -> new KernelName("Lambda_swapped", "Λ swapped", "H/m", 6);
      case CHARGE -> new KernelName("Kphi", "K_φ", "1/F", 4);
    };
  }
}
