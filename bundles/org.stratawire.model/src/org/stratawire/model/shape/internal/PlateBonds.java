package org.stratawire.model.shape.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Case;
import org.stratawire.model.Conductor;
import org.stratawire.model.CurrentSource;
import org.stratawire.model.Plate;
import org.stratawire.model.PotentialProbe;

/**
 * Joins a plate's lattice to what touches the plate between its wires.
 *
 * <p>A tap is a short wire from the place of contact to the nearest wire of the lattice. Two plates
 * that touch both get a tap to the same places.
 */
final class PlateBonds {
  /** A source or a probe this near to a wire lies on it, however thin the wire is. */
  private static final double TYPING_TOLERANCE = 1e-3;

  /** Two taps lead to the same side of a mesh if the cosine between them is larger than this. */
  private static final double SAME_SIDE = 0.1;

  private final Plate plate;
  private final PlateShape shape;
  private final PlateLattice lattice;
  private final double radius;
  private final WireBuild tapBuild;

  /** The parts of other conductors' wires that touch the plate. */
  private final List<BuiltWire> touching = new ArrayList<>();

  private final List<Point> seams = new ArrayList<>();
  private final List<BuiltWire> latticeWires;
  private final List<BuiltWire> wires = new ArrayList<>();

  /** Takes all conductors with their drawn wires, and the index of the plate. */
  PlateBonds(List<Conductor> conductors, List<List<BuiltWire>> drawn, int index) {
    plate = (Plate) conductors.get(index);
    shape = new PlateShape(plate);
    lattice = new PlateLattice(plate);
    radius = CrossSection.radiusOf(plate);
    tapBuild = lattice.tap();
    for (int k = 0; k < conductors.size(); k++) {
      if (conductors.get(k) instanceof Plate other) {
        seams.addAll(k == index ? List.of() : k < index ? seam(other, plate) : seam(plate, other));
      } else {
        for (BuiltWire wire : drawn.get(k)) {
          shape
              .contact(wire.axis(), radius + wire.radius())
              .ifPresent(part -> touching.add(new BuiltWire(part, wire.build())));
        }
      }
    }
    touching.forEach(wire -> lattice.avoid(wire.axis(), radius + wire.radius()));
    latticeWires = lattice.wires();
  }

  /** Returns the lattice, and then the taps. */
  List<BuiltWire> wires() {
    wires.addAll(latticeWires);
    touching.forEach(this::bond);
    seams.forEach(at -> tapUnlessOnWire(at, 0));
    if (plate.eContainer() instanceof Case model) {
      model.getSources().stream()
          .filter(
              source ->
                  source instanceof CurrentSource && isMeant(source.getAt(), source.getConductor()))
          .forEach(source -> tapUnlessOnWire(source.getAt(), TYPING_TOLERANCE));
      model.getProbes().stream()
          .filter(probe -> probe instanceof PotentialProbe && isMeant(probe.getAt(), null))
          .forEach(probe -> tapUnlessOnWire(probe.getAt(), TYPING_TOLERANCE));
    }
    return List.copyOf(wires);
  }

  /** Returns whether a point lies on this plate, and not rather on a wire that touches it. */
  private boolean isMeant(@Nullable Point at, @Nullable String conductor) {
    if (at == null || !shape.holds(at, Math.max(radius, TYPING_TOLERANCE))) {
      return false;
    }
    return conductor == null || conductor.isEmpty()
        ? touching.stream().noneMatch(wire -> wire.axis().distance(at) <= wire.radius())
        : conductor.equals(plate.getName());
  }

  /** A wire that lies on the plate is joined about once in each mesh. */
  private void bond(BuiltWire wire) {
    List<Point> joints = new ArrayList<>();
    for (BuiltWire own : wires) {
      Line.Approach approach = wire.axis().approach(own.axis());
      if (approach.distance() < 0.99 * (wire.radius() + own.radius())) {
        joints.add(wire.axis().at(approach.position()));
      }
    }
    double pitch = lattice.longerPitch();
    for (Point at :
        places(shape, wire.axis(), pitch).stream()
            .sorted(Comparator.comparingDouble(this::distanceToLattice))
            .toList()) {
      if (joints.stream().allMatch(joint -> joint.distance(at) > 0.7 * pitch)) {
        tap(at);
        joints.add(at);
      }
    }
  }

  private void tapUnlessOnWire(Point at, double tolerance) {
    if (wires.stream()
        .noneMatch(own -> own.axis().distance(at) < 0.99 * Math.max(own.radius(), tolerance))) {
      tap(at);
    }
  }

  /** Within a mesh there is a tap to each side, since the current spreads all ways in a plate. */
  private void tap(Point at) {
    List<Line> taps = new ArrayList<>();
    for (Line tap :
        latticeWires.stream()
            .map(own -> new Line(at, own.axis().at(own.axis().nearest(at))))
            .sorted(Comparator.comparingDouble(Line::length))
            .toList()) {
      if ((taps.isEmpty() || tap.length() < lattice.shorterPitch())
          && taps.stream().allMatch(other -> other.direction().dot(tap.direction()) < SAME_SIDE)
          && touching.stream().noneMatch(wire -> runsAlong(tap, wire))) {
        taps.add(tap);
      }
    }
    tapBuild.along(taps).forEach(wires::add);
  }

  private double distanceToLattice(Point at) {
    return latticeWires.stream().mapToDouble(own -> own.axis().distance(at)).min().orElseThrow();
  }

  /** Returns whether a wire's metal holds more of a tap than a joint does. */
  private static boolean runsAlong(Line tap, BuiltWire wire) {
    Point from = tap.at(tap.nearest(wire.axis().start()));
    Point to = tap.at(tap.nearest(wire.axis().end()));
    return from.distance(to) > Math.min(wire.radius(), tap.length() / 2)
        && Math.max(wire.axis().distance(from), wire.axis().distance(to)) < 1.5 * wire.radius();
  }

  /**
   * Returns the places where two plates are joined: along the edges of the one that shares more of
   * them.
   */
  private static List<Point> seam(Plate first, Plate second) {
    List<Point> one = edgesOn(first, second);
    List<Point> other = edgesOn(second, first);
    return one.size() >= other.size() ? one : other;
  }

  private static List<Point> edgesOn(Plate edged, Plate face) {
    var faceShape = new PlateShape(face);
    double reach = CrossSection.radiusOf(edged) + CrossSection.radiusOf(face);
    List<Point> found = new ArrayList<>();
    for (Line edge : new PlateShape(edged).outline()) {
      Optional<Line> part = faceShape.contact(edge, reach);
      if (part.isPresent()) {
        double pitch =
            Math.max(new PlateLattice(edged).longerPitch(), new PlateLattice(face).longerPitch());
        for (Point at : places(faceShape, part.get(), pitch)) {
          if (found.stream().allMatch(other -> other.distance(at) > 0.4 * pitch)) {
            found.add(at);
          }
        }
      }
    }
    return found;
  }

  /**
   * Returns where a wire that passes through a plate does so, or points along one that lies on it.
   */
  private static List<Point> places(PlateShape shape, Line part, double pitch) {
    double from = shape.local(part.start()).z();
    double to = shape.local(part.end()).z();
    if (Math.abs(to - from) > part.length() / 2) {
      return List.of(part.at(part.length() * Math.max(0, Math.min(1, from / (from - to)))));
    }
    int steps = (int) WirePaths.parts(part.length() / pitch);
    return IntStream.rangeClosed(0, steps)
        .mapToObj(k -> part.at(part.length() * k / steps))
        .toList();
  }
}
