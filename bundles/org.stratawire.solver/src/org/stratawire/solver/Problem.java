package org.stratawire.solver;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.LayeredEarth;

/**
 * Wires in a layered earth, with their sources, loads and probes.
 *
 * @param earth the layers
 * @param conductors the wires, which join wherever they touch
 * @param excitations the sources
 * @param loads the lumped loads
 * @param observations the probes
 * @param maxSegmentLength a cap on the automatic mesh in metres, or infinity
 * @param matrixForm how the reactions between segments are stored
 */
public record Problem(
    LayeredEarth earth,
    List<WireSet> conductors,
    List<Excitation> excitations,
    List<LumpedLoad> loads,
    List<Observation> observations,
    double maxSegmentLength,
    MatrixForm matrixForm) {
  /** Creates a problem whose matrix takes the form that suits it. */
  public Problem(
      LayeredEarth earth,
      List<WireSet> conductors,
      List<Excitation> excitations,
      List<LumpedLoad> loads,
      List<Observation> observations,
      double maxSegmentLength) {
    this(earth, conductors, excitations, loads, observations, maxSegmentLength, MatrixForm.AUTO);
  }

  /** Copies the lists. */
  public Problem {
    conductors = List.copyOf(conductors);
    excitations = List.copyOf(excitations);
    loads = List.copyOf(loads);
    observations = List.copyOf(observations);
  }

  /** Returns the amplitude of each source. */
  public List<Complex> drive() {
    return excitations.stream().map(Excitation::amplitude).toList();
  }
}
