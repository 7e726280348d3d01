package org.stratawire.ui.session.objects;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Distribution;
import org.stratawire.model.Parameter;
import org.stratawire.model.internal.NameList;
import org.stratawire.model.value.Literals;
import org.stratawire.model.value.Quantity;
import org.stratawire.model.variants.AttributePath;
import org.stratawire.model.variants.ParameterValues;

/** The ways in which a parameter gets its values, each with its fields and their first values. */
public enum ParameterStyle {
  /** Single values. */
  LIST("List", Distribution.NONE, "values"),
  /** Values between two ends. */
  RANGE("Range", Distribution.NONE, "from", "to", "count", "spacing"),
  /** A uniform distribution. */
  UNIFORM("Random, uniform", Distribution.UNIFORM, "from", "to"),
  /** One that is uniform in the logarithm. */
  LOG_UNIFORM("Random, log-uniform", Distribution.LOG_UNIFORM, "from", "to"),
  /** A normal distribution. */
  NORMAL("Random, normal", Distribution.NORMAL, "mean", "deviation"),
  /** One that is normal in the logarithm. */
  LOG_NORMAL("Random, log-normal", Distribution.LOG_NORMAL, "mean", "deviation");

  private static final int RANGE_COUNT = 5;

  private final String label;
  private final Distribution distribution;
  private final List<String> fields;

  ParameterStyle(String label, Distribution distribution, String... fields) {
    this.label = label;
    this.distribution = distribution;
    this.fields = List.of(fields);
  }

  /** Returns the style that a parameter has. */
  public static ParameterStyle of(Parameter parameter) {
    if (!ParameterValues.isRandom(parameter)) {
      return parameter.isSetFrom() || parameter.isSetTo() || parameter.isSetCount() ? RANGE : LIST;
    }
    return Stream.of(values())
        .filter(each -> each.distribution == parameter.getDistribution())
        .findFirst()
        .orElseThrow();
  }

  /**
   * Returns the attributes that a parameter's form shows: those of its style, and any that it has.
   */
  public static List<EAttribute> fields(Parameter parameter) {
    List<String> own = of(parameter).fields;
    return parameter.eClass().getEAttributes().stream()
        .filter(
            each ->
                own.contains(each.getName())
                    || parameter.eIsSet(each)
                        && each != CasePackage.Literals.PARAMETER__DISTRIBUTION)
        .toList();
  }

  /** Returns some values to start from: the choices of an attribute, or numbers around its own. */
  public static List<String> suggestions(AttributePath path, Case model) {
    String own = path.get(model);
    if (!path.choices().isEmpty()) {
      return path.choices();
    } else if (!path.takesNumber() || !own.matches("[-+.\\deE]+")) {
      return own.isEmpty() ? List.of() : List.of(own);
    }
    double value = Literals.parseReal(own);
    // Half of a coordinate means nothing, except for a depth.
    boolean shifted = value == 0 || path.coordinate() == 0 || path.coordinate() == 1;
    return (shifted
            ? DoubleStream.of(value - 1, value, value + 1)
            : DoubleStream.of(value / 2, value, 2 * value))
        .filter(Quantity.of(path.attribute())::allows)
        .mapToObj(each -> ParameterValues.format(each, path, 13))
        .distinct()
        .toList();
  }

  /** Returns its name for people. */
  public String label() {
    return label;
  }

  /**
   * Returns the values that give a parameter this style, over about the span that it has. Null
   * unsets one.
   */
  public Map<EAttribute, Object> applied(Parameter parameter, Case model) {
    List<String> span = span(parameter, model);
    String from = span.isEmpty() ? null : span.get(0);
    String to = span.isEmpty() ? null : span.get(span.size() - 1);
    Map<String, Object> start =
        new HashMap<>(Map.of("values", NameList.join(span), "count", RANGE_COUNT));
    start.put("from", from);
    start.put("to", to);
    try {
      double low = Literals.parseReal(String.valueOf(from));
      double high = Literals.parseReal(String.valueOf(to));
      start.put("from", low <= high ? from : to);
      start.put("to", low <= high ? to : from);
      start.put("mean", Literals.parseReal(Literals.format((low + high) / 2, 10)));
      start.put("deviation", Literals.parseReal(Literals.format(Math.abs(high - low) / 6, 2)));
    } catch (IllegalArgumentException notNumbers) {
      // The fields stay empty, and the validation says what they need.
    }
    Map<EAttribute, Object> values = new LinkedHashMap<>();
    parameter
        .eClass()
        .getEAttributes()
        .forEach(
            each ->
                values.put(
                    each, fields.contains(each.getName()) ? start.get(each.getName()) : null));
    values.put(
        CasePackage.Literals.PARAMETER__DISTRIBUTION,
        distribution == Distribution.NONE ? null : distribution);
    return values;
  }

  private static List<String> span(Parameter parameter, Case model) {
    if (parameter.isSetFrom() && parameter.isSetTo()) {
      return List.of(parameter.getFrom(), parameter.getTo());
    }
    return AttributePath.find(model, parameter.getOf())
        .map(
            path ->
                parameter.isSetValues()
                    ? ParameterValues.listed(parameter, path)
                    : suggestions(path, model))
        .orElse(List.of());
  }
}
