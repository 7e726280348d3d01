package org.stratawire.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.CaseOutline;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.LayeredEarth;
import org.stratawire.solver.internal.mesh.DirectCurrentCheck;
import org.stratawire.solver.internal.mesh.Layout;
import org.stratawire.solver.internal.mesh.Mesher;
import org.stratawire.solver.internal.mesh.RemoteReadings;
import org.stratawire.solver.internal.mesh.Resolution;

/** Meshes one problem for any frequency. Instances may be shared between threads. */
public final class Solver {
  /** The most segments in one mesh. */
  public static final int MOST_SEGMENTS = 300_000;

  /** The most segments for a dense matrix, which then takes 6.4 GB. */
  public static final int MOST_DENSE_SEGMENTS = 20_000;

  /**
   * Stands for 0 Hz. Being real, it keeps the results real; the skin depth is then a million
   * kilometres in sea water, and a farad blocks with 1e15 Ω.
   */
  static final Complex STATIC_LIMIT = new Complex(1e-15);

  /** A band's mesh is finer than its pilot needs, as the band's other frequencies may need more. */
  private static final double BAND_STRICTNESS = 1.4;

  private final Problem problem;
  private final Layout layout;
  private final Mesher mesher;
  private final Resolution resolution;
  private final KeptSystems kept = new KeptSystems();

  /**
   * Finds the junctions, and places the sources, loads and probes.
   *
   * @throws InputException if something is not on a wire, or the problem is past a limit
   */
  public Solver(Problem problem, Accuracy accuracy) {
    this.problem = problem;
    resolution = Resolution.of(accuracy);
    layout = new Layout(problem);
    mesher = Mesher.of(layout, resolution);
  }

  /** Returns the complex frequency that stands for a frequency in Hz, which may be 0. */
  public static Complex complexFrequency(double hertz) {
    return hertz == 0 ? STATIC_LIMIT : new Complex(0, 2 * Math.PI * hertz);
  }

  /** Returns the problem. */
  public Problem problem() {
    return problem;
  }

  /** Returns what a strategy needs to know to accept or decline this problem. */
  public CaseOutline outline(double highestFrequency) {
    return new Outline(
        layout.earth(),
        layout.occupiedLayers(),
        layout.isVertical(),
        highestFrequency,
        layout.width(),
        layout);
  }

  /**
   * Checks that the problem has an answer at 0 Hz.
   *
   * @throws InputException for a current source with no path to earth, or a voltage source in a
   *     loop without loss
   */
  public void checkDirectCurrent() {
    DirectCurrentCheck.run(layout);
  }

  /**
   * Returns the top of the band that holds a frequency, both in Hz. Bands are half an octave wide,
   * and each has one mesh, so a result does not depend on which other frequencies are asked for.
   */
  public double band(double hertz) {
    return mesher.band(hertz);
  }

  /**
   * Returns the starting mesh for the band of a frequency in Hz. It comes from the geometry and the
   * waves alone, so check it with {@link Discretisation#analyse}.
   *
   * @throws InputException if it needs more than {@link #MOST_SEGMENTS}
   */
  public Discretisation discretise(double hertz) {
    return new Discretisation(
        this,
        mesher.mesh(band(hertz)),
        resolution,
        new Discretisation.Band(hertz == 0, layout.phase(band(hertz))));
  }

  /**
   * Returns one mesh for all frequencies up to one in Hz. It throws as {@link #discretise} does.
   */
  public Discretisation discretiseUpTo(double hertz) {
    return new Discretisation(
        this,
        mesher.meshUpTo(hertz),
        resolution,
        new Discretisation.Band(hertz == 0, layout.phase(hertz)));
  }

  /**
   * Returns the mesh that takes over in the band of a frequency, where the starting mesh is too
   * coarse. It comes from a solve at a fixed frequency of that band, so the band's frequencies
   * share it and none depends on another.
   *
   * @param start what {@link #discretise} gives for the frequency
   */
  public Discretisation refineForBand(
      Discretisation start, GreenStrategy strategy, double hertz, Effort effort) {
    try (ErrorAnalysis pilot =
        start.analyse(
            strategy, complexFrequency(mesher.pilot(hertz)), List.of(problem.drive()), effort)) {
      // The pilot itself may well be good enough.
      double strictness =
          Math.max(BAND_STRICTNESS, BAND_STRICTNESS / Math.max(1e-12, pilot.excess()));
      return pilot.finer(strictness, Map.of(), List.of()).orElse(start);
    }
  }

  /**
   * Solves at one frequency in Hz, on one thread. It refines the mesh until the solution meets the
   * accuracy, as a sweep does.
   */
  public Solution solve(GreenStrategy strategy, double hertz) {
    Discretisation mesh = discretise(hertz);
    Complex s = complexFrequency(hertz);
    List<List<Complex>> drives = List.of(problem.drive());
    if (hertz > 0) {
      try (ErrorAnalysis first = mesh.analyse(strategy, s, drives, Effort.SERIAL)) {
        if (first.excess() <= 1) {
          return first.solutions().get(0);
        }
      }
      mesh = refineForBand(mesh, strategy, hertz, Effort.SERIAL);
    }
    while (true) {
      try (ErrorAnalysis analysis = mesh.analyse(strategy, s, drives, Effort.SERIAL)) {
        Optional<Discretisation> finer = analysis.finer();
        if (finer.isEmpty()) {
          return analysis.solutions().get(0);
        }
        mesh = finer.get();
      }
    }
  }

  KeptSystems kept() {
    return kept;
  }

  private record Outline(
      LayeredEarth earth,
      Set<Integer> occupiedLayers,
      boolean isVertical,
      double highestFrequency,
      double width,
      Layout layout)
      implements CaseOutline {
    @Override
    public boolean readsInducedCurrent() {
      return RemoteReadings.includeInducedCurrent(layout);
    }

    @Override
    public double probeDistance() {
      return RemoteReadings.probeDistance(layout);
    }
  }
}
