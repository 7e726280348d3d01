package org.stratawire.ui.editor.session;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.stratawire.geometry.Point;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Literals;
import org.stratawire.model.value.PointList;
import org.stratawire.model.value.Quantity;
import org.stratawire.model.value.RealList;
import org.stratawire.model.value.TypedValues;

/** What the editor knows of an attribute, from the metamodel. */
public final class Fields {
  private static final String METAMODEL = "model/case.ecore";
  private static EPackage documented;

  private Fields() {}

  /** Returns the attributes of a kind in the order of a form: its name, its place, and the rest. */
  public static List<EAttribute> of(EClass kind) {
    return kind.getEAllAttributes().stream()
        .sorted(Comparator.comparingInt(attribute -> CaseFiles.rank(kind, attribute)))
        .toList();
  }

  /** Returns an element's name in words. */
  public static String label(ENamedElement element) {
    return Labels.capitalised(Labels.words(element.getName()));
  }

  /** Returns the unit of an attribute on some kind of object, or an empty string. */
  public static String unit(EClass kind, EAttribute attribute) {
    if (attribute == CasePackage.Literals.SOURCE__AMPLITUDE) {
      return kind == CasePackage.Literals.VOLTAGE_SOURCE ? "V" : "A";
    }
    return Quantity.of(attribute).unit();
  }

  /** Returns the documentation of a class or a feature. The generated package does not hold it. */
  public static synchronized String help(ENamedElement element) {
    if (documented == null) {
      var resource = new XMIResourceImpl(URI.createURI(METAMODEL));
      try (InputStream in = Case.class.getResourceAsStream("/" + METAMODEL)) {
        resource.load(in, Map.of());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      documented = (EPackage) resource.getContents().get(0);
    }
    return EcoreUtil.getDocumentation(
        element instanceof EStructuralFeature feature
            ? ((EClass) documented.getEClassifier(feature.getEContainingClass().getName()))
                .getEStructuralFeature(feature.getName())
            : documented.getEClassifier(element.getName()));
  }

  /**
   * Reads what a person typed for an attribute that is not a point.
   *
   * @return null for an empty text, which unsets the attribute
   * @throws IllegalArgumentException with a message for the user
   */
  public static Object parse(EAttribute attribute, String unit, String typed) {
    EDataType type = attribute.getEAttributeType();
    if (typed.isBlank()) {
      return null;
    } else if (type == CasePackage.Literals.REAL) {
      return TypedValues.parse(typed, unit);
    } else if (type == CasePackage.Literals.REAL_LIST) {
      return new RealList(TypedValues.parseList(typed, unit));
    } else if (type == CasePackage.Literals.POINT_LIST) {
      return new PointList(
          Stream.of(typed.split("[;\\n]"))
              .filter(line -> !line.isBlank())
              .map(line -> point(line, unit))
              .toList());
    }
    // XML cannot hold control characters, and a case must always be fit to save.
    return EcoreUtil.createFromString(
        type, typed.replaceAll("[\\p{Cc}\\p{Cs}\\ufffe\\uffff&&[^\\n\\t]]", ""));
  }

  /** Returns the text of a value in a field. */
  public static String format(EAttribute attribute, Object value) {
    String text =
        value == null ? "" : EcoreUtil.convertToString(attribute.getEAttributeType(), value);
    return value instanceof PointList ? text.replace("; ", "\n") : text;
  }

  private static Point point(String typed, String unit) {
    List<Double> values = TypedValues.parseList(typed, unit);
    if (values.size() != 3) {
      throw new IllegalArgumentException(
          Literals.quote(typed.strip()) + " is not a point. Write three numbers: x y z");
    }
    return new Point(values.get(0), values.get(1), values.get(2));
  }
}
