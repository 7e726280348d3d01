package org.stratawire.study.variants;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stratawire.model.Case;
import org.stratawire.model.ParameterStudy;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.study.internal.Tabulation;
import org.stratawire.study.variants.DrawStatistics.Chance;

/** The list of variants, its random draws and their statistics, with nothing solved. */
class VariantsTest {
  private static Variants variants(String studies) throws IOException {
    Case model =
        CaseFiles.parse(
            """
        <sw:Case xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:sw='urn:stratawire:case:1'>
        <earth><layers resistivity='100'/></earth>
        <conductors xsi:type='sw:Wire' name='rod' start='0 0 0' end='0 0 -3' radius='0.008'/>
        <sources xsi:type='sw:CurrentSource' name='feed' at='0 0 0'/>
        <studies xsi:type='sw:FrequencyStudy' name='sweep' frequencies='50'/>
        """
                + studies
                + "</sw:Case>");
    return Variants.of((ParameterStudy) model.getStudies().get(1));
  }

  private static Variants around(String attributes, String body) throws IOException {
    return variants(
        "<studies xsi:type='sw:ParameterStudy' name='p' study='sweep' "
            + attributes
            + ">"
            + body
            + "</studies>");
  }

  private static double[] column(Variants variants, int input) {
    return IntStream.range(0, variants.count())
        .mapToDouble(k -> Double.parseDouble(variants.get(k).inputs().get(input)))
        .toArray();
  }

  @Test
  void nestedStudiesCombineWithTheLastParameterFastest() throws IOException {
    Variants variants =
        variants(
            """
        <studies xsi:type='sw:ParameterStudy' name='outer' study='inner'>
          <scenarios name='dry'><settings of='layers/1/resistivity' value='900'/></scenarios>
          <scenarios name='usual'/>
        </studies>
        <studies xsi:type='sw:ParameterStudy' name='inner' study='sweep'>
          <parameters of='sources/feed/at' from='0 0 0' to='0 0 -0.3' count='4'/>
        </studies>""");
    assertEquals(8, variants.count());
    assertEquals(List.of("dry", "900", "0 0 -0.1"), variants.get(1).inputs());
    assertEquals(List.of("usual", "100", "0 0 -0.2"), variants.get(6).inputs());
    Case model = (Case) variants.get(1).study().eContainer();
    assertEquals(900, model.getEarth().getLayers().get(0).getResistivity());
    assertEquals(1, model.getStudies().size());
  }

  @Test
  void eachStratumHasOneDrawAndTheSeedFixesThem() throws IOException {
    String uniform =
        "<parameters of='layers/1/resistivity' distribution='uniform' from='100' to='150'/>";
    double[] drawn = column(around("samples='50'", uniform), 0);
    assertArrayEquals(
        IntStream.range(100, 150).toArray(),
        Arrays.stream(drawn).mapToInt(each -> (int) each).sorted().toArray());
    assertArrayEquals(drawn, column(around("samples='50'", uniform), 0));
    assertFalse(Arrays.equals(drawn, column(around("samples='50' seed='2'", uniform), 0)));
  }

  /** From 1 to e², the log-uniform mean is (e² − 1)/2, and the mean square is (e⁴ − 1)/4. */
  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "distribution='normal' mean='200' deviation='30', 200, 30",
        "distribution='logNormal' mean='200' deviation='80', 200, 80",
        "distribution='logUniform' from='1' to='7.389056', 3.194528, 1.787324"
      })
  void drawsHaveTheMomentsOfTheirDistribution(String distribution, double mean, double deviation)
      throws IOException {
    var drawn =
        new DescriptiveStatistics(
            column(
                around(
                    "samples='2000'",
                    "<parameters of='layers/1/resistivity' " + distribution + "/>"),
                0));
    assertEquals(mean, drawn.getMean(), 1e-3 * mean);
    assertEquals(deviation, drawn.getStandardDeviation(), 1e-2 * deviation);
  }

  /** At each end of the interval, a count as extreme as that found has a chance of 2.5 %. */
  @Test
  void theIntervalMeetsItsDefinition() {
    var chance = new Chance(40, 7, 2);
    assertEquals(
        0.025, 1 - new BinomialDistribution(40, chance.low()).cumulativeProbability(6), 1e-9);
    assertEquals(0.025, new BinomialDistribution(40, chance.high()).cumulativeProbability(9), 1e-9);
    assertEquals(0, new Chance(100, 0, 0).low());
    assertEquals(1 - Math.pow(0.025, 0.01), new Chance(100, 0, 0).high(), 1e-9);
  }

  @Test
  void theOrderOfWorkHasEachVariantOnceAndKeepsFamiliesTogether() throws IOException {
    Variants variants =
        around(
            "",
            """
        <parameters of='sources/feed/amplitude' values='1 2'/>
        <parameters of='sources/feed/at/z' from='0' to='-3' count='450'/>
        <parameters of='layers/1/resistivity' values='10; 20; 30'/>""");
    var order = new WorkOrder(variants, new Tabulation() {});
    assertEquals(2700, IntStream.range(0, 2700).map(order::variantAt).distinct().count());
    assertEquals(new WorkOrder.Family(1700, 1800), order.familyAt(1799));
    assertEquals(
        Set.of("20"),
        IntStream.range(900, 1800)
            .mapToObj(k -> variants.get(order.variantAt(k)).inputs().get(2))
            .collect(Collectors.toSet()));
  }

  @Test
  void aLowerLimitIsTheWorseOne() {
    assertTrue(Measure.isWorse("touch_limit", 100, 200));
    assertTrue(Measure.isWorse("worst_touch", 200, 100));
  }
}
