package org.stratawire.acceptance;

import static org.stratawire.acceptance.Project.assertClose;
import static org.stratawire.acceptance.Project.number;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stratawire.green.EarthLayer;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.Kernel;
import org.stratawire.green.KernelValues;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.Soil;
import org.stratawire.solver.Solver;

/** The exact kernels against reference/green.csv, whose README gives the origins. */
class KernelValuesTest {
  /** For each layer: S/m, relative permittivity and thickness. */
  private static final Map<String, double[]> EARTHS =
      Map.of(
          "H1", new double[] {0.01, 10, 0},
          "A", new double[] {0.01, 10, 3, 0.001, 10, 0},
          "B", new double[] {0.001, 10, 3, 0.01, 10, 0},
          "L4", new double[] {0.0005, 6, 0.8, 0.02, 20, 2.2, 0.002, 10, 4, 0.05, 25, 0});

  private static final List<String> COLUMNS =
      List.of("Kh", "Kv", "Lambda", "Lambda_swapped", "Kphi");

  static List<CSVRecord> rows() throws IOException {
    return Project.table(Project.REFERENCE.resolve("green.csv"));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void kernelsAndField(CSVRecord row) {
    double[] soil = EARTHS.get(row.get("earth"));
    var earth =
        new LayeredEarth(
            IntStream.range(0, soil.length / 3)
                .mapToObj(
                    n ->
                        new EarthLayer(
                            soil[3 * n + 2], Soil.constant(soil[3 * n], soil[3 * n + 1])))
                .toList());
    Complex s = Solver.complexFrequency(number(row, "frequency_hz"));
    GreenFunction green = Project.strategy("exact").greenFunction(earth.at(s));
    double z = number(row, "z_m");
    double sourceZ = number(row, "z_source_m");
    DoubleFunction<KernelValues> at =
        rho ->
            green.total(new LayerPair(earth.layerAt(z), earth.layerAt(sourceZ)), rho, z, sourceZ);
    double rho = number(row, "rho_m");
    KernelValues kernels = at.apply(rho);
    for (Kernel kernel : Kernel.values()) {
      // The file has seven digits.
      assertClose(
          complex(row, COLUMNS.get(kernel.ordinal())), kernels.get(kernel), 1e-5, kernel.name());
    }
    // E_yy = -s K_h + (1/s)(1/ρ) dK_φ/dρ, by a central difference whose error sets the tolerance.
    Complex slope =
        at.apply(rho + 1e-3)
            .get(Kernel.CHARGE)
            .subtract(at.apply(rho - 1e-3).get(Kernel.CHARGE))
            .divide(2e-3);
    assertClose(
        complex(row, "Eyy"),
        slope.divide(s.multiply(rho)).subtract(s.multiply(kernels.get(Kernel.HORIZONTAL))),
        1e-3,
        "Eyy");
  }

  private static Complex complex(CSVRecord row, String name) {
    return new Complex(number(row, name + "_real"), number(row, name + "_imag"));
  }
}
