package org.stratawire.model.validation;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.geometry.Gap;
import org.stratawire.geometry.GeometryException;
import org.stratawire.geometry.Placement;
import org.stratawire.geometry.WireNetwork;
import org.stratawire.geometry.WirePoint;
import org.stratawire.model.Case;
import org.stratawire.model.CurrentProbe;
import org.stratawire.model.CurrentSource;
import org.stratawire.model.Load;
import org.stratawire.model.Probe;
import org.stratawire.model.SeriesCurrentSource;
import org.stratawire.model.VoltageProbe;
import org.stratawire.model.VoltageSource;
import org.stratawire.model.shape.CaseGeometry;

/** Checks that sources, loads and probes lie where they can act. */
final class PlacementRules {
  private final WireNetwork network;
  private final Placement placement;
  private final Set<EObject> faulty;
  private final List<Finding> findings;

  PlacementRules(CaseGeometry geometry, Set<EObject> faulty, List<Finding> findings) {
    network = geometry.network();
    placement = new Placement(network);
    this.faulty = faulty;
    this.findings = findings;
  }

  void check(Case model) {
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
      checkGap(
          source, placement.branch(source.getAt(), named(source.getConductor())), source.getGap());
    } else if (object instanceof SeriesCurrentSource source) {
      checkGap(
          source, placement.branch(source.getAt(), named(source.getConductor())), source.getGap());
    } else if (object instanceof Load load) {
      checkGap(load, placement.branch(load.getAt(), named(load.getConductor())), load.getGap());
    } else if (object instanceof CurrentSource source) {
      placement.node(source.getAt(), named(source.getConductor()));
    } else if (object instanceof CurrentProbe probe) {
      placement.branch(probe.getAt(), named(probe.getConductor()));
    } else if (object instanceof Probe probe
        && Math.min(probe.getAt().z(), probe instanceof VoltageProbe path ? path.getTo().z() : 0)
            < network.interfaces().perfectGround()) {
      throw new GeometryException("it lies inside perfect ground. Raise it");
    }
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
