package org.stratawire.ui.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.stratawire.study.Deviation;
import org.stratawire.study.Sample;
import org.stratawire.study.Sweep;
import org.stratawire.study.SweepResult;

/**
 * The results of one solve or comparison, as far as they have come.
 *
 * @param caseName the case's name
 * @param results one for each strategy, with the reference first
 * @param complete whether every frequency is there
 */
public record Run(String caseName, List<SweepResult> results, boolean complete) {
  /** Returns the result that errors are measured against, or the only one. */
  public SweepResult reference() {
    return results.get(0);
  }

  /** Returns what was solved. */
  public Sweep sweep() {
    return reference().sweep();
  }

  /** Returns the frequency to show first: that of the largest error, or else the highest. */
  double frequencyOfInterest() {
    List<Sample> samples = reference().samples();
    return results.stream()
        .skip(complete ? 1 : results.size())
        .flatMap(result -> Deviation.between(result, reference()).stream())
        .max(Comparator.comparingDouble(each -> each.rmsPercent().orElse(0)))
        .map(Deviation::frequency)
        .orElse(samples.isEmpty() ? 0 : samples.get(samples.size() - 1).frequency());
  }

  /** Returns the sample of a result whose frequency is nearest to one, by ratio. */
  public static Optional<Sample> nearest(SweepResult result, double hertz) {
    return result.samples().stream()
        .min(
            Comparator.comparingDouble(
                sample -> Math.abs(Math.log((sample.frequency() + 1e-9) / (hertz + 1e-9)))));
  }
}
