package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.registry.StrategyRegistry;

/** The project's files and strategies, for tests. */
final class Project {
  static final Path ROOT = Path.of(System.getProperty("stratawire.root"));
  static final Path REFERENCE = ROOT.resolve("releng/acceptance/reference");
  static final StrategyRegistry STRATEGIES = StrategyRegistry.installed();

  private Project() {}

  static GreenStrategy strategy(String id) {
    return STRATEGIES.find(id).orElseThrow().strategy();
  }

  static List<CSVRecord> table(Path file) throws IOException {
    try (CSVParser parser =
        CSVParser.parse(
            file, StandardCharsets.UTF_8, CSVFormat.DEFAULT.builder().setHeader().get())) {
      return parser.getRecords();
    }
  }

  static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }

  static void assertClose(Complex expected, Complex actual, double tolerance, String what) {
    assertTrue(
        actual.subtract(expected).abs() <= tolerance * expected.abs(),
        what + ": expected " + expected + " within " + tolerance + ", got " + actual);
  }
}
