package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.stratawire.acceptance.Structure.at;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stratawire.geometry.Point;
import org.stratawire.green.GreenStrategy;
import org.stratawire.model.Case;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Solver;

/**
 * Points read from published curves, to about 3 %. docs/validation.md names the sources and the
 * differences.
 */
class PublishedLightningTest {
  /**
   * Grcev (2009), Figs. 6, 7, 9 and 10. His rods have the potential of a vertical dipole, which
   * image keeps.
   */
  @ParameterizedTest
  @CsvSource({
    "rod, 30, 100, 316e3, 3.42",
    "rod, 30, 100, 1.26e6, 5.93",
    "rod, 30, 1000, 1.26e6, 2.28",
    "level, 30, 10, 79e3, 4.67",
    "level, 30, 100, 2.51e6, 7.06",
    "level, 10, 100, 1.26e6, 2.23",
    "level, 10, 1000, 2.51e6, 0.456"
  })
  void harmonicImpedance(
      String kind, double length, double resistivity, double hertz, double ratio) {
    boolean rod = kind.equals("rod");
    Point feed = at(0, 0, rod ? 0 : -0.8);
    var solver =
        new Solver(
            new Structure(resistivity)
                .of(Structure.COPPER, rod ? 0.0125 : 0.007)
                .wire(feed, feed.plus(rod ? at(0, 0, -length) : at(length, 0, 0)))
                .inject(feed, 1)
                .problem(),
            Accuracy.NORMAL);
    GreenStrategy strategy = Project.strategy(rod ? "image" : "exact");
    assertEquals(
        ratio,
        Structure.impedance(solver.solve(strategy, hertz)).abs()
            / Structure.impedance(solver.solve(strategy, 0)).abs(),
        0.03 * ratio);
  }

  /** CIGRE TB 781, Table 4.1. The subsequent stroke is the usual sum of two Heidler functions. */
  @ParameterizedTest
  @CsvSource({
    "300, first, 0.95",
    "300, subsequent, 0.84",
    "2000, first, 0.82",
    "2000, subsequent, 0.60"
  })
  void impulseCoefficient(double resistivity, String stroke, double coefficient)
      throws IOException {
    String wave =
        stroke.equals("first")
            ? "StandardWave' impulse='doublePeaked'"
            : "HeidlerSum' peaks='10.7 6.5' tau1='0.25e-6 2.1e-6' tau2='2.5e-6 230e-6' steepness='2 2'";
    Case model =
        Project.parse(
            "<earth><layers dispersion='alipioVisacro' resistivity='"
                + resistivity
                + "'/></earth>"
                + "<conductors xsi:type='sw:Wire' name='w' start='0 0 -0.5' end='5 0 -0.5' radius='0.007'/>"
                + "<sources xsi:type='sw:CurrentSource' name='s' at='0 0 -0.5'><waveform xsi:type='sw:"
                + wave
                + "/></sources>"
                + "<studies xsi:type='sw:TransientStudy' name='t' duration='3e-5'/>");
    assertEquals(
        coefficient,
        Project.reading(Project.solve(model.getStudies().get(0)), "impulse_coefficient"),
        0.03 * coefficient);
  }
}
