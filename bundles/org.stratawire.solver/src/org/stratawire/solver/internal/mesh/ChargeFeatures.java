package org.stratawire.solver.internal.mesh;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawire.geometry.DisjointSets;
import org.stratawire.geometry.Gap;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.StraightWire;
import org.stratawire.geometry.internal.LineIndex;
import org.stratawire.solver.Excitation;

/** The places where the charge changes quickly, and the smooth runs of wire between them. */
final class ChargeFeatures {
  private static final double STRAIGHT = Math.cos(Math.toRadians(25));

  /**
   * A place that the mesh is graded towards.
   *
   * @param at where it is
   * @param least the segment length there need not be below this
   * @param scale nor below a small part of this length
   * @param layer whose wavelength may shorten that scale
   * @param divisor says how small that part is
   * @param growth how much longer a segment may be for each metre from it
   */
  record Feature(Point at, double least, double scale, int layer, double divisor, double growth) {
    Feature(Point at, double least, double growth) {
      this(at, least, 0, 0, 1, growth);
    }
  }

  private final Layout layout;
  private final Resolution resolution;
  private final Resolution rich;

  /** Whether the results are set by the metal in the soil: it is earthed, and has no gap. */
  private final boolean earthed;

  private final boolean[] smooth;
  private final Neighbours neighbours;
  private final List<List<Integer>> incident = new ArrayList<>();
  private final double[] spans;
  private final List<Feature> features = new ArrayList<>();
  private final LineIndex places;

  /** Takes the resolution of the mesh, and the rich one that gaps, probes and antennas keep. */
  ChargeFeatures(Layout layout, Resolution resolution, Resolution rich) {
    this.rich = rich;
    earthed =
        layout.problem().excitations().stream().allMatch(Excitation.Current.class::isInstance)
            && layout.stretches().stream()
                .anyMatch(
                    each ->
                        layout.leaks(each) && layout.earth().soil(each.layer()).conductivity() > 0);
    smooth = new boolean[layout.nodeCount()];
    this.layout = layout;
    this.resolution = resolution;
    List<Stretch> stretches = layout.stretches();
    IntStream.range(0, layout.nodeCount()).forEach(node -> incident.add(new ArrayList<>()));
    for (int k = 0; k < stretches.size(); k++) {
      incident.get(stretches.get(k).fromNode()).add(k);
      incident.get(stretches.get(k).toNode()).add(k);
    }
    spans = measureSpans();
    neighbours = new Neighbours(layout, smooth);
    for (int node = Layout.GROUND + 1; node < layout.nodeCount(); node++) {
      examine(node);
    }
    layout.voltageGaps().forEach(this::addGap);
    layout.loadGaps().forEach(this::addGap);
    double thinnest =
        layout.network().wires().stream().mapToDouble(StraightWire::radius).min().orElseThrow();
    layout
        .potentialProbes()
        .forEach(at -> features.add(new Feature(at, 4 * thinnest, rich.growth())));
    places = new LineIndex(features.stream().map(each -> new Line(each.at(), each.at())).toList());
  }

  /** Returns the longest segment that a stretch may have, whatever the waves. */
  double cap(int index) {
    Stretch stretch = layout.stretches().get(index);
    double diameter = 2 * layout.radius(stretch);
    double perSpan = isPassive(stretch) ? 1 : resolutionOf(stretch).perSpan();
    return Math.min(
        layout.problem().maxSegmentLength(), Math.max(spans[index] / perSpan, diameter));
  }

  /** Returns those that may ask for shorter segments on a stretch. */
  List<Feature> near(int index) {
    Stretch stretch = layout.stretches().get(index);
    Line axis = layout.axis(stretch);
    Point centre = axis.at(axis.length() / 2);
    double cap = cap(index);
    List<Feature> near = new ArrayList<>();
    // No feature has a smaller growth than the rich resolution gives.
    for (int k : places.near(centre, cap / rich.growth() + axis.length() / 2)) {
      Feature each = features.get(k);
      // Ends and crossings have a scale; gaps and probes have none.
      if (each.at().distance(centre) < cap / each.growth() + axis.length() / 2
          && !(isPassive(stretch) && each.scale() > 0)) {
        near.add(each);
      }
    }
    if (!isPassive(stretch)) {
      near.addAll(
          neighbours.of(index, cap, resolutionOf(stretch).growth(), other -> !isPassive(other)));
    }
    return near;
  }

  /** In a large earthing system, a wire in air or insulation only carries current. */
  private boolean isPassive(Stretch stretch) {
    return resolution.lean() && earthed && !layout.isEarthed(stretch);
  }

  private Resolution resolutionOf(Stretch stretch) {
    return layout.leaks(stretch) ? resolution : rich;
  }

  /** Returns the length of the smooth run that a stretch is part of. */
  double span(int stretch) {
    return spans[stretch];
  }

  private double[] measureSpans() {
    List<Stretch> stretches = layout.stretches();
    var runs = new DisjointSets(stretches.size());
    for (int node = Layout.GROUND + 1; node < layout.nodeCount(); node++) {
      List<Integer> pair = incident.get(node);
      if (pair.size() == 2) {
        Stretch a = stretches.get(pair.get(0));
        Stretch b = stretches.get(pair.get(1));
        if (a.layer() == b.layer() && -away(a, node).dot(away(b, node)) > STRAIGHT) {
          runs.join(pair.get(0), pair.get(1));
          smooth[node] = true;
        }
      }
    }
    double[] sums = new double[stretches.size()];
    for (int k = 0; k < sums.length; k++) {
      sums[runs.find(k)] += stretches.get(k).length();
    }
    return IntStream.range(0, sums.length).mapToDouble(k -> sums[runs.find(k)]).toArray();
  }

  private void examine(int node) {
    List<Stretch> meeting =
        incident.get(node).stream()
            .map(layout.stretches()::get)
            .filter(each -> !isPassive(each))
            .toList();
    boolean crossing = meeting.stream().map(Stretch::layer).distinct().count() > 1;
    DoubleSummaryStatistics radii =
        meeting.stream().mapToDouble(each -> layout.radius(each)).summaryStatistics();
    boolean step = meeting.size() == 2 && radii.getMax() > 1.2 * radii.getMin();
    for (int index : incident.get(node)) {
      Stretch stretch = layout.stretches().get(index);
      Line axis = layout.axis(stretch);
      Point at = stretch.fromNode() == node ? axis.start() : axis.end();
      // A rod that ends on the surface from below goes on as its image, and has no sharp end unless
      // it is fed there.
      boolean mirrored =
          at.z() == 0
              && stretch.layer() == 1
              && Math.abs(axis.direction().z()) > 0.9
              && layout.earth().soil(1).conductivity() > 0
              && layout.injections().stream().noneMatch(place -> layout.node(place) == node);
      if (!isPassive(stretch) && (crossing || step || meeting.size() == 1 && !mirrored)) {
        double least = resolution.radii() * layout.radius(stretch);
        features.add(
            new Feature(
                at,
                least,
                Math.min(spans[index], distanceToGap(at)),
                stretch.layer(),
                resolutionOf(stretch).endDivisor(),
                resolutionOf(stretch).growth()));
      }
    }
  }

  /** The arm between a gap and an end has a charge of its own, however long the rest may be. */
  private double distanceToGap(Point at) {
    return Stream.concat(layout.voltageGaps().stream(), layout.loadGaps().stream())
        .mapToDouble(
            gap -> layout.wire(gap.wire()).axis().at((gap.from() + gap.to()) / 2).distance(at))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private void addGap(Gap gap) {
    StraightWire wire = layout.wire(gap.wire());
    double length =
        Math.min(
            gap.length() / rich.perSpan(),
            Math.max(3 * rich.radii() * wire.radius(), gap.length() / (2 * rich.perSpan())));
    features.add(new Feature(wire.axis().at(gap.from()), length, rich.growth()));
    features.add(new Feature(wire.axis().at(gap.to()), length, rich.growth()));
  }

  private Point away(Stretch stretch, int node) {
    return layout
        .wire(stretch.wire())
        .axis()
        .direction()
        .times(stretch.fromNode() == node ? 1 : -1);
  }
}
