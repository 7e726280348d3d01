package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stratawire.acceptance.Project.assertClose;
import static org.stratawire.acceptance.Project.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The numbers that the command {@code kernels} writes, against reference/green.csv and closed
 * forms.
 */
class KernelsCommandTest extends CommandTestCase {
  private static final String UNIFORM = "<layers resistivity='100' relativePermittivity='10'/>";
  private static final double MU = 4e-7 * Math.PI;
  private static final double LIGHT = 299_792_458;

  /** Runs the command on a case that has nothing but some layers. */
  private int kernels(String layers, String flags) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.swcase"),
            "<sw:Case xmlns:sw='urn:stratawire:case:1'><earth>" + layers + "</earth></sw:Case>");
    return run(
        "kernels",
        Stream.concat(Stream.of(file, "--no-plots"), Stream.of(flags.split(" "))).toArray());
  }

  private List<CSVRecord> rows(String file, String strategy) throws IOException {
    return Project.table(folder.resolve("out/a/kernels").resolve(file)).stream()
        .filter(row -> row.get("strategy").equals(strategy))
        .toList();
  }

  private static Complex complex(CSVRecord row, String name) {
    return new Complex(number(row, name + "_real"), number(row, name + "_imag"));
  }

  /** The wave exp(-jkR) / (4πR) in air, from a point at some height below the row's observer. */
  private static Complex wave(CSVRecord row, double sourceZ) {
    double distance = Math.hypot(number(row, "rho_m"), number(row, "z_m") - sourceZ);
    return new Complex(0, -2 * Math.PI * number(row, "frequency_hz") / LIGHT * distance)
        .exp()
        .divide(4 * Math.PI * distance);
  }

  private void assertPrinted(String text) {
    assertTrue(out.toString().contains(text), out.toString());
  }

  @Test
  void everyReferencePointIsMet() throws IOException {
    for (CSVRecord wanted : KernelValuesTest.rows()) {
      double[] soil = KernelValuesTest.EARTHS.get(wanted.get("earth"));
      var layers = new StringBuilder();
      for (int k = 0; k < soil.length; k += 3) {
        layers.append(
            "<layers resistivity='%s' relativePermittivity='%s' %s/>"
                .formatted(
                    1 / soil[k],
                    soil[k + 1],
                    soil[k + 2] > 0 ? "thickness='" + soil[k + 2] + "'" : ""));
      }
      assertEquals(
          0,
          kernels(
              layers.toString(),
              "--green image --frequency %s --distance %s --height %s --source-height %s"
                  .formatted(
                      wanted.get("frequency_hz"),
                      wanted.get("rho_m"),
                      wanted.get("z_m"),
                      wanted.get("z_source_m"))));
      assertEquals(1, rows("kernels.csv", "exact").size());
      CSVRecord exact = rows("kernels.csv", "exact").get(0);
      CSVRecord image = rows("kernels.csv", "image").get(0);
      for (String name : KernelValuesTest.COLUMNS) {
        // The file has seven digits.
        assertClose(complex(wanted, name), complex(exact, name), 1e-5, name + " of " + wanted);
        double error = 100 * complex(image, name).divide(complex(wanted, name)).subtract(1).abs();
        assertEquals(error, number(image, name + "_error_percent"), 1e-3 * (1 + error / 100), name);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "distance --from 0 --to 30",
    "height",
    "source-height",
    "frequency --from 1kHz --to 1GHz"
  })
  void perfectGroundMirrorsTheSource(String range) throws IOException {
    assertEquals(
        0,
        kernels(
            "<layers resistivity='0'/>",
            "--frequency 20MHz --height 3 --source-height 2 --count 7 --against " + range));
    List<CSVRecord> rows = rows("kernels.csv", "exact");
    assertTrue(rows.size() >= 7);
    for (CSVRecord row : rows) {
      Complex direct = wave(row, number(row, "z_source_m"));
      Complex mirrored = wave(row, -number(row, "z_source_m"));
      double allowed = 1e-8 * direct.abs();
      assertEquals(
          0, complex(row, "Kh").divide(MU).subtract(direct.subtract(mirrored)).abs(), allowed);
      assertEquals(0, complex(row, "Kv").divide(MU).subtract(direct.add(mirrored)).abs(), allowed);
      assertEquals(
          0,
          complex(row, "Kphi").divide(MU * LIGHT * LIGHT).subtract(direct.subtract(mirrored)).abs(),
          allowed);
      assertEquals(0, complex(row, "Lambda").abs());
    }
    assertPrinted("Lambda of 'exact' is zero at every point");
  }

  /** A current in soil of 100 ohm m has a like image, and the air sees the two together. */
  @Test
  void directCurrentOnTheAxisPassesThroughTheSourceAndTheSurface() throws IOException {
    assertEquals(
        0,
        kernels(
            UNIFORM,
            "--frequency 0 --distance 0 --source-height -1 --against height --from -3 --to 2 --count 3"));
    List<CSVRecord> rows = rows("kernels.csv", "exact");
    assertEquals(
        List.of("-3 1 ok", "-1 1 singular", "-0.5 1 ok", "0 1 ok", "0 0 ok", "2 0 ok"),
        rows.stream()
            .map(row -> row.get("z_m") + " " + row.get("layer") + " " + row.get("status"))
            .toList());
    for (CSVRecord row : rows) {
      double z = number(row, "z_m");
      if (z == -1) {
        assertEquals("", row.get("Kphi_real"));
      } else {
        double volts = 100 / (4 * Math.PI) * (1 / Math.abs(z + 1) + 1 / (Math.abs(z) + 1));
        assertEquals(volts, number(row, "Kphi_real") / 1e-15, 1e-5 * volts);
      }
    }
    assertPrinted("no values at -1 m");
    assertPrinted("0 Hz is taken as s = 1e-15");
  }

  /** The paper's G_V jumps when the source crosses an interface, and the exact kernels do not. */
  @Test
  void jumpsAreNamed() throws IOException {
    assertEquals(
        0,
        kernels(
            UNIFORM,
            "--green published --frequency 10MHz --height 0 --against source-height --count 2"));
    assertPrinted("Strategy 'published' jumps at interfaces");
    assertFalse(out.toString().contains("'exact' jumps"), out.toString());
    assertPrinted("The height 0 m lies on an interface, and counts as in layer 1.");
  }

  @Test
  void imagesAreListedAndAddUp() throws IOException {
    assertEquals(
        0,
        kernels(
            UNIFORM,
            "--green image --frequency 1MHz --distance 2 --height -1 --source-height -0.7"));
    List<CSVRecord> images =
        rows("images.csv", "image").stream()
            .filter(row -> row.get("kernel").equals("Kphi"))
            .toList();
    assertEquals(
        List.of("0.7", "-0.7"), images.stream().map(row -> row.get("depth_real")).toList());
    assertClose(
        complex(rows("kernels.csv", "image").get(0), "Kphi"),
        complex(images.get(0), "value").add(complex(images.get(1), "value")),
        1e-8,
        "the sum");
    assertEquals(List.of(), rows("images.csv", "exact"));
    assertEquals(0, kernels(UNIFORM, "--green published --count 2"));
    assertFalse(Files.exists(folder.resolve("out/a/kernels/images.csv")));
  }

  @Test
  void complexImagesAddUpToTheReference() throws IOException {
    assertEquals(
        0,
        kernels(
            UNIFORM,
            "--green complex-image --frequency 10MHz --distance 6 --height 0.4 --source-height -0.6"));
    List<CSVRecord> images = rows("images.csv", "complex-image");
    assertTrue(images.stream().anyMatch(row -> number(row, "depth_imag") != 0));
    CSVRecord wanted =
        KernelValuesTest.rows().stream()
            .filter(
                row ->
                    row.get("earth").equals("H1")
                        && number(row, "frequency_hz") == 1e7
                        && number(row, "rho_m") == 6)
            .findFirst()
            .orElseThrow();
    for (String name : KernelValuesTest.COLUMNS) {
      // The formula of docs/kernels.md, from the columns of the file alone.
      Complex sum = Complex.ZERO;
      for (CSVRecord image :
          images.stream().filter(row -> row.get("kernel").equals(name)).toList()) {
        Complex rise = complex(image, "depth").add(0.4);
        Complex distance = rise.multiply(rise).add(6 * 6).sqrt();
        Complex wave =
            complex(image, "head_start").subtract(distance).multiply(complex(image, "gamma")).exp();
        sum =
            sum.add(
                complex(image, "amplitude").multiply(wave).divide(distance.multiply(4 * Math.PI)));
      }
      // The strategy promises 1 % in the current.
      assertClose(complex(wanted, name), sum, 0.01, name);
    }
  }

  @Test
  void aCaseGivesThePointsAndWhatDeclinesIsExplained() throws IOException {
    Path grid =
        Files.copy(Project.ROOT.resolve("examples/grid.swcase"), folder.resolve("a.swcase"));
    assertEquals(0, run("kernels", grid, "--count", 9));
    assertPrinted(
        "Strategy 'published' declines at every point: The paper's model covers vertical wires only.");
    assertEquals(
        Set.of("declined"),
        rows("kernels.csv", "published").stream()
            .map(row -> row.get("status"))
            .collect(Collectors.toSet()));
    assertEquals(
        Set.of("ok -0.5 -0.5"),
        rows("kernels.csv", "exact").stream()
            .map(row -> row.get("status") + " " + row.get("z_m") + " " + row.get("z_source_m"))
            .collect(Collectors.toSet()));
    for (String plot : List.of("kernels", "kernel-phases", "kernel-errors", "images-image")) {
      assertTrue(Files.size(folder.resolve("out/a/kernels/" + plot + ".png")) > 0, plot);
    }
    assertEquals(2, run("kernels", grid, "--green", "published", "--no-plots", "--count", 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "100 | --against depth | Use one of: distance, height, frequency, source-height",
        "100 | --from 5 --to 1 | does not rise",
        "100 | --count 10001 | Use 2 to 10000",
        "100 | --distance -1 | the distance -1 m is out of range",
        "100 | --frequency inf | out of range",
        "100 | --frequency 3m3 | --frequency:",
        "100 | --green nosuch | not installed",
        "100 | --frequency 1 --distance 1 --height 1 --to 5 | nothing varies",
        "100 | --frequency 1 --distance 0 --height -0.5 | no value at any point",
        "0 | --height -1 | lies in perfect ground",
        "-5 | --count 2 | Layer 1"
      })
  void badInputIsNamed(String resistivity, String flags, String cause) throws IOException {
    assertEquals(2, kernels("<layers resistivity='" + resistivity + "'/>", flags));
    assertSaid(cause);
  }
}
