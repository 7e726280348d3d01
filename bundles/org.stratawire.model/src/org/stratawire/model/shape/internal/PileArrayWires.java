package org.stratawire.model.shape.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.PileArray;

/** The piles, the rails and the bond of an array of piles. */
public final class PileArrayWires {
  private final PileArray array;
  private final Point along;
  private final Point across;

  /** Takes an array whose required attributes are set. */
  public PileArrayWires(PileArray array) {
    this.array = array;
    along = WirePaths.heading(array.getRotation());
    across = WirePaths.heading(array.getRotation() + 90);
  }

  /** Returns how many wires there are, without making them. */
  public long count() {
    return array.getRows() * (Math.max(0, array.getPilesPerRow()) + 2L)
        + (array.getRows() > 1 ? 1 : 0);
  }

  /** Returns the piles row by row, then the rails, and then the bond. */
  public List<Line> axes() {
    return Stream.of(piles(), rails(), bond()).flatMap(List::stream).toList();
  }

  /** Returns the same with their builds. Only the piles are encased. */
  List<BuiltWire> wires() {
    List<MetalPart> parts = parts();
    return Stream.of(
            WireBuild.of(array).along(piles()),
            WireBuild.bare(parts.get(1)).along(rails()),
            WireBuild.bare(parts.get(2)).along(bond()))
        .flatMap(each -> each)
        .toList();
  }

  /** Returns the metal of the piles, of the rails and of the bond. */
  List<MetalPart> parts() {
    return List.of(
        new MetalPart(
            "piles",
            (double) array.getRows()
                * array.getPilesPerRow()
                * (array.getHeight() + array.getDepth()),
            CrossSection.of(array),
            array.getConductivity(),
            array.getRelativePermeability()),
        new MetalPart(
            "rails",
            MetalPart.lengthOf(rails()),
            CrossSection.round(array.getRailRadius()),
            array.isSetRailConductivity() ? array.getRailConductivity() : array.getConductivity(),
            array.isSetRailPermeability()
                ? array.getRailPermeability()
                : array.getRelativePermeability()),
        new MetalPart(
            "bond",
            MetalPart.lengthOf(bond()),
            CrossSection.round(array.getBondRadius()),
            array.getBondConductivity(),
            array.getBondPermeability()));
  }

  /** Returns the piles, each from its top down. */
  public List<Line> piles() {
    List<Line> piles = new ArrayList<>();
    for (int row = 0; row < array.getRows(); row++) {
      for (int k = 0; k < array.getPilesPerRow(); k++) {
        Point top = onRail(row, k * array.getPileSpacing());
        piles.add(new Line(top, top.atHeight(-array.getDepth())));
      }
    }
    return piles;
  }

  /** Returns the rails, each from the bond to the last pile. */
  public List<Line> rails() {
    double last = (array.getPilesPerRow() - 1) * array.getPileSpacing();
    return IntStream.range(0, array.getRows())
        .mapToObj(row -> new Line(onRail(row, -array.getBondOffset()), onRail(row, last)))
        .toList();
  }

  /** Returns the wire down from each rail, and then the buried wire that joins them. */
  public List<Line> bond() {
    List<Line> bond = new ArrayList<>();
    for (Line rail : rails()) {
      bond.add(new Line(rail.start(), rail.start().atHeight(-array.getBondDepth())));
    }
    if (bond.size() > 1) {
      bond.add(new Line(bond.get(0).end(), bond.get(bond.size() - 1).end()));
    }
    return bond;
  }

  private Point onRail(int row, double position) {
    return array
        .getCorner()
        .plus(across.times(row * array.getRowSpacing()))
        .plus(along.times(position))
        .atHeight(array.getHeight());
  }
}
