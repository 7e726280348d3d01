package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Study;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Effort;
import org.stratawire.solver.Solver;
import org.stratawire.solver.Timings;
import org.stratawire.study.Computation;
import org.stratawire.study.Studies;
import org.stratawire.study.safety.SafetyResult;
import org.stratawire.study.safety.Yard;

/** A farm that is compressed, and too large for the search to look closely at every pile. */
class LargeSiteTest {
  /** One row lacks piles for 70 m, and a pipe that is not bonded ends among the others. */
  private static Study farm(String study) throws IOException {
    StringBuilder body =
        new StringBuilder(
            "<earth><layers thickness='5' resistivity='300'/><layers resistivity='80'/></earth>");
    for (int row = 0; row < 20; row++) {
      body.append(
          """
          <conductors xsi:type='sw:RodRow' name='piles %1$d' start='%2$d %1$d 1' end='273 %1$d 1' length='3' count='%3$d' radius='0.04' conductivity='1e6'/>
          <conductors xsi:type='sw:Wire' name='rail %1$d' start='-3 %1$d 1' end='273 %1$d 1' radius='0.02' conductivity='1e6'/>
          <conductors xsi:type='sw:Wire' name='bond %1$d' start='-3 %1$d 1' end='-3 %1$d -0.7' radius='0.005'/>
          """
              .formatted(8 * row, row == 13 ? 70 : 0, row == 13 ? 30 : 40));
    }
    return Project.parse(
            body
                + """
        <conductors xsi:type='sw:Wire' name='trench' start='-3 0 -0.7' end='-3 152 -0.7' radius='0.005'/>
        <conductors xsi:type='sw:Wire' name='pipe' start='151 49.5 -0.3' end='1500 49.5 -0.3' radius='0.1' conductivity='5e6'/>
        <sources xsi:type='sw:CurrentSource' name='fault' at='-3 80 -0.7' amplitude='5000'/>
        """
                + study)
        .getStudies()
        .get(0);
  }

  /** The profiles read the same potentials at every 20 cm, with no search. */
  @Test
  void theSearchFindsWhatDenseProfilesShow() throws IOException {
    var result =
        (SafetyResult)
            Project.solve(
                farm(
                    "<studies xsi:type='sw:SafetyStudy' name='s' faultDuration='0.5' mapPoints='0'/>"));
    assertEquals("compressed", result.method().get("matrix"));
    double touch = 0;
    double step = 0;
    for (int row : new int[] {0, 6, 10, 13, 19}) {
      for (double beside : new double[] {-1, 0, 1}) {
        double[][] profile =
            result
                .yard()
                .profile(
                    new Line(
                        new Point(-3, 8 * row + beside, 0), new Point(273, 8 * row + beside, 0)),
                    1381);
        touch =
            Math.max(
                touch,
                Arrays.stream(profile[Yard.Voltage.TOUCH_VOLTAGE.ordinal()]).max().orElseThrow());
        step =
            Math.max(
                step,
                Arrays.stream(profile[Yard.Voltage.STEP_VOLTAGE.ordinal()]).max().orElseThrow());
      }
    }
    double worstTouch = Project.reading(result, "worst_touch");
    double worstStep = Project.reading(result, "worst_step");
    assertTrue(
        worstTouch >= 0.999 * touch && worstTouch < 1.05 * touch,
        worstTouch + " V against " + touch);
    assertTrue(worstStep >= 0.999 * step, worstStep + " V against " + step);
  }

  @Test
  void progressRisesInSmallStepsAndCancelEndsTheRun() throws IOException {
    Computation sweep =
        Studies.prepare(
            farm("<studies xsi:type='sw:FrequencyStudy' name='s' frequencies='0'/>"),
            Accuracy.NORMAL);
    List<Double> shares = Collections.synchronizedList(new ArrayList<>());
    var effort =
        new Effort(
            1,
            () -> !shares.isEmpty() && shares.get(shares.size() - 1) > 0.7,
            new Timings(),
            shares::add);
    assertThrows(
        CancellationException.class,
        () ->
            sweep
                .finestMesh()
                .solve(Project.strategy("exact"), Solver.complexFrequency(0), effort));
    double reached = 0;
    for (double share : shares) {
      assertTrue(share < reached + 0.15, "a jump from " + reached + " to " + share);
      reached = Math.max(reached, share);
    }
    assertTrue(reached < 0.8, "the solve went on to " + reached);
  }
}
