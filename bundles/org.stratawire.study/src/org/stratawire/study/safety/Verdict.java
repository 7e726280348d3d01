package org.stratawire.study.safety;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.stratawire.model.internal.standard.Decrement;
import org.stratawire.model.value.Literals;
import org.stratawire.study.safety.internal.Check;

/**
 * The worst voltages against their limits.
 *
 * @param checks the worst touch of each piece and the worst step, on each ground with a limit of
 *     its own. Their type is not meant for clients, who use the other constructor
 * @param gridCurrent the current into the soil, in amperes
 * @param rise the highest potential rise of any fed piece, in volts
 * @param decrement what the direct-current offset has added to the voltages
 */
public record Verdict(List<Check> checks, double gridCurrent, double rise, Decrement decrement) {
  /** What the voltages say, with their uncertainty allowed for. */
  public enum Outcome {
    /** All are surely within their limits. */
    PASS,
    /** One may be on either side of its limit, and none is surely above it. */
    TOO_CLOSE,
    /** One is surely above its limit. */
    FAIL
  }

  /** Creates the verdict on voltages that are exact, and have the same limits everywhere. */
  public Verdict(Exposure exposure, double touch, double step, double gridCurrent) {
    this(exposure, touch, step, gridCurrent, 0, 0);
  }

  /** Creates the verdict on voltages that may be off by some volts. */
  public Verdict(
      Exposure exposure,
      double touch,
      double step,
      double gridCurrent,
      double touchUncertainty,
      double stepUncertainty) {
    this(
        List.of(
            new Check(false, touch, touchUncertainty, exposure, ""),
            new Check(true, step, stepUncertainty, exposure, "")),
        gridCurrent,
        Double.POSITIVE_INFINITY,
        Decrement.NONE);
  }

  /** Returns what sets the limits at the place of the worst touch. */
  public Exposure exposure() {
    return worst(false).exposure();
  }

  /** Returns the touch voltage against any metal that takes the largest share of its limit. */
  public double touch() {
    return worst(false).volts();
  }

  /** Returns the step voltage that takes the largest share of its limit. */
  public double step() {
    return worst(true).volts();
  }

  /** Returns how far that touch voltage may be off, in volts. */
  public double touchUncertainty() {
    return uncertainty(false);
  }

  /** Returns how far that step voltage may be off, in volts. */
  public double stepUncertainty() {
    return uncertainty(true);
  }

  /** Returns the outcome. */
  public Outcome outcome() {
    if (deciding(-1).share(-1) > 1) {
      return Outcome.FAIL;
    }
    return deciding(1).share(1) <= 1 ? Outcome.PASS : Outcome.TOO_CLOSE;
  }

  /** Returns the largest share of its limit that any voltage takes. */
  public double utilisation() {
    return deciding(0).share(0);
  }

  /** Returns whether all are within their limits by more than their uncertainty. */
  public boolean passes() {
    return outcome() == Outcome.PASS;
  }

  /** Returns how far the worst voltage is below its limit, in percent of that limit. */
  public double marginPercent() {
    return 100 * (1 - utilisation());
  }

  /** Returns the verdict and its margin as a sentence. */
  public String summary() {
    // The voltage that decides: the one that is surely too high, or else the one that may be.
    Check worst = deciding(outcome() == Outcome.FAIL ? -1 : outcome() == Outcome.PASS ? 0 : 1);
    double margin = 100 * (1 - worst.share(0));
    String finding =
        ": the worst "
            + (worst.isStep() ? "step" : "touch")
            + " voltage is "
            + Literals.format(Math.abs(margin), 3)
            + " % "
            + (margin >= 0 ? "below" : "above")
            + " its limit";
    return outcome() == Outcome.TOO_CLOSE
        ? "TOO CLOSE TO CALL"
            + finding
            + ", and is uncertain by "
            + Literals.format(100 * worst.uncertainty() / worst.limit(), 2)
            + " %."
        : outcome() + finding + ".";
  }

  /** Returns whole sentences on what the standard concludes from the potential rise alone. */
  public List<String> remarks() {
    return exposure().criterion().remarks(exposure().duration(), rise);
  }

  /**
   * Returns what would just pass in spite of the uncertainty, each on its own. It is empty if the
   * verdict passes.
   */
  public List<String> remedies() {
    return passes() ? List.of() : new Remedies(this).inWords();
  }

  /** Returns the longest fault that passes, rounded down. It is 0 if no fault is short enough. */
  public double passingDuration() {
    return new Remedies(this).duration();
  }

  /** Returns the largest grid current that passes, rounded down. */
  public double passingCurrent() {
    return new Remedies(this).current();
  }

  /**
   * Returns, for the ground of the worst voltage, the thinnest layer of the given surfacing that
   * passes, or else the least resistive one of its thickness. If no layer passes, it returns the
   * given one.
   */
  public Exposure passingSurface() {
    Exposure given = deciding(1).exposure();
    return new Remedies(this).surface(given).orElse(given);
  }

  /** Returns the checks that the standard judges. */
  Stream<Check> judged() {
    return checks.stream().filter(each -> each.counts(rise));
  }

  private Check deciding(double uncertainties) {
    return judged()
        .max(Comparator.comparingDouble(each -> each.share(uncertainties)))
        .orElseThrow();
  }

  private Check worst(boolean step) {
    return worst(step, 0);
  }

  private Check worst(boolean step, double uncertainties) {
    return checks.stream()
        .filter(each -> each.isStep() == step)
        .max(Comparator.comparingDouble(each -> each.share(uncertainties)))
        .orElseThrow();
  }

  /** Another place may be the true worst one. */
  private double uncertainty(boolean step) {
    Check worst = worst(step);
    return (worst(step, 1).share(1) - worst.share(0)) * worst.limit();
  }
}
