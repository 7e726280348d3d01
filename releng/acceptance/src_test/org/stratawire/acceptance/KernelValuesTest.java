package org.stratawire.acceptance;

import static org.stratawire.acceptance.Project.assertClose;
import static org.stratawire.acceptance.Project.number;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stratawire.green.EarthLayer;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.Kernel;
import org.stratawire.green.KernelGrid;
import org.stratawire.green.KernelValues;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.Soil;
import org.stratawire.solver.Solver;

/**
 * The exact kernels against reference/green.csv. Its kernels come from a separate program, and its
 * electric fields from empymod.
 */
class KernelValuesTest {
  /** For each layer: S/m, relative permittivity and thickness. */
  static final Map<String, double[]> EARTHS =
      Map.of(
          "H1", new double[] {0.01, 10, 0},
          "A", new double[] {0.01, 10, 3, 0.001, 10, 0},
          "B", new double[] {0.001, 10, 3, 0.01, 10, 0},
          "L4", new double[] {0.0005, 6, 0.8, 0.02, 20, 2.2, 0.002, 10, 4, 0.05, 25, 0});

  static final List<String> COLUMNS = List.of("Kh", "Kv", "Lambda", "Lambda_swapped", "Kphi");

  /** The step of the central differences, in metres. Their error goes with its fourth power. */
  private static final double STEP = 0.01;

  static List<CSVRecord> rows() throws IOException {
    return Project.table(Project.REFERENCE.resolve("green.csv"));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void kernels(CSVRecord row) {
    KernelValues kernels =
        green(row)
            .total(
                layers(row), number(row, "rho_m"), number(row, "z_m"), number(row, "z_source_m"));
    for (Kernel kernel : Kernel.values()) {
      // The file has seven digits.
      assertClose(
          complex(row, COLUMNS.get(kernel.ordinal())), kernels.get(kernel), 1e-5, kernel.name());
    }
  }

  /** The tolerance is wider, as these kernels come from a fit. */
  @ParameterizedTest
  @MethodSource("rows")
  void complexImages(CSVRecord row) {
    KernelValues kernels =
        Project.strategy("complex-image")
            .greenFunction(earth(row).at(frequency(row)))
            .total(
                layers(row), number(row, "rho_m"), number(row, "z_m"), number(row, "z_source_m"));
    for (Kernel kernel : Kernel.values()) {
      assertClose(
          complex(row, COLUMNS.get(kernel.ordinal())), kernels.get(kernel), 3e-3, kernel.name());
    }
  }

  /**
   * The field of a dipole is minus the reaction Z_ij of docs/theory.md between two point currents.
   * The derivative along each current moves onto the kernel. Together the five components read
   * every kernel.
   */
  @ParameterizedTest
  @MethodSource("rows")
  void electricField(CSVRecord row) {
    Complex s = frequency(row);
    var near = new Stencil(row);
    Complex horizontal = near.derivative(Kernel.HORIZONTAL, 0, 0, 0);
    Complex vertical =
        near.derivative(Kernel.VERTICAL, 0, 0, 0)
            .subtract(near.derivative(Kernel.COUPLING, 0, 0, 1))
            .subtract(near.derivative(Kernel.COUPLING_SWAPPED, 0, 1, 0));
    assertField(row, "Exx", s, horizontal, near.derivative(Kernel.CHARGE, 2, 0, 0).negate());
    assertField(
        row,
        "Eyy",
        s,
        horizontal,
        near.derivative(Kernel.CHARGE, 1, 0, 0).divide(-number(row, "rho_m")));
    assertField(row, "Ezz", s, vertical, near.derivative(Kernel.CHARGE, 0, 1, 1));
    assertField(
        row,
        "Ezx",
        s,
        near.derivative(Kernel.COUPLING, 1, 0, 0),
        near.derivative(Kernel.CHARGE, 1, 1, 0).negate());
    assertField(
        row,
        "Exz",
        s,
        near.derivative(Kernel.COUPLING_SWAPPED, 1, 0, 0).negate(),
        near.derivative(Kernel.CHARGE, 1, 0, 1));
  }

  private static void assertField(
      CSVRecord row, String component, Complex s, Complex ofCurrents, Complex ofCharges) {
    assertClose(
        complex(row, component),
        ofCurrents.multiply(s).add(ofCharges.divide(s)).negate(),
        1e-3,
        component);
  }

  /** The whole kernels at 5 × 5 × 5 points around a row's ρ, z and z′. */
  private static final class Stencil {
    /**
     * Twelve times the weights of the five points for a value, its first derivative and its second.
     */
    private static final double[][] WEIGHTS = {
      {0, 0, 12, 0, 0}, {1, -8, 0, 8, -1}, {-1, 16, -30, 16, -1}
    };

    private final double[] values;

    /** One grid has one path of integration, so the quadrature's error is smooth over it. */
    Stencil(CSVRecord row) {
      var grid =
          new KernelGrid(
              layers(row),
              List.of(Kernel.values()),
              around(row, "rho_m"),
              around(row, "z_m"),
              around(row, "z_source_m"));
      GreenFunction green = green(row);
      green.images(grid.layers()).forEach(image -> grid.add(image::addTo));
      green.sample(grid);
      values = grid.values();
    }

    private static double[] around(CSVRecord row, String column) {
      double middle = number(row, column);
      return IntStream.rangeClosed(-2, 2).mapToDouble(k -> middle + k * STEP).toArray();
    }

    /** Takes the order of the derivative by ρ, by z and by z′. */
    Complex derivative(Kernel kernel, int byRho, int byZ, int bySourceZ) {
      Complex sum = Complex.ZERO;
      for (int point = 0; point < 125; point++) {
        int index = 2 * (point * Kernel.values().length + kernel.ordinal());
        double weight =
            WEIGHTS[byRho][point / 25]
                * WEIGHTS[byZ][point / 5 % 5]
                * WEIGHTS[bySourceZ][point % 5];
        sum = sum.add(new Complex(values[index], values[index + 1]).multiply(weight));
      }
      return sum.divide(12 * 12 * 12 * Math.pow(STEP, byRho + byZ + bySourceZ));
    }
  }

  private static LayeredEarth earth(CSVRecord row) {
    double[] soil = EARTHS.get(row.get("earth"));
    return new LayeredEarth(
        IntStream.range(0, soil.length / 3)
            .mapToObj(
                n -> new EarthLayer(soil[3 * n + 2], Soil.constant(soil[3 * n], soil[3 * n + 1])))
            .toList());
  }

  private static Complex frequency(CSVRecord row) {
    return Solver.complexFrequency(number(row, "frequency_hz"));
  }

  private static GreenFunction green(CSVRecord row) {
    return Project.strategy("exact").greenFunction(earth(row).at(frequency(row)));
  }

  private static LayerPair layers(CSVRecord row) {
    LayeredEarth earth = earth(row);
    return new LayerPair(
        earth.layerAt(number(row, "z_m")), earth.layerAt(number(row, "z_source_m")));
  }

  private static Complex complex(CSVRecord row, String name) {
    return new Complex(number(row, name + "_real"), number(row, name + "_imag"));
  }
}
