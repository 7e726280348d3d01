package org.stratawire.model.value;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The unit and the allowed values of an attribute, as the metamodel's annotation gives them.
 *
 * @param unit the SI unit, or an empty string
 * @param minimum the smallest value of the range
 * @param maximum the largest
 * @param also values outside the range that have a meaning of their own
 */
public record Quantity(String unit, double minimum, double maximum, List<Double> also) {
  private static final String SOURCE = "urn:stratawire:quantity";

  /** Returns the quantity of an attribute. One without the annotation allows any number. */
  public static Quantity of(EAttribute attribute) {
    return new Quantity(
        detail(attribute, "unit", ""),
        Double.parseDouble(detail(attribute, "minimum", "-Infinity")),
        Double.parseDouble(detail(attribute, "maximum", "Infinity")),
        Literals.parseRealList(detail(attribute, "also", "")).values());
  }

  /** Returns whether a value is allowed. */
  public boolean allows(double value) {
    return value >= minimum && value <= maximum || also.contains(value + 0.0);
  }

  /** Returns the allowed values in words. */
  public String describe() {
    String range =
        "from "
            + Literals.format(minimum)
            + " to "
            + Literals.format(maximum)
            + (unit.isEmpty() ? "" : " " + unit);
    return also.isEmpty()
        ? range
        : range + ", or " + Literals.format(new RealList(also)).replace(" ", " or ");
  }

  private static String detail(EAttribute attribute, String key, String fallback) {
    String value = EcoreUtil.getAnnotation(attribute, SOURCE, key);
    return value == null ? fallback : value;
  }
}
