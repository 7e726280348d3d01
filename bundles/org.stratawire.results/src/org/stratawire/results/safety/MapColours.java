package org.stratawire.results.safety;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stratawire.geometry.Point;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.value.Literals;
import org.stratawire.results.plot.AxisRange;
import org.stratawire.results.plot.Colours;
import org.stratawire.results.plot.MapKind;
import org.stratawire.results.plot.PlaceMark;
import org.stratawire.results.plot.VoltageMap;
import org.stratawire.study.safety.JudgedSpot;
import org.stratawire.study.safety.SafetyResult;
import org.stratawire.study.safety.Spot;
import org.stratawire.study.safety.SurfaceMap;
import org.stratawire.study.safety.Yard;

/**
 * Colours a map of a safety study in bands, with contours between them and unsafe parts hatched.
 */
final class MapColours implements VoltageMap {
  /** The lower edges of the bands of a voltage that has a limit, as shares of that limit. */
  private static final double[] SHARES = {0, 0.25, 0.5, 0.75, 0.9, 1, 1.25, 1.5, 2};

  /**
   * Pale blue is well within the limit, yellow is near it, and orange to red is over it. Each band
   * over the limit is darker than all before it, so that the order survives colour blindness and a
   * grey print.
   */
  private static final int[] SHARE_COLOURS = {
    0xF1F6FA, 0xDAE9F4, 0xBBD8EC, 0xFFF3B5, 0xFFD95E, 0xF98A45, 0xF05E32, 0xD9302B, 0xB5123A
  };

  /** The potential has no limit, so it gets hues that mean neither safe nor unsafe. */
  private static final int[] POTENTIAL_STOPS = {0xFCFBFD, 0xE2E0EF, 0xC3C0DF, 0xA59ECB, 0x8C7DBA};

  private static final int MOST_BANDS = 11;

  /** A detail may be skipped if it is narrower than both so many pixels and so many metres. */
  private static final int LONGEST_STRIDE = 6;

  private static final double FINEST_DETAIL = 0.5;

  /** How a point looks. Its band is negative if nothing is shown there. */
  private record Shade(int band, boolean unsafe, boolean counts) {}

  private final SafetyResult result;
  private final SurfaceMap map;
  private final MapKind kind;
  private final double step;
  private final int first;
  private final int[] colours;
  private final List<PlaceMark> marks;
  private final Optional<Point> worst;

  /** The result must have a map. */
  MapColours(SafetyResult result, MapKind kind) {
    this.result = result;
    this.kind = kind;
    map = result.map().orElseThrow();
    marks = PlaceMark.of(result.failingPlaces());
    DoubleSummaryStatistics potentials =
        IntStream.range(0, map.size())
            .mapToDouble(k -> map.value(Yard.Voltage.SURFACE_POTENTIAL, k))
            .summaryStatistics();
    var range = new AxisRange(potentials.getMin(), potentials.getMax() * (1 + 1e-6) + 1e-12);
    step = range.step(MOST_BANDS);
    first = (int) (range.low() / step);
    int bands = (int) (range.high() / step) + 1 - first;
    colours =
        kind == MapKind.SURFACE_POTENTIAL
            ? IntStream.range(0, bands)
                .map(band -> Colours.along(POTENTIAL_STOPS, (double) band / Math.max(1, bands - 1)))
                .toArray()
            : SHARE_COLOURS;
    worst = unmarkedWorst();
  }

  @Override
  public int[] colours() {
    return colours.clone();
  }

  @Override
  public String level(int band) {
    if (kind == MapKind.SURFACE_POTENTIAL) {
      return Literals.format((first + band) * step, 6) + " V";
    }
    if (band >= SHARES.length) {
      return "";
    }
    return Double.isNaN(limit())
        ? Math.round(100 * SHARES[band]) + " %"
        : NumberText.quantity(SHARES[band] * limit(), "V");
  }

  @Override
  public String unsafeLabel() {
    return Double.isNaN(limit()) ? "unsafe" : "over " + NumberText.quantity(limit(), "V");
  }

  @Override
  public String describe(Point at) {
    String place = " at " + NumberText.place(at);
    if (kind == MapKind.SURFACE_POTENTIAL) {
      double volts = map.at(Yard.Voltage.SURFACE_POTENTIAL, at.x(), at.y());
      return Double.isNaN(volts)
          ? ""
          : kind.label() + " " + NumberText.quantity(volts, "V") + place;
    }
    return result
        .worstAt(at.x(), at.y(), kind.judged())
        .map(
            each ->
                each.voltage().label()
                    + " "
                    + NumberText.quantity(each.spot().volts(), "V")
                    + " ("
                    + NumberText.fixed(100 * each.share(), 0)
                    + " %)"
                    + (each.metal().isEmpty() ? "" : " of " + Literals.quote(each.metal()))
                    + place
                    + (each.counts() ? "" : ", " + each.leftOut()))
        .orElse("");
  }

  @Override
  public int[] pixels(Point corner, double metresPerPixel, int width, int height, int background) {
    int[] pixels = new int[width * height];
    int[] bands = new int[width];
    int stride = (int) Math.max(1, Math.min(LONGEST_STRIDE, FINEST_DETAIL / metresPerPixel));
    for (int row = 0; row < height; row++) {
      double y = corner.y() - (row + 0.5) * metresPerPixel;
      Shade[] shades =
          shadesOfRow(
              width, stride, column -> shade(corner.x() + (column + 0.5) * metresPerPixel, y));
      for (int column = 0; column < width; column++) {
        int band = shades[column].band();
        boolean contour =
            row > 0 && bands[column] != band || column > 0 && bands[column - 1] != band;
        bands[column] = band;
        // Ground that the verdict leaves out is dotted, and not hatched.
        boolean hatched =
            shades[column].unsafe()
                && (row + column) % 10 < 2
                && (shades[column].counts() || row % 5 < 2);
        pixels[row * width + column] =
            band < 0
                ? background
                : hatched ? UNSAFE : contour ? Colours.blend(colours[band], 0, 0.3) : colours[band];
      }
    }
    return pixels;
  }

  /** Pixels between two that look alike are not computed, which keeps panning fluid. */
  private static Shade[] shadesOfRow(int width, int stride, IntFunction<Shade> atColumn) {
    Shade[] shades = new Shade[width];
    Shade left = atColumn.apply(0);
    for (int from = 0; from < width; from += stride) {
      Shade right = atColumn.apply(from + stride);
      boolean alike = left.equals(right);
      for (int column = from; column < Math.min(width, from + stride); column++) {
        shades[column] = alike || column == from ? left : atColumn.apply(column);
      }
      left = right;
    }
    return shades;
  }

  private Shade shade(double x, double y) {
    double potential = map.at(Yard.Voltage.SURFACE_POTENTIAL, x, y);
    Optional<JudgedSpot> judged =
        Double.isNaN(potential) ? Optional.empty() : result.worstAt(x, y, kind.judged());
    double share = judged.isPresent() ? judged.get().share() : Double.NaN;
    return new Shade(
        kind == MapKind.SURFACE_POTENTIAL ? potentialBand(potential) : shareBand(share),
        share > 1,
        judged.isPresent() && judged.get().counts());
  }

  @Override
  public Optional<Point> worst() {
    return worst;
  }

  private Optional<Point> unmarkedWorst() {
    return result.rows().stream()
        .filter(row -> kind != MapKind.SURFACE_POTENTIAL && row.spot().isPresent())
        .filter(row -> kind.judged().contains(voltageOf(row.spot().get())))
        .max(Comparator.comparingDouble(row -> row.spot().get().volts() / row.limit()))
        .flatMap(SafetyResult.Row::spot)
        .map(Spot::at)
        .filter(at -> marks.stream().noneMatch(mark -> mark.at().equals(at)));
  }

  @Override
  public List<PlaceMark> marks() {
    return marks;
  }

  private static Yard.Voltage voltageOf(Spot spot) {
    return spot.at().equals(spot.to()) ? Yard.Voltage.TOUCH_VOLTAGE : Yard.Voltage.STEP_VOLTAGE;
  }

  /** Returns the one limit that holds all over the map, or NaN if there are several. */
  private double limit() {
    return kind.judged().size() == 1
        ? result.onlyLimit(kind.judged().iterator().next()).orElse(Double.NaN)
        : Double.NaN;
  }

  private int potentialBand(double volts) {
    return Double.isNaN(volts)
        ? -1
        : Math.max(0, Math.min(colours.length - 1, (int) (volts / step) - first));
  }

  private static int shareBand(double share) {
    int band = -1;
    while (band + 1 < SHARES.length && share >= SHARES[band + 1]) {
      band++;
    }
    return band;
  }
}
