package org.stratawire.study.safety;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.StraightWire;
import org.stratawire.geometry.internal.LineIndex;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.Excitation;
import org.stratawire.solver.InputException;
import org.stratawire.solver.MeshSegment;
import org.stratawire.solver.Problem;
import org.stratawire.solver.WireSet;

/** Metal that is joined together, on one mesh. */
final class Metalwork {
  /** Nobody on the ground touches what is higher than this, in metres. */
  private static final double REACH = 2.5;

  private final Problem problem;
  private final List<MeshSegment> mesh;
  private final Map<String, WireSet> conductors;
  private final List<Integer> segments = new ArrayList<>();
  private final List<Integer> sources = new ArrayList<>();
  private final List<Integer> touchable = new ArrayList<>();
  private final List<Line> withinReach = new ArrayList<>();
  private LineIndex reachable = new LineIndex(List.of());
  private String name = "";

  /** A point of the metal: its segment, and the fraction of that segment's length. */
  record Contact(int segment, double fraction) {}

  private Metalwork(Problem problem, List<MeshSegment> mesh, Map<String, WireSet> conductors) {
    this.problem = problem;
    this.mesh = mesh;
    this.conductors = conductors;
  }

  /**
   * Returns the main electrode, then the other pieces that a current source feeds, and then the
   * rest. The main electrode is the fed piece with the most bare wire in the soil.
   */
  static List<Metalwork> of(Problem problem, Discretisation mesh) {
    Map<String, WireSet> conductors =
        problem.conductors().stream().collect(Collectors.toMap(WireSet::name, each -> each));
    int[] numbers = mesh.pieces();
    Map<Integer, Metalwork> pieces = new LinkedHashMap<>();
    for (int k = 0; k < numbers.length; k++) {
      pieces
          .computeIfAbsent(numbers[k], key -> new Metalwork(problem, mesh.segments(), conductors))
          .segments
          .add(k);
    }
    var axes = new LineIndex(mesh.segments().stream().map(MeshSegment::axis).toList());
    for (int k = 0; k < problem.excitations().size(); k++) {
      Excitation source = problem.excitations().get(k);
      if (source instanceof Excitation.Current && source.amplitude().abs() > 0) {
        pieces.get(numbers[axes.nearest(source.site().at())]).sources.add(k);
      }
    }
    // Of equal electrodes, the one that takes the current in is the main one, and not its return.
    Metalwork main =
        pieces.values().stream()
            .filter(Metalwork::isFed)
            .max(
                Comparator.<Metalwork>comparingLong(each -> Math.round(1e3 * each.buriedLength()))
                    .thenComparingDouble(each -> each.current().abs())
                    .thenComparingDouble(each -> each.current().getReal())
                    .thenComparing(
                        each -> problem.excitations().get(each.sources.get(0)).name(),
                        Comparator.reverseOrder()))
            .orElseThrow(
                () ->
                    new InputException(
                        "no current source has an amplitude. Give the fault current"));
    List<Metalwork> all =
        pieces.values().stream()
            .sorted(Comparator.comparingInt(each -> each == main ? 0 : each.isFed() ? 1 : 2))
            .toList();
    Map<String, Integer> uses = new HashMap<>();
    for (Metalwork piece : all) {
      String first = mesh.segments().get(piece.segments.get(0)).conductor();
      int use = uses.merge(first, 1, Integer::sum);
      piece.name = use == 1 ? first : first + " (" + use + ")";
      piece.segments.forEach(piece::addIfTouchable);
      piece.reachable = new LineIndex(piece.withinReach);
    }
    return all;
  }

  /** Returns the name of its first conductor. */
  String name() {
    return name;
  }

  List<Integer> segments() {
    return segments;
  }

  /** Returns the indices of the current sources that feed it. */
  List<Integer> sources() {
    return sources;
  }

  boolean isFed() {
    return !sources.isEmpty();
  }

  /** Returns the sum of the currents fed into it, or the largest of them if they cancel. */
  Complex current() {
    List<Complex> each =
        sources.stream().map(k -> problem.excitations().get(k).amplitude()).toList();
    Complex sum = each.stream().reduce(Complex.ZERO, Complex::add);
    Complex largest =
        Collections.max(
            each, Comparator.comparingDouble(Complex::abs).thenComparingDouble(Complex::getReal));
    return sum.abs() > 1e-9 * largest.abs() ? sum : largest;
  }

  /** Returns its bare segments in the soil. */
  Stream<Line> leaking() {
    return segments.stream()
        .filter(k -> !conductor(k).coating().insulates())
        .map(k -> mesh.get(k).axis())
        .filter(axis -> axis.start().z() + axis.end().z() <= 0);
  }

  /** Returns what a person can touch or stand over, as long straight wires. */
  List<StraightWire> wires() {
    List<StraightWire> wires = new ArrayList<>();
    for (int k = 0; k < touchable.size(); k++) {
      WireSet conductor = conductor(touchable.get(k));
      Line axis = withinReach.get(k);
      Line last = wires.isEmpty() ? axis : wires.get(wires.size() - 1).axis();
      if (!wires.isEmpty()
          && last.end().distance(axis.start()) < 1e-7
          && last.direction().distance(axis.direction()) < 1e-5
          && wires.get(wires.size() - 1).conductor().equals(conductor.name())) {
        wires.remove(wires.size() - 1);
        axis = new Line(last.start(), axis.end());
      }
      wires.add(new StraightWire(conductor.name(), axis, conductor.radius()));
    }
    return wires;
  }

  /** Returns the touchable point that is nearest to another. There must be one. */
  Contact nearest(Point point) {
    int k = reachable.nearest(point);
    Line axis = mesh.get(touchable.get(k)).axis();
    Line part = withinReach.get(k);
    return new Contact(
        touchable.get(k), axis.nearest(part.at(part.nearest(point))) / axis.length());
  }

  private double buriedLength() {
    return leaking().mapToDouble(Line::length).sum();
  }

  private WireSet conductor(int segment) {
    return conductors.get(mesh.get(segment).conductor());
  }

  /**
   * Buried bare metal counts, as it has risers that the case does not show. Insulation keeps hands
   * off a fed cable, but a coated pipe that is not bonded can be touched at a valve.
   */
  private void addIfTouchable(int segment) {
    Line axis = mesh.get(segment).axis();
    double start = axis.start().z();
    double end = axis.end().z();
    if (Math.min(start, end) > REACH || isFed() && conductor(segment).coating().insulates()) {
      return;
    }
    Point limit =
        start == end ? axis.start() : axis.at(axis.length() * (REACH - start) / (end - start));
    touchable.add(segment);
    withinReach.add(
        new Line(start > REACH ? limit : axis.start(), end > REACH ? limit : axis.end()));
  }
}
