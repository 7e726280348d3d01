package org.stratawire.acceptance.benchmark;

import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The texts of the benchmark's cases and NEC decks. */
final class Workloads {
  static final String GRID_SWEEP = "from='100' to='2511886.432' count='100'";
  static final String UNIFORM = "<layers resistivity='1000'/>";
  static final String LAYERED =
      "<layers thickness='2' resistivity='1000'/><layers thickness='8' resistivity='200'/><layers resistivity='2000'/>";
  private static final String METAL = " radius='0.007' conductivity='Infinity'/>";

  private Workloads() {}

  /** A dipole of 20.4 m, 2 m above the earth, with the gap of a NEC segment. */
  static String dipole(int segments, String meshing, String frequencies) {
    return text(
        "<layers resistivity='200' relativePermittivity='13'/>",
        "<conductors xsi:type='sw:Wire' name='w' start='-10.2 0 2' end='10.2 0 2' radius='0.001' conductivity='Infinity'/>"
            + "<sources xsi:type='sw:VoltageSource' name='feed' at='0 0 2' gap='"
            + 20.4 / segments
            + "'/>"
            + meshing,
        frequencies);
  }

  static String dipoleDeck(int segments, String frequencies) {
    return "CE\nGW 1 "
        + segments
        + " -10.2 0 2 10.2 0 2 0.001\nGE 0\nGN 2 0 0 0 13 0.005\nEX 0 1 "
        + (segments + 1) / 2
        + " 0 1 0\nFR 0 "
        + frequencies
        + "\nXQ\nEN\n";
  }

  /** A square of 10 m meshes, 0.5 m deep. */
  static String grid(int meshes) {
    return "<conductors xsi:type='sw:Grid' name='grid' corner='0 0 -0.5' length='%1$s0' width='%1$s0' meshesAlong='%1$s' meshesAcross='%1$s'"
            .formatted(meshes)
        + METAL;
  }

  /** Rods of 6 m at the perimeter nodes of the 60 m grid. */
  static String rods() {
    return Stream.of("0 0|60 0|7", "0 60|60 60|7", "0 10|0 50|5", "60 10|60 50|5")
        .map(row -> row.split("\\|"))
        .map(
            row ->
                "<conductors xsi:type='sw:RodRow' name='%1$s' start='%1$s -0.5' end='%2$s -0.5' count='%3$s' length='6'"
                        .formatted((Object[]) row)
                    + METAL)
        .collect(Collectors.joining());
  }

  /** The 60 m grid with uneven meshes, on a plane that falls by 2 m and 1 m along its sides. */
  static String slopingGrid() {
    BiFunction<Double, Double, String> at = (x, y) -> x + " " + y + " " + (-0.5 - x / 30 - y / 60);
    String wire =
        "<conductors xsi:type='sw:Wire' name='%1$s to %2$s' start='%1$s' end='%2$s'" + METAL;
    return Stream.of(0.0, 7.3, 18.1, 29.4, 37.9, 51.2, 60.0)
        .map(
            place ->
                wire.formatted(at.apply(0.0, place), at.apply(60.0, place))
                    + wire.formatted(at.apply(60 - place, 0.0), at.apply(60 - place, 60.0)))
        .collect(Collectors.joining());
  }

  /** Conductors that are fed at the corner of the grid. */
  static String earthed(String layers, String conductors, String frequencies) {
    return text(
        layers,
        conductors + "<sources xsi:type='sw:CurrentSource' name='feed' at='0 0 -0.5'/>",
        frequencies);
  }

  /**
   * Rows of steel piles under rails, each bonded to a trench wire, with a source and four probes.
   */
  static String farm(int rows, IntUnaryOperator piles) {
    int length = 7 * (piles.applyAsInt(0) - 1);
    int width = 8 * (rows - 1);
    int feed = 8 * (rows / 2);
    String row =
        """
      <conductors xsi:type='sw:RodRow' name='piles %1$d' start='0 %1$d 1' end='%2$d %1$d 1' length='3' count='%3$d' radius='0.04' conductivity='1e6'/>
      <conductors xsi:type='sw:Wire' name='rail %1$d' start='-3 %1$d 1' end='%2$d %1$d 1' radius='0.02' conductivity='1e6'/>
      <conductors xsi:type='sw:Wire' name='bond %1$d' start='-3 %1$d 1' end='-3 %1$d -0.7' radius='0.005'/>
      """;
    return "<earth><layers thickness='5' resistivity='300'/><layers resistivity='80'/></earth>"
        + IntStream.range(0, rows)
            .mapToObj(
                k ->
                    String.format(
                        Locale.ROOT,
                        row,
                        8 * k,
                        7 * (piles.applyAsInt(k) - 1),
                        piles.applyAsInt(k)))
            .collect(Collectors.joining())
        + "<conductors xsi:type='sw:Wire' name='trench' start='-3 0 -0.7' end='-3 "
        + width
        + " -0.7' radius='0.005'/>"
        + fed(
            "-3 " + feed + " -0.7",
            "-4 " + (feed + 4),
            length + 0.7 + " -0.7",
            "22 " + feed,
            "-60 " + (width + 40));
  }

  /** A grid of 700 m with 70 by 70 meshes, with a source and four probes. */
  static String largeYard() {
    return "<earth><layers thickness='8' resistivity='100'/><layers resistivity='500'/></earth>"
        + "<conductors xsi:type='sw:Grid' name='grid' corner='0 0 -0.5' length='700' width='700' meshesAlong='70' meshesAcross='70' radius='0.005'/>"
        + fed("100 100 -0.5", "5 5", "355 355", "-0.7 -0.7", "900 350");
  }

  static String withStudy(String site, String study) {
    return "<sw:Case xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:sw='urn:stratawire:case:1'>"
        + site
        + study
        + "</sw:Case>";
  }

  private static String fed(String at, String... probes) {
    return "<sources xsi:type='sw:CurrentSource' name='feed' amplitude='5000' at='"
        + at
        + "'/>"
        + Stream.of(probes)
            .map("<probes xsi:type='sw:PotentialProbe' name='%1$s' at='%1$s 0'/>"::formatted)
            .collect(Collectors.joining());
  }

  private static String text(String layers, String body, String frequencies) {
    return withStudy(
        "<earth>" + layers + "</earth>" + body,
        "<studies xsi:type='sw:FrequencyStudy' name='sweep' " + frequencies + "/>");
  }
}
