package org.stratawire.study.safety.design;

import org.stratawire.model.value.Literals;
import org.stratawire.solver.InputException;

/**
 * What a design may use, and what that costs. The prices are in any one currency.
 *
 * @param wirePrice for a metre of buried wire
 * @param rodPrice for a metre of rod
 * @param rodFee what each rod costs beside its length, such as for its clamp
 * @param longestRod in metres; 0 allows no new rods
 * @param leastSpacing between parallel wires and between rods, in metres
 * @param marginPercent how far each voltage must stay below its limit
 */
public record DesignRules(
    double wirePrice,
    double rodPrice,
    double rodFee,
    double longestRod,
    double leastSpacing,
    double marginPercent) {
  /** A safety study warns of a margin under 2 %, so that is the least that a design should have. */
  public static final DesignRules DEFAULTS = new DesignRules(1, 1, 0, 7.5, 2, 2);

  /** In metres. */
  static final double SHORTEST_ROD = 1;

  /** Throws an {@link InputException} if a value is out of its range. */
  public DesignRules {
    require("the price of wire", wirePrice, 1e-6, 1e9, "");
    require("the price of rod", rodPrice, 1e-6, 1e9, "");
    require("the fee for each rod", rodFee, 0, 1e9, "");
    if (longestRod != 0) {
      require("the longest rod", longestRod, SHORTEST_ROD, 100, " m, or 0 for no rods");
    }
    require("the least spacing", leastSpacing, 0.5, 100, " m");
    require("the margin", marginPercent, 0, 90, " %");
  }

  /** Returns the cost of some metal. */
  public double cost(Quantities metal) {
    return wirePrice * metal.wireLength() + rodPrice * metal.rodLength() + rodFee * metal.rods();
  }

  /** Returns the largest share of its limit that a voltage may reach. */
  double allowedShare() {
    return 1 - marginPercent / 100;
  }

  private static void require(String what, double value, double least, double most, String unit) {
    if (!(value >= least && value <= most)) {
      throw new InputException(
          what
              + " is "
              + Literals.format(value)
              + ". Give a value from "
              + Literals.format(least)
              + " to "
              + Literals.format(most)
              + unit);
    }
  }
}
