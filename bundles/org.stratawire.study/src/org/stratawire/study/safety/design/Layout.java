package org.stratawire.study.safety.design;

import java.util.List;
import java.util.stream.Stream;
import org.stratawire.geometry.Line;

/**
 * The new metal of a design.
 *
 * @param along the inner wires in the main direction
 * @param across those across it
 * @param leads the wires that join them to what lay on the old inner wires
 * @param rods each from its top down
 * @param plateRadius that of the wires if they stand for a plate; 0 if they are like the grid's
 */
record Layout(
    List<Line> along, List<Line> across, List<Line> leads, List<Line> rods, double plateRadius) {
  List<Line> wires() {
    return Stream.of(along, across, leads).flatMap(List::stream).toList();
  }

  List<Line> all() {
    return Stream.concat(wires().stream(), rods.stream()).toList();
  }
}
