package org.stratawire.ui.editor.geometry;

import org.stratawire.geometry.Point;

/** The ways to look at a case. */
enum Projection {
  PLAN("Plan", "From above", new Point(1, 0, 0), new Point(0, 1, 0)),
  FRONT(
      "Section x",
      "From the side, with x across and the layers to scale",
      new Point(1, 0, 0),
      new Point(0, 0, 1)),
  SIDE(
      "Section y",
      "From the side, with y across and the layers to scale",
      new Point(0, 1, 0),
      new Point(0, 0, 1)),
  ORBIT(
      "3D",
      "Dragging turns the view; with the right button it pans",
      new Point(1, 0, 0),
      new Point(0, 0, 1));

  final String label;
  final String tip;
  final Point right;
  final Point up;

  Projection(String label, String tip, Point right, Point up) {
    this.label = label;
    this.tip = tip;
    this.right = right;
    this.up = up;
  }

  boolean isSection() {
    return this == FRONT || this == SIDE;
  }
}
