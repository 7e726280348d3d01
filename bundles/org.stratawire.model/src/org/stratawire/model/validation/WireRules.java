package org.stratawire.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.StraightWire;
import org.stratawire.geometry.WireNetwork;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.Layer;
import org.stratawire.model.Plate;
import org.stratawire.model.shape.CaseGeometry;
import org.stratawire.model.shape.internal.PlateLattice;
import org.stratawire.model.validation.internal.TopFrequency;
import org.stratawire.model.value.Literals;

/** Checks the wires against each other and against the layers. */
final class WireRules {
  /** Beyond this |γ| times the radius, the current is no longer even around the wire. */
  private static final double THICKEST = 0.5;

  /** Beyond this |γ| times the width of a mesh, crossed wires no longer act as a plate. */
  private static final double WIDEST_MESH = 1;

  /** The share of a wire on one side of an interface that may also touch the other side. */
  private static final double GRAZED = 0.1;

  private final Case model;
  private final CaseGeometry geometry;
  private final WireNetwork network;
  private final Set<EObject> faulty;
  private final List<Finding> findings;
  private final TopFrequency highest;

  WireRules(Case model, CaseGeometry geometry, Set<EObject> faulty, List<Finding> findings) {
    this.model = model;
    this.geometry = geometry;
    this.faulty = faulty;
    this.findings = findings;
    network = geometry.network();
    highest = TopFrequency.of(model, faulty);
  }

  void check() {
    new ShortConductorRule(geometry).check(findings);
    new OverlapRules(geometry, findings).check(model, faulty);
    new SurroundingsRules(model, geometry, findings).check();
    Set<List<Conductor>> reported = new HashSet<>();
    for (WireNetwork.Encounter miss : network.nearMisses()) {
      if (owners(miss).stream().noneMatch(Plate.class::isInstance) && reported.add(owners(miss))) {
        findings.add(
            Finding.warning(
                geometry.owner(miss.second().wire()),
                "its axis passes "
                    + Literals.format(miss.distance(), 3)
                    + " m from "
                    + other(miss)
                    + ", a near miss: they are not joined. Move it if they should be"));
      }
    }
    for (int wire = 0; wire < network.wires().size(); wire++) {
      checkDepth(wire);
      checkCrossings(wire);
      checkWavelength(wire);
    }
  }

  private List<Conductor> owners(WireNetwork.Encounter encounter) {
    return List.of(
        geometry.owner(encounter.first().wire()), geometry.owner(encounter.second().wire()));
  }

  private String other(WireNetwork.Encounter encounter) {
    List<Conductor> pair = owners(encounter);
    return (pair.get(0) == pair.get(1) ? "another of its own wires" : Labels.of(pair.get(0)))
        + " at "
        + place(network.point(encounter.first()));
  }

  /** Returns a point for a message, without the digits that rounding leaves. */
  static String place(Point at) {
    return "("
        + Literals.format(Math.rint(at.x() * 1e6) / 1e6 + 0.0, 10)
        + ", "
        + Literals.format(Math.rint(at.y() * 1e6) / 1e6 + 0.0, 10)
        + ", "
        + Literals.format(Math.rint(at.z() * 1e6) / 1e6 + 0.0, 6)
        + ")";
  }

  private void checkDepth(int wire) {
    Line axis = network.wires().get(wire).axis();
    Line drawn = geometry.drawn(wire).axis();
    Conductor owner = geometry.owner(wire);
    double floor = network.interfaces().perfectGround();
    if (Math.min(axis.start().z(), axis.end().z()) < floor
        || Math.max(axis.start().z(), axis.end().z()) == floor) {
      findings.add(
          Finding.error(
              owner,
              "it lies in or on perfect ground (resistivity 0). Raise it, or give the earth a resistivity"));
    } else if (axis.start().z() == axis.end().z()
        && !isSloping(owner)
        && Math.max(
                Math.abs(axis.start().z() - drawn.start().z()),
                Math.abs(axis.end().z() - drawn.end().z()))
            > 1e-6) {
      findings.add(
          Finding.warning(
              owner,
              "it is nearer than its radius to the interface at z = "
                  + Literals.format(axis.start().z(), 6)
                  + ", and is taken to lie in it. Move it onto the interface, or further away"));
    }
    double soil = network.interfaces().conductivityAt(-1e-9);
    boolean fromAbove =
        Math.min(axis.start().z(), axis.end().z()) == 0
            && Math.max(axis.start().z(), axis.end().z()) > 0;
    if (fromAbove
        && soil > 0
        && Double.isFinite(soil)
        && !continuesInSoil(wire, axis.start().z() == 0 ? 0 : axis.length())) {
      findings.add(
          Finding.warning(
              owner,
              "it ends on the surface of lossy earth, which is an open end and no earth connection. Add a rod to earth it"));
    }
  }

  /** One wire of a sloping plate's lattice may lie near an interface by chance. */
  private static boolean isSloping(Conductor owner) {
    return owner instanceof Plate plate
        && (plate.getAlong().z() != 0 || plate.getAcross().z() != 0);
  }

  /** The model changes layer where the axis does, but the metal touches both sides for a while. */
  private void checkCrossings(int wire) {
    StraightWire straight = network.wires().get(wire);
    double low = Math.min(straight.axis().start().z(), straight.axis().end().z());
    double high = Math.max(straight.axis().start().z(), straight.axis().end().z());
    double grazing = 2 * straight.radius() * straight.length() / (high - low);
    double level = 0;
    for (Layer layer : CaseGeometry.layers(model)) {
      if (low < level
          && high > level
          && grazing > 10 * straight.radius()
          && 2 * straight.radius() > GRAZED * Math.min(level - low, high - level)) {
        findings.add(
            Finding.warning(
                geometry.owner(wire),
                "it crosses the interface at z = "
                    + Literals.format(level, 6)
                    + " at so shallow an angle that it touches both sides for "
                    + Literals.format(grazing, 2)
                    + " m. It is taken to change sides where its axis does, which may move results by a few percent. Make it steeper, or lay that part in the interface"));
        return;
      }
      level -= layer.getThickness();
    }
  }

  private boolean continuesInSoil(int wire, double position) {
    return network.joints(wire).stream()
        .filter(joint -> joint.position() == position)
        .flatMap(joint -> network.junctions().get(joint.junction()).stream())
        .map(place -> network.wires().get(place.wire()).axis())
        .anyMatch(
            axis ->
                axis.start().z() + axis.end().z() <= 0 || axis.start().z() * axis.end().z() < 0);
  }

  private void checkWavelength(int wire) {
    StraightWire straight = network.wires().get(wire);
    double low = Math.min(straight.axis().start().z(), straight.axis().end().z());
    double high = Math.max(straight.axis().start().z(), straight.axis().end().z());
    double gamma = propagation(0, 1);
    double top = 0;
    for (Layer layer : CaseGeometry.layers(model)) {
      double bottom =
          layer.isSetThickness() ? top - layer.getThickness() : Double.NEGATIVE_INFINITY;
      if (layer.getResistivity() > 0 && (low < top || high == top) && high > bottom) {
        gamma =
            Math.max(
                gamma, propagation(1 / layer.getResistivity(), layer.getRelativePermittivity()));
      }
      top = bottom;
    }
    if (geometry.owner(wire) instanceof Plate plate) {
      if (gamma * new PlateLattice(plate).shorterPitch() > WIDEST_MESH) {
        findings.add(
            Finding.warning(
                    plate,
                    "at "
                        + highest.words()
                        + " the wires that stand for it are too far apart: the wavelength around it is under 6 of their meshes. Raise its meshes")
                .at(CasePackage.Literals.PLATE__MESHES));
      }
    } else if (gamma * straight.radius() > THICKEST) {
      findings.add(
          Finding.warning(
                  geometry.owner(wire),
                  "at "
                      + highest.words()
                      + " it is too thick for the thin-wire model: the wavelength around it is under 12 radii. "
                      + highest.remedy())
              .at(CasePackage.Literals.CONDUCTOR__RADIUS));
    }
  }

  /** Returns |γ| = sqrt(ω μ |σ + jωε|) at the highest frequency. */
  private double propagation(double conductivity, double relativePermittivity) {
    double omega = 2 * Math.PI * highest.hertz();
    return Math.sqrt(
        omega
            * 4e-7
            * Math.PI
            * Math.hypot(conductivity, omega * 8.854e-12 * relativePermittivity));
  }
}
