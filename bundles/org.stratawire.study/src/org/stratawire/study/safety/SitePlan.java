package org.stratawire.study.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.StraightWire;
import org.stratawire.solver.InputException;

/**
 * Where people stand.
 *
 * @param metal what the main electrode covers, seen from above
 * @param touchArea where touches of the main electrode count
 * @param stepArea where steps start that count
 * @param hazards one for each voltage, and for each limit that it has
 * @param mapped the diagonal of the rectangle that the maps show
 * @param surveyed that of a rectangle around it and all hazards
 */
record SitePlan(
    Region metal,
    Region touchArea,
    Region stepArea,
    List<Hazard> hazards,
    Line mapped,
    Line surveyed) {
  /** An arm's length, in metres. */
  private static final double REACH = 1;

  /** An outline is closed across a gap of up to this width, such as that of a gate. */
  private static final double WIDEST_GAP = 3;

  /** Ground this near to a drawn area is taken as part of it, and gets no warning. */
  static final double DRAWING_TOLERANCE = 0.05;

  static SitePlan of(List<Metalwork> metalwork, SafetySettings settings) {
    if (metalwork.get(0).wires().isEmpty()) {
      throw new InputException(
          "no bare conductor that a source feeds is in the soil or within reach of it. Add an electrode");
    }
    Exposure usual = settings.exposure();
    Region metal = Region.under(metalwork.get(0).wires());
    Region outline = metal.closed(WIDEST_GAP).widened(settings.touchMargin());
    List<Hazard> others = new ArrayList<>();
    for (int piece = 1; piece < metalwork.size(); piece++) {
      List<StraightWire> wires = metalwork.get(piece).wires();
      if (!wires.isEmpty()) {
        Region own = Region.under(wires);
        others.add(
            new Hazard(
                piece,
                metalwork.get(piece).isFed()
                    ? own.closed(WIDEST_GAP).widened(settings.touchMargin())
                    : own.widened(REACH),
                true,
                usual,
                ""));
      }
    }
    Region touch =
        settings.touchAreas().isEmpty()
            ? outline
            : drawnTouchArea(
                settings,
                outline,
                others.stream()
                    .filter(each -> metalwork.get(each.piece()).isFed())
                    .map(Hazard::region));
    Optional<Region> drawnStep =
        Optional.of(settings.stepAreas()).filter(areas -> !areas.isEmpty()).map(Region::within);
    Line shown =
        Region.around(
            Stream.of(
                    Stream.of(metal, touch),
                    drawnStep.stream(),
                    others.stream()
                        .filter(each -> metalwork.get(each.piece()).leaking().findAny().isPresent())
                        .map(Hazard::region))
                .flatMap(each -> each));
    // The worst step over a deep electrode is about as far to its side as it is deep.
    double cover = depths(metalwork.subList(0, 1)).min().orElse(0);
    Line mapped = widened(shown, Math.max(Math.max(3, 1.5 * cover), 0.07 * shown.length()));
    Line all =
        Region.around(
            Stream.concat(
                Stream.of(Region.rectangle(mapped), outline), others.stream().map(Hazard::region)));
    Line surveyed = widened(all, 2 * depths(metalwork).max().orElse(0));
    Region ground = Region.rectangle(surveyed);

    List<Hazard> hazards = new ArrayList<>();
    hazards.add(new Hazard(0, touch, true, usual, ""));
    hazards.add(new Hazard(Hazard.STEP, drawnStep.orElse(ground), true, usual, ""));
    hazards.addAll(others);
    if (touch != outline) {
      outline
          .without(touch.widened(DRAWING_TOLERANCE))
          .ifPresent(rest -> hazards.add(new Hazard(0, rest, false, usual, "")));
    }
    drawnStep
        .flatMap(drawn -> ground.without(drawn.widened(DRAWING_TOLERANCE)))
        .ifPresent(rest -> hazards.add(new Hazard(Hazard.STEP, rest, false, usual, "")));
    var zones = new Zones(settings);
    return new SitePlan(
        metal,
        touch,
        drawnStep.orElse(ground),
        hazards.stream().flatMap(each -> zones.divide(each).stream()).toList(),
        mapped,
        surveyed);
  }

  /** On another fed electrode's own ground, a person touches that one and not the main one. */
  private static Region drawnTouchArea(
      SafetySettings settings, Region outline, Stream<Region> otherFed) {
    List<List<Point>> own = new ArrayList<>(settings.touchAreas());
    List<Region> foreign = otherFed.flatMap(each -> each.without(outline).stream()).toList();
    own.removeIf(
        corners -> {
          Region area = Region.within(List.of(corners));
          return !area.meets(outline) && foreign.stream().anyMatch(area::meets);
        });
    Optional<Region> left = own.isEmpty() ? Optional.empty() : Optional.of(Region.within(own));
    for (Region each : foreign) {
      left = left.flatMap(area -> area.without(each));
    }
    return left.orElse(outline);
  }

  private static DoubleStream depths(List<Metalwork> metalwork) {
    return metalwork.stream()
        .flatMap(Metalwork::leaking)
        .flatMapToDouble(axis -> DoubleStream.of(-axis.start().z(), -axis.end().z()));
  }

  private static Line widened(Line diagonal, double margin) {
    Point room = new Point(margin, margin, 0);
    return new Line(diagonal.start().minus(room), diagonal.end().plus(room));
  }
}
