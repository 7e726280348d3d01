package org.stratawire.study.safety.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Case;
import org.stratawire.model.Conductor;
import org.stratawire.model.CurrentProbe;
import org.stratawire.model.Polyline;
import org.stratawire.model.Wire;
import org.stratawire.model.io.CaseFileException;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.shape.CaseGeometry;
import org.stratawire.model.shape.Shapes;
import org.stratawire.model.shape.internal.WirePaths;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Finding;
import org.stratawire.model.value.Literals;
import org.stratawire.model.value.PointList;
import org.stratawire.solver.InputException;

/** Layouts can be built, and keep what the user attached. Nothing is solved here. */
class LayoutTest {
  private static final String GRID =
      "<conductors xsi:type='sw:Grid' name='grid' corner='0 0 -0.5' length='40' width='30' meshesAlong='4' meshesAcross='3' radius='0.005'/>";
  private static final String FAULT =
      "<sources xsi:type='sw:CurrentSource' name='fault' at='0 0 -0.5' amplitude='1000'/>";

  private static Case site(String objects) throws CaseFileException {
    return CaseFiles.parse(
        "<sw:Case xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:sw='urn:stratawire:case:1'><earth><layers resistivity='100'/></earth>"
            + objects
            + "<studies xsi:type='sw:SafetyStudy' name='s' faultDuration='0.5'/></sw:Case>");
  }

  /** Puts a layout into a case, and checks that it adds no error and no warning. */
  private static Layout redesign(Case model, int along, int across, int rods) {
    List<String> before = CaseValidator.validate(model).stream().map(Finding::message).toList();
    Electrode electrode = Electrode.of(model.getStudies().get(0));
    var fixed = new FixedMetal(electrode, Attachment.of(model));
    var ground = new FreeGround(electrode, fixed, model.getAreas(), DesignRules.DEFAULTS);
    Layout layout =
        new Drafter(electrode, fixed, ground, DesignRules.DEFAULTS)
            .layout(new Plan(Spacing.graded(along), Spacing.graded(across), rods, 3));
    new CaseRewriter(electrode, fixed).apply(layout, model);
    assertEquals(
        List.of(),
        CaseValidator.validate(model).stream()
            .map(Finding::message)
            .filter(each -> !before.contains(each))
            .toList());
    return layout;
  }

  private static Conductor named(Case model, String name) {
    return model.getConductors().stream()
        .filter(each -> each.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Property(tries = 60, seed = "18")
  void aTurnedYardInSurveyCoordinatesGetsACleanLayout(
      @ForAll @IntRange(max = 359) int degrees,
      @ForAll @IntRange(min = 9, max = 40) int notch,
      @ForAll @IntRange(min = 1, max = 12) int along,
      @ForAll @IntRange(min = 1, max = 12) int across)
      throws CaseFileException {
    Point x = WirePaths.heading(degrees);
    List<Point> corners =
        Stream.of(
                new int[][] {
                  {0, 0}, {60, 0}, {60, notch}, {notch + 5, notch}, {notch + 5, 50}, {0, 50}
                })
            .map(
                each ->
                    PlanShapes.rounded(
                        new Point(500_000, 5_400_000, -0.6)
                            .plus(x.times(each[0]))
                            .plus(Heading.leftOf(x).times(each[1]))))
            .toList();
    Case model =
        site(
            "<conductors xsi:type='sw:OutlineGrid' name='yard' points='"
                + Literals.format(new PointList(corners))
                + "' spacing='12' radius='0.005'/>"
                + FAULT.replace("0 0 -0.5", Literals.format(corners.get(0))));
    Layout layout = redesign(model, along, across, 20);
    assertEquals(
        Set.copyOf(corners), Set.copyOf(((Polyline) named(model, "yard")).getPoints().points()));
    assertEquals(20, layout.rods().size());
    Geometry outline = PlanShapes.within(corners).buffer(0.002);
    layout
        .all()
        .forEach(
            each ->
                assertTrue(
                    outline.covers(PlanShapes.of(each.at(each.length() / 2))), each.toString()));
    for (List<Line> parallel : List.of(layout.along(), layout.across(), layout.rods())) {
      for (int k = 0; k < parallel.size(); k++) {
        Line one = parallel.get(k);
        parallel
            .subList(0, k)
            .forEach(
                other -> assertTrue(one.approach(other).distance() > 1.94, one + " and " + other));
      }
    }
  }

  @Test
  void theCornersGetTheFirstRods() throws CaseFileException {
    assertEquals(
        List.of("0 0 -0.5", "40 0 -0.5", "0 30 -0.5", "40 30 -0.5"),
        redesign(site(GRID + FAULT), 3, 4, 4).rods().stream()
            .map(each -> Literals.format(each.start()))
            .toList());
  }

  @Test
  void aGridOfPlainWiresKeepsItsSidesAndItsTail() throws CaseFileException {
    var wires = new StringBuilder();
    // The last two fall short of the sides by less than their radius, and run on as a tail.
    for (String ends :
        List.of(
            "0 0;40 0",
            "40 0;40 30",
            "0 30;40 30",
            "0 0;0 30",
            "0.004 15;39.996 15",
            "20 -0.2;20 55")) {
      wires.append(
          "<conductors xsi:type='sw:Wire' name='%s' start='%s -0.5' end='%s -0.5' radius='0.005'/>"
              .formatted(ends, ends.split(";")[0], ends.split(";")[1]));
    }
    Case model = site(wires + FAULT);
    redesign(model, 1, 1, 0);
    assertEquals(5, model.getConductors().size());
    assertEquals(25, Shapes.axes(named(model, "20 -0.2;20 55")).get(0).length(), 1e-9);
  }

  @Property(tries = 40, seed = "18")
  void whatLayOnInnerWiresStaysAttached(
      @ForAll @IntRange(min = 1, max = 9) int along, @ForAll @IntRange(min = 1, max = 9) int across)
      throws CaseFileException {
    Case model =
        site(
            GRID
                + """
        <conductors xsi:type='sw:Wire' name='riser' start='10 13 -0.5' end='10 13 2' radius='0.01'/>
        <conductors xsi:type='sw:Wire' name='rod 1' start='20 20 0' end='20 20 -3' radius='0.01'/>
        <sources xsi:type='sw:CurrentSource' name='fault' at='24 10 -0.5' conductor='grid' amplitude='1000'/>
        <probes xsi:type='sw:CurrentProbe' name='inner' at='30 15 -0.5' conductor='grid'/>
        <probes xsi:type='sw:CurrentProbe' name='outer' at='0 15 -0.5'/>
        """);
    redesign(model, along, across, 12);
    assertEquals(
        1,
        new Pieces(new CaseGeometry(CaseGeometry.layers(model), model.getConductors()).network())
            .count());
    assertEquals(new Point(20, 20, 0), ((Wire) named(model, "rod 1")).getStart());
    Wire probed = (Wire) named(model, ((CurrentProbe) model.getProbes().get(0)).getConductor());
    assertEquals(
        List.of(new Line(new Point(30, 0, -0.5), new Point(30, 30, -0.5))), Shapes.axes(probed));
  }

  @Test
  void keepOutAreasAndOtherMetalStayClear() throws CaseFileException {
    Case model =
        site(
            GRID
                + FAULT
                + """
        <conductors xsi:type='sw:Wire' name='pipe' start='-9 0 -2' end='60 0 -2' radius='0.1'/>
        <conductors xsi:type='sw:Wire' name='post' start='5 15 1' end='5 15 -0.8' radius='0.03'/>
        <areas name='house' points='14 9 0; 27 9 0; 27 19 0; 14 19 0' checks='none' keepOut='wiresAndRods'/>
        <areas name='duct' points='35 25 0; 45 25 0; 45 35 0; 35 35 0' checks='none' keepOut='rods'/>
        """);
    Layout layout = redesign(model, 8, 10, 400);
    List<Geometry> areas =
        model.getAreas().stream()
            .map(each -> PlanShapes.within(each.getPoints().points()))
            .toList();
    assertTrue(
        layout.wires().stream().anyMatch(each -> areas.get(1).intersects(PlanShapes.of(each))));
    assertTrue(layout.rods().size() > 50);
    for (Line each : layout.all()) {
      assertTrue(areas.get(0).distance(PlanShapes.of(each)) > 0.29, each.toString());
      assertTrue(each.distance(new Point(5, 15, -0.5)) > 0.25, each.toString());
    }
    layout
        .rods()
        .forEach(
            each ->
                assertTrue(
                    each.start().y() > 0.29
                        && !areas.get(1).intersects(PlanShapes.of(each.start())),
                    each.toString()));
  }

  @Test
  void aKeepOutAreaMustNotNarrowTheCheck() throws CaseFileException {
    Case model =
        site(
            GRID + FAULT + "<areas name='house' points='14 9 0; 27 9 0; 27 19 0' keepOut='rods'/>");
    assertTrue(
        assertThrows(InputException.class, () -> redesign(model, 2, 2, 0))
            .getMessage()
            .contains("Set its checks to none"));
  }

  @Test
  void wiresThatEncloseNothingAreRefused() throws CaseFileException {
    Case model =
        site(
            "<conductors xsi:type='sw:Radials' name='star' centre='0 0 -0.5' length='9' count='4' radius='0.005'/>"
                + FAULT);
    assertTrue(
        assertThrows(InputException.class, () -> redesign(model, 2, 2, 0))
            .getMessage()
            .contains("needs an outline"));
  }
}
