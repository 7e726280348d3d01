package org.stratawire.ui.session.objects;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Area;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.CurrentSource;
import org.stratawire.model.Fence;
import org.stratawire.model.Named;
import org.stratawire.model.PileArray;
import org.stratawire.model.Plate;
import org.stratawire.model.Polyline;
import org.stratawire.model.PotentialProbe;
import org.stratawire.model.Radials;
import org.stratawire.model.Ring;
import org.stratawire.model.Source;
import org.stratawire.model.Study;
import org.stratawire.model.VoltageProbe;
import org.stratawire.model.internal.SourceChoice;
import org.stratawire.model.shape.Shapes;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.validation.internal.StudyProfile;
import org.stratawire.model.value.PointList;
import org.stratawire.model.variants.ObjectNames;

/** Makes new objects with values that fit the case, so that they show and can be solved at once. */
public final class ObjectDefaults {
  private static final double DEPTH = -0.5;
  private static final double RADIUS = 0.007;

  /** For each kind, its attributes with their values. A comma stands for a blank in a list. */
  private static final Map<String, String> VALUES =
      Map.ofEntries(
          Map.entry("Layer", "resistivity=100"),
          Map.entry("Grid", "length=20 width=20 meshesAlong=2 meshesAcross=2"),
          Map.entry("Fence", "radius=0.03 closed=true conductivity=5e6 relativePermeability=100"),
          Map.entry("Plate", "along=2,0,0 across=0,1,0 radius=0.0015"),
          Map.entry(
              "PileArray",
              "rows=5 pilesPerRow=10 radius=0.04 conductivity=5e6 relativePermeability=100"),
          Map.entry("Ring", "diameter=10"),
          Map.entry("Radials", "length=10 count=4"),
          Map.entry("RodRow", "length=3 count=2"),
          Map.entry("Load", "resistance=50"),
          Map.entry(
              "PowerLine",
              "spans=20 selfImpedance=0.1,0.2 mutualImpedance=0.015,0.08 towerResistance=10 remoteResistance=0.5"),
          Map.entry("Meshing", "maxSegmentLength=1"),
          Map.entry("HeidlerWave", "tau1=4.54e-7 tau2=1.43e-4 steepness=10"),
          Map.entry(
              "HeidlerSum", "peaks=10.7,6.5 tau1=2.5e-7,2.1e-6 tau2=2.5e-6,2.3e-4 steepness=2,2"),
          Map.entry("DoubleExponentialWave", "tau1=4.05e-7 tau2=6.82e-5"));

  private ObjectDefaults() {}

  /** Returns a new object of a kind with its usual values, but with no place. */
  public static EObject unplaced(EClass kind) {
    EObject object = named(kind);
    for (String pair : VALUES.getOrDefault(kind.getName(), "").split(" ")) {
      if (kind.getEStructuralFeature(pair.split("=")[0]) instanceof EAttribute attribute) {
        object.eSet(
            attribute,
            EcoreUtil.createFromString(
                attribute.getEAttributeType(), pair.split("=")[1].replace(',', ' ')));
      }
    }
    return object;
  }

  /** Returns a new object of a kind, which is not yet in the case. */
  public static EObject create(EClass kind, Case model) {
    EObject object = unplaced(kind);
    List<Conductor> sound =
        model.getConductors().stream().filter(CaseValidator::hasValidValues).toList();
    List<Line> wires = sound.stream().flatMap(each -> Shapes.axes(each).stream()).toList();
    if (object instanceof Conductor conductor) {
      if (!conductor.isSetRadius()) {
        conductor.setRadius(wireRadius(model));
      }
      // Clear of what is there, so that it neither overlaps nor joins by accident.
      double edge =
          wires.stream()
              .mapToDouble(axis -> Math.max(axis.start().y(), axis.end().y()))
              .max()
              .orElse(Double.NaN);
      boolean centred = object instanceof Ring || object instanceof Radials;
      place(
          object,
          wires.isEmpty()
              ? new Point(0, 0, DEPTH)
              : new Point(wires.get(0).start().x(), Math.ceil(edge) + (centred ? 12 : 2), DEPTH));
    } else if (object instanceof Area area) {
      List<Point> ends =
          wires.stream().flatMap(axis -> Stream.of(axis.start(), axis.end())).toList();
      DoubleSummaryStatistics x = ends.stream().mapToDouble(Point::x).summaryStatistics();
      DoubleSummaryStatistics y = ends.stream().mapToDouble(Point::y).summaryStatistics();
      Point low =
          ends.isEmpty()
              ? new Point(0, 0, 0)
              : rounded(new Point(x.getMin() - 1, y.getMin() - 1, 0));
      Point high =
          ends.isEmpty()
              ? new Point(10, 10, 0)
              : rounded(new Point(x.getMax() + 1, y.getMax() + 1, 0));
      area.setPoints(
          new PointList(
              List.of(
                  low, new Point(high.x(), low.y(), 0), high, new Point(low.x(), high.y(), 0))));
    } else if (object instanceof Study study) {
      StudyProfile.of(study).initialise();
      if (!StudyProfile.of(study).traits().runsAnother()) {
        chooseSources(study, model);
      } else if (!model.getStudies().isEmpty()) {
        study.eSet(
            CasePackage.Literals.PARAMETER_STUDY__STUDY, ObjectNames.of(model.getStudies().get(0)));
      }
    } else if (kind.getEStructuralFeature("at") != null) {
      Line wire = wires.isEmpty() ? new Line(new Point(0, 0, 0), new Point(0, 0, 0)) : wires.get(0);
      Point at = object instanceof CurrentSource ? wire.start() : wire.at(0.45 * wire.length());
      object.eSet(
          kind.getEStructuralFeature("at"),
          rounded(
              object instanceof PotentialProbe || object instanceof VoltageProbe
                  ? wire.start().plus(new Point(1, 1, 0)).atHeight(0)
                  : at));
      if (object instanceof VoltageProbe probe) {
        probe.setTo(rounded(probe.getAt().plus(new Point(0, 1, 0))));
      }
    }
    return object;
  }

  /**
   * Returns the radius of a new wire: that of the last conductor which is not a rod, a fence, a
   * plate or an array of piles.
   */
  public static double wireRadius(Case model) {
    List<Conductor> conductors = model.getConductors();
    for (int k = conductors.size() - 1; k >= 0; k--) {
      if (!(ObjectKind.standsOnPosts(conductors.get(k)) || conductors.get(k) instanceof Plate)
          && !ObjectKind.isRod(conductors.get(k))
          && CaseValidator.hasValidValues(conductors.get(k))) {
        return CrossSection.radiusOf(conductors.get(k));
      }
    }
    return RADIUS;
  }

  /** Gives a new study the sources that suit its kind, unless that is all of them or none. */
  private static void chooseSources(Study study, Case model) {
    List<Source> suitable =
        model.getSources().stream().filter(StudyProfile.of(study).traits()::suits).toList();
    if (!suitable.isEmpty() && suitable.size() < model.getSources().size()) {
      study.setSources(new SourceChoice(suitable, List.of()).format(model));
    }
  }

  /** Returns an object that has only a name. Inserting it into a case makes that unique. */
  private static EObject named(EClass kind) {
    EObject object = EcoreUtil.create(kind);
    if (object instanceof Named named) {
      named.setName(Labels.words(kind.getName()));
    }
    return object;
  }

  /** Returns a point without the digits that arithmetic leaves beyond a micrometre. */
  public static Point rounded(Point point) {
    DoubleUnaryOperator round = value -> Math.round(value * 1e6) / 1e6;
    return new Point(
        round.applyAsDouble(point.x()),
        round.applyAsDouble(point.y()),
        round.applyAsDouble(point.z()));
  }

  private static void place(EObject conductor, Point origin) {
    Point next = origin;
    for (EAttribute attribute : conductor.eClass().getEAllAttributes()) {
      if (attribute.getEType() == CasePackage.Literals.POINT && !conductor.eIsSet(attribute)) {
        conductor.eSet(attribute, conductor instanceof PileArray ? next.atHeight(0) : next);
        next = next.plus(new Point(10, 0, 0));
      } else if (attribute.getEType() == CasePackage.Literals.POINT_LIST
          && !(conductor instanceof Polyline)) {
        Point corner = conductor instanceof Fence ? origin.atHeight(0) : origin;
        conductor.eSet(
            attribute,
            new PointList(
                Stream.of(
                        new Point(0, 0, 0),
                        new Point(20, 0, 0),
                        new Point(20, 15, 0),
                        new Point(0, 15, 0))
                    .map(corner::plus)
                    .toList()));
      } else if (attribute.getEType() == CasePackage.Literals.POINT_LIST) {
        conductor.eSet(
            attribute,
            new PointList(
                List.of(
                    origin, origin.plus(new Point(10, 0, 0)), origin.plus(new Point(10, 5, 0)))));
      }
    }
  }
}
