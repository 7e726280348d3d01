package org.stratawire.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Point;
import org.stratawire.solver.internal.field.Amplitudes;
import org.stratawire.solver.internal.field.ProbeReading;
import org.stratawire.solver.internal.field.TabulatedGreenFunction;
import org.stratawire.solver.internal.mesh.Resolution;
import org.stratawire.solver.internal.system.MomentSystem;
import org.stratawire.solver.internal.system.Residuals;

/**
 * Solutions on one mesh, with their errors, and the finer mesh that those errors ask for. It holds
 * the factorised matrix, and so must be closed. It serves one thread.
 */
public final class ErrorAnalysis implements AutoCloseable {
  /** A finer mesh aims at this share of what is allowed, so that it is seldom refined again. */
  private static final double AIM = 0.55;

  private final Discretisation mesh;
  private final TabulatedGreenFunction field;
  private final MomentSystem system;
  private final Residuals residuals;
  private final Meters meters;
  private final Effort effort;
  private final List<DriveError> drives = new ArrayList<>();

  ErrorAnalysis(
      Discretisation mesh,
      TabulatedGreenFunction field,
      MomentSystem system,
      List<MomentSystem.Answer> answers,
      Effort effort) {
    this.mesh = mesh;
    this.field = field;
    this.system = system;
    this.effort = effort;
    long start = System.nanoTime();
    residuals = new Residuals(system);
    meters = mesh.meters(field);
    answers.forEach(answer -> drives.add(new DriveError(mesh, residuals, meters, answer)));
    DriveError.read(drives, meters);
    effort.timings().add(Timings.Phase.FILL, System.nanoTime() - start);
  }

  /** Returns the solution of each drive, with its uncertainty. */
  public List<Solution> solutions() {
    return drives.stream().map(DriveError::solution).toList();
  }

  /**
   * Returns what a finer mesh would add to each source's voltage and current, and then to each
   * probe. It is a first estimate, and the whole change may be twice as large.
   */
  public List<Complex> corrections(int drive) {
    return drives.get(drive).corrections();
  }

  /** Returns the largest uncertainty of any source or probe, over what the accuracy allows. */
  public double excess() {
    return drives.stream()
        .mapToDouble(each -> each.solution().uncertainty().excess())
        .max()
        .orElse(0);
  }

  /** Returns the uncertainty that an accuracy allows the mesh to leave, as a share of a reading. */
  public static double tolerance(Accuracy accuracy) {
    return Resolution.of(accuracy).tolerance();
  }

  /** Returns the potentials of the first drive. The analysis must have been made with a surface. */
  public Survey survey() {
    return new Survey(residuals, field, drives.get(0), mesh.basis(), mesh.origin());
  }

  /** Returns how far the mesh may move a voltage of the {@link #survey}, in volts. */
  public double uncertainty(Bridge bridge) {
    return drives.get(0).uncertainty(weights(bridge));
  }

  /**
   * Returns a mesh on which the sources and probes are likely to meet the accuracy. It is empty if
   * they do already, or if the mesh cannot usefully be made finer.
   */
  public Optional<Discretisation> finer() {
    return finer(1, Map.of(), List.of());
  }

  /**
   * Returns a mesh that also serves further wishes, or nothing if this one does, or cannot usefully
   * be made finer.
   *
   * @param strictness divides what the accuracy allows the sources and probes
   * @param bridges the uncertainty that each of some voltages may have, in volts
   * @param places points near which the leakage must be followed closely
   */
  public Optional<Discretisation> finer(
      double strictness, Map<Bridge, Double> bridges, List<Point> places) {
    List<DriveError.Demand> demands =
        drives.stream().map(drive -> drive.demand(strictness)).toList();
    bridges.forEach((bridge, volts) -> demands.get(0).add(weights(bridge), volts));
    return finer(demands, places);
  }

  /**
   * Returns a mesh on which the readings of every drive are likely to be certain enough, or nothing
   * if they are already, or if the mesh cannot usefully be made finer.
   *
   * @param allowed the uncertainty in volts or amperes for each source, and then for each probe
   */
  public Optional<Discretisation> finer(List<Double> allowed) {
    return finer(drives.stream().map(drive -> drive.demand(allowed)).toList(), List.of());
  }

  @Override
  public void close() {
    system.close();
  }

  private Optional<Discretisation> finer(List<DriveError.Demand> demands, List<Point> places) {
    double[] errors = new double[mesh.segments().size()];
    double excess = 0;
    for (DriveError.Demand demand : demands) {
      excess = Math.max(excess, demand.addTo(errors));
    }
    return mesh.refined(errors, excess > 1 ? excess / AIM : 1, excess, places);
  }

  private Amplitudes weights(Bridge bridge) {
    effort.check();
    var reading = new ProbeReading(field);
    bridge.metal().ifPresent(index -> reading.addMetal(mesh.basis().fromMeshIndex(index), 1));
    for (int foot = 0; foot < bridge.feet().size(); foot++) {
      reading.addSurface(
          mesh.local(bridge.feet().get(foot)).atHeight(0),
          foot == 0 && bridge.metal().isEmpty() ? 1 : -1);
    }
    return reading.weights();
  }
}
