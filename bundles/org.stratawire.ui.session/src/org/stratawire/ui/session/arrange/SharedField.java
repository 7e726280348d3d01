package org.stratawire.ui.session.arrange;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.RodRow;
import org.stratawire.model.Wire;
import org.stratawire.model.value.Attributes;
import org.stratawire.model.value.Literals;
import org.stratawire.model.value.TypedValues;
import org.stratawire.ui.session.objects.AttributeText;
import org.stratawire.ui.session.objects.ObjectKind;

/**
 * A value that each of several objects has, so that one field can show and set it for all.
 *
 * @param id names its control
 * @param attribute the attribute that gives its type and range
 * @param axis 0, 1 or 2 if it is one coordinate of a point, and else -1
 * @param read gives the value of an object, or null
 * @param write notes what gives an object a value
 */
public record SharedField(
    String id,
    String label,
    String unit,
    String help,
    EAttribute attribute,
    int axis,
    Function<EObject, Object> read,
    Writer write) {
  /** Stands for the value of objects that do not agree. */
  public static final Object DIFFERS = new Object();

  /** The length of straight wires and of the rods of rows. */
  public static final SharedField LENGTH =
      new SharedField(
          "length",
          "Length",
          "m",
          "The length of each wire. A rod keeps its top, and another wire its start.",
          CasePackage.Literals.ROD_ROW__LENGTH,
          -1,
          SharedField::length,
          SharedField::setLength);

  private static final SharedField TOP =
      new SharedField(
          "top",
          "Top at z",
          "m",
          "The z of each conductor's highest point, such as -0.5. Each moves up or down as a whole.",
          CasePackage.Literals.WIRE__START,
          -1,
          SharedField::top,
          SharedField::setTop);

  /** Notes the attributes that give an object a value. */
  @FunctionalInterface
  public interface Writer {
    /** Notes them. A null value goes back to the default. */
    void write(EObject object, Object value, NewValues values);
  }

  /**
   * Returns the fields that all of some objects have. Names and lists belong to one object only.
   */
  public static List<SharedField> of(List<EObject> objects) {
    List<EClass> kinds = objects.stream().map(EObject::eClass).distinct().toList();
    List<SharedField> fields = new ArrayList<>();
    if (objects.stream().allMatch(each -> each instanceof Wire || each instanceof RodRow)) {
      fields.add(LENGTH);
    }
    if (objects.stream()
        .allMatch(each -> each instanceof Conductor && !Transforms.isOnSurface(each))) {
      fields.add(TOP);
    }
    for (EAttribute attribute : Attributes.of(kinds.get(0))) {
      String unit = Attributes.unit(kinds.get(0), attribute);
      if (attribute == LENGTH.attribute
          || !isShareable(attribute)
          || !kinds.stream()
              .allMatch(
                  kind ->
                      kind.getEAllAttributes().contains(attribute)
                          && Attributes.unit(kind, attribute).equals(unit))) {
        continue;
      }
      if (attribute.getEType() == CasePackage.Literals.POINT) {
        IntStream.range(0, 3).forEach(axis -> fields.add(coordinate(attribute, axis)));
      } else {
        fields.add(
            new SharedField(
                attribute.getName(),
                Attributes.label(attribute),
                unit,
                AttributeText.help(attribute),
                attribute,
                -1,
                object ->
                    object.eIsSet(attribute) || attribute.getDefaultValueLiteral() != null
                        ? object.eGet(attribute)
                        : null,
                (object, value, values) -> values.give(object, attribute, value)));
      }
    }
    return fields;
  }

  /** Returns the value of some objects, which may be null or {@link #DIFFERS}. */
  public Object valueOf(List<EObject> objects) {
    Object first = read.apply(objects.get(0));
    return objects.stream().allMatch(each -> Objects.equals(first, read.apply(each)))
        ? first
        : DIFFERS;
  }

  /** Returns what gives some objects a value. */
  public NewValues setting(List<EObject> objects, Object value) {
    var values = new NewValues();
    objects.forEach(each -> write.write(each, value, values));
    return values;
  }

  /**
   * Reads what a person typed.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public Object parse(String typed) {
    if (this != LENGTH && attribute.getEType() != CasePackage.Literals.POINT) {
      return AttributeText.parse(attribute, unit, typed);
    }
    double value = TypedValues.parse(typed, unit);
    // A wire with no length, or an endless one, would lose its direction.
    if (this == LENGTH && !(value >= 1e-5 && value <= 1e6)) {
      throw new IllegalArgumentException("it must be from 0.00001 to 1000000 m");
    } else if (!(Math.abs(value) <= 1e8)) {
      throw new IllegalArgumentException("it must be from -1e8 to 1e8 m");
    }
    return value;
  }

  /** Returns the text of a value. */
  public String format(Object value) {
    return value == DIFFERS
        ? ""
        : value instanceof Double number
            ? Literals.format(number)
            : AttributeText.format(attribute, value);
  }

  private static boolean isShareable(EAttribute attribute) {
    EDataType type = attribute.getEAttributeType();
    return type != CasePackage.Literals.POINT_LIST
        && type != CasePackage.Literals.REAL_LIST
        && (type != EcorePackage.Literals.ESTRING
            || attribute == CasePackage.Literals.CONDUCTOR__LAYER
            || attribute == CasePackage.Literals.CONDUCTOR__SIZE);
  }

  private static SharedField coordinate(EAttribute attribute, int axis) {
    return new SharedField(
        attribute.getName() + "." + "xyz".charAt(axis),
        Attributes.label(attribute),
        "m",
        AttributeText.help(attribute),
        attribute,
        axis,
        object ->
            object.eGet(attribute) instanceof Point at
                ? (Object) (axis == 0 ? at.x() : axis == 1 ? at.y() : at.z())
                : null,
        (object, value, values) -> {
          Point at = object.eGet(attribute) instanceof Point old ? old : new Point(0, 0, 0);
          double number = (Double) value;
          values.put(
              object,
              attribute,
              new Point(
                  axis == 0 ? number : at.x(),
                  axis == 1 ? number : at.y(),
                  axis == 2 ? number : at.z()));
        });
  }

  private static Object length(EObject object) {
    if (object instanceof RodRow row) {
      return row.isSetLength() ? (Object) row.getLength() : null;
    }
    Wire wire = (Wire) object;
    return wire.isSetStart() && wire.isSetEnd()
        ? (Object) (Math.rint(wire.getStart().distance(wire.getEnd()) * 1e7) / 1e7)
        : null;
  }

  private static void setLength(EObject object, Object value, NewValues values) {
    if (object instanceof RodRow) {
      values.put(object, LENGTH.attribute, value);
    } else if (value != null
        && object instanceof Wire wire
        && wire.isSetStart()
        && wire.isSetEnd()) {
      Point run = new Line(wire.getStart(), wire.getEnd()).direction().times((Double) value);
      if (ObjectKind.isRod(wire) && run.z() > 0) {
        values.put(wire, CasePackage.Literals.WIRE__START, Motion.tidy(wire.getEnd().minus(run)));
      } else {
        values.put(wire, CasePackage.Literals.WIRE__END, Motion.tidy(wire.getStart().plus(run)));
      }
    }
  }

  private static Object top(EObject object) {
    if (object instanceof Wire wire && wire.isSetStart() && wire.isSetEnd()) {
      return Math.max(wire.getStart().z(), wire.getEnd().z());
    }
    return Transforms.points(object).stream().map(Point::z).max(Double::compare).orElse(null);
  }

  private static void setTop(EObject object, Object value, NewValues values) {
    if (top(object) instanceof Double old) {
      Transforms.move(object, Motion.shift(new Point(0, 0, (Double) value - old)), values);
    }
  }
}
