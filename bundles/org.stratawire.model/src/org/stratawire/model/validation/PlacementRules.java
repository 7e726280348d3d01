package org.stratawire.model.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.geometry.Gap;
import org.stratawire.geometry.GeometryException;
import org.stratawire.geometry.Placement;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.WireNetwork;
import org.stratawire.geometry.WirePoint;
import org.stratawire.model.Case;
import org.stratawire.model.CurrentProbe;
import org.stratawire.model.CurrentSource;
import org.stratawire.model.Load;
import org.stratawire.model.Plate;
import org.stratawire.model.Probe;
import org.stratawire.model.SeriesCurrentSource;
import org.stratawire.model.VoltageProbe;
import org.stratawire.model.VoltageSource;
import org.stratawire.model.shape.CaseGeometry;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.model.shape.internal.PlateShape;

/** Checks that sources, loads and probes lie where they can act. */
final class PlacementRules {
  private final CaseGeometry geometry;
  private final WireNetwork network;
  private final Placement placement;
  private final List<Plate> plates = new ArrayList<>();
  private final Set<EObject> faulty;
  private final List<Finding> findings;

  PlacementRules(CaseGeometry geometry, Set<EObject> faulty, List<Finding> findings) {
    this.geometry = geometry;
    network = geometry.network();
    placement = new Placement(network);
    this.faulty = faulty;
    this.findings = findings;
  }

  void check(Case model) {
    model.getConductors().stream()
        .filter(Plate.class::isInstance)
        .map(Plate.class::cast)
        .forEach(plates::add);
    for (EObject each : model.eContents()) {
      try {
        if (!faulty.contains(each)) {
          place(each);
        }
      } catch (GeometryException e) {
        findings.add(
            Finding.error(each, e.getMessage()).at(each.eClass().getEStructuralFeature("at")));
      }
    }
  }

  private void place(EObject object) {
    if (object instanceof VoltageSource source) {
      checkGap(source, branch(source.getAt(), source.getConductor()), source.getGap());
    } else if (object instanceof SeriesCurrentSource source) {
      checkGap(source, branch(source.getAt(), source.getConductor()), source.getGap());
    } else if (object instanceof Load load) {
      checkGap(load, branch(load.getAt(), load.getConductor()), load.getGap());
    } else if (object instanceof CurrentSource source) {
      placement.node(source.getAt(), named(source.getConductor()));
    } else if (object instanceof CurrentProbe probe) {
      branch(probe.getAt(), probe.getConductor());
    } else if (object instanceof Probe probe
        && Math.min(probe.getAt().z(), probe instanceof VoltageProbe path ? path.getTo().z() : 0)
            < network.interfaces().perfectGround()) {
      throw new GeometryException("it lies inside perfect ground. Raise it");
    }
  }

  /** Returns the place on the one wire whose current is meant. A plate has no such wire. */
  private WirePoint branch(Point at, @Nullable String conductor) {
    String onPlate =
        "it lies on a plate, where the current has no single path. Move it onto a wire that leads to the plate";
    WirePoint place;
    try {
      place = placement.branch(at, named(conductor));
    } catch (GeometryException e) {
      boolean flat =
          plates.stream()
              .anyMatch(plate -> new PlateShape(plate).holds(at, CrossSection.radiusOf(plate)));
      throw flat ? new GeometryException(onPlate) : e;
    }
    if (geometry.owner(place.wire()) instanceof Plate) {
      throw new GeometryException(onPlate);
    }
    return place;
  }

  private void checkGap(EObject owner, WirePoint centre, double length) {
    Gap gap = placement.gap(centre, length);
    EStructuralFeature attribute = owner.eClass().getEStructuralFeature("gap");
    double margin = 1e-3 * length;
    if (network.joints(gap.wire()).stream()
        .anyMatch(
            joint ->
                joint.position() > gap.from() + margin && joint.position() < gap.to() - margin)) {
      findings.add(
          Finding.warning(
                  owner,
                  "its gap spans a junction, and so acts partly on each side of it. Move it or shorten it")
              .at(attribute));
    }
    if (centre.position() < gap.from() - margin || centre.position() > gap.to() + margin) {
      findings.add(
          Finding.warning(
                  owner,
                  "its gap would straddle an interface, and is moved to the less conductive side. Shorten it to keep it where it is")
              .at(attribute));
    }
  }

  private static String named(@Nullable String conductor) {
    return conductor == null ? "" : conductor;
  }
}
