package org.stratawire.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.numerics.ConvergenceException;
import org.stratawire.solver.internal.field.Amplitudes;
import org.stratawire.solver.internal.system.Method;
import org.stratawire.solver.internal.system.MomentSystem;
import org.stratawire.solver.internal.system.Residuals;

/** The error of the solution for one drive, and the segments that it comes from. */
final class DriveError {
  /**
   * The uncertainty over the estimate. At a free end one bubble finds only about half of the error.
   */
  private static final double COVERAGE = 1.8;

  /**
   * A reading's estimate is a sum whose terms may cancel by chance. So it also gets this share of
   * the whole solution's error, in which nothing cancels.
   */
  private static final double SHARED = 0.5;

  /** A reading below this share of the largest of its kind is not refined further than that. */
  private static final double SMALL_READING = 1e-3;

  /** Readings that use less than this share of what they are allowed do not steer the mesh. */
  private static final double STEERING = 0.4;

  /** A compression that may move the sources' voltages by this share gives no result. */
  private static final double WORST_COMPRESSION = 0.02;

  final MomentSystem.Answer answer;
  final Residuals.Residual residual;

  private final Discretisation mesh;
  private final Residuals residuals;
  private final Meters meters;
  private final List<Excitation> sources;
  private final List<Observation> probes;
  private MomentSystem.@Nullable Answer response;
  private @Nullable Solution solution;

  /** For each source's response and then for each probe: its value, change and allowance. */
  private final List<Estimate> estimates = new ArrayList<>();

  /** The residual's power, as a share of that of the sources. */
  private double overall;

  private double power;

  /** How far compression may move a voltage, in volts, and a current, as a share of it. */
  private final double compressionVolts;

  private double compressionShare;

  private record Estimate(Complex value, Complex change, double allowed) {}

  DriveError(Discretisation mesh, Residuals residuals, Meters meters, MomentSystem.Answer answer) {
    this.mesh = mesh;
    this.residuals = residuals;
    this.meters = meters;
    this.answer = answer;
    sources = mesh.problem().excitations();
    probes = mesh.problem().observations();
    residual = residuals.of(answer);
    compressionVolts = residuals.compressionError(answer);
  }

  /** Reads the sources and probes of all drives. They share the costly part of each probe. */
  static void read(List<DriveError> drives, Meters meters) {
    List<Amplitudes> currents = new ArrayList<>();
    for (DriveError drive : drives) {
      currents.add(drive.currents());
      currents.add(drive.probes.isEmpty() ? drive.currents() : drive.correction());
    }
    Iterator<List<Complex>> values = meters.observe(currents).iterator();
    drives.forEach(drive -> drive.estimate(values.next(), values.next()));
  }

  Solution solution() {
    return Objects.requireNonNull(solution);
  }

  List<Complex> corrections() {
    List<Complex> changes = new ArrayList<>();
    for (int k = 0; k < estimates.size(); k++) {
      Complex change = estimates.get(k).change();
      changes.addAll(
          k >= sources.size()
              ? List.of(change)
              : imposesVoltage(k) ? List.of(Complex.ZERO, change) : List.of(change, Complex.ZERO));
    }
    return changes;
  }

  /** Returns the uncertainty of what some weights read. */
  double uncertainty(Amplitudes weights) {
    Complex value = weights.dot(currents());
    return fromMesh(value, weights.dot(correction()))
        + mesh.resolution().kernelError() * value.abs()
        + compressionVolts;
  }

  /** Returns what the sources and probes ask if the accuracy is some times stricter. */
  Demand demand(double strictness) {
    return new Demand(k -> estimates.get(k).allowed() / strictness);
  }

  /** Returns what they ask if each may have some uncertainty, in volts or amperes. */
  Demand demand(List<Double> allowed) {
    return new Demand(allowed::get);
  }

  private void estimate(List<Complex> probeValues, List<Complex> probeChanges) {
    Solution plain = meters.solution(answer, probeValues);
    Complex reaction = Complex.ZERO;
    for (int j = 0; j < residual.bubbles().length; j++) {
      Complex own = residual.bubbles()[j].multiply(residual.voltages()[j]);
      reaction = reaction.add(own);
      overall += own.abs();
    }
    power =
        plain.terminals().stream()
            .mapToDouble(each -> each.voltage().abs() * each.current().abs())
            .sum();
    overall = power > 0 ? overall / power : 0;
    double volts =
        plain.terminals().stream().mapToDouble(each -> each.voltage().abs()).max().orElse(0);
    compressionShare = volts > 0 ? compressionVolts / volts : 0;
    if (!(compressionShare < WORST_COMPRESSION)) {
      throw new ConvergenceException(
          String.format(
              Locale.ROOT,
              "the compressed matrix is wrong by up to %.2g %%, as the kernels are not smooth enough for it. %s",
              100 * compressionShare,
              Method.remedy(residual.bubbles().length)));
    }
    double amperes = probes.isEmpty() && sources.size() == 1 ? 0 : plain.currents().largest();
    List<Terminal> changes = terminalChanges(reaction);
    for (int k = 0; k < sources.size(); k++) {
      Function<Terminal, Complex> free = imposesVoltage(k) ? Terminal::current : Terminal::voltage;
      addEstimate(
          free.apply(plain.terminals().get(k)),
          free.apply(changes.get(k)),
          imposesVoltage(k) ? amperes : volts);
    }
    for (int k = 0; k < probes.size(); k++) {
      addEstimate(
          plain.observations().get(k),
          probeChanges.get(k),
          probes.get(k) instanceof Observation.Current ? amperes : volts);
    }
    List<Double> shares = IntStream.range(0, estimates.size()).mapToObj(this::share).toList();
    solution =
        plain.with(
            new Uncertainty(
                shares.subList(0, sources.size()),
                shares.subList(sources.size(), shares.size()),
                estimates.stream().mapToDouble(this::excess).max().orElse(0)));
  }

  /** A lone source's impedance is stationary, so its change is the residual's own reaction. */
  private List<Terminal> terminalChanges(Complex reaction) {
    if (sources.size() > 1) {
      return meters.terminals(response(), correction());
    }
    return answer.drive().stream()
        .map(amplitude -> amplitude.abs() > 0 ? reaction.divide(amplitude) : Complex.ZERO)
        .map(change -> new Terminal(change, change.negate()))
        .toList();
  }

  private void addEstimate(Complex value, Complex change, double largest) {
    // An exact zero is the limit of 0 Hz, where no mesh would make a current flow.
    estimates.add(
        new Estimate(
            value,
            value.abs() == 0 ? Complex.ZERO : change,
            mesh.resolution().tolerance() * Math.max(value.abs(), SMALL_READING * largest)));
  }

  private double fromMesh(Complex value, Complex change) {
    return COVERAGE * Math.hypot(change.abs(), SHARED * overall * value.abs());
  }

  private double share(int index) {
    Estimate of = estimates.get(index);
    double size = of.value().abs();
    boolean isCurrent =
        index < sources.size()
            ? imposesVoltage(index)
            : probes.get(index - sources.size()) instanceof Observation.Current;
    double compression = isCurrent ? compressionShare * size : compressionVolts;
    return size == 0
        ? 0
        : Math.min(
            1,
            (fromMesh(of.value(), of.change()) + compression) / size
                + mesh.resolution().kernelError());
  }

  private double excess(Estimate of) {
    return of.allowed() > 0 ? fromMesh(of.value(), of.change()) / of.allowed() : 0;
  }

  private boolean imposesVoltage(int source) {
    return sources.get(source) instanceof Excitation.Voltage;
  }

  private Amplitudes currents() {
    return meters.amplitudes(answer, new double[2 * residual.bubbles().length]);
  }

  private Amplitudes correction() {
    return meters.amplitudes(response(), bubbles());
  }

  private MomentSystem.Answer response() {
    MomentSystem.Answer known = response;
    if (known == null) {
      var alone = Amplitudes.zeros(residual.bubbles().length);
      known = residuals.responseTo(new Amplitudes(alone.constants(), alone.ramps(), bubbles()));
      response = known;
    }
    return known;
  }

  private double[] bubbles() {
    double[] parts = new double[2 * residual.bubbles().length];
    Arrays.setAll(
        parts,
        k ->
            k % 2 == 0
                ? residual.bubbles()[k / 2].getReal()
                : residual.bubbles()[k / 2].getImaginary());
    return parts;
  }

  /** The readings that are too uncertain, summed so that their errors add up. */
  final class Demand {

    private final Amplitudes weights = Amplitudes.zeros(residual.bubbles().length);
    private final Map<Integer, Complex> factors = new HashMap<>();
    private double excess;
    private boolean hasBridges;

    private Demand(IntToDoubleFunction allowed) {
      for (int k = 0; k < estimates.size(); k++) {
        Estimate each = estimates.get(k);
        int index = k;
        factor(new Estimate(each.value(), each.change(), allowed.applyAsDouble(k)))
            .ifPresent(factor -> factors.put(index, factor));
      }
    }

    /** Adds a voltage, with the uncertainty that it may have. */
    void add(Amplitudes voltage, double volts) {
      Complex value = voltage.dot(currents());
      double left = Math.max(volts / 2, volts - mesh.resolution().kernelError() * value.abs());
      factor(new Estimate(value, voltage.dot(correction()), left))
          .ifPresent(
              factor -> {
                weights.add(factor, voltage);
                hasBridges = true;
              });
    }

    /**
     * Returns the largest uncertainty over what is allowed. If that is above 1, it adds each
     * segment's part in the errors, by the segment's index in the mesh.
     */
    double addTo(double[] parts) {
      if (excess <= 1) {
        return excess;
      }
      double tolerance = mesh.resolution().tolerance();
      boolean alone = estimates.size() == 1 && !hasBridges;
      Complex[] influence = alone ? residual.voltages() : influence();
      for (int j = 0; j < parts.length; j++) {
        double own = power > 0 ? residual.voltages()[j].abs() / (power * tolerance) : 0;
        parts[mesh.basis().meshIndex(j)] +=
            residual.bubbles()[j].abs() * (alone ? own : SHARED * own + influence[j].abs());
      }
      return excess;
    }

    private Complex[] influence() {
      meters.forEachProbe(
          probe -> factors.containsKey(sources.size() + probe),
          (reading, probe) -> weights.add(factors.get(sources.size() + probe), reading));
      return residuals.influence(
          IntStream.range(0, sources.size())
              .mapToObj(
                  k -> factors.getOrDefault(k, Complex.ZERO).multiply(imposesVoltage(k) ? 1 : -1))
              .toList(),
          weights);
    }

    private Optional<Complex> factor(Estimate of) {
      excess = Math.max(excess, excess(of));
      return excess(of) > STEERING && of.change().abs() > 0
          ? Optional.of(of.change().conjugate().divide(of.change().abs() * of.allowed()))
          : Optional.empty();
    }
  }
}
