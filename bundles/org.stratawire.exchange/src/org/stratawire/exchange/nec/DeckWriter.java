package org.stratawire.exchange.nec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.exchange.Export;
import org.stratawire.geometry.Gap;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Placement;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.WireNetwork;
import org.stratawire.green.DispersiveSoil;
import org.stratawire.green.EarthLayer;
import org.stratawire.green.Soil;
import org.stratawire.green.Vacuum;
import org.stratawire.model.Case;
import org.stratawire.model.shape.CaseGeometry;
import org.stratawire.model.shape.Frequencies;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.text.UserText;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.Excitation;
import org.stratawire.solver.InputException;
import org.stratawire.solver.LumpedLoad;
import org.stratawire.solver.Problem;
import org.stratawire.solver.Site;
import org.stratawire.solver.WireMake;
import org.stratawire.study.Problems;
import org.stratawire.study.Product;

/** Writes what NEC-2 can hold of a case, and refuses the rest. */
public final class DeckWriter {
  private static final int MOST_SEGMENTS = 10_000;
  private static final double PER_WAVELENGTH = 30;

  /** NEC has no open circuit. This resistance in ohms stands for one. */
  private static final double OPEN_CIRCUIT = 1e12;

  /** A straight piece between junctions and edges of gaps, with the gaps that fill it. */
  private record Stretch(int wire, Line axis, List<Gap> gaps) {}

  private final Problem problem;
  private final WireNetwork network;
  private final Placement placement;
  private final List<WireMake> makes = new ArrayList<>();
  private final WireCards wires = new WireCards();
  private final List<String> controls = new ArrayList<>();
  private final Map<Gap, Integer> tags = new LinkedHashMap<>();
  private final double longest;
  private final Point origin;
  private long segments;

  private DeckWriter(Case model, Problem problem, double highest) {
    this.problem = problem;
    network = new CaseGeometry(CaseGeometry.layers(model), model.getConductors()).network();
    placement = new Placement(network);
    List<WireMake> drawn =
        problem.conductors().stream()
            .flatMap(each -> IntStream.range(0, each.axes().size()).mapToObj(each::make))
            .toList();
    IntStream.range(0, network.wires().size())
        .forEach(wire -> makes.add(drawn.get(network.origin(wire).wire())));
    longest = Math.min(problem.maxSegmentLength(), Vacuum.LIGHT_SPEED / highest / PER_WAVELENGTH);
    Point first = network.wires().get(0).axis().start().atHeight(0);
    origin = first.times(first.dot(first) > 1e6 ? 1 : 0);
  }

  /**
   * Returns the deck of a request.
   *
   * @throws InputException for the first thing that NEC-2 cannot hold
   */
  public static Export export(Export.Request request, Path file) {
    Case model = request.model();
    Problem problem = Problems.of(request.frequencyStudy());
    List<Double> frequencies = Frequencies.of(request.frequencyStudy());
    require(frequencies.get(0) > 0, "0 Hz. Remove it from the study");
    var writer = new DeckWriter(model, problem, frequencies.get(frequencies.size() - 1));
    writer.check();
    List<String> notes = new ArrayList<>();
    if (!model.getProbes().isEmpty() || model.getStudies().size() > 1) {
      notes.add(
          "the deck has no probes, and only the study "
              + Literals.quote(request.frequencyStudy().getName()));
    }
    if (writer.makes.stream().anyMatch(make -> make.metal().section() > 0)) {
      notes.add(
          "tapes and tubes are written as solid round wires with the same field, so their losses differ");
    }
    if (writer.origin.dot(writer.origin) > 0) {
      notes.add(
          "the structure is moved, so that " + NumberText.place(writer.origin) + " is the origin");
    }
    return new Export(Map.of(file, writer.write(request.name(), frequencies)), notes);
  }

  private static void require(boolean condition, String what) {
    if (!condition) {
      throw new InputException("NEC-2 cannot hold " + what);
    }
  }

  private void check() {
    List<EarthLayer> layers = problem.earth().merged().layers();
    require(layers.size() <= 1, "layered earth. Keep one layer");
    require(
        layers.stream().noneMatch(layer -> layer.soil() instanceof DispersiveSoil),
        "soil that changes with frequency. Choose no dispersion");
    boolean lossy = !layers.isEmpty() && !problem.earth().hasPerfectGround();
    for (int k = 0; k < makes.size(); k++) {
      WireMake make = makes.get(k);
      Line axis = network.wires().get(k).axis();
      String name = "conductor " + Literals.quote(network.wires().get(k).conductor());
      require(make.faceWidth() == 0, "a plate: " + name + ". Draw it as a grid of wires");
      require(
          !lossy || Math.min(axis.start().z(), axis.end().z()) > 0,
          "a wire in or on lossy earth: " + name + ". Raise or remove it");
      require(make.coating().thickness() == 0, "insulation: " + name + ". Make it bare");
      require(
          make.metal().isPerfect() || make.metal().relativePermeability() == 1,
          "a magnetic metal: " + name + ". Give it a permeability of 1");
    }
    problem
        .excitations()
        .forEach(
            each ->
                require(
                    each instanceof Excitation.Voltage,
                    "a current source: " + Literals.quote(each.name()) + ". Use a voltage source"));
  }

  private String write(String name, List<Double> frequencies) {
    List<Gap> feeds =
        problem.excitations().stream()
            .map(each -> gap(each.site(), ((Excitation.Voltage) each).gap()))
            .toList();
    List<Gap> loads = problem.loads().stream().map(each -> gap(each.site(), each.gap())).toList();
    List<Stretch> stretches =
        IntStream.range(0, makes.size()).boxed().flatMap(wire -> divide(wire).stream()).toList();
    Map<Point, Double> sizes = new HashMap<>();
    for (Stretch each : stretches) {
      sizes.merge(each.axis().start(), size(each), Math::min);
      sizes.merge(each.axis().end(), size(each), Math::min);
    }
    for (Stretch each : stretches) {
      if (each.gaps().isEmpty()) {
        grade(
            each.wire(), each.axis(), sizes.get(each.axis().start()), sizes.get(each.axis().end()));
      } else {
        add(each.wire(), each.axis(), 1);
        each.gaps().forEach(gap -> tags.put(gap, wires.size()));
      }
    }
    for (int k = 0; k < loads.size(); k++) {
      addLoad(problem.loads().get(k), loads.get(k));
    }
    boolean perfect = problem.earth().hasPerfectGround();
    if (perfect) {
      controls.add("GN 1");
    } else if (!problem.earth().layers().isEmpty()) {
      Soil soil = problem.earth().soil(1);
      controls.add(
          card(
              "GN",
              2,
              0,
              0,
              0,
              soil.permittivity(Complex.I).getReal() / Vacuum.PERMITTIVITY,
              soil.conductivity()));
    }
    for (int k = 0; k < feeds.size(); k++) {
      controls.add(excitation(feeds.get(k), problem.excitations().get(k).amplitude()));
    }
    double step =
        (frequencies.get(frequencies.size() - 1) - frequencies.get(0))
            / Math.max(1, frequencies.size() - 1);
    boolean even =
        IntStream.range(0, frequencies.size())
            .allMatch(
                k ->
                    Math.abs(frequencies.get(0) + k * step - frequencies.get(k))
                        < 1e-9 * frequencies.get(k));
    (even ? frequencies.subList(0, 1) : frequencies)
        .forEach(
            hertz ->
                controls.addAll(
                    List.of(
                        card(
                            "FR",
                            0,
                            even ? frequencies.size() : 1,
                            0,
                            0,
                            hertz / 1e6,
                            even ? step / 1e6 : 0),
                        "XQ")));
    String title = "CM " + UserText.ascii(Literals.quote(name));
    return Stream.of(
            List.of(title.substring(0, Math.min(title.length(), WireCards.COLUMNS))),
            origin.dot(origin) > 0
                ? List.of("CM The origin is the case's point " + Literals.format(origin))
                : List.<String>of(),
            List.of("CE Written by " + Product.NAME + " " + Product.version()),
            wires.cards(),
            List.of(perfect ? "GE 1" : "GE 0", "EK"),
            controls,
            List.of("EN"))
        .flatMap(List::stream)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private String excitation(Gap feed, Complex amplitude) {
    Complex volts = feed.reversed() ? Complex.ZERO.subtract(amplitude) : amplitude;
    // NEC takes a source of 0 for one of 1.
    return card(
        "EX",
        0,
        tags.get(feed),
        1,
        0,
        volts.abs() == 0 ? 1e-12 : volts.getReal(),
        volts.getImaginary());
  }

  private void addLoad(LumpedLoad load, Gap gap) {
    boolean open = load.inductance().isEmpty() && load.capacitance().isEmpty();
    // To NEC a zero is a part that is not there, and not a short circuit.
    if (!(load.parallel()
        && (load.resistance().orElse(1) == 0 || load.inductance().orElse(1) == 0))) {
      controls.add(
          card(
              "LD",
              load.parallel() ? 1 : 0,
              tags.get(gap),
              1,
              1,
              load.resistance().orElse(open ? OPEN_CIRCUIT : 0),
              load.inductance().orElse(0),
              load.capacitance().orElse(0)));
    }
  }

  private Gap gap(Site site, double length) {
    Gap gap = placement.gap(site.at(), site.conductor(), length);
    tags.put(gap, 0);
    return gap;
  }

  /**
   * NEC joins only the ends of segments, so each junction and each edge of a gap starts a new card.
   */
  private List<Stretch> divide(int wire) {
    Line axis = network.wires().get(wire).axis();
    NavigableMap<Double, Point> cuts =
        new TreeMap<>(Map.of(0.0, axis.start(), axis.length(), axis.end()));
    network
        .joints(wire)
        .forEach(
            joint ->
                cuts.put(
                    joint.position(),
                    network.point(network.junctions().get(joint.junction()).get(0))));
    List<Gap> gaps = tags.keySet().stream().filter(gap -> gap.wire() == wire).toList();
    double slack = 1e-6 * axis.length();
    gaps.stream()
        .flatMap(gap -> Stream.of(gap.from(), gap.to()))
        .filter(edge -> cuts.subMap(edge - slack, edge + slack).isEmpty())
        .forEach(edge -> cuts.put(edge, axis.at(edge)));
    for (Gap gap : gaps) {
      require(
          cuts.subMap(gap.from() + slack, gap.to() - slack).isEmpty(),
          "a gap that spans a junction or part of another gap, on "
              + Literals.quote(network.wires().get(wire).conductor())
              + ". Move it");
    }
    return cuts.headMap(axis.length()).keySet().stream()
        .map(
            from ->
                new Stretch(
                    wire,
                    new Line(cuts.get(from), cuts.higherEntry(from).getValue()),
                    gaps.stream().filter(gap -> Math.abs(gap.from() - from) <= slack).toList()))
        .toList();
  }

  /** Returns the longest segment that suits a stretch. */
  private double size(Stretch stretch) {
    double length = stretch.axis().length();
    int fewest = (int) Math.min(3, length / (8 * makes.get(stretch.wire()).radius()));
    return stretch.gaps().isEmpty() ? Math.min(longest, length / Math.max(1, fewest)) : length;
  }

  /**
   * NEC's sources and junctions are right only between segments of equal length. Further off they
   * may grow.
   */
  private void grade(int wire, Line stretch, double atStart, double atEnd) {
    double least = Math.min(longest, Math.min(atStart, atEnd));
    double length = stretch.length();
    if (2 * least > longest || length <= 6 * least) {
      add(wire, stretch, Math.max(1, Math.round(length / least)));
    } else if (atStart <= atEnd) {
      add(wire, new Line(stretch.start(), stretch.at(3 * least)), 3);
      grade(wire, new Line(stretch.at(3 * least), stretch.end()), 2 * least, atEnd);
    } else {
      grade(wire, new Line(stretch.start(), stretch.at(length - 3 * least)), atStart, 2 * least);
      add(wire, new Line(stretch.at(length - 3 * least), stretch.end()), 3);
    }
  }

  private void add(int wire, Line stretch, long count) {
    segments += count;
    require(
        segments <= MOST_SEGMENTS,
        "more than "
            + MOST_SEGMENTS
            + " segments. Lower the highest frequency, or use fewer wires");
    WireMake make = makes.get(wire);
    wires.add(
        new Line(stretch.start().minus(origin), stretch.end().minus(origin)), count, make.radius());
    if (!make.metal().isPerfect()) {
      controls.add(card("LD", 5, wires.size(), 0, 0, make.metal().conductivity()));
    }
  }

  private static String card(Object... fields) {
    return Stream.of(fields)
        .map(
            field -> field instanceof Double number ? Literals.format(number, 9) : field.toString())
        .collect(Collectors.joining(" "));
  }
}
