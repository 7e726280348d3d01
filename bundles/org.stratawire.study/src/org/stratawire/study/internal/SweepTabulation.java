package org.stratawire.study.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.study.Deviation;
import org.stratawire.study.Reading;
import org.stratawire.study.StudyResult;
import org.stratawire.study.SweepResult;

/** The row of a frequency study has the parts of each complex reading, at each frequency. */
final class SweepTabulation implements Tabulation {
  @Override
  public List<Reading> row(StudyResult result) {
    List<Reading> row = new ArrayList<>();
    for (Reading reading : result.readings()) {
      boolean impedance = reading.quantity().equals("impedance");
      row.add(part(reading, reading.quantity(), Complex::abs, reading.uncertainties()));
      // The uncertainty is a share of the whole value, and not of a part that may be small.
      List<Double> unknown = Collections.nCopies(reading.values().size(), Double.NaN);
      row.add(part(reading, impedance ? "resistance" : "real", Complex::getReal, unknown));
      row.add(part(reading, impedance ? "reactance" : "imag", Complex::getImaginary, unknown));
    }
    return row;
  }

  @Override
  public List<Reading> differences(
      StudyResult result, StudyResult reference, Predicate<Reading> counts) {
    List<Deviation> deviations = Deviation.between((SweepResult) result, (SweepResult) reference);
    return List.of(
        error("rms_error_percent", deviations, Deviation::rmsPercent),
        error("impedance_error_percent", deviations, Deviation::impedancePercent));
  }

  private static Reading part(
      Reading whole, String quantity, ToDoubleFunction<Complex> part, List<Double> uncertainties) {
    return new Reading(
        quantity,
        whole.subject(),
        whole.unit(),
        whole.values().stream().map(each -> new Complex(part.applyAsDouble(each))).toList(),
        uncertainties);
  }

  private static Reading error(
      String quantity, List<Deviation> deviations, Function<Deviation, OptionalDouble> percent) {
    return new Reading(
        quantity,
        "",
        "%",
        deviations.stream()
            .map(each -> new Complex(percent.apply(each).orElse(Double.NaN)))
            .toList());
  }
}
