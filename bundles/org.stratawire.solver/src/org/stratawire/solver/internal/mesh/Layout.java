package org.stratawire.solver.internal.mesh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawire.geometry.DisjointSets;
import org.stratawire.geometry.Gap;
import org.stratawire.geometry.GeometryException;
import org.stratawire.geometry.Interfaces;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Placement;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.StraightWire;
import org.stratawire.geometry.WireNetwork;
import org.stratawire.geometry.WirePoint;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.Vacuum;
import org.stratawire.solver.Excitation;
import org.stratawire.solver.InputException;
import org.stratawire.solver.LumpedLoad;
import org.stratawire.solver.Metal;
import org.stratawire.solver.Observation;
import org.stratawire.solver.Problem;
import org.stratawire.solver.Site;
import org.stratawire.solver.WireMake;
import org.stratawire.solver.WireSet;

/**
 * What all meshes of a problem share: its wires cut at junctions, interfaces, gaps and injections.
 *
 * <p>Coordinates are taken from the first wire's start, so that site coordinates lose no digits.
 */
public final class Layout {
  /** The node of perfect ground. Every wire that ends there has it. */
  public static final int GROUND = 0;

  /**
   * Up to so many current probes get a node each. Inside a long segment the current can bend in a
   * way that the estimate of the error misses. More probes than this would multiply the segments.
   */
  private static final int MOST_PROBE_NODES = 100;

  private final Problem problem;
  private final LayeredEarth earth;
  private final Point origin;
  private final WireNetwork network;
  private final List<WireMake> drawnMakes = new ArrayList<>();
  private final List<List<Line>> paths = new ArrayList<>();
  private final List<Stretch> stretches = new ArrayList<>();
  private final List<Gap> voltageGaps = new ArrayList<>();
  private final List<LumpedLoad> loads = new ArrayList<>();
  private final List<Gap> loadGaps = new ArrayList<>();
  private final List<WirePoint> injections = new ArrayList<>();
  private final List<WirePoint> currentProbes = new ArrayList<>();
  private final BitSet reversedProbes = new BitSet();
  private final List<Point> potentialProbes = new ArrayList<>();
  private final Map<WirePoint, Integer> nodes = new HashMap<>();
  private int nodeCount = 1;

  /** Lays out a problem, or throws an {@link InputException}. */
  public Layout(Problem problem) {
    this.problem = problem;
    earth = problem.earth().merged();
    origin =
        problem.conductors().stream()
            .flatMap(conductor -> conductor.axes().stream())
            .findFirst()
            .orElseThrow(() -> new InputException("there is no conductor. Add one"))
            .start()
            .atHeight(0);
    network = about("the conductors", this::connect);
    checkWires();
    var cuts = new RequiredNodes(network);
    place(cuts);
    number(cuts);
  }

  /** Returns the problem. */
  public Problem problem() {
    return problem;
  }

  /** Returns the earth, with equal layers merged. */
  public LayeredEarth earth() {
    return earth;
  }

  /** Returns a wire. */
  public StraightWire wire(int index) {
    return network.wires().get(index);
  }

  /** Returns what a wire is made of. */
  public Metal metal(int wire) {
    return make(wire).metal();
  }

  /** Returns what covers a stretch. */
  public Cover cover(Stretch stretch) {
    Line axis = wire(stretch.wire()).axis();
    double z = axis.start().z() + axis.direction().z() * (stretch.from() + stretch.to()) / 2;
    return new Cover(make(stretch.wire()), earth, z);
  }

  /**
   * Returns the radius of a stretch as its field has it. Concrete or a plate make it larger than
   * the wire's.
   */
  public double radius(Stretch stretch) {
    WireMake make = make(stretch.wire());
    return make.coating().isBare() ? make.fieldRadius() : cover(stretch).radius();
  }

  /** Returns the path of each voltage probe, cut at the interfaces. */
  public List<List<Line>> paths() {
    return paths;
  }

  /** Returns where a stretch lies. */
  public Line axis(Stretch stretch) {
    Line axis = wire(stretch.wire()).axis();
    return new Line(axis.at(stretch.from()), axis.at(stretch.to()));
  }

  /** Returns the gaps of the voltage sources, in the problem's order. */
  public List<Gap> voltageGaps() {
    return voltageGaps;
  }

  /** Returns the problem's loads, and then an open circuit for each series current source. */
  public List<LumpedLoad> loads() {
    return loads;
  }

  /** Returns the gaps of those. */
  public List<Gap> loadGaps() {
    return loadGaps;
  }

  /** Returns the index in {@link #loads} of the first series current source's open circuit. */
  int firstSeriesSource() {
    return problem.loads().size();
  }

  /** Returns the gaps of the series current sources, in the problem's order. */
  List<Gap> seriesCurrentGaps() {
    return loadGaps.subList(firstSeriesSource(), loadGaps.size());
  }

  /** Returns the places of the current probes, in the problem's order. */
  public List<WirePoint> currentProbes() {
    return currentProbes;
  }

  /** Returns -1 if one of those counts against its wire, as on a merged stretch, and else 1. */
  public int probeSign(int probe) {
    return reversedProbes.get(probe) ? -1 : 1;
  }

  /**
   * Returns the points of the potential probes and the ends of the paths, in the problem's order.
   */
  public List<Point> potentialProbes() {
    return potentialProbes;
  }

  /** Returns the layers that hold a wire or a potential probe. */
  public Set<Integer> occupiedLayers() {
    Stream<Point> points =
        Stream.concat(
            potentialProbes.stream(),
            paths.stream().flatMap(List::stream).map(leg -> leg.at(leg.length() / 2)));
    return Stream.concat(
            stretches.stream().map(Stretch::layer), points.map(at -> earth.layerAt(at.z())))
        .collect(Collectors.toUnmodifiableSet());
  }

  /**
   * Returns the radians by which a wave in air of some frequency in Hz turns across the box around
   * all wires.
   */
  public double phase(double hertz) {
    double square = 0;
    for (ToDoubleFunction<Point> axis :
        List.<ToDoubleFunction<Point>>of(Point::x, Point::y, Point::z)) {
      DoubleSummaryStatistics range =
          network.wires().stream()
              .flatMap(wire -> Stream.of(wire.axis().start(), wire.axis().end()))
              .mapToDouble(axis)
              .summaryStatistics();
      square += Math.pow(range.getMax() - range.getMin(), 2);
    }
    return 2 * Math.PI * hertz * Math.sqrt(square * Vacuum.PERMEABILITY * Vacuum.PERMITTIVITY);
  }

  /** Returns whether all wires are vertical. */
  public boolean isVertical() {
    return network.wires().stream()
        .map(wire -> wire.axis().direction())
        .allMatch(direction -> Math.hypot(direction.x(), direction.y()) < 1e-6);
  }

  /** Returns the diagonal of the box around the plan of the wires and probes, in metres. */
  public double width() {
    Stream<Line> lines =
        Stream.concat(
            network.wires().stream().map(wire -> wire.axis()),
            paths.stream().flatMap(List::stream));
    List<Point> points =
        Stream.concat(
                potentialProbes.stream(),
                lines.flatMap(line -> Stream.of(line.start(), line.end())))
            .toList();
    DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
    return Math.hypot(x.getMax() - x.getMin(), y.getMax() - y.getMin());
  }

  /** Returns the point of the problem that coordinates are taken from. */
  public Point origin() {
    return origin;
  }

  WireNetwork network() {
    return network;
  }

  List<Stretch> stretches() {
    return stretches;
  }

  List<WirePoint> injections() {
    return injections;
  }

  int nodeCount() {
    return nodeCount;
  }

  int node(WirePoint cut) {
    return nodes.get(cut);
  }

  /**
   * Returns whether a stretch leaks into the earth about as a bare one does, so that its current
   * dies away along it.
   */
  boolean leaks(Stretch stretch) {
    return stretch.layer() > 0
        && (make(stretch.wire()).coating().isBare() || cover(stretch).leaksFreely());
  }

  /** Returns whether a stretch is in the earth, and any current can leave it at 0 Hz. */
  public boolean isEarthed(Stretch stretch) {
    return stretch.layer() > 0 && !make(stretch.wire()).coating().blocksDirectCurrent();
  }

  /**
   * Ranks stretches by how well they are earthed at 0 Hz. Any that leaks freely comes before a
   * coated one.
   */
  double leakiness(Stretch stretch) {
    return isEarthed(stretch)
        ? earth.soil(stretch.layer()).conductivity() * (leaks(stretch) ? 1 : 1e-15)
        : 0;
  }

  /** Returns whether a stretch lies in the gap of a load that meets a test. */
  boolean hasLoad(Stretch stretch, Predicate<LumpedLoad> test) {
    for (int load = 0; load < loadGaps.size(); load++) {
      if (stretch.isIn(loadGaps.get(load)) && test.test(loads.get(load))) {
        return true;
      }
    }
    return false;
  }

  /** Returns 0 for a stretch with no loss at 0 Hz, 1 for real metal and 2 in the gap of a load. */
  public int lossRank(Stretch stretch) {
    return hasLoad(stretch, load -> !load.shortsDirectCurrent())
        ? 2
        : metal(stretch.wire()).isPerfect() ? 0 : 1;
  }

  private WireNetwork connect() {
    List<StraightWire> wires = new ArrayList<>();
    for (WireSet conductor : problem.conductors()) {
      for (int k = 0; k < conductor.axes().size(); k++) {
        Line axis = conductor.axes().get(k);
        WireMake make = conductor.make(k);
        var local = new Line(axis.start().minus(origin), axis.end().minus(origin));
        wires.add(new StraightWire(conductor.name(), local, make.radius()));
        drawnMakes.add(make);
      }
    }
    double[] heights =
        IntStream.range(0, earth.layerCount())
            .mapToDouble(earth::bottom)
            .filter(Double::isFinite)
            .toArray();
    double[] conductivities =
        earth.layers().stream().mapToDouble(layer -> layer.soil().conductivity()).toArray();
    return new WireNetwork(wires, new Interfaces(heights, conductivities))
        .merged((a, b) -> differences(drawnMakes.get(a), drawnMakes.get(b)).isEmpty());
  }

  private WireMake make(int wire) {
    return drawnMakes.get(network.origin(wire).wire());
  }

  private static String differences(WireMake a, WireMake b) {
    boolean bare = a.coating().isBare() && b.coating().isBare();
    return Stream.of(
            a.radius() == b.radius() && a.fieldRadius() == b.fieldRadius() ? "" : "radius",
            a.metal().equals(b.metal()) ? "" : "metal",
            bare || a.coating().equals(b.coating()) ? "" : "insulation")
        .filter(each -> !each.isEmpty())
        .collect(Collectors.joining(" and "));
  }

  /** Cases are validated before they get here; programs that use the solver alone are not. */
  private void checkWires() {
    double floor = network.interfaces().perfectGround();
    for (StraightWire wire : network.wires()) {
      double low = Math.min(wire.axis().start().z(), wire.axis().end().z());
      double high = Math.max(wire.axis().start().z(), wire.axis().end().z());
      if (!(wire.length() > 0 && Double.isFinite(wire.length()) && wire.radius() > 0)
          || low < floor
          || high <= floor) {
        throw new InputException(
            "conductor '"
                + wire.conductor()
                + "' needs a length and a radius, and must stay above perfect ground");
      }
    }
    for (WireNetwork.Encounter overlap : network.overlaps()) {
      throw new InputException(
          "conductors '"
              + wire(overlap.first().wire()).conductor()
              + "' and '"
              + wire(overlap.second().wire()).conductor()
              + "' overlap, and differ in "
              + differences(make(overlap.first().wire()), make(overlap.second().wire()))
              + ". Make them alike, or remove or shorten one");
    }
  }

  private void place(RequiredNodes cuts) {
    var placement = new Placement(network);
    for (Excitation source : problem.excitations()) {
      Site site = source.site();
      if (source instanceof Excitation.Current) {
        injections.add(
            cuts.add(
                about(
                    "source '" + source.name() + "'",
                    () -> placement.node(site.at().minus(origin), site.conductor()))));
      }
    }
    for (Excitation source : problem.excitations()) {
      if (source instanceof Excitation.Voltage voltage) {
        voltageGaps.add(
            cuts.add(
                about(
                    "source '" + source.name() + "'",
                    () -> gap(placement, voltage.site(), voltage.gap()))));
      }
    }
    loads.addAll(problem.loads());
    for (Excitation source : problem.excitations()) {
      if (source instanceof Excitation.SeriesCurrent series) {
        OptionalDouble absent = OptionalDouble.empty();
        loads.add(
            new LumpedLoad(
                series.name(), series.site(), series.gap(), true, absent, absent, absent));
      }
    }
    for (LumpedLoad load : loads) {
      loadGaps.add(
          cuts.add(
              about("load '" + load.name() + "'", () -> gap(placement, load.site(), load.gap()))));
    }
    for (Observation probe : problem.observations()) {
      if (probe instanceof Observation.Current current) {
        currentProbes.add(
            about("probe '" + probe.name() + "'", () -> reading(placement, current.site())));
      } else if (probe instanceof Observation.Potential potential) {
        potentialProbes.add(potential.at().minus(origin));
      } else if (probe instanceof Observation.Voltage voltage) {
        var path =
            new Line(voltage.path().start().minus(origin), voltage.path().end().minus(origin));
        double[] bounds = network.interfaces().divide(path);
        potentialProbes.addAll(List.of(path.start(), path.end()));
        paths.add(
            IntStream.range(1, bounds.length)
                .mapToObj(k -> new Line(path.at(bounds[k - 1]), path.at(bounds[k])))
                .filter(leg -> leg.length() > 1e-8)
                .toList());
      }
    }
    if (currentProbes.size() <= MOST_PROBE_NODES) {
      currentProbes.forEach(cuts::add);
    }
  }

  private Gap gap(Placement placement, Site site, double length) {
    return placement.gap(site.at().minus(origin), site.conductor(), length);
  }

  private WirePoint reading(Placement placement, Site site) {
    Placement.Reading reading = placement.reading(site.at().minus(origin), site.conductor());
    reversedProbes.set(currentProbes.size(), reading.reversed());
    return reading.place();
  }

  private void number(RequiredNodes cuts) {
    List<WirePoint> all = cuts.all();
    Map<WirePoint, Integer> indices = new HashMap<>();
    var sets = new DisjointSets(all.size() + 1);
    for (WirePoint cut : all) {
      indices.put(cut, indices.size() + 1);
      if (network.point(cut).z() == network.interfaces().perfectGround()) {
        sets.join(GROUND, indices.size());
      }
    }
    for (List<WirePoint> junction : network.junctions()) {
      junction.forEach(
          place ->
              sets.join(
                  indices.get(cuts.nearest(junction.get(0))), indices.get(cuts.nearest(place))));
    }
    int[] numbers = new int[all.size() + 1];
    for (int k = 1; k <= all.size(); k++) {
      WirePoint cut = all.get(k - 1);
      numbers[k] = sets.find(k) == k ? nodeCount++ : numbers[sets.find(k)];
      nodes.put(cut, numbers[k]);
      if (cut.position() > 0) {
        double from = all.get(k - 2).position();
        int layer = earth.layerAt(wire(cut.wire()).axis().at((from + cut.position()) / 2).z());
        stretches.add(
            new Stretch(cut.wire(), from, cut.position(), numbers[k - 1], numbers[k], layer));
      }
    }
  }

  private static <T> T about(String subject, Supplier<T> step) {
    try {
      return step.get();
    } catch (GeometryException e) {
      throw new InputException(subject + ": " + e.getMessage());
    }
  }
}
