package org.stratawire.study.safety.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.StraightWire;
import org.stratawire.model.Case;
import org.stratawire.model.CurrentProbe;
import org.stratawire.model.CurrentSource;
import org.stratawire.model.Probe;
import org.stratawire.model.VoltageProbe;

/**
 * A source, load or probe, which must stay on its wire.
 *
 * @param inSeries whether it acts on the current along the wire. That wire must then stay as it is
 */
record Attachment(EObject object, Point at, boolean inSeries) {
  /** Returns those of a case, in an order that its copies share. */
  static List<Attachment> of(Case model) {
    List<Attachment> all = new ArrayList<>();
    model
        .getSources()
        .forEach(
            each -> all.add(new Attachment(each, each.getAt(), !(each instanceof CurrentSource))));
    model.getLoads().forEach(each -> all.add(new Attachment(each, each.getAt(), true)));
    for (Probe probe : model.getProbes()) {
      all.add(new Attachment(probe, probe.getAt(), probe instanceof CurrentProbe));
      if (probe instanceof VoltageProbe path) {
        all.add(new Attachment(probe, path.getTo(), false));
      }
    }
    return all.stream().filter(each -> Objects.nonNull(each.at)).toList();
  }

  /** Returns the name of the conductor that it asks for, or an empty string. */
  String conductor() {
    EStructuralFeature feature = object.eClass().getEStructuralFeature("conductor");
    return feature != null && object.eGet(feature) instanceof String name ? name : "";
  }

  void name(String conductor) {
    object.eSet(object.eClass().getEStructuralFeature("conductor"), conductor);
  }

  void nameNone() {
    object.eUnset(object.eClass().getEStructuralFeature("conductor"));
  }

  /** Returns whether it lies on a wire, and names no other conductor. */
  boolean isOn(StraightWire wire) {
    return wire.axis().distance(at) <= Math.max(wire.radius(), 1e-3)
        && (conductor().isEmpty() || conductor().equals(wire.conductor()));
  }
}
