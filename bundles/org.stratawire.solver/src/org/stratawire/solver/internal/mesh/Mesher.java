package org.stratawire.solver.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawire.geometry.Gap;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.internal.LineIndex;
import org.stratawire.solver.internal.mesh.ChargeFeatures.Feature;

/** Chooses a segment length for every place on the wires, and divides them accordingly. */
public final class Mesher {
  /** Buried wires coarsen once the current has decayed by this exponent. */
  private static final double DECAYED = 1.5;

  /** A rich mesh may have this many segments more than a lean one, for each that a span gets. */
  private static final int MOST_SPARE = 40;

  /** With more segments than this, a structure of many stretches is not even tried richly. */
  private static final int SURELY_LARGE = 2000;

  /** The pilot of the lowest band, in Hz. At 0 Hz no current would flow in air or insulation. */
  private static final double POWER_FREQUENCY = 50;

  private final Layout layout;
  private final Resolution resolution;
  private final List<Surroundings> surroundings = new ArrayList<>();
  private final double[] lengthInLayer;
  private final double farthestProbe;
  private final double lowestBand;

  /**
   * What bears on the mesh of one stretch.
   *
   * @param cap the longest segment that its geometry allows
   * @param features those near enough to ask for shorter ones
   * @param feeds those sources and wires in air that may be the nearest
   */
  private record Surroundings(
      Stretch stretch, Line axis, double cap, List<Feature> features, List<Line> feeds) {}

  /**
   * Prepares the starting meshes of a layout. A small structure is graded richly, which costs less
   * than a second solve. A large one starts lean.
   */
  public static Mesher of(Layout layout, Resolution resolution) {
    var lean = new Mesher(layout, resolution.leaner(), resolution);
    if (lean.count() > SURELY_LARGE
        && layout.stretches().size() > MOST_SPARE * resolution.perSpan()) {
      return lean;
    }
    var rich = new Mesher(layout, resolution, resolution);
    return rich.count() - lean.count() > MOST_SPARE * resolution.perSpan() ? lean : rich;
  }

  private Mesher(Layout layout, Resolution resolution, Resolution rich) {
    this.layout = layout;
    this.resolution = resolution;
    var features = new ChargeFeatures(layout, resolution, rich);
    double[] caps =
        IntStream.range(0, layout.stretches().size()).mapToDouble(features::cap).toArray();
    double fewest =
        IntStream.range(0, caps.length)
            .mapToDouble(k -> Math.ceil(layout.stretches().get(k).length() / caps[k] - 1e-3))
            .sum();
    if (resolution.lean()) {
      SizeLimit.of(layout, 0).require(fewest, 0);
    }
    List<Line> feeds = feeds();
    var places = new LineIndex(feeds);
    lengthInLayer = new double[layout.earth().layerCount()];
    for (Stretch stretch : layout.stretches()) {
      Line axis = layout.axis(stretch);
      double span = features.span(surroundings.size());
      double cap = caps[surroundings.size()];
      Point centre = axis.at(axis.length() / 2);
      List<Feature> near = features.near(surroundings.size());
      surroundings.add(
          new Surroundings(
              stretch,
              axis,
              cap,
              near,
              layout.leaks(stretch)
                  ? candidates(feeds, places, centre, axis.length())
                  : List.of(axis)));
      lengthInLayer[stretch.layer()] = Math.max(lengthInLayer[stretch.layer()], span);
    }
    farthestProbe =
        Stream.concat(
                layout.currentProbes().stream().map(layout.network()::point),
                layout.potentialProbes().stream())
            .mapToDouble(places::distance)
            .max()
            .orElse(0);
    lowestBand = findLowestBand();
  }

  /** Returns the top of the band that holds a frequency, or 0 if geometry alone sets its mesh. */
  public double band(double hertz) {
    return hertz <= lowestBand
        ? 0
        : Math.pow(2, Math.ceil(2 * Math.log(hertz) / Math.log(2) - 1e-9) / 2);
  }

  /** Returns the frequency whose error refines the mesh for the band of another, both in Hz. */
  public double pilot(double hertz) {
    return band(hertz) == 0
        ? Math.min(lowestBand, POWER_FREQUENCY)
        : band(hertz) / Math.pow(2, 0.25);
  }

  /** Returns the mesh for frequencies up to the top of a band. */
  public Mesh mesh(double band) {
    // Made for the middle of the band.
    return mesh(band, List.of(waves(band / Math.pow(2, 0.25))));
  }

  /**
   * Returns one mesh for all frequencies up to some. Lower ones reach further along buried wires.
   */
  public Mesh meshUpTo(double hertz) {
    return mesh(
        hertz,
        DoubleStream.concat(
                DoubleStream.of(0),
                DoubleStream.iterate(hertz, each -> each > lowestBand, each -> each / 3))
            .mapToObj(this::waves)
            .toList());
  }

  private Mesh mesh(double band, List<WaveLimits> waves) {
    SizeLimit limit = SizeLimit.of(layout, layout.phase(band));
    List<GradedDivision> divisions = new ArrayList<>();
    double count = 0;
    for (Surroundings around : surroundings) {
      GradedDivision division = divide(around, waves);
      divisions.add(division);
      count += division.count();
      limit.require(count, band);
    }
    List<Stretch> segments = new ArrayList<>();
    int nodes = layout.nodeCount();
    for (int k = 0; k < divisions.size(); k++) {
      Stretch whole = surroundings.get(k).stretch();
      double from = whole.from();
      int fromNode = whole.fromNode();
      for (double inner : divisions.get(k).innerNodes()) {
        segments.add(
            new Stretch(whole.wire(), from, whole.from() + inner, fromNode, nodes, whole.layer()));
        from = whole.from() + inner;
        fromNode = nodes++;
      }
      segments.add(
          new Stretch(whole.wire(), from, whole.to(), fromNode, whole.toNode(), whole.layer()));
    }
    return new Mesh(layout, segments, nodes);
  }

  private double count() {
    List<WaveLimits> still = List.of(waves(0));
    return surroundings.stream().mapToDouble(around -> divide(around, still).count()).sum();
  }

  private GradedDivision divide(Surroundings around, List<WaveLimits> waves) {
    return new GradedDivision(around.axis().length(), position -> size(around, waves, position));
  }

  /** Below this frequency no wave is short enough to matter, so one mesh serves. */
  private double findLowestBand() {
    WaveLimits still = waves(0);
    double hertz = 1 << 30;
    while (hertz > 1e-3 && matter(waves(hertz), still)) {
      hertz /= 2;
    }
    return hertz;
  }

  private boolean matter(WaveLimits waves, WaveLimits still) {
    return surroundings.stream()
        .anyMatch(
            around ->
                waves.on(around.stretch()).length()
                        < Math.min(around.cap(), 0.9 * still.on(around.stretch()).length())
                    || around.features().stream()
                        .anyMatch(each -> waves.radian(each.layer()) < each.scale()));
  }

  private WaveLimits waves(double hertz) {
    return new WaveLimits(layout, resolution, lengthInLayer, hertz);
  }

  /** Fields enter the soil at sources, and anywhere near a wire that is insulated or in the air. */
  private List<Line> feeds() {
    List<Line> feeds = new ArrayList<>();
    layout.injections().stream()
        .map(layout.network()::point)
        .forEach(at -> feeds.add(new Line(at, at)));
    for (Gap gap :
        Stream.concat(layout.voltageGaps().stream(), layout.seriesCurrentGaps().stream())
            .toList()) {
      Line axis = layout.wire(gap.wire()).axis();
      feeds.add(new Line(axis.at(gap.from()), axis.at(gap.to())));
    }
    layout.stretches().stream()
        .filter(stretch -> !layout.leaks(stretch))
        .map(layout::axis)
        .forEach(feeds::add);
    return feeds;
  }

  private static List<Line> candidates(
      List<Line> feeds, LineIndex places, Point centre, double length) {
    double reach = places.distance(centre) + length;
    return Arrays.stream(places.near(centre, reach))
        .mapToObj(feeds::get)
        .filter(feed -> feed.distance(centre) <= reach)
        .toList();
  }

  private static double distance(List<Line> feeds, Point at) {
    double nearest = Double.POSITIVE_INFINITY;
    for (Line feed : feeds) {
      nearest = Math.min(nearest, feed.distance(at));
    }
    return nearest;
  }

  private double size(Surroundings around, List<WaveLimits> waves, double position) {
    double least = Double.POSITIVE_INFINITY;
    for (WaveLimits each : waves) {
      least = Math.min(least, size(around, each, position));
    }
    return least;
  }

  private double size(Surroundings around, WaveLimits waves, double position) {
    Point at = around.axis().at(position);
    double slack = 1;
    if (around.stretch().layer() > 0) {
      double decay = waves.attenuation() * (distance(around.feeds(), at) - farthestProbe) - DECAYED;
      slack = decay > 0 ? Math.exp(Math.min(decay / 2, 20)) : 1;
    }
    WaveLimits.Limits limits = waves.on(around.stretch());
    double length = Math.min(around.cap(), Math.min(limits.length() * slack, limits.coarsest()));
    for (Feature feature : around.features()) {
      double scale = Math.min(feature.scale(), waves.radian(feature.layer()) * slack);
      double least = Math.max(feature.least(), scale / feature.divisor());
      length = Math.min(length, least + feature.growth() * feature.at().distance(at));
    }
    return length;
  }
}
