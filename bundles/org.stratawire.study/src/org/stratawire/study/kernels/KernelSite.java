package org.stratawire.study.kernels;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.green.CaseOutline;
import org.stratawire.green.EarthLayer;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;
import org.stratawire.model.Case;
import org.stratawire.model.Conductor;
import org.stratawire.model.Earth;
import org.stratawire.model.Layer;
import org.stratawire.model.shape.CaseGeometry;
import org.stratawire.model.shape.Shapes;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Finding;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.validation.internal.MissingPart;
import org.stratawire.model.validation.internal.TopFrequency;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.InputException;
import org.stratawire.study.Problems;

/** The earth of a case, and the points at which its wires make the kernels worth seeing. */
public final class KernelSite {
  /** At 0 Hz the kernels have no useful size, so a case with no frequency is seen at this one. */
  private static final double POWER_HERTZ = 50;

  private static final double LIGHTNING_HERTZ = 1e6;

  /** The size and the radius, in metres, that a case with no wires is taken to have. */
  private static final double USUAL_SIZE = 10;

  private static final double USUAL_RADIUS = 0.01;

  /** The solver takes a wire for vertical up to this slope. */
  private static final double PLUMB = 1e-6;

  private final LayeredEarth earth;
  private final List<Line> wires = new ArrayList<>();
  private final boolean vertical;
  private final double size;
  private final double radius;
  private final double topFrequency;
  private final double level;

  /**
   * Reads a case. Objects with errors are left out, and it needs no wire, source or study.
   *
   * @throws InputException if the earth has an error, or the case is past a limit
   */
  public KernelSite(Case model) {
    List<Finding> errors = CaseValidator.validate(model).stream().filter(Finding::isError).toList();
    for (Finding error : errors) {
      if (error.subject() instanceof Layer
          || error.subject() instanceof Earth
          || error.subject() == model && !MissingPart.allIn(model).contains(error)) {
        throw new InputException(
            "the kernels cannot be computed. " + Labels.capitalised(error.message()));
      }
    }
    Set<EObject> faulty = errors.stream().map(Finding::subject).collect(Collectors.toSet());
    List<Conductor> sound =
        model.getConductors().stream().filter(each -> !faulty.contains(each)).toList();
    sound.forEach(each -> wires.addAll(Shapes.axes(each)));
    earth =
        new LayeredEarth(
                CaseGeometry.layers(model).stream()
                    .map(layer -> new EarthLayer(layer.getThickness(), Problems.soil(layer)))
                    .toList())
            .merged();
    vertical =
        wires.stream()
            .map(Line::direction)
            .allMatch(each -> Math.hypot(each.x(), each.y()) < PLUMB);
    size = wires.isEmpty() ? USUAL_SIZE : round(Math.hypot(width(), span(Point::z)), 2);
    radius =
        Math.min(
            size / 100,
            sound.stream().mapToDouble(CrossSection::radiusOf).min().orElse(USUAL_RADIUS));
    topFrequency = round(TopFrequency.of(model, faulty).hertz(), 4);
    level =
        typicalHeight(
            model.getSources().stream()
                .filter(each -> !faulty.contains(each))
                .mapToDouble(each -> each.getAt().z())
                .findFirst()
                .orElse(0));
  }

  /**
   * Returns the coordinate along which the wires extend: the height for one rod or mast, and else
   * the distance.
   */
  public KernelArgument usualAxis() {
    return !wires.isEmpty() && width() < radius ? KernelArgument.HEIGHT : KernelArgument.DISTANCE;
  }

  /**
   * Returns the points for what the user gave. The case supplies the rest.
   *
   * @throws InputException if a value is not allowed
   */
  public KernelCut cut(
      KernelArgument along,
      Map<KernelArgument, Double> given,
      OptionalDouble from,
      OptionalDouble to,
      int count) {
    Map<KernelArgument, Double> values = new EnumMap<>(KernelArgument.class);
    given.forEach((coordinate, value) -> values.put(coordinate, snapped(coordinate, value)));
    values.putIfAbsent(KernelArgument.FREQUENCY, topFrequency > 0 ? topFrequency : POWER_HERTZ);
    values.putIfAbsent(KernelArgument.DISTANCE, round(size / 20, 1));
    values.putIfAbsent(KernelArgument.SOURCE_HEIGHT, level);
    values.putIfAbsent(KernelArgument.HEIGHT, level);
    KernelPoint origin = KernelPoint.in(earth, values);
    DoubleSummaryStatistics usual = usualRange(along, origin).summaryStatistics();
    return new KernelCut(
        earth,
        along,
        origin,
        snapped(along, from.orElse(usual.getMin())),
        snapped(along, to.orElse(usual.getMax())),
        count);
  }

  LayeredEarth earth() {
    return earth;
  }

  /** Returns what a strategy is shown when it is asked whether it covers a point. */
  CaseOutline outline(KernelPoint point) {
    LayerPair layers = point.layers();
    return new Outline(
        earth,
        Set.copyOf(List.of(layers.observer(), layers.source())),
        vertical,
        point.get(KernelArgument.FREQUENCY),
        point.get(KernelArgument.DISTANCE));
  }

  private record Outline(
      LayeredEarth earth,
      Set<Integer> occupiedLayers,
      boolean isVertical,
      double highestFrequency,
      double width)
      implements CaseOutline {}

  /** Returns values that the range must reach. */
  private DoubleStream usualRange(KernelArgument along, KernelPoint origin) {
    if (along == KernelArgument.DISTANCE) {
      return DoubleStream.of(radius, size);
    } else if (along == KernelArgument.FREQUENCY) {
      double top = Math.max(topFrequency, origin.get(along));
      return top < 1e4 ? DoubleStream.of(10, LIGHTNING_HERTZ) : DoubleStream.of(top / 1e4, top);
    }
    DoubleSummaryStatistics heights =
        DoubleStream.concat(
                ends(Point::z),
                DoubleStream.of(
                    origin.get(KernelArgument.HEIGHT), origin.get(KernelArgument.SOURCE_HEIGHT)))
            .summaryStatistics();
    // The surface and the nearest interfaces shape the kernels, even if no wire reaches them.
    heights.accept(0);
    KernelCut.interfaces(earth).stream().filter(z -> z > -size).forEach(heights::accept);
    double margin = Math.max(1, (heights.getMax() - heights.getMin()) / 10);
    return DoubleStream.of(
        Math.max(earth.bottom(earth.layerCount() - 1), Math.floor(heights.getMin() - margin)),
        Math.ceil(heights.getMax() + margin));
  }

  /** Returns the median height of the wire in the layer that is fed, or else of all wire. */
  private double typicalHeight(double fedAt) {
    int fed = earth.layerAt(fedAt);
    return medianHeight(earth.bottom(fed), earth.top(fed))
        .or(() -> medianHeight(earth.bottom(earth.layerCount() - 1), Double.POSITIVE_INFINITY))
        .orElse(earth.layerCount() == 1 ? 1 : Math.max(-0.5, earth.bottom(1) / 2));
  }

  private Optional<Double> medianHeight(double bottom, double top) {
    var lengths = new TreeMap<Double, Double>();
    for (Line wire : wires) {
      double low = Math.max(bottom, Math.min(wire.start().z(), wire.end().z()));
      double high = Math.min(top, Math.max(wire.start().z(), wire.end().z()));
      double rise = Math.abs(wire.end().z() - wire.start().z());
      if (high > low || high == low && rise == 0) {
        lengths.merge(
            (low + high) / 2, wire.length() * (rise == 0 ? 1 : (high - low) / rise), Double::sum);
      }
    }
    double left = lengths.values().stream().mapToDouble(Double::doubleValue).sum() / 2;
    for (Map.Entry<Double, Double> each : lengths.entrySet()) {
      left -= each.getValue();
      if (left <= 0) {
        return Optional.of(KernelCut.snapped(earth, round(each.getKey(), 6)));
      }
    }
    return Optional.empty();
  }

  private double snapped(KernelArgument coordinate, double value) {
    return coordinate.isHeight() ? KernelCut.snapped(earth, value) : value;
  }

  private double width() {
    return Math.hypot(span(Point::x), span(Point::y));
  }

  private double span(ToDoubleFunction<Point> coordinate) {
    DoubleSummaryStatistics all = ends(coordinate).summaryStatistics();
    return all.getMax() - all.getMin();
  }

  private DoubleStream ends(ToDoubleFunction<Point> coordinate) {
    return wires.stream()
        .flatMap(wire -> Stream.of(wire.start(), wire.end()))
        .mapToDouble(coordinate);
  }

  private static double round(double value, int digits) {
    return Literals.parseReal(Literals.format(value, digits));
  }
}
