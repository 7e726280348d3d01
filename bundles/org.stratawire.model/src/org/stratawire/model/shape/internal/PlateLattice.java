package org.stratawire.model.shape.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Plate;

/**
 * The crossed wires that stand for a plate or a mat.
 *
 * <p>Each wire holds the metal of its strip. Its field is that of a thicker wire, whose radius
 * gives the lattice the same potential for its charge as the plate has.
 */
public final class PlateLattice {
  /**
   * The outer wires lie this share of a mesh inside the edges. It is fitted so that a square plate
   * has its known capacitance with any number of meshes.
   */
  private static final double INSET = 0.185;

  /** The longer side has at most this many times the meshes of the shorter. */
  private static final int MOST_ELONGATION = 3;

  /** The narrowest mesh, in radii of the metal. It keeps parallel wires from touching. */
  private static final double NARROWEST = 5;

  private final Plate plate;
  private final PlateShape shape;
  private final double radius;

  /** Where the wires that run across lie along the plate, and the reverse. */
  private final double[] stationsAlong;

  private final double[] stationsAcross;
  private final double pitchAlong;
  private final double pitchAcross;

  /** Takes a valid plate. */
  public PlateLattice(Plate plate) {
    this.plate = plate;
    shape = new PlateShape(plate);
    radius = CrossSection.radiusOf(plate);
    double shorter = Math.min(shape.length(), shape.width());
    int wanted = (int) Math.max(2, Math.min(plate.getMeshes(), shorter / (NARROWEST * radius)));
    // A lattice finer than a mat's own bars would smooth away the steps above them.
    int meshes =
        plate.isSetBarSpacing()
            ? (int) Math.min(wanted, Math.round(shorter / plate.getBarSpacing()))
            : wanted;
    int most = MOST_ELONGATION * wanted;
    // The outer bars of a mat lie on its edges, so it acts as a sheet that reaches a little
    // further.
    double inset =
        INSET * Math.max(0, shorter - meshes * plate.getBarSpacing()) / (meshes + 2 * INSET);
    stationsAlong =
        stations(shape.length(), inset, Math.min(most, meshes * shape.length() / shorter));
    stationsAcross =
        stations(shape.width(), inset, Math.min(most, meshes * shape.width() / shorter));
    pitchAlong = stationsAlong[1] - stationsAlong[0];
    pitchAcross = stationsAcross[1] - stationsAcross[0];
  }

  /** Returns the longer side of a mesh. */
  public double longerPitch() {
    return Math.max(pitchAlong, pitchAcross);
  }

  /** Returns the shorter side of a mesh. */
  public double shorterPitch() {
    return Math.min(pitchAlong, pitchAcross);
  }

  /**
   * Moves aside a wire of the lattice that another conductor runs along, as the two cannot be
   * merged.
   */
  void avoid(Line other, double reach) {
    Point from = shape.local(other.start());
    Point to = shape.local(other.end());
    if (Math.abs(to.x() - from.x()) > Math.abs(to.y() - from.y())) {
      moveAside(stationsAcross, from.y(), to.y(), reach, other.length());
    } else {
      moveAside(stationsAlong, from.x(), to.x(), reach, other.length());
    }
  }

  /** Returns the wires along, and then those across. */
  List<BuiltWire> wires() {
    double first = stationsAlong[0];
    double last = stationsAlong[stationsAlong.length - 1];
    double near = stationsAcross[0];
    double far = stationsAcross[stationsAcross.length - 1];
    return Stream.concat(
            build(shape.width() / stationsAcross.length, radius)
                .along(
                    Arrays.stream(stationsAcross)
                        .mapToObj(at -> new Line(shape.at(first, at), shape.at(last, at)))
                        .toList()),
            build(shape.length() / stationsAlong.length, radius)
                .along(
                    Arrays.stream(stationsAlong)
                        .mapToObj(at -> new Line(shape.at(at, near), shape.at(at, far)))
                        .toList()))
        .toList();
  }

  /**
   * Returns the build of a short wire from a point of the plate to the lattice. It is thin, so that
   * it neither adds to the plate nor joins what it passes.
   */
  WireBuild tap() {
    WireBuild strip = build(shorterPitch(), radius / 100);
    // The lattice already has all the surface that a coating leaks through.
    double surface = plate.isSetInsulationThickness() ? 0.1 : 1;
    return new WireBuild(
        strip.section(),
        strip.conductivity(),
        strip.relativePermeability(),
        strip.covering(),
        strip.fieldRadius() / 2,
        strip.faceWidth() * surface);
  }

  private WireBuild build(double breadth, double joiningRadius) {
    double length =
        stationsAcross.length * pitchAlong * (stationsAlong.length - 1)
            + stationsAlong.length * pitchAcross * (stationsAcross.length - 1);
    return new WireBuild(
        shape.strip(breadth, joiningRadius),
        plate.getConductivity(),
        plate.getRelativePermeability(),
        covering(),
        fieldRadius(),
        2 * shape.length() * shape.width() / length);
  }

  /** The bars of a mat have less surface than a plate, and the room between them is encased too. */
  private Covering covering() {
    Covering given = Covering.of(plate);
    if (!plate.isSetBarSpacing()) {
      return given;
    }
    // The face that each metre of bar serves. Both edges have a bar, so it is below their spacing.
    double face = 1 / (1 / plate.getBarSpacing() + (1 / shape.length() + 1 / shape.width()) / 2);
    double scale = face / (2 * Math.PI);
    // The current crowds towards the bars, and only the part of that within the slab is in
    // concrete.
    double crowding =
        Math.log(Math.expm1(-(radius + given.encasement()) / scale) / Math.expm1(-radius / scale));
    return given.withThicknesses(
        scale * Math.log1p(given.insulation() / radius), given.encasement() + scale * crowding);
  }

  private double fieldRadius() {
    double wanted = ownExcess();
    double low = 1e-100 * shorterPitch();
    double high = shorterPitch();
    while (high > (1 + 1e-12) * low) {
      double middle = Math.sqrt(low * high);
      if (excess(pitchAlong, pitchAcross, middle) > wanted) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private double ownExcess() {
    return plate.isSetBarSpacing()
        ? excess(plate.getBarSpacing(), plate.getBarSpacing(), radius)
        : -radius / 2;
  }

  /**
   * Returns the potential of an endless lattice over that of a thin sheet, times the permittivity
   * and over the charge per area. Its two sets of wires are in parallel, and each sees the other
   * from a radius away, as the kernels do.
   */
  private static double excess(double pitch, double otherPitch, double wireRadius) {
    double one = gratingExcess(pitch, wireRadius);
    double other = gratingExcess(otherPitch, wireRadius);
    double mutual = -wireRadius / 2;
    return (one * other - mutual * mutual) / (one + other - 2 * mutual);
  }

  /** The sum over parallel line charges, seen from a radius above one of them. */
  private static double gratingExcess(double pitch, double wireRadius) {
    return -pitch / (2 * Math.PI) * Math.log(2 * Math.sinh(Math.PI * wireRadius / pitch));
  }

  private static double[] stations(double side, double inset, double roughMeshes) {
    int meshes = (int) Math.round(roughMeshes);
    return IntStream.rangeClosed(0, meshes)
        .mapToDouble(k -> inset + (side - 2 * inset) * k / meshes)
        .toArray();
  }

  private void moveAside(double[] stations, double from, double to, double reach, double length) {
    double clear = 1.2 * reach + Math.abs(to - from) / 2;
    double middle = (from + to) / 2;
    for (int k = 0; k < stations.length; k++) {
      if (length > 2 * reach
          && clear < shorterPitch() / 3
          && Math.abs(stations[k] - middle) < clear) {
        stations[k] = middle + Math.copySign(clear, stations[k] - middle);
      }
    }
  }
}
