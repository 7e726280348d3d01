package org.stratawire.acceptance;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.stratawire.geometry.Point;
import org.stratawire.model.Case;

/** A seeded case from the edges of the stated range. It has a gap and an injection. */
final class ExtremeCase {
  private final Random random;
  private final StringBuilder body = new StringBuilder("<earth>");
  private final List<Double> interfaces = new ArrayList<>(List.of(0.0));
  private final double radius;
  final double hertz;

  ExtremeCase(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    for (int more = random.nextInt(4); more >= 0; more--) {
      double thickness = between(0.01, 10);
      body.append(
          "<layers resistivity='"
              + between(0.2, 1e5)
              + "' relativePermittivity='"
              + between(3, 80)
              + (more > 0 ? "' thickness='" + thickness : "")
              + "'/>");
      if (more > 0) {
        interfaces.add(interfaces.get(interfaces.size() - 1) - thickness);
      }
    }
    body.append("</earth>");
    radius = between(0.001, 0.02);
    double level = interfaces.get(random.nextInt(interfaces.size()));
    double length = between(2, 60);
    double side = random.nextBoolean() ? 1 : -1;
    switch ((int) (seed % 7)) {
      case 0 -> fed(at(0, between(0.1, 10)), at(random.nextInt(2) * between(0.1, 5), -length / 3));
      case 1 -> {
        double z = level + side * random.nextInt(2) * radius * between(1.1, 30);
        fed(at(0, z), at(length, z));
      }
      case 2 -> {
        double rise = Math.max(3 * radius, length * between(0.002, 0.1));
        fed(at(0, level + side * rise), at(length, level - side * rise * between(0.5, 2)));
      }
      case 3 -> {
        double z = -between(0.3, 2);
        fed(at(0, z), at(length, z));
        double x = random.nextBoolean() ? length : 0.6 * length;
        wire(at(x, z), at(x, z - between(5, 12)), between(0.0003, 0.2));
      }
      case 4 -> {
        double z = side * between(0.3, 10);
        double far = between(300, 3000);
        fed(at(0, z), at(far, z));
        wire(at(0, z), at(0, -12), radius);
        wire(at(far, z), at(far, -12), radius);
      }
      case 5 -> {
        double z = side * between(0.1, 3);
        double apart = radius * between(4, 100);
        fed(at(0, z), at(length, z));
        wire(new Point(0.2 * length, apart, z), new Point(1.1 * length, apart, z), radius);
      }
      default -> {
        double z = -between(0.2, 2);
        fed(at(0, z), at(length, z));
        wire(at(0, z), at(0, between(1, 20)), radius * between(0.3, 5));
        wire(at(0, z), new Point(length, length * between(0.05, 1), z), radius);
      }
    }
    hertz = random.nextInt(8) == 0 ? 0 : between(random.nextBoolean() ? 1 : 1e5, 3e8);
  }

  /** Returns the case, with one study at a frequency. */
  Case model(double frequency) throws IOException {
    return Project.parse(
        body + "<studies xsi:type='sw:FrequencyStudy' name='s' frequencies='" + frequency + "'/>");
  }

  @Override
  public String toString() {
    return body.toString();
  }

  private void fed(Point start, Point end) {
    wire(start, end, radius);
    Point gap = start.plus(end.minus(start).times(0.1 + 0.4 * random.nextDouble()));
    Point low = start.plus(end.minus(start).times(0.9));
    body.append("<sources xsi:type='sw:VoltageSource' name='gap' at='" + text(gap) + "'/>");
    body.append("<sources xsi:type='sw:CurrentSource' name='injection' at='" + text(low) + "'/>");
  }

  private void wire(Point start, Point end, double thickness) {
    body.append(
        "<conductors xsi:type='sw:Wire' name='w"
            + body.length()
            + "' start='"
            + text(start)
            + "' end='"
            + text(end)
            + "' radius='"
            + thickness
            + (random.nextInt(4) == 0 ? "' conductivity='5e6' relativePermeability='100" : "")
            + "'/>");
  }

  private double between(double low, double high) {
    return (float) (low * Math.pow(high / low, random.nextDouble()));
  }

  private static Point at(double x, double z) {
    return new Point(x, 0, z);
  }

  private static String text(Point at) {
    return at.x() + " " + at.y() + " " + at.z();
  }
}
