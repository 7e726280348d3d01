package org.stratawire.model.shape;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.TreeSet;
import org.stratawire.model.FrequencyStudy;
import org.stratawire.model.Spacing;
import org.stratawire.model.value.RealList;

/** Turns the list and the range of a frequency study into single frequencies. */
public final class Frequencies {
  /** Range values are rounded to this, so that a decade comes out as a round number. */
  private static final MathContext DIGITS = new MathContext(10);

  private Frequencies() {}

  /** Returns the frequencies of a valid study in Hz, ascending and each once. */
  public static List<Double> of(FrequencyStudy study) {
    var all = new TreeSet<Double>();
    RealList listed = study.getFrequencies();
    if (listed != null) {
      all.addAll(listed.values());
    }
    for (int k = 0; study.isSetCount() && k < study.getCount(); k++) {
      double share = k / (study.getCount() - 1.0);
      double value =
          study.getSpacing() == Spacing.LINEAR
              ? study.getFrom() + share * (study.getTo() - study.getFrom())
              : study.getFrom() * Math.pow(study.getTo() / study.getFrom(), share);
      all.add(BigDecimal.valueOf(value).round(DIGITS).doubleValue());
    }
    return List.copyOf(all);
  }
}
