package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stratawire.acceptance.Project.assertClose;
import static org.stratawire.acceptance.Structure.at;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Point;
import org.stratawire.green.GreenStrategy;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Currents;
import org.stratawire.solver.MeshSegment;
import org.stratawire.solver.Solution;
import org.stratawire.solver.Solver;
import org.stratawire.solver.Terminal;

/** Identities that hold for any structure. Each is its own origin. */
@PropertyDefaults(tries = 12, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class SolverPropertiesTest {
  /**
   * The whole matrix is filled here, so its symmetry is the kernels' doing and not the solver's.
   */
  @Property(seed = "11")
  void reciprocity(@ForAll long seed) {
    var random = new RandomStructures(seed);
    GreenStrategy unsymmetrised = Project.strategy("exact")::greenFunction;
    Function<Structure, Solution> solve =
        each -> new Solver(each.problem(), Accuracy.NORMAL).solve(unsymmetrised, random.hertz);
    IntFunction<Structure> driven =
        port ->
            random
                .bare()
                .drive(random.onMast, port == 0 ? 1 : 0)
                .drive(random.onRod, port == 1 ? 1 : 0)
                .inject(random.hub, port == 2 ? 1 : 0);
    List<List<Terminal>> ports =
        IntStream.range(0, 3).mapToObj(driven).map(solve).map(Solution::terminals).toList();
    assertClose(ports.get(0).get(1).current(), ports.get(1).get(0).current(), 1e-3, "two gaps");
    assertClose(
        ports.get(1).get(2).voltage(),
        ports.get(2).get(1).current().negate(),
        1e-3,
        "a gap and an injection");
    assertClose(
        driven.apply(0).impedance(random.hertz),
        ports.get(0).get(0).impedance().orElseThrow(),
        1e-4,
        "half and whole fill");
  }

  @Property(seed = "12")
  void turningMovingAndReorderingChangeNothing(
      @ForAll long seed, @ForAll @DoubleRange(max = 6.28) double angle) {
    var random = new RandomStructures(seed);
    UnaryOperator<Point> motion =
        p ->
            at(
                5_432_109.8 + p.x() * Math.cos(angle) - p.y() * Math.sin(angle),
                -654_321.7 + p.x() * Math.sin(angle) + p.y() * Math.cos(angle),
                p.z());
    Solution here =
        random
            .bare()
            .inject(random.hub, 1)
            .drive(random.onMast, 30)
            .potential(at(2, 3, 0))
            .solve(random.hertz);
    Solution there =
        random
            .moved(motion, true)
            .inject(motion.apply(random.hub), 1)
            .drive(motion.apply(random.onMast), -30)
            .potential(motion.apply(at(2, 3, 0)))
            .solve(random.hertz);
    assertEquals(here.currents().segments().size(), there.currents().segments().size());
    assertClose(Structure.impedance(here), Structure.impedance(there), 1e-4, "impedance");
    assertClose(here.observations().get(0), there.observations().get(0), 1e-4, "potential");
  }

  /**
   * Layers that are equal are merged; ones that differ in the ninth digit go through everything.
   */
  @Property(seed = "13")
  void equalLayersAreUniformEarth(@ForAll long seed) {
    var random = new RandomStructures(seed);
    Function<double[], Complex> impedance =
        soil -> {
          Structure structure = random.bare().inject(random.hub, 1);
          structure.layers.clear();
          structure.layers.addAll(new Structure(soil).layers);
          return structure.impedance(random.hertz);
        };
    Complex uniform = impedance.apply(new double[] {200});
    assertEquals(uniform, impedance.apply(new double[] {200, 0.2, 200, 1, 200}));
    assertClose(
        uniform,
        impedance.apply(new double[] {200, 0.2, 200.000001, 1, 200}),
        3e-3,
        "within the mesh error");
  }

  @Property(seed = "14")
  void currentIsConservedAtEveryNode(@ForAll long seed) {
    var random = new RandomStructures(seed);
    Currents currents =
        random.bare().inject(random.hub, 2).drive(random.onRod, 5).solve(random.hertz).currents();
    List<MeshSegment> segments = currents.segments();
    for (Point node :
        segments.stream()
            .flatMap(each -> Stream.of(each.axis().start(), each.axis().end()))
            .toList()) {
      Complex leaving = new Complex(node.distance(random.hub) < 1e-9 ? -2 : 0);
      for (int k = 0; k < segments.size(); k++) {
        leaving =
            segments.get(k).axis().start().distance(node) < 1e-9
                ? leaving.add(currents.at(k, 0))
                : leaving;
        leaving =
            segments.get(k).axis().end().distance(node) < 1e-9
                ? leaving.subtract(currents.at(k, 1))
                : leaving;
      }
      assertEquals(0, leaving.abs(), 1e-9, node.toString());
    }
  }

  /** The bounds are those that docs/validation.md states for each accuracy. */
  @Property(seed = "15")
  void theMeshConverges(@ForAll long seed, @ForAll boolean injected) {
    var random = new RandomStructures(seed);
    Structure structure =
        injected ? random.bare().inject(random.hub, 1) : random.bare().drive(random.onMast, 1);
    Complex fine = Structure.impedance(structure.solve(random.hertz, Accuracy.FINE));
    assertClose(fine, structure.impedance(random.hertz), 0.01, "normal");
    assertClose(
        fine, Structure.impedance(structure.solve(random.hertz, Accuracy.DRAFT)), 0.05, "draft");
    assertTrue(injected || fine.getReal() > 0, "a voltage source gives out power");
  }

  @Property(seed = "16", tries = 4)
  void anyDirectionIsAlikeInFreeSpace(@ForAll @DoubleRange(min = 0.1, max = 1.5) double tilt) {
    Function<Point, Complex> dipole =
        tip -> new Structure().wire(tip.times(-1), tip).drive(tip.times(0.3), 1).impedance(4e7);
    assertClose(
        dipole.apply(at(0, 0, 2)),
        dipole.apply(at(2 * Math.sin(tilt), 0, 2 * Math.cos(tilt))),
        1e-7,
        "tilted");
  }
}
