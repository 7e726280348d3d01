package org.stratawire.model.value;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stratawire.model.value.internal.FeatureOrder;
import org.stratawire.model.value.internal.Words;

/**
 * How the attributes of the metamodel are shown to people.
 *
 * @noreference This helper is not meant for clients. It stays so that earlier programs keep
 *     working.
 */
public final class Attributes {
  private static final Map<String, String> CHOICES =
      Map.of(
          "kg50",
          "50 kg",
          "kg70",
          "70 kg",
          "alipioVisacro",
          "Alipio-Visacro",
          "alipioVisacroRelativelyConservative",
          "Alipio-Visacro, relatively conservative",
          "alipioVisacroConservative",
          "Alipio-Visacro, conservative",
          "longmireSmith",
          "Longmire-Smith",
          "subsequent",
          "Subsequent, 0.25/100 µs",
          "firstNegative",
          "First negative, 1/200 µs",
          "firstPositive",
          "First positive, 10/350 µs",
          "doublePeaked",
          "Double-peaked first stroke");

  /** The names of a safety study's parts that are not plain words. */
  private static final Map<String, String> TERMS =
      Map.of(
          "ieee80",
          "IEEE Std 80",
          "en50522",
          "EN 50522:2022",
          "xOverR",
          "X/R",
          "hardDrawnCopper",
          "Hard-drawn copper",
          "copperCladSteel40",
          "Copper-clad steel, 40 %",
          "copperCladSteel30",
          "Copper-clad steel, 30 %",
          "zincCoatedSteel",
          "Zinc-coated steel");

  private Attributes() {}

  /** Returns a value as text, and a choice in words. */
  public static String format(EAttribute attribute, Object value) {
    String text = EcoreUtil.convertToString(attribute.getEAttributeType(), value);
    return attribute.getEType() instanceof EEnum kinds ? label(kinds.getEEnumLiteral(text)) : text;
  }

  /** Returns the attributes of a kind in the order of a form: its name, its place, and the rest. */
  public static List<EAttribute> of(EClass kind) {
    return kind.getEAllAttributes().stream()
        .sorted(Comparator.comparingInt(attribute -> FeatureOrder.rank(kind, attribute)))
        .toList();
  }

  /** Returns an element's name in words. */
  public static String label(ENamedElement element) {
    if (element.getName().equals("touchMargin")) {
      // Beside a verdict, "margin" reads as a margin of safety.
      return "Reach beyond outline";
    } else if (element.getName().equals("of")) {
      return "Path";
    }
    return CHOICES.getOrDefault(
        element.getName(),
        TERMS.getOrDefault(
            element.getName(), Words.capitalised(Words.ofCamelCase(element.getName()))));
  }

  /** Returns the unit of an attribute on some kind of object, or an empty string. */
  public static String unit(EClass kind, EAttribute attribute) {
    // By name, because the generated classes depend on this package.
    if (attribute.getName().equals("amplitude")) {
      return kind.getName().equals("VoltageSource") ? "V" : "A";
    }
    return Quantity.of(attribute).unit();
  }
}
