package org.stratawire.study.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.solver.InputException;

/**
 * Where people stand.
 *
 * @param metal what the bonded conductors cover, seen from above
 * @param touch for each piece of metalwork, from where it can be touched, if from anywhere
 * @param step where steps start
 */
record Grounds(Region metal, List<Optional<Region>> touch, Region step) {
  /** An arm's length, and a step. */
  private static final double METRE = 1;

  static Grounds of(List<Metalwork> metalwork, SafetySettings settings) {
    if (metalwork.get(0).wires().isEmpty()) {
      throw new InputException(
          "no bare conductor that a source feeds is in the soil or within reach of it. Add an electrode");
    }
    Region metal = Region.under(metalwork.get(0).wires());
    List<Optional<Region>> touch = new ArrayList<>();
    touch.add(
        Optional.of(
            settings.touchAreas().isEmpty()
                ? metal.filled().widened(settings.touchMargin())
                : Region.within(settings.touchAreas())));
    metalwork.stream()
        .skip(1)
        .forEach(
            piece ->
                touch.add(
                    piece.wires().isEmpty()
                        ? Optional.empty()
                        : Optional.of(Region.under(piece.wires()).widened(METRE))));
    Region all =
        metalwork.size() == 1
            ? metal
            : Region.under(metalwork.stream().flatMap(piece -> piece.wires().stream()).toList());
    return new Grounds(
        metal,
        touch,
        settings.stepAreas().isEmpty()
            ? all.filled().widened(Math.max(METRE, settings.touchMargin()))
            : Region.within(settings.stepAreas()));
  }

  /** Returns the diagonal of a rectangle with room around all regions. */
  Line extent() {
    Line box =
        touch.stream().flatMap(Optional::stream).reduce(step.with(metal), Region::with).diagonal();
    Point room = new Point(1, 1, 0).times(Math.max(3, 0.07 * box.length()));
    return new Line(box.start().minus(room), box.end().plus(room));
  }
}
