package org.stratawire.ui.editor.geometry.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Area;
import org.stratawire.model.Case;
import org.stratawire.model.CaseFactory;
import org.stratawire.model.Conductor;
import org.stratawire.model.Fence;
import org.stratawire.model.Layer;
import org.stratawire.model.OutlineGrid;
import org.stratawire.model.PileArray;
import org.stratawire.model.Plate;
import org.stratawire.model.shape.CaseGeometry;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.model.value.PointList;
import org.stratawire.ui.session.arrange.Transforms;
import org.stratawire.ui.session.objects.CaseSection;
import org.stratawire.ui.session.objects.DrawnWire;
import org.stratawire.ui.session.objects.ObjectDefaults;

/** What there is to draw of a case, and to hit with the mouse. */
public final class DrawnCase {
  /** How near the mouse must be to something, in pixels. */
  public static final int REACH = 8;

  private final List<DrawnWire> wires;
  private final List<Marker> markers = new ArrayList<>();
  private final List<Trace> traces = new ArrayList<>();
  private final List<Face> faces = new ArrayList<>();
  private final List<Stratum> strata = new ArrayList<>();

  /** A source, a load or a probe. */
  public record Marker(EObject owner, Point at) {}

  /** A side of an area, or the path of a voltage probe. */
  public record Trace(EObject owner, Line line) {}

  /** A plate, with its four corners. */
  public record Face(Plate owner, List<Point> corners) {
    boolean covers(Camera camera, Point pixel) {
      double turns = 0;
      for (int k = 0; k < corners.size(); k++) {
        Point from = camera.onCanvas(corners.get(k)).minus(pixel);
        turns +=
            Math.signum(
                from.cross(camera.onCanvas(corners.get((k + 1) % corners.size())).minus(pixel))
                    .z());
      }
      return Math.abs(turns) == corners.size();
    }
  }

  /** A layer of the earth. */
  public record Stratum(double top, double bottom, double resistivity) {}

  /** A point of an object that can be dragged; the index is its place in a list of points. */
  public record Handle(EObject owner, EAttribute attribute, int index, Point at) {
    /** Returns the value that the attribute has once this point is moved. */
    public Object valueWith(Point moved) {
      if (owner.eGet(attribute) instanceof PointList list) {
        List<Point> points = new ArrayList<>(list.points());
        // A grid stays level, and the corners of a fence have no height.
        boolean level = owner instanceof OutlineGrid || owner instanceof Fence;
        points.set(index, level ? moved.atHeight(at.z()) : moved);
        return new PointList(points);
      }
      if (owner instanceof Plate plate && Transforms.isStep(attribute)) {
        // The edge keeps its direction, and so its right angle to the other.
        var edge = new Line(plate.getCorner(), at);
        return ObjectDefaults.rounded(edge.direction().times(edge.project(moved)));
      }
      return owner instanceof PileArray ? moved.atHeight(at.z()) : moved;
    }
  }

  /** Collects what a case has to draw, whether or not it is valid. */
  public DrawnCase(Case model) {
    this(model, object -> false);
  }

  /** Collects what a case has to draw, less some objects. */
  public DrawnCase(Case model, Predicate<EObject> hidden) {
    wires = DrawnWire.of(model);
    wires.removeIf(wire -> hidden.test(wire.owner()));
    for (EObject each : model.eContents()) {
      if (each instanceof Plate plate && !hidden.test(plate) && DrawnWire.count(plate) > 0) {
        faces.add(new Face(plate, DrawnWire.axes(plate).stream().map(Line::start).toList()));
      }
      if (each instanceof Conductor || hidden.test(each)) {
        continue;
      }
      List<Point> points =
          handles(each).stream()
              .map(handle -> each instanceof Area ? handle.at().atHeight(0) : handle.at())
              .toList();
      points.stream()
          .limit(each instanceof Area ? 0 : 1)
          .forEach(at -> markers.add(new Marker(each, at)));
      for (int k = 0; k < points.size() && points.size() > 1; k++) {
        traces.add(new Trace(each, new Line(points.get(k), points.get((k + 1) % points.size()))));
      }
    }
    double top = 0;
    for (Layer layer : CaseGeometry.layers(model)) {
      double bottom =
          layer.getThickness() > 0 ? top - layer.getThickness() : Double.NEGATIVE_INFINITY;
      if (Double.isFinite(top)) {
        strata.add(
            new Stratum(
                top, bottom, layer.isSetResistivity() ? layer.getResistivity() : Double.NaN));
      }
      top = bottom;
    }
  }

  /** Returns the drawing of objects that are in no case, and takes them over. */
  public static DrawnCase ofLoose(List<EObject> objects) {
    Case holder = CaseFactory.eINSTANCE.createCase();
    objects.stream()
        .collect(Collectors.groupingBy(CaseSection::of))
        .forEach((section, members) -> holder.eSet(section.feature(), members));
    return new DrawnCase(holder);
  }

  /** Returns those of some junctions at which two of the drawn wires meet. */
  List<Point> drawnJunctions(List<Point> junctions) {
    List<Point> sorted = junctions.stream().sorted(Comparator.comparingDouble(Point::x)).toList();
    double[] xs = sorted.stream().mapToDouble(Point::x).toArray();
    int[] meeting = new int[xs.length];
    for (DrawnWire wire : wires) {
      Line axis = wire.axis();
      double reach = 2 * CrossSection.radiusOf(wire.owner()) + 0.01;
      int first = Arrays.binarySearch(xs, Math.min(axis.start().x(), axis.end().x()) - reach);
      double last = Math.max(axis.start().x(), axis.end().x()) + reach;
      for (int k = first < 0 ? -first - 1 : first; k < xs.length && xs[k] <= last; k++) {
        meeting[k] += axis.distance(sorted.get(k)) <= reach ? 1 : 0;
      }
    }
    return IntStream.range(0, xs.length).filter(k -> meeting[k] > 1).mapToObj(sorted::get).toList();
  }

  /** Returns the straight wires. */
  public List<DrawnWire> wires() {
    return wires;
  }

  /** Returns the plates. */
  public List<Face> faces() {
    return faces;
  }

  /** Returns the sources, loads and probes. */
  public List<Marker> markers() {
    return markers;
  }

  /** Returns the sides of areas and the paths of probes. */
  public List<Trace> traces() {
    return traces;
  }

  /** Returns the layers of the earth, from the top. */
  public List<Stratum> strata() {
    return strata;
  }

  /** Returns the points of an object that can be dragged. */
  public static List<Handle> handles(EObject object) {
    List<Handle> handles = new ArrayList<>();
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      Object value = object.eGet(attribute);
      List<Point> points =
          value instanceof Point point
              ? places(object, attribute, point)
              : value instanceof PointList list ? list.points() : List.of();
      for (int k = 0; k < points.size(); k++) {
        if (points.get(k).dot(points.get(k)) < 1e18) {
          handles.add(new Handle(object, attribute, k, points.get(k)));
        }
      }
    }
    return handles;
  }

  /** The handle of a plate's edge is at the corner that it leads to. */
  private static List<Point> places(EObject owner, EAttribute attribute, Point value) {
    if (owner instanceof Plate plate && Transforms.isStep(attribute)) {
      return plate.isSetCorner() ? List.of(plate.getCorner().plus(value)) : List.of();
    }
    return List.of(value);
  }

  /**
   * Returns the ends of all wires and the places of all markers, or the origin if there are none.
   */
  public List<Point> points() {
    List<Point> points = new ArrayList<>();
    wires.forEach(wire -> points.addAll(List.of(wire.axis().start(), wire.axis().end())));
    markers.forEach(marker -> points.add(marker.at()));
    traces.forEach(trace -> points.add(trace.line().end()));
    return points.isEmpty() ? List.of(new Point(0, 0, 0)) : points;
  }

  /**
   * Returns the object under a pixel, or null. Markers lie over wires, and a wire that is seen
   * end-on lies over those that it meets.
   *
   * @param wanted tells which objects count
   */
  public EObject pick(Camera camera, Point pixel, Predicate<EObject> wanted) {
    double far = Double.POSITIVE_INFINITY;
    return nearest(
            markers,
            marker ->
                wanted.test(marker.owner()) ? camera.onCanvas(marker.at()).distance(pixel) : far)
        .map(Marker::owner)
        .or(
            () ->
                nearest(
                        wires,
                        wire ->
                            wanted.test(wire.owner())
                                ? rank(onCanvas(camera, wire.axis()), pixel)
                                : far)
                    .map(DrawnWire::owner))
        .or(
            () ->
                nearest(
                        traces,
                        trace ->
                            wanted.test(trace.owner())
                                ? onCanvas(camera, trace.line()).distance(pixel)
                                : far)
                    .map(Trace::owner))
        .or(
            () ->
                faces.stream()
                    .filter(face -> wanted.test(face.owner()) && face.covers(camera, pixel))
                    .findFirst()
                    .map(Face::owner))
        .orElse(null);
  }

  private static double rank(Line flat, Point pixel) {
    double distance = flat.distance(pixel);
    return flat.length() < 1 && distance < 0.75 * REACH ? distance - REACH : distance;
  }

  static Line onCanvas(Camera camera, Line line) {
    return new Line(camera.onCanvas(line.start()), camera.onCanvas(line.end()));
  }

  /** Returns the candidate that is nearest, if it is within reach. */
  public static <T extends @NonNull Object> Optional<T> nearest(
      List<T> candidates, ToDoubleFunction<T> distance) {
    return candidates.stream()
        .filter(each -> distance.applyAsDouble(each) <= REACH)
        .min(Comparator.comparingDouble(distance));
  }
}
