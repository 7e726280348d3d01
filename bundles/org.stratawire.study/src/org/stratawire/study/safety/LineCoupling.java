package org.stratawire.study.safety;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Line;
import org.stratawire.green.GreenStrategy;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.Effort;
import org.stratawire.solver.ErrorAnalysis;
import org.stratawire.solver.InputException;
import org.stratawire.solver.Problem;
import org.stratawire.solver.Terminal;
import org.stratawire.study.lines.CurrentSplit;
import org.stratawire.study.lines.EarthWire;

/**
 * Joins the lines of a study to its main electrode, on one mesh. The lines take their current where
 * the fault feeds it in, and the sources of other pieces keep all of theirs.
 */
final class LineCoupling {
  /**
   * The currents of lines may exceed the fault current by this share, as typed numbers are rounded.
   */
  private static final double ROUNDING = 1e-4;

  private final List<EarthWire> lines;
  private final List<Complex> drive;
  private final Complex phasor;

  /** The share of the lines' current that is taken at each source. */
  private final List<Complex> shares;

  private CurrentSplit split = CurrentSplit.NONE;

  LineCoupling(Problem problem, SafetySettings settings, Metalwork main) {
    lines = settings.fault().lines();
    drive = problem.drive().stream().map(each -> each.multiply(settings.currentFactor())).toList();
    Complex direction = main.current().divide(main.current().abs());
    phasor = direction.multiply(settings.currentFactor());
    // A source that draws current out again, such as a transformer's neutral, keeps its own.
    double[] feeding = new double[drive.size()];
    main.sources().forEach(k -> feeding[k] = Math.max(0, drive.get(k).divide(direction).getReal()));
    double sum = Arrays.stream(feeding).sum();
    shares = Arrays.stream(feeding).mapToObj(each -> new Complex(each / sum)).toList();
  }

  /**
   * Throws an {@link InputException} if some lines contradict the sources of the main electrode.
   */
  static void check(Problem problem, List<EarthWire> lines, Metalwork main) {
    double fault =
        main.sources().stream().map(problem.drive()::get).reduce(Complex.ZERO, Complex::add).abs();
    double brought = lines.stream().mapToDouble(EarthWire::current).sum();
    if (!lines.isEmpty() && fault < main.current().abs() / 2) {
      throw new InputException(
          "the sources of the main electrode cancel, so its lines have no fault current to share. Remove the lines, or leave the returning source out of the study");
    }
    if (brought > fault * (1 + ROUNDING)) {
      throw new InputException(
          "the lines bring "
              + Literals.format(brought, 6)
              + " A, which is more than the fault current of "
              + Literals.format(fault, 6)
              + " A into the main electrode. Lower the current of the lines, or raise the amplitude of the source");
    }
    double returned =
        lines.stream().filter(each -> !each.isEarthed()).mapToDouble(EarthWire::current).sum();
    if (returned > fault * (1 - ROUNDING)) {
      throw new InputException(
          "lines that are earthed nowhere else carry the whole fault current back, so none enters the soil. Give them a finite remoteResistance or towerResistance, or lower their current");
    }
  }

  /** Solves with the current that the lines leave to the soil. */
  ErrorAnalysis analyse(
      Discretisation mesh, GreenStrategy strategy, Complex s, Line surveyed, Effort effort) {
    return lines.isEmpty()
        ? mesh.analyse(strategy, s, drive, surveyed, effort)
        : mesh.analyse(strategy, s, List.of(drive, shares), this::reducedDrive, surveyed, effort);
  }

  /** Returns how the last analysis has divided the current. */
  CurrentSplit split() {
    return split;
  }

  private List<Complex> reducedDrive(List<List<Terminal>> trials) {
    split = CurrentSplit.of(lines, phasor, rise(trials.get(0)), rise(trials.get(1)));
    return IntStream.range(0, drive.size())
        .mapToObj(k -> drive.get(k).subtract(shares.get(k).multiply(split.intoLines())))
        .toList();
  }

  private Complex rise(List<Terminal> terminals) {
    return IntStream.range(0, shares.size())
        .mapToObj(k -> shares.get(k).multiply(terminals.get(k).voltage()))
        .reduce(Complex.ZERO, Complex::add);
  }
}
