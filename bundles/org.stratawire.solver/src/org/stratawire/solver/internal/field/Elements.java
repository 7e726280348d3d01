package org.stratawire.solver.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.internal.LineIndex;
import org.stratawire.solver.internal.mesh.Basis;
import org.stratawire.solver.internal.mesh.Cover;
import org.stratawire.solver.internal.mesh.Layout;
import org.stratawire.solver.internal.mesh.Mesh;
import org.stratawire.solver.internal.mesh.Stretch;

/**
 * The segments, potential probes and paths of a mesh, grouped by depth so that they share tables.
 */
public final class Elements {
  /** The least horizontal distance from a source's axis to a probe, in radii. */
  static final double LEAST_OFFSET = 0.1;

  /** A depth with a group of its own needs tables in ρ alone, but one for each other group. */
  private static final int MOST_LEVELS = 5;

  final Element[] segments;
  final Element[] probes;
  final List<List<Element>> paths;
  final Cover[] covers;
  final List<Group> groups = new ArrayList<>();
  final StaticMoments statics = new StaticMoments();
  final double thinnest;
  final double extent;
  private final List<Strip> strips;

  private final BitSet leaking = new BitSet();
  private final Supplier<LineIndex> axes;
  private final Supplier<int[]> leakingNeighbours;

  /** Elements of one layer and kind, and the heights that they cover. */
  record Group(int layer, double low, double high, boolean horizontal, boolean vertical) {}

  /** Makes the elements in the order and direction of a basis, with further probes at the end. */
  public Elements(Mesh mesh, Basis basis, List<Point> further) {
    Layout layout = mesh.layout();
    segments = new Element[basis.segmentCount()];
    covers = new Cover[segments.length];
    for (int j = 0; j < segments.length; j++) {
      Stretch stretch = mesh.segments().get(basis.meshIndex(j));
      covers[j] = layout.cover(stretch);
      leaking.set(j, layout.isEarthed(stretch));
      Line axis = layout.axis(stretch);
      segments[j] =
          new Element(
              j,
              basis.isReversed(j) ? new Line(axis.end(), axis.start()) : axis,
              covers[j].radius(),
              stretch.layer());
    }
    axes = new Lazy<>(this::index);
    leakingNeighbours = new Lazy<>(() -> Conduction.leakingNeighbours(basis, leaking::get));
    thinnest = Arrays.stream(segments).mapToDouble(each -> each.radius).min().orElseThrow();
    paths =
        layout.paths().stream()
            .map(
                legs ->
                    legs.stream()
                        .map(
                            leg ->
                                new Element(
                                    Element.PASSING,
                                    leg,
                                    thinnest,
                                    layout.earth().layerAt(leg.at(leg.length() / 2).z())))
                        .toList())
            .toList();
    List<Point> points =
        Stream.concat(layout.potentialProbes().stream(), further.stream()).toList();
    probes = new Element[points.size()];
    for (int k = 0; k < probes.length; k++) {
      Point at = points.get(k);
      double distance = nearest(at).axis.distance(at);
      probes[k] =
          new Element(Element.PASSING, new Line(at, at), distance, layout.earth().layerAt(at.z()));
    }
    for (Element[] kind :
        List.of(segments, probes, paths.stream().flatMap(List::stream).toArray(Element[]::new))) {
      Arrays.stream(kind)
          .collect(Collectors.groupingBy(each -> each.layer, TreeMap::new, Collectors.toList()))
          .values()
          .forEach(this::groupLayer);
    }
    strips = Strip.of(segments);

    Point first = segments[0].axis.start();
    extent =
        2
            * Stream.concat(Arrays.stream(segments), Arrays.stream(probes))
                .mapToDouble(
                    each ->
                        each.axis.start().distance(first)
                            + each.length
                            + (each.length > 0 ? each.radius : 0))
                .max()
                .orElseThrow();
  }

  /** Returns the segments as strips, in their order. */
  public List<Strip> strips() {
    return strips;
  }

  /** Returns the segment whose axis is nearest to a point. */
  Element nearest(Point point) {
    return segments[axes.get().nearest(point)];
  }

  /** Returns whether a segment passes direct current to the soil. */
  boolean leaks(int segment) {
    return leaking.get(segment);
  }

  /** Returns the nearest segment along the metal that does. There must be one. */
  int leakingNeighbour(int segment) {
    return leakingNeighbours.get()[segment];
  }

  /** Returns a probe anywhere on the surface. The last of the further probes must lie there too. */
  Element onSurface(Point point) {
    return probes[probes.length - 1].moved(new Line(point, point), axes.get().distance(point));
  }

  private void groupLayer(List<Element> inLayer) {
    addGroup(inLayer.stream().filter(Element::isPlumb).toList());
    List<Element> sloping =
        new ArrayList<>(
            inLayer.stream().filter(each -> !each.isPlumb() && !each.isLevel()).toList());
    List<List<Element>> levels =
        new ArrayList<>(
            inLayer.stream()
                .filter(each -> each.isLevel() && !each.isPlumb())
                .collect(
                    Collectors.groupingBy(
                        each -> Math.round(each.z * 1e8), TreeMap::new, Collectors.toList()))
                .values());
    levels.sort(Comparator.comparingInt(level -> -level.size()));
    levels.stream().limit(MOST_LEVELS).forEach(this::addGroup);
    levels.stream().skip(MOST_LEVELS).forEach(sloping::addAll);
    addGroup(sloping);
  }

  private void addGroup(List<Element> members) {
    if (members.isEmpty()) {
      return;
    }
    DoubleSummaryStatistics heights =
        members.stream()
            .flatMapToDouble(each -> DoubleStream.of(each.z, each.z + each.dz))
            .summaryStatistics();
    members.forEach(each -> each.group = groups.size());
    groups.add(
        new Group(
            members.get(0).layer,
            heights.getMin(),
            heights.getMax() - heights.getMin() < 2e-8 ? heights.getMin() : heights.getMax(),
            members.stream().anyMatch(each -> each.length > 0 && !each.isPlumb()),
            members.stream().anyMatch(each -> !each.isLevel())));
  }

  private LineIndex index() {
    return new LineIndex(Stream.of(segments).map(each -> each.axis).toList());
  }
}
