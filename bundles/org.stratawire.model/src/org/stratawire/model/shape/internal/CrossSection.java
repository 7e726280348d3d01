package org.stratawire.model.shape.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;

/**
 * The cut through a conductor's metal.
 *
 * @param radius of the round wire that the soil takes it for, in metres
 * @param area of the metal, in m²
 * @param perimeter over which the skin effect spreads the current, in metres; 0 for a solid round
 *     wire
 */
public record CrossSection(double radius, double area, double perimeter) {
  private static final double MILLIMETRE = 1e-3;
  private static final double INCH = 0.0254;
  private static final String NUMBER = "(\\d{1,6}(?:\\.\\d{1,9})?|\\.\\d{1,9})";
  private static final Pattern METRIC = Pattern.compile(NUMBER + " ?(?:mm(?:2|²|\\^2)|sq ?mm)");
  private static final Pattern CIRCULAR_MILS = Pattern.compile(NUMBER + " ?(?:kcmil|mcm)");
  private static final Pattern GAUGE =
      Pattern.compile("#?(?:([1-4])/0|(0{1,4})|([1-3]?\\d|40)) ?awg");
  private static final Pattern TWO_SIZES =
      Pattern.compile("(tube |tape )?" + NUMBER + " ?[x×] ?" + NUMBER + " ?(mm|in)");

  /** Returns the section of a solid round wire. */
  public static CrossSection round(double radius) {
    return new CrossSection(radius, Math.PI * radius * radius, 0);
  }

  /**
   * Returns the section that a conductor's size or radius gives. That of a plate is the section of
   * one bar of a mat; {@link MetalPart#of} gives the whole metal of any conductor. A size that
   * cannot be read counts as none.
   */
  public static CrossSection of(Conductor conductor) {
    try {
      return hasSize(conductor) ? parse(conductor.getSize()) : round(conductor.getRadius());
    } catch (IllegalArgumentException unreadable) {
      // Validation reports it, and the editor draws the conductor meanwhile.
      return round(conductor.getRadius());
    }
  }

  /** Returns a conductor's radius, whether it is given or follows from the size. */
  public static double radiusOf(Conductor conductor) {
    return hasSize(conductor) ? of(conductor).radius() : conductor.getRadius();
  }

  /** Returns whether a conductor is given by the size that it is sold in. */
  public static boolean hasSize(Conductor conductor) {
    return conductor.getSize() != null && !conductor.getSize().isBlank();
  }

  /**
   * Returns the attribute that must go when another is given: a radius and a size exclude each
   * other.
   */
  public static Optional<EAttribute> rivalOf(EAttribute attribute) {
    if (attribute == CasePackage.Literals.CONDUCTOR__RADIUS) {
      return Optional.of(CasePackage.Literals.CONDUCTOR__SIZE);
    }
    return attribute == CasePackage.Literals.CONDUCTOR__SIZE
        ? Optional.of(CasePackage.Literals.CONDUCTOR__RADIUS)
        : Optional.empty();
  }

  /**
   * Reads a size such as 70 mm2, 4/0 AWG, 250 kcmil, 30 x 3.5 mm or tube 324 x 8 mm. A stranded
   * conductor is taken as the solid one of the same section.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static CrossSection parse(String size) {
    String text = size.toLowerCase(Locale.ROOT).replaceAll("[\\s\\u00a0]+", " ").strip();
    Matcher metric = METRIC.matcher(text);
    Matcher mils = CIRCULAR_MILS.matcher(text);
    Matcher gauge = GAUGE.matcher(text);
    Matcher two = TWO_SIZES.matcher(text);
    if (metric.matches()) {
      return round(Math.sqrt(positive(metric.group(1)) / Math.PI) * MILLIMETRE);
    } else if (mils.matches()) {
      // A circular mil is the area of a circle that is a thousandth of an inch across.
      return round(Math.sqrt(1000 * positive(mils.group(1))) * INCH / 2000);
    } else if (gauge.matches()) {
      // Gauge 36 is 0.005 in across and gauge 4/0 is 0.46 in, with 39 equal ratios between them.
      return round(0.0025 * INCH * Math.pow(92, (36 - gaugeNumber(gauge)) / 39.0));
    } else if (two.matches()) {
      double unit = two.group(4).equals("mm") ? MILLIMETRE : INCH;
      double first = positive(two.group(2)) * unit;
      double second = positive(two.group(3)) * unit;
      return "tube ".equals(two.group(1)) ? tube(first, second) : tape(first, second);
    }
    throw new IllegalArgumentException(
        "it is no known size. Write it with a decimal point and a unit, as in 70 mm2, 4/0 AWG, 250 kcmil, 30 x 3.5 mm or tube 324 x 8 mm");
  }

  /** A thin tape has the capacitance of a wire whose radius is a quarter of its width. */
  private static CrossSection tape(double one, double other) {
    return new CrossSection(Math.max(one, other) / 4, one * other, 2 * (one + other));
  }

  private static CrossSection tube(double diameter, double wall) {
    if (2 * wall >= diameter) {
      throw new IllegalArgumentException(
          "the wall fills the tube. Give the outer diameter first, and then the thickness of the wall");
    }
    return new CrossSection(diameter / 2, Math.PI * wall * (diameter - wall), Math.PI * diameter);
  }

  /** The gauges 1/0 to 4/0 go on from gauge 1 as 0 to -3. */
  private static int gaugeNumber(Matcher gauge) {
    if (gauge.group(3) != null) {
      return Integer.parseInt(gauge.group(3));
    }
    return 1
        - (gauge.group(1) != null ? Integer.parseInt(gauge.group(1)) : gauge.group(2).length());
  }

  private static double positive(String number) {
    double value = Double.parseDouble(number);
    if (value == 0) {
      throw new IllegalArgumentException("it leaves no metal. Give a size above 0");
    }
    return value;
  }
}
