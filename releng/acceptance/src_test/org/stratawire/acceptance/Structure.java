package org.stratawire.acceptance;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.green.EarthLayer;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.Soil;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Excitation;
import org.stratawire.solver.LumpedLoad;
import org.stratawire.solver.Metal;
import org.stratawire.solver.Observation;
import org.stratawire.solver.Problem;
import org.stratawire.solver.Site;
import org.stratawire.solver.Solution;
import org.stratawire.solver.Solver;
import org.stratawire.solver.WireSet;

/** Builds the solver's problems in few words. */
final class Structure {
  static final Metal COPPER = new Metal(5.8e7, 1);

  final List<EarthLayer> layers = new ArrayList<>();
  final List<WireSet> wires = new ArrayList<>();
  final List<Excitation> sources = new ArrayList<>();
  final List<LumpedLoad> loads = new ArrayList<>();
  final List<Observation> probes = new ArrayList<>();
  double radius = 0.007;
  Metal metal = Metal.PERFECT;

  /** Takes resistivities and thicknesses in turn, from the surface down. */
  Structure(double... soil) {
    for (int k = 0; k < soil.length; k += 2) {
      layers.add(
          new EarthLayer(k + 1 < soil.length ? soil[k + 1] : 0, Soil.constant(1 / soil[k], 10)));
    }
  }

  static Point at(double x, double y, double z) {
    return new Point(x, y, z);
  }

  Structure of(Metal newMetal, double newRadius) {
    metal = newMetal;
    radius = newRadius;
    return this;
  }

  Structure wire(Point... corners) {
    List<Line> axes =
        IntStream.range(1, corners.length)
            .mapToObj(k -> new Line(corners[k - 1], corners[k]))
            .toList();
    wires.add(new WireSet("w" + wires.size(), axes, radius, metal));
    return this;
  }

  Structure inject(Point at, double amperes) {
    sources.add(new Excitation.Current("s" + sources.size(), new Site(at), new Complex(amperes)));
    return this;
  }

  Structure drive(Point at, double volts) {
    sources.add(
        new Excitation.Voltage("s" + sources.size(), new Site(at), 0.1, new Complex(volts)));
    return this;
  }

  /** A NaN stands for a part that is absent. */
  Structure load(Point at, boolean parallel, double ohms, double henries, double farads) {
    DoubleFunction<OptionalDouble> part =
        value -> DoubleStream.of(value).filter(Double::isFinite).findAny();
    loads.add(
        new LumpedLoad(
            "load",
            new Site(at),
            0.1,
            parallel,
            part.apply(ohms),
            part.apply(henries),
            part.apply(farads)));
    return this;
  }

  Structure current(Point at) {
    probes.add(new Observation.Current("p" + probes.size(), new Site(at)));
    return this;
  }

  Structure potential(Point at) {
    probes.add(new Observation.Potential("p" + probes.size(), at));
    return this;
  }

  Problem problem() {
    return new Problem(
        new LayeredEarth(layers), wires, sources, loads, probes, Double.POSITIVE_INFINITY);
  }

  Solution solve(double hertz) {
    return solve(hertz, Accuracy.NORMAL);
  }

  Solution solve(double hertz, Accuracy accuracy) {
    return new Solver(problem(), accuracy).solve(Project.strategy("exact"), hertz);
  }

  Complex impedance(double hertz) {
    return impedance(solve(hertz));
  }

  static Complex impedance(Solution solution) {
    return solution.terminals().get(0).impedance().orElseThrow();
  }
}
