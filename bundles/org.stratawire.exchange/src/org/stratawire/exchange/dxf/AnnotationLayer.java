package org.stratawire.exchange.dxf;

import java.util.Locale;
import java.util.stream.Stream;

/** The layers of an exported drawing that hold no conductors. An import knows them by name. */
public enum AnnotationLayer {
  /** The marks that show vertical wires in the plan. */
  ROD_SYMBOLS(3),
  /** The areas in which people stand. */
  AREAS(4),
  /** The contours of the surface potential. */
  CONTOURS(5),
  /** The contours at the levels that the study asks for. */
  CONTOUR_LEVELS(200),
  /** Where the touch voltage is above its limit. */
  TOUCH_FAILS(1),
  /** Where the step voltage is above its limit. */
  STEP_FAILS(6),
  /** The places of the highest voltages. */
  WORST_PLACES(30),
  /** The verdict. */
  NOTES(7);

  private static final String PREFIX = "STRATAWIRE-";

  /** An AutoCAD colour index. */
  final int colour;

  AnnotationLayer(int colour) {
    this.colour = colour;
  }

  /** Returns its name in a drawing. */
  public String layerName() {
    return PREFIX + name().replace('_', '-');
  }

  /** A CAD program that binds one drawing into another puts a prefix before its layers' names. */
  static boolean isNamed(String name) {
    String capitals = name.toUpperCase(Locale.ROOT);
    return capitals.contains(PREFIX)
        && Stream.of(values()).anyMatch(each -> capitals.endsWith(each.layerName()));
  }
}
