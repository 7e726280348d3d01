package org.stratawire.study.safety.design;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Placement;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.WireNetwork;
import org.stratawire.model.Case;
import org.stratawire.model.CurrentSource;
import org.stratawire.model.Source;
import org.stratawire.model.Study;
import org.stratawire.model.internal.SourceChoice;
import org.stratawire.model.shape.CaseGeometry;
import org.stratawire.model.shape.internal.WirePaths;
import org.stratawire.solver.InputException;

/** The fed piece of metal that a design changes, with the level and the outline of its grid. */
final class Electrode {
  /** Wires within this distance of a height or a side lie on it, in metres. */
  static final double TOLERANCE = 0.01;

  final CaseGeometry geometry;

  /** The height of the grid. */
  final double level;

  /** All that the wires at that height enclose. It may have several parts. */
  final Geometry outline;

  private final Pieces pieces;
  private final int piece;

  private Electrode(CaseGeometry geometry, Pieces pieces, int piece, double level) {
    this.geometry = geometry;
    this.pieces = pieces;
    this.piece = piece;
    this.level = level;
    outline = enclosed();
  }

  /**
   * Finds the grid of a valid study: the level wires of one fed piece that enclose the most ground.
   *
   * @throws InputException if no wires enclose any
   */
  static Electrode of(Study study) {
    Case model = (Case) study.eContainer();
    var geometry = new CaseGeometry(CaseGeometry.layers(model), model.getConductors());
    var pieces = new Pieces(geometry.network());
    var placement = new Placement(geometry.network());
    Set<Integer> fed = new HashSet<>();
    for (Source source : SourceChoice.of(study).acting()) {
      if (source instanceof CurrentSource && source.getAmplitude() != 0) {
        fed.add(
            pieces.of(
                placement
                    .node(source.getAt(), Objects.requireNonNullElse(source.getConductor(), ""))
                    .wire()));
      }
    }
    Map<List<Long>, Electrode> found = new LinkedHashMap<>();
    for (int wire = 0; wire < geometry.network().wires().size(); wire++) {
      Line axis = geometry.network().wires().get(wire).axis();
      double height = axis.start().z();
      int piece = pieces.of(wire);
      if (fed.contains(piece) && height <= 0 && isAt(axis, height)) {
        found.computeIfAbsent(
            List.of((long) piece, Math.round(height / TOLERANCE)),
            key -> new Electrode(geometry, pieces, piece, height));
      }
    }
    return found.values().stream()
        .filter(each -> each.outline.getArea() >= 1)
        .max(Comparator.comparingDouble(each -> each.outline.getArea()))
        .orElseThrow(
            () ->
                new InputException(
                    "a design needs an outline, but no bare, level wires that the fault feeds enclose any ground. Draw a grid, or a closed line of wire at one depth"));
  }

  static boolean isAt(Line axis, double height) {
    return Math.abs(axis.start().z() - height) < TOLERANCE
        && Math.abs(axis.end().z() - height) < TOLERANCE;
  }

  /** Returns whether a wire of the network is bare, and part of this electrode. */
  boolean holds(int wire) {
    return pieces.of(wire) == piece && geometry.owner(wire).getInsulationThickness() == 0;
  }

  /** Returns whether a wire of the network is part of the grid, or of a tail at its height. */
  boolean isInGrid(int wire) {
    return holds(wire) && isAt(axis(wire), level);
  }

  Line axis(int wire) {
    return geometry.network().wires().get(wire).axis();
  }

  IntStream wires() {
    return IntStream.range(0, geometry.network().wires().size());
  }

  /** Returns the parts of its bare wires that are in the soil. */
  List<Line> buried() {
    return wires()
        .filter(this::holds)
        .mapToObj(this::axis)
        .flatMap(axis -> between(axis, Double.NEGATIVE_INFINITY, 0).stream())
        .toList();
  }

  /** Returns the part of a line between two heights. */
  static Optional<Line> between(Line axis, double low, double high) {
    double start = axis.start().z();
    double rise = axis.direction().z();
    if (Math.abs(rise) < 1e-12) {
      return start >= low && start <= high ? Optional.of(axis) : Optional.empty();
    }
    double from = Math.max(0, Math.min((low - start) / rise, (high - start) / rise));
    double to = Math.min(axis.length(), Math.max((low - start) / rise, (high - start) / rise));
    return to > from ? Optional.of(new Line(axis.at(from), axis.at(to))) : Optional.empty();
  }

  /** The spans run from junction to junction, so wires that only just touch close a mesh too. */
  private Geometry enclosed() {
    WireNetwork network = geometry.network();
    Set<Geometry> spans = new LinkedHashSet<>();
    for (int wire : wires().filter(this::isInGrid).toArray()) {
      List<Point> joints =
          network.joints(wire).stream()
              .map(joint -> network.point(network.junctions().get(joint.junction()).get(0)))
              .toList();
      WirePaths.chain(joints, false).forEach(span -> spans.add(PlanShapes.of(span).norm()));
    }
    var meshes = new Polygonizer();
    meshes.add(spans);
    Geometry all = OverlayNGRobust.union(meshes.getGeometry());
    List<Geometry> filled =
        PlanShapes.paths(all == null ? PlanShapes.union(List.of()) : all, level).stream()
            .map(PlanShapes::within)
            .toList();
    return DouglasPeuckerSimplifier.simplify(PlanShapes.union(filled), 2 * TOLERANCE);
  }
}
