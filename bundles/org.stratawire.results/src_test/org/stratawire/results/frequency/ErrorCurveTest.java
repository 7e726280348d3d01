package org.stratawire.results.frequency;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stratawire.study.Deviation;

class ErrorCurveTest {
  /** Each point is a frequency and an error. The words follow from the definitions. */
  @ParameterizedTest
  @CsvSource({
    "10:0 100:0.5 1000:0.99, 0.99 % at 1 kHz, 10 Hz to 1 kHz",
    "10:0.1 100:0.5 1000:1 2000:22 3000:0.1 3001:0.1 3002:0.1, 22 % at 2 kHz, 10 Hz to 100 Hz (+1 more)",
    "0:0 50:0 60:3 70:0 7000:0, 3 % at 60 Hz, 0 Hz to 50 Hz (+1 more)",
    "0:0 50:2 60:0 70:0, 2 % at 50 Hz, 60 Hz to 70 Hz (+1 more)",
    "0:NaN 50:0.2, 0.2 % at 50 Hz, at 50 Hz",
    "50:4 60:5, 5 % at 60 Hz, nowhere",
    "0:NaN, -, -"
  })
  void theLargestErrorAndTheWidestBand(String points, String largest, String band) {
    List<Deviation> deviations = new ArrayList<>();
    for (String point : points.split(" ")) {
      double[] pair = Stream.of(point.split(":")).mapToDouble(Double::parseDouble).toArray();
      deviations.add(
          new Deviation(
              pair[0],
              DoubleStream.of(pair[1]).filter(Double::isFinite).findAny(),
              OptionalDouble.empty()));
    }
    var curve = ErrorCurve.of(deviations, Deviation::rmsPercent);
    assertEquals(largest, curve.largest());
    assertEquals(band, curve.closeBand());
  }
}
