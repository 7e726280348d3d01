package org.stratawire.model.variants;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.geometry.Point;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.model.text.UserText;
import org.stratawire.model.value.Attributes;
import org.stratawire.model.value.Literals;
import org.stratawire.model.value.PointList;

/**
 * One attribute of one object in a case, or one coordinate of it. It is written as in {@code
 * layers/1/resistivity} or {@code conductors/rod/end/z}. It holds places in lists and no objects,
 * so it also serves for any copy of its case.
 *
 * <p>What a user has got wrong is an {@link IllegalArgumentException} with a message for them.
 *
 * @param steps the way from the case down to the object
 * @param attribute the attribute of that object
 * @param coordinate 0, 1 or 2 for x, y or z of a point or of all points of a list; or {@link
 *     #WHOLE}
 */
public record AttributePath(List<Step> steps, EAttribute attribute, int coordinate) {
  /** In place of a coordinate: the whole value. */
  public static final int WHOLE = -1;

  static final List<String> COORDINATES = List.of("x", "y", "z");

  /** A step down to a child. The index is 0 if the reference holds only one. */
  public record Step(EReference reference, int index) {}

  /** Copies the list. */
  public AttributePath {
    steps = List.copyOf(steps);
  }

  /** Reads a path. The message for a wrong one names those that are near it. */
  public static AttributePath parse(Case model, String text) {
    var reader = new PathReader(model, text);
    return reader.read().orElseThrow(reader::refusal);
  }

  /** Reads a path, and returns nothing if it is wrong. */
  public static Optional<AttributePath> find(Case model, @Nullable String text) {
    return text == null ? Optional.empty() : new PathReader(model, text).read();
  }

  /** Returns the path to an attribute of an object that is in a case. */
  public static AttributePath of(EObject owner, EAttribute attribute, int coordinate) {
    List<Step> steps = new ArrayList<>();
    for (EObject child = owner; child.eContainer() != null; child = child.eContainer()) {
      EReference reference = child.eContainmentFeature();
      steps.add(
          0,
          new Step(
              reference,
              child.eContainer().eGet(reference) instanceof List<?> list
                  ? list.indexOf(child)
                  : 0));
    }
    return new AttributePath(steps, attribute, coordinate);
  }

  /** Returns its written form. */
  public String text(Case model) {
    List<String> parts = new ArrayList<>();
    for (int k = 0; k < steps.size(); k++) {
      EReference reference = steps.get(k).reference();
      if (reference != CasePackage.Literals.CASE__EARTH) {
        parts.add(reference.getName());
      }
      if (reference.isMany()) {
        parts.add(PathReader.escape(ObjectNames.of(descend(model, k + 1, false))));
      }
    }
    parts.add(attribute.getName());
    if (coordinate != WHOLE) {
      parts.add(COORDINATES.get(coordinate));
    }
    return String.join("/", parts);
  }

  /** Returns the object. One that the case may do without, as its meshing, may be in no case. */
  public EObject owner(Case model) {
    return descend(model, steps.size(), false);
  }

  /** Returns whether two paths set the same value, wholly or in part. A size sets the radius. */
  public boolean overlaps(AttributePath other) {
    return steps.equals(other.steps)
        && (attribute == other.attribute
            || CrossSection.rivalOf(attribute).equals(Optional.of(other.attribute)))
        && (coordinate == other.coordinate || coordinate == WHOLE || other.coordinate == WHOLE);
  }

  /** Returns whether it takes a single number. A list of numbers does, as a list of one. */
  public boolean takesNumber() {
    return coordinate != WHOLE
        || takesWholeNumber()
        || attribute.getEType() == CasePackage.Literals.REAL
        || attribute.getEType() == CasePackage.Literals.REAL_LIST;
  }

  /** Returns whether it takes only whole numbers. */
  public boolean takesWholeNumber() {
    return attribute.getEType() == CasePackage.Literals.COUNT;
  }

  /** Returns whether it takes a single point. */
  public boolean takesPoint() {
    return coordinate == WHOLE && attribute.getEType() == CasePackage.Literals.POINT;
  }

  /** Returns the values that it may take, or none if it is not a choice. */
  public List<String> choices() {
    return attribute.getEType() instanceof EEnum kinds
        ? kinds.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()
        : attribute.getEType() == EcorePackage.Literals.EBOOLEAN
            ? List.of("false", "true")
            : List.of();
  }

  /** Returns its unit, or an empty string. */
  public String unit(Case model) {
    return Attributes.unit(owner(model).eClass(), attribute);
  }

  /** Returns the value in a case as a file writes it, or an empty string if it has none. */
  public String get(Case model) {
    EObject owner = owner(model);
    Object value = owner.eGet(attribute);
    if (value == null || !owner.eIsSet(attribute) && attribute.getDefaultValueLiteral() == null) {
      return "";
    }
    return coordinate == WHOLE
        ? EcoreUtil.convertToString(attribute.getEAttributeType(), value)
        : points(value).stream()
            .findFirst()
            .map(point -> Literals.format(coordinates(point)[coordinate]))
            .orElse("");
  }

  /** Sets the value in a case, as a file writes it. An empty text leaves the attribute out. */
  public void set(Case model, String text) {
    if (coordinate == WHOLE && text.isBlank()) {
      owner(model).eUnset(attribute);
    } else if (coordinate == WHOLE) {
      EObject owner = descend(model, steps.size(), true);
      owner.eSet(attribute, read(text));
      CrossSection.rivalOf(attribute).ifPresent(owner::eUnset);
    } else {
      EObject owner = owner(model);
      Object old = owner.eGet(attribute);
      if (old == null) {
        throw new IllegalArgumentException(
            attribute.getName() + " has no value yet. Give it as a whole");
      }
      List<Point> moved =
          points(old).stream().map(point -> moved(point, Literals.parseReal(text))).toList();
      owner.eSet(attribute, old instanceof Point ? moved.get(0) : new PointList(moved));
    }
  }

  /** Throws if a text is no value of the right type. Its range is left to the validation. */
  public void requireReadable(String text) {
    if (coordinate != WHOLE) {
      Literals.parseReal(text);
    } else if (!text.isBlank()) {
      read(text);
    }
  }

  private Object read(String text) {
    EDataType type = attribute.getEAttributeType();
    List<String> choices = choices();
    if (choices.isEmpty()) {
      return EcoreUtil.createFromString(type, UserText.storable(text));
    } else if (!choices.contains(text.strip())) {
      throw new IllegalArgumentException(
          Literals.quote(text) + " is not one of: " + String.join(", ", choices));
    }
    return EcoreUtil.createFromString(type, text.strip());
  }

  private EObject descend(Case model, int depth, boolean adding) {
    EObject owner = model;
    for (Step step : steps.subList(0, depth)) {
      Object held = owner.eGet(step.reference());
      EObject child =
          held instanceof List<?> list
              ? (EObject) list.get(step.index())
              : held instanceof EObject one
                  ? one
                  : EcoreUtil.create(step.reference().getEReferenceType());
      if (held == null && adding) {
        owner.eSet(step.reference(), child);
      }
      owner = Objects.requireNonNull(child);
    }
    return owner;
  }

  private Point moved(Point point, double value) {
    double[] xyz = coordinates(point);
    xyz[coordinate] = value;
    return new Point(xyz[0], xyz[1], xyz[2]);
  }

  private static List<Point> points(Object value) {
    return value instanceof PointList list ? list.points() : List.of((Point) value);
  }

  private static double[] coordinates(Point point) {
    return new double[] {point.x(), point.y(), point.z()};
  }
}
