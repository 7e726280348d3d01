package org.stratawire.results.kernels;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.ComplexImage;
import org.stratawire.green.Kernel;
import org.stratawire.model.text.UserText;
import org.stratawire.results.table.Csv;
import org.stratawire.study.kernels.ImageSet;
import org.stratawire.study.kernels.KernelArgument;
import org.stratawire.study.kernels.KernelComparison;
import org.stratawire.study.kernels.KernelCurves;
import org.stratawire.study.kernels.KernelPoint;
import org.stratawire.study.kernels.KernelSample;

/**
 * Writes the CSV files of kernels and images. Their columns are a contract: add only at the end.
 */
final class KernelTables {
  private static final List<String> POINT =
      List.of("frequency_hz", "rho_m", "z_m", "z_source_m", "layer", "source_layer", "strategy");

  private KernelTables() {}

  static void kernels(KernelComparison kernels, OutputStream out) throws IOException {
    List<String> header = new ArrayList<>(POINT);
    List<String> names =
        Stream.of(Kernel.values()).map(each -> KernelName.of(each).column()).toList();
    header.addAll(parts(names));
    names.forEach(name -> header.add(name + "_error_percent"));
    header.addAll(List.of("status", "reason"));
    try (CSVPrinter table = Csv.open(out, header.toArray(String[]::new))) {
      for (int index = 0; index < kernels.points().size(); index++) {
        for (KernelCurves curve : kernels.curves()) {
          KernelSample sample = curve.samples().get(index);
          printPoint(table, kernels.points().get(index), curve);
          for (Complex value : sample.values()) {
            Csv.print(table, value);
          }
          for (Kernel kernel : Kernel.values()) {
            table.print(
                curve == kernels.reference()
                    ? ""
                    : Csv.number(kernels.errorPercent(curve, kernel, index)));
          }
          table.print(sample.status().name().toLowerCase(Locale.ROOT));
          table.print(UserText.cell(UserText.line(sample.reason())));
          table.println();
        }
      }
    }
  }

  static void images(List<ImagePresentation> strategies, OutputStream out) throws IOException {
    List<String> header = new ArrayList<>(POINT);
    header.add("kernel");
    header.addAll(parts(List.of("depth", "amplitude", "gamma", "head_start", "value")));
    header.add("share_percent");
    try (CSVPrinter table = Csv.open(out, header.toArray(String[]::new))) {
      for (ImagePresentation each : strategies) {
        ImageSet images = each.strategy().images();
        for (ComplexImage image : each.sorted()) {
          printPoint(table, images.point(), each.strategy());
          table.print(KernelName.of(image.kernel()).column());
          for (Complex value :
              List.of(
                  image.depth(),
                  image.amplitude(),
                  image.propagation(),
                  image.headStart(),
                  images.value(image))) {
            Csv.print(table, value);
          }
          table.print(Csv.number(images.sharePercent(image)));
          table.println();
        }
      }
    }
  }

  private static List<String> parts(List<String> names) {
    return names.stream().flatMap(name -> Stream.of(name + "_real", name + "_imag")).toList();
  }

  private static void printPoint(CSVPrinter table, KernelPoint point, KernelCurves curve)
      throws IOException {
    for (KernelArgument each :
        List.of(
            KernelArgument.FREQUENCY,
            KernelArgument.DISTANCE,
            KernelArgument.HEIGHT,
            KernelArgument.SOURCE_HEIGHT)) {
      table.print(Csv.number(point.get(each)));
    }
    table.print(point.layers().observer());
    table.print(point.layers().source());
    table.print(curve.strategy().id());
  }
}
