package org.stratawire.model.value;

import java.util.List;
import org.stratawire.geometry.Point;

/** Points that are written as one attribute. */
public record PointList(List<Point> points) {
  /** Copies the list. */
  public PointList {
    points = List.copyOf(points);
  }
}
