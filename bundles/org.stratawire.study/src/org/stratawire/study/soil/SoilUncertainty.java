package org.stratawire.study.soil;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;

/**
 * The soils that some soundings leave open.
 *
 * <p>A soil is drawn by adding noise to the readings and fitting them again. Where the fit is
 * linear in the logarithms of the layers' values, these are then normal with the covariance
 * σ²(JᵀJ)⁻¹, where J holds the slopes of the residuals. Where it is not, as for a thin layer of
 * which only the conductance is known, the draws follow the bent valley of the misfit and keep
 * within the fit's bounds.
 */
public final class SoilUncertainty {
  private final SurveyFit fit;
  private final Inversion inversion;
  private final Solution best;

  /** Its columns are the changes of the residuals that the layers can follow, each of size σ. */
  private final RealMatrix noise;

  private SoilUncertainty(SurveyFit fit) {
    this.fit = fit;
    Observations observations = Observations.of(fit.traverses(), fit.traverses().size() > 1);
    double[] unknowns =
        Arrays.stream(MathArrays.concatenate(fit.soil().resistivities(), fit.soil().thicknesses()))
            .map(Math::log)
            .toArray();
    inversion = new Inversion(observations);
    best = new Solution(observations, unknowns, observations.residuals(unknowns));
    noise =
        new SingularValueDecomposition(Inversion.jacobian(observations::residuals, unknowns))
            .getU()
            .scalarMultiply(best.scatter());
  }

  /** Fits layers as {@link SurveyFit#of} does, with shifts, and throws as it does. */
  public static SoilUncertainty of(List<Traverse> traverses, OptionalInt layers) {
    return new SoilUncertainty(SurveyFit.of(traverses, layers, true));
  }

  /** Returns the best fit. */
  public SurveyFit fit() {
    return fit;
  }

  /**
   * Returns one soil. Any thread may ask.
   *
   * @param scores an independent standard normal number for each resistivity and each thickness
   */
  public Layering draw(double[] scores) {
    return inversion.refit(best, noise.operate(scores)).soil();
  }
}
