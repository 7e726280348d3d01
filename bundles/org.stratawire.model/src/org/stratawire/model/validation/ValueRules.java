package org.stratawire.model.validation;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Area;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.Dispersion;
import org.stratawire.model.Earth;
import org.stratawire.model.Fence;
import org.stratawire.model.Layer;
import org.stratawire.model.Load;
import org.stratawire.model.OutlineGrid;
import org.stratawire.model.PileArray;
import org.stratawire.model.Polyline;
import org.stratawire.model.PowerLine;
import org.stratawire.model.Sounding;
import org.stratawire.model.Study;
import org.stratawire.model.VoltageProbe;
import org.stratawire.model.Waveform;
import org.stratawire.model.shape.Shapes;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.model.validation.internal.StudyProfile;
import org.stratawire.model.value.Literals;
import org.stratawire.model.value.PointList;
import org.stratawire.model.value.Quantity;
import org.stratawire.model.value.RealList;

/** Finds missing and impossible values. Ranges come from the metamodel. */
final class ValueRules {
  private final List<Finding> findings;
  private final Map<EAttribute, Quantity> quantities = new HashMap<>();

  ValueRules(List<Finding> findings) {
    this.findings = findings;
  }

  void check(Case model) {
    model
        .eAllContents()
        .forEachRemaining(
            object -> {
              int before = findings.size();
              checkAttributes(object);
              if (findings.size() == before) {
                checkTogether(object);
              }
            });
  }

  void checkAttributes(EObject object) {
    int before = findings.size();
    checkRanges(object);
    if (findings.size() == before && object instanceof Conductor conductor) {
      ConductorRules.faultOf(conductor).ifPresent(findings::add);
    }
  }

  private void checkRanges(EObject object) {
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      Object value = object.eGet(attribute);
      if (value != null && object.eIsSet(attribute)) {
        Quantity quantity = quantities.computeIfAbsent(attribute, Quantity::of);
        numbers(value)
            .filter(number -> !quantity.allows(number))
            .findFirst()
            .ifPresent(
                number ->
                    error(
                        object,
                        attribute,
                        attribute.getName()
                            + " cannot be "
                            + Literals.format(number)
                            + ". Give a value "
                            + quantity.describe()));
      } else if (attribute.isRequired() && !isGivenAsSize(object, attribute)) {
        error(object, attribute, attribute.getName() + " is missing. Give it a value");
      }
    }
  }

  private static boolean isGivenAsSize(EObject object, EAttribute attribute) {
    return attribute == CasePackage.Literals.CONDUCTOR__RADIUS
        && CrossSection.hasSize((Conductor) object);
  }

  private static DoubleStream numbers(Object value) {
    if (value instanceof Number number) {
      return DoubleStream.of(number.doubleValue());
    } else if (value instanceof Point point) {
      return DoubleStream.of(point.x(), point.y(), point.z());
    } else if (value instanceof RealList list) {
      return list.values().stream().mapToDouble(Double::doubleValue);
    }
    return value instanceof PointList list
        ? list.points().stream().flatMapToDouble(ValueRules::numbers)
        : DoubleStream.empty();
  }

  private void checkTogether(EObject object) {
    if (object instanceof Layer layer) {
      checkLayer(layer);
    } else if (object instanceof OutlineGrid grid) {
      OutlineRules.faultOf(grid).ifPresentOrElse(findings::add, () -> checkLength(grid));
    } else if (object instanceof Fence fence && fence.getPoints().points().size() < 2) {
      error(fence, CasePackage.Literals.FENCE__POINTS, "it needs two points or more");
    } else if (object instanceof Conductor conductor && !(object instanceof PileArray)) {
      checkLength(conductor);
    } else if (object instanceof Study study) {
      StudyProfile.of(study).checkValues(findings);
    } else if (object instanceof Waveform || object instanceof Sounding || object instanceof Area) {
      ListRules.check(object, findings);
    } else if (object instanceof PowerLine line) {
      PowerLineRules.check(line, findings);
    } else if (object instanceof VoltageProbe probe && probe.getAt().equals(probe.getTo())) {
      error(
          probe,
          CasePackage.Literals.VOLTAGE_PROBE__TO,
          "its path ends where it starts. Move one end");
    } else if (object instanceof Load load
        && !load.isSetResistance()
        && !load.isSetInductance()
        && !load.isSetCapacitance()) {
      error(
          load,
          CasePackage.Literals.LOAD__RESISTANCE,
          "it has no resistance, inductance or capacitance. Give it one");
    }
  }

  private void checkLayer(Layer layer) {
    List<Layer> layers = ((Earth) layer.eContainer()).getLayers();
    boolean last = layers.get(layers.size() - 1) == layer;
    if (last == layer.isSetThickness()) {
      error(
          layer,
          CasePackage.Literals.LAYER__THICKNESS,
          last
              ? "the last layer goes down for ever. Remove its thickness, or add a layer below it"
              : "thickness is missing. Every layer but the last needs one");
    }
    if (layer.getDispersion() != Dispersion.NONE
        && (layer.getResistivity() == 0 || Double.isInfinite(layer.getResistivity()))) {
      error(
          layer,
          CasePackage.Literals.LAYER__DISPERSION,
          "a model of dispersion needs a resistivity that is neither 0 nor infinite. Choose none");
    }
    if (!last && layer.getResistivity() == 0) {
      error(
          layer,
          CasePackage.Literals.LAYER__RESISTIVITY,
          "resistivity 0 is perfect ground, which hides all below it. Make it the last layer");
    }
  }

  private void checkLength(Conductor conductor) {
    if (conductor instanceof Polyline polyline && polyline.getPoints().points().size() < 2) {
      error(conductor, CasePackage.Literals.POLYLINE__POINTS, "it needs two points or more");
      return;
    }
    DoubleSummaryStatistics lengths =
        Shapes.axes(conductor).stream().mapToDouble(Line::length).summaryStatistics();
    double radius = CrossSection.radiusOf(conductor);
    if (lengths.getMin() == 0) {
      findings.add(
          Finding.error(
              conductor, "a wire has zero length: it starts where it ends. Move one end"));
    } else if (lengths.getMin() <= 2 * radius) {
      error(
          conductor,
          CasePackage.Literals.CONDUCTOR__RADIUS,
          "a wire "
              + Literals.format(lengths.getMin(), 3)
              + " m long with radius "
              + Literals.format(radius)
              + " m is too thick for the thin-wire model. Make it longer than its diameter; the radius is in metres");
    }
  }

  private void error(EObject subject, EAttribute attribute, String problem) {
    findings.add(Finding.error(subject, problem).at(attribute));
  }
}
