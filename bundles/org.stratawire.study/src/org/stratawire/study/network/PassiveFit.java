package org.stratawire.study.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.stratawire.model.value.Literals;
import org.stratawire.numerics.ConvergenceException;
import org.stratawire.solver.InputException;
import org.stratawire.study.Frequency;
import org.stratawire.study.RunMonitor;

/** Chooses the order of a passive rational model, or the band in which there is one. */
final class PassiveFit {
  private static final double GOOD = 0.002;
  private static final double ALLOWED = 0.008;
  private static final int HIGHEST_ORDER = 120;

  /** So many higher orders are tried once the free fit is good, before the best so far is taken. */
  private static final int PATIENCE = 4;

  private static final int FEWEST_SAMPLES = 12;

  private final RunMonitor monitor;

  PassiveFit(RunMonitor monitor) {
    this.monitor = monitor;
  }

  RationalModel fit(Impedances data) {
    int all = data.omegas().length;
    int passive =
        IntStream.range(0, all)
            .filter(k -> Passivity.Weakest.of(data.values()[k]).value() < -ALLOWED)
            .findFirst()
            .orElse(all);
    Optional<RationalModel> whole = passive == all ? attempt(data) : Optional.empty();
    if (whole.isPresent()) {
      return whole.get();
    }
    String why =
        "no passive circuit is within "
            + Literals.format(100 * ALLOWED, 2)
            + " % over the whole band"
            + (passive < all
                ? ", as the ports themselves give out power at "
                    + Frequency.format(data.omegas()[passive] / (2 * Math.PI))
                    + ": a current source leaves out its lead"
                : "");
    for (double top = roundDown(data.omegas()[passive == 0 ? 0 : passive - 1] / 1.2);
        top > data.omegas()[0];
        top = roundDown(top / 1.6)) {
      double limit = top;
      // One sample beyond, so that the named band lies within the tried one.
      int count = 1 + (int) Arrays.stream(data.omegas()).filter(omega -> omega < limit).count();
      if (count >= FEWEST_SAMPLES
          && attempt(data.first(count)).filter(model -> model.error() < ALLOWED / 2).isPresent()) {
        throw new InputException(
            why
                + ". One is from "
                + Frequency.format(data.omegas()[0] / (2 * Math.PI))
                + " to "
                + Frequency.format(top / (2 * Math.PI))
                + ": end the study there, or model the down conductor");
      }
    }
    throw new InputException(
        why
            + ", nor in a part that starts at its lowest frequency. Start lower, or use a reciprocal strategy such as the exact one");
  }

  private static double roundDown(double omega) {
    return 2
        * Math.PI
        * BigDecimal.valueOf(omega / (2 * Math.PI))
            .round(new MathContext(2, RoundingMode.FLOOR))
            .doubleValue();
  }

  private Optional<RationalModel> attempt(Impedances data) {
    List<RationalModel> found = new ArrayList<>();
    int tries = 0;
    for (int order = 2;
        order <= Math.min(HIGHEST_ORDER, data.omegas().length - 2) && tries <= PATIENCE;
        order += 2 + order / 10 * 2) {
      if (monitor.isCancelled()) {
        throw new CancellationException();
      }
      try {
        var passivity = new Passivity(data, VectorFitting.poles(data, order));
        double error = passivity.free().error();
        tries += error < GOOD || tries > 0 || !found.isEmpty() ? 1 : 0;
        if (error < ALLOWED) {
          passivity.enforced(ALLOWED).ifPresent(found::add);
        }
      } catch (ConvergenceException
          | MathIllegalArgumentException
          | MathIllegalStateException
          | MathArithmeticException degenerate) {
        // More poles than the data can place. Another order may do.
        tries++;
      }
      if (found.stream().anyMatch(model -> model.error() < GOOD)) {
        break;
      }
    }
    return found.stream().min(Comparator.comparingDouble(RationalModel::error));
  }
}
