package org.stratawire.ui.session.arrange;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Area;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.Grid;
import org.stratawire.model.Load;
import org.stratawire.model.OutlineGrid;
import org.stratawire.model.PileArray;
import org.stratawire.model.Plate;
import org.stratawire.model.Probe;
import org.stratawire.model.Radials;
import org.stratawire.model.Ring;
import org.stratawire.model.Source;
import org.stratawire.model.shape.internal.OutlineGridWires;
import org.stratawire.model.shape.internal.WirePaths;
import org.stratawire.model.value.PointList;
import org.stratawire.ui.session.objects.DrawnWire;
import org.stratawire.ui.session.objects.ObjectKind;

/**
 * Applies a motion to objects. Each keeps its kind, and each of its wires keeps its direction,
 * because that is the polarity of the sources and probes on it.
 */
public final class Transforms {
  private Transforms() {}

  /** Returns whether an object has a place, and so can be moved. */
  public static boolean isPlaced(EObject object) {
    return object instanceof Conductor
        || object instanceof Area
        || object instanceof Source
        || object instanceof Load
        || object instanceof Probe;
  }

  /** Returns the values that some objects have after a motion. */
  public static NewValues moved(List<? extends EObject> objects, Motion motion) {
    var values = new NewValues(motion);
    objects.forEach(object -> move(object, motion, values));
    return values;
  }

  /** Returns copies of some objects after a motion. */
  public static List<EObject> copies(List<? extends EObject> objects, Motion motion) {
    return objects.stream().map(moved(objects, motion)::copyOf).toList();
  }

  /** Returns the middle of the box around some objects, at the surface. */
  public static Point middle(List<? extends EObject> objects) {
    List<Point> points = new ArrayList<>();
    for (EObject object : objects) {
      if (object instanceof Conductor conductor
          && !(object instanceof Ring || object instanceof Radials)) {
        DrawnWire.axes(conductor).forEach(axis -> points.addAll(List.of(axis.start(), axis.end())));
      } else {
        points.addAll(points(object));
      }
    }
    DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
    return points.isEmpty()
        ? new Point(0, 0, 0)
        : Motion.tidy(new Point((x.getMin() + x.getMax()) / 2, (y.getMin() + y.getMax()) / 2, 0));
  }

  /** Returns the points that an object is defined by. */
  static List<Point> points(EObject object) {
    if (object instanceof Plate plate) {
      return DrawnWire.axes(plate).stream().map(Line::start).toList();
    }
    List<Point> points = new ArrayList<>();
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if (object.eGet(attribute) instanceof Point point) {
        points.add(point);
      } else if (object.eGet(attribute) instanceof PointList list) {
        points.addAll(list.points());
      }
    }
    return points;
  }

  /** Returns whether an object stands on the surface, whatever the z of its points. */
  static boolean isOnSurface(EObject object) {
    return ObjectKind.standsOnPosts(object) || object instanceof Area;
  }

  /** Returns whether an attribute is a step from the object's corner, and not a place. */
  public static boolean isStep(EAttribute attribute) {
    return attribute == CasePackage.Literals.PLATE__ALONG
        || attribute == CasePackage.Literals.PLATE__ACROSS;
  }

  static void move(EObject object, Motion motion, NewValues values) {
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if (attribute.getEType() == CasePackage.Literals.POINT
          && object.eGet(attribute) instanceof Point point) {
        values.put(
            object,
            attribute,
            isStep(attribute) ? motion.turned(point) : place(object, motion, point));
      } else if (attribute.getEType() == CasePackage.Literals.POINT_LIST
          && object.eGet(attribute) instanceof PointList list) {
        values.put(
            object,
            attribute,
            new PointList(list.points().stream().map(at -> place(object, motion, at)).toList()));
      }
    }
    if (motion.mirrored() || motion.degrees() != 0) {
      turn(object, motion, values);
    }
  }

  private static Point place(EObject owner, Motion motion, Point at) {
    return isOnSurface(owner) ? motion.apply(at).atHeight(at.z()) : motion.apply(at);
  }

  /**
   * A grid's second set of wires runs to the left of its first. In a mirror it would run to the
   * right, so the two sets change places.
   */
  private static void turn(EObject object, Motion motion, NewValues values) {
    double across = motion.mirrored() ? 90 : 0;
    if (object instanceof Grid grid) {
      values.put(
          grid, CasePackage.Literals.GRID__ROTATION, motion.heading(grid.getRotation() + across));
      if (motion.mirrored()) {
        swap(grid, CasePackage.Literals.GRID__LENGTH, CasePackage.Literals.GRID__WIDTH, values);
        swap(
            grid,
            CasePackage.Literals.GRID__MESHES_ALONG,
            CasePackage.Literals.GRID__MESHES_ACROSS,
            values);
      }
    } else if (object instanceof OutlineGrid grid && (grid.isSetRotation() || motion.mirrored())) {
      values.put(
          grid,
          CasePackage.Literals.OUTLINE_GRID__ROTATION,
          motion.heading(rotation(grid) + across));
    } else if (object instanceof PileArray array) {
      values.put(
          array, CasePackage.Literals.PILE_ARRAY__ROTATION, motion.heading(array.getRotation()));
      if (motion.mirrored() && array.isSetCorner()) {
        // The rows follow each other to the left, so the last one becomes the first.
        Point last =
            WirePaths.heading(array.getRotation() + 90)
                .times((array.getRows() - 1) * array.getRowSpacing());
        values.put(
            array,
            CasePackage.Literals.PILE_ARRAY__CORNER,
            place(array, motion, array.getCorner().plus(last)));
      }
    } else if (object instanceof Radials radials) {
      values.put(
          radials, CasePackage.Literals.RADIALS__ROTATION, motion.heading(radials.getRotation()));
    } else if (object instanceof Ring ring) {
      values.put(ring, CasePackage.Literals.RING__ROTATION, motion.heading(ring.getRotation()));
      if (motion.mirrored()) {
        values.put(
            ring, CasePackage.Literals.RING__CLOCKWISE, ring.isClockwise() ? null : Boolean.TRUE);
      }
    }
  }

  private static double rotation(OutlineGrid grid) {
    if (grid.isSetRotation() || points(grid).isEmpty()) {
      return grid.getRotation();
    }
    Point along = new OutlineGridWires(grid).along();
    return Math.toDegrees(Math.atan2(along.y(), along.x()));
  }

  private static void swap(EObject owner, EAttribute one, EAttribute other, NewValues values) {
    values.put(owner, one, owner.eIsSet(other) ? owner.eGet(other) : null);
    values.put(owner, other, owner.eIsSet(one) ? owner.eGet(one) : null);
  }
}
