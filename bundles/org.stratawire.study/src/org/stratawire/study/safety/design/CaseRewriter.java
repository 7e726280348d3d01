package org.stratawire.study.safety.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.StraightWire;
import org.stratawire.model.Case;
import org.stratawire.model.CaseFactory;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.Polyline;
import org.stratawire.model.RodRow;
import org.stratawire.model.Wire;
import org.stratawire.model.shape.CaseGeometry;
import org.stratawire.model.shape.Shapes;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.model.value.PointList;
import org.stratawire.solver.InputException;

/** Puts a layout into a case, in place of the inner wires, as ordinary conductors. */
final class CaseRewriter {
  /** That of a rod of 16 mm, as a thinner one is hard to drive. */
  private static final double LEAST_ROD_RADIUS = 0.008;

  private final FixedMetal fixed;
  private final Conductor wirePattern;
  private final Conductor rodPattern;

  /**
   * New rods are like those that the electrode has. If it has none, they are of the wires' metal.
   */
  CaseRewriter(Electrode electrode, FixedMetal fixed) {
    this.fixed = fixed;
    wirePattern = fixed.pattern();
    rodPattern =
        electrode
            .wires()
            .filter(
                wire ->
                    electrode.holds(wire)
                        && Quantities.isRod(electrode.axis(wire))
                        && electrode.axis(wire).at(electrode.axis(wire).length() / 2).z()
                            < electrode.level)
            .mapToObj(electrode.geometry::owner)
            .filter(each -> each instanceof Wire || each instanceof RodRow)
            .findFirst()
            .orElseGet(this::plainRod);
  }

  /**
   * Changes a copy of the case that the layout was made for.
   *
   * @throws InputException if that would leave metal loose, or bond what was not bonded
   */
  void apply(Layout layout, Case model) {
    int pieces = pieces(model);
    List<Attachment> attachments = Attachment.of(model);
    Map<Attachment, String> carriers = new HashMap<>();
    attachments.stream()
        .filter(Attachment::inSeries)
        .forEach(
            each ->
                carrier(each, model.getConductors()).ifPresent(name -> carriers.put(each, name)));
    Set<String> names =
        model.getConductors().stream()
            .map(each -> each.getName().toLowerCase(Locale.ROOT))
            .collect(Collectors.toCollection(HashSet::new));
    Map<String, List<Conductor>> successors = new HashMap<>();
    List<Conductor> all = new ArrayList<>();
    for (Conductor old : model.getConductors()) {
      List<Conductor> own =
          fixed.remnants.containsKey(old.getName()) ? remnants(old, names) : List.of(old);
      successors.put(old.getName(), own);
      all.addAll(own);
    }
    Conductor pattern = wirePattern;
    if (layout.plateRadius() > 0) {
      pattern = CaseFactory.eINSTANCE.createWire();
      pattern.setRadius(layout.plateRadius());
    }
    add(all, "along", layout.along(), pattern, names);
    add(all, "across", layout.across(), pattern, names);
    add(all, "lead", layout.leads(), wirePattern, names);
    add(all, "rod", layout.rods(), rodPattern, names);
    model.getConductors().clear();
    model.getConductors().addAll(all);
    if (pieces(model) != pieces) {
      throw new InputException("the new wires would change which metal is bonded to the grid");
    }
    for (Attachment each : attachments) {
      boolean orphaned = fixed.remnants.containsKey(each.conductor());
      if (orphaned) {
        each.nameNone();
      }
      // On a junction, a gap or a current probe must say which wire it means.
      if (carriers.containsKey(each)
          && (orphaned
              || layout.all().stream()
                  .anyMatch(axis -> axis.distance(each.at()) < 5 * Electrode.TOLERANCE))) {
        carrier(each, successors.get(carriers.get(each))).ifPresent(each::name);
      }
    }
  }

  private static int pieces(Case model) {
    return new Pieces(new CaseGeometry(CaseGeometry.layers(model), model.getConductors()).network())
        .count();
  }

  private static Optional<String> carrier(Attachment attachment, List<Conductor> conductors) {
    return conductors.stream()
        .filter(
            each ->
                Shapes.axes(each).stream()
                    .anyMatch(
                        axis ->
                            attachment.isOn(
                                new StraightWire(
                                    each.getName(), axis, CrossSection.radiusOf(each)))))
        .map(Conductor::getName)
        .findFirst();
  }

  /** The sides of a grid become one closed line, which keeps the grid's name. */
  private List<Conductor> remnants(Conductor old, Set<String> names) {
    List<Conductor> parts = new ArrayList<>();
    var merger = new LineMerger();
    double level = 0;
    for (FixedMetal.Remnant each : fixed.remnants.get(old.getName())) {
      Line axis = PlanShapes.rounded(each.axis());
      level = axis.start().z();
      if (each.directed()) {
        parts.add(wire(axis, old));
      } else {
        merger.add(PlanShapes.of(axis));
      }
    }
    for (List<Point> path :
        PlanShapes.paths(PlanShapes.FACTORY.buildGeometry(merger.getMergedLineStrings()), level)) {
      parts.add(
          0,
          path.size() == 2 ? wire(new Line(path.get(0), path.get(1)), old) : polyline(path, old));
    }
    for (int k = 0; k < parts.size(); k++) {
      parts.get(k).setName(k == 0 ? old.getName() : freeName(old.getName(), k + 1, names));
    }
    return parts;
  }

  private static void add(
      List<Conductor> all, String stem, List<Line> axes, Conductor pattern, Set<String> names) {
    for (int k = 0; k < axes.size(); k++) {
      Wire wire = wire(axes.get(k), pattern);
      wire.setName(freeName(stem, k + 1, names));
      all.add(wire);
    }
  }

  private static String freeName(String stem, int first, Set<String> names) {
    int number = first;
    while (!names.add((stem + " " + number).toLowerCase(Locale.ROOT))) {
      number++;
    }
    return stem + " " + number;
  }

  private static Wire wire(Line axis, Conductor pattern) {
    Wire wire = CaseFactory.eINSTANCE.createWire();
    copyMaterial(pattern, wire);
    wire.setStart(axis.start());
    wire.setEnd(axis.end());
    return wire;
  }

  private static Polyline polyline(List<Point> path, Conductor pattern) {
    Polyline line = CaseFactory.eINSTANCE.createPolyline();
    copyMaterial(pattern, line);
    boolean closed = path.get(0).equals(path.get(path.size() - 1));
    line.setPoints(new PointList(closed ? path.subList(0, path.size() - 1) : path));
    if (closed) {
      line.setClosed(true);
    }
    return line;
  }

  private static void copyMaterial(Conductor from, Conductor to) {
    CasePackage.Literals.CONDUCTOR.getEAttributes().stream()
        .filter(from::eIsSet)
        .forEach(each -> to.eSet(each, from.eGet(each)));
  }

  private Conductor plainRod() {
    Wire rod = CaseFactory.eINSTANCE.createWire();
    Stream.of(
            CasePackage.Literals.CONDUCTOR__CONDUCTIVITY,
            CasePackage.Literals.CONDUCTOR__RELATIVE_PERMEABILITY,
            CasePackage.Literals.CONDUCTOR__SIZING_METAL,
            CasePackage.Literals.CONDUCTOR__JOINT,
            CasePackage.Literals.CONDUCTOR__LAYER)
        .filter(wirePattern::eIsSet)
        .forEach(each -> rod.eSet(each, wirePattern.eGet(each)));
    rod.setRadius(Math.max(LEAST_ROD_RADIUS, CrossSection.radiusOf(wirePattern)));
    return rod;
  }
}
