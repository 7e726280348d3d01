package org.stratawire.solver.internal.field;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.geometry.Point;
import org.stratawire.numerics.GaussRule;

/**
 * The surface potential of known currents, as a sum over all strips. A strip is a few point sources
 * if it is far enough, and is halved if not. So is a segment, unless the point almost touches it.
 */
final class DenseSurface {
  /**
   * From so many of its lengths on, a part of a segment needs its usual points, or one more. Both
   * leave 1e-4.
   */
  private static final double FAR = 2.5;

  private static final double CLOSE = 1.2;

  /** A point within this share of a segment's length gets the graded integral. */
  private static final double TOUCHING = 1.0 / 24;

  /** A level wire that is so many radii deep is a line for every point of the surface. */
  private static final double COVER = 5;

  private final TabulatedGreenFunction field;
  private final SurfaceSources sources;
  private final Amplitudes currents;
  private final double[] moments;
  private final StripOrder order;
  private final Piece[] strips;

  DenseSurface(TabulatedGreenFunction field, Amplitudes currents) {
    this.field = field;
    this.currents = currents;
    sources = new SurfaceSources(field);
    moments = Moments.sources(field.elements.segments, currents);
    order = new StripOrder(field);
    strips =
        field.strips().stream().filter(field::takesPart).map(this::piece).toArray(Piece[]::new);
  }

  /** Returns a reader for one thread. It takes the layout's coordinates. */
  Function<Point, Complex> reader() {
    var sum = new SurfaceSources.Sum(field);
    var pairs = new PairIntegrator(field, new KernelReader(field));
    return point -> {
      for (Piece strip : strips) {
        strip.addTo(sum, point, pairs);
      }
      return sum.take();
    };
  }

  private Piece piece(Strip strip) {
    return strip.count == 1
        ? new SegmentPart(field.elements.segments[strip.first], 0, 1)
        : new WholeStrip(strip);
  }

  /** A straight length of wire. */
  private abstract static class Piece {
    private final Point centre;

    /**
     * For each number of points, the square of the least distance from the centre at which they
     * serve.
     */
    private final double[] squares = new double[Strip.MOST_POINTS + 1];

    private int fewest = squares.length;
    private int most;
    private final AtomicReferenceArray<SurfaceSources.PointSource @Nullable []> points =
        new AtomicReferenceArray<>(squares.length);
    private final Lazy<Piece[]> halves = new Lazy<>(this::halve);

    Piece(Point centre) {
      this.centre = centre;
    }

    abstract SurfaceSources.PointSource[] sample(GaussRule rule);

    abstract Piece[] halve();

    /** Adds its field in a way that needs no points, and returns whether it did. */
    abstract boolean addsExactly(SurfaceSources.Sum sum, Point at, PairIntegrator pairs);

    /** Says from how far some points serve. Their numbers must be given in a row, upwards. */
    final void serve(int count, double distance) {
      squares[count] = distance * distance;
      fewest = Math.min(fewest, count);
      most = count;
    }

    final void addTo(SurfaceSources.Sum sum, Point at, PairIntegrator pairs) {
      double x = at.x() - centre.x();
      double y = at.y() - centre.y();
      double square = x * x + y * y + centre.z() * centre.z();
      int count = fewest;
      while (count <= most && square < squares[count]) {
        count++;
      }
      if (count <= most) {
        for (SurfaceSources.PointSource point : points(count)) {
          sum.add(point, at.x(), at.y());
        }
      } else if (!addsExactly(sum, at, pairs)) {
        for (Piece half : halves.get()) {
          half.addTo(sum, at, pairs);
        }
      }
    }

    private SurfaceSources.PointSource[] points(int count) {
      SurfaceSources.PointSource[] known = points.get(count);
      if (known == null) {
        known = sample(GaussRule.of(count));
        points.set(count, known);
      }
      return known;
    }
  }

  private final class WholeStrip extends Piece {
    private final Strip strip;

    WholeStrip(Strip strip) {
      super(strip.span.centre());
      this.strip = strip;
      for (int count = order.fewest;
          count <= Math.min(Strip.MOST_POINTS, 2 * strip.count);
          count++) {
        serve(
            count,
            Math.max(
                order.leastDistance(strip, count), strip.span.length / 2 + thickness(strip.span)));
      }
    }

    @Override
    SurfaceSources.PointSource[] sample(GaussRule rule) {
      double[] strengths = strip.strengths(rule.size(), currents.constants(), currents.ramps());
      return IntStream.range(0, rule.size())
          .mapToObj(k -> sources.of(strip.span, rule.node(k), strengths, 4 * k))
          .toArray(SurfaceSources.PointSource[]::new);
    }

    @Override
    Piece[] halve() {
      return Stream.of(strip.halves).map(DenseSurface.this::piece).toArray(Piece[]::new);
    }

    @Override
    boolean addsExactly(SurfaceSources.Sum sum, Point at, PairIntegrator pairs) {
      return false;
    }
  }

  private final class SegmentPart extends Piece {
    private final Element segment;
    private final double from;
    private final double share;

    SegmentPart(Element segment, double from, double share) {
      super(segment.axis.at((from + share / 2) * segment.length));
      this.segment = segment;
      this.from = from;
      this.share = share;
      double length = share * segment.length;
      double least = share == 1 ? length / 2 + thickness(segment) : 0;
      serve(
          field.rule(segment).size(), Math.max(least, PairIntegrator.OFF_THRESHOLD * FAR * length));
      serve(field.rule(segment).size() + 1, Math.max(least, CLOSE * length));
    }

    @Override
    SurfaceSources.PointSource[] sample(GaussRule rule) {
      return IntStream.range(0, rule.size())
          .mapToObj(
              k ->
                  sources.onSegment(
                      segment, from + share * rule.node(k), share * rule.weight(k), moments))
          .toArray(SurfaceSources.PointSource[]::new);
    }

    @Override
    Piece[] halve() {
      return new Piece[] {
        new SegmentPart(segment, from, share / 2),
        new SegmentPart(segment, from + share / 2, share / 2)
      };
    }

    @Override
    boolean addsExactly(SurfaceSources.Sum sum, Point at, PairIntegrator pairs) {
      double touching = Math.max(thickness(segment), TOUCHING * segment.length);
      boolean covered =
          segment.z * (segment.z + segment.dz) > 0
              && Math.min(Math.abs(segment.z), Math.abs(segment.z + segment.dz)) > touching;
      if (share < 1 || covered || segment.axis.distance(at) > touching) {
        return false;
      }
      pairs.integrate(field.elements.onSurface(at), segment);
      sum.addSegment(pairs.means, moments, segment.index);
      return true;
    }
  }

  /**
   * Returns the distance within which a point of the surface may feel that a wire is not a line.
   */
  private static double thickness(Element wire) {
    return wire.isLevel() && Math.abs(wire.z) > COVER * wire.radius
        ? 0
        : StaticMoments.TUBE_REACH * wire.radius;
  }
}
