package org.stratawire.numerics;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A Gauss-Legendre rule on the interval from 0 to 1. */
public final class GaussRule {
  /** The highest order on offer. */
  public static final int MOST_POINTS = 16;

  private static final GaussRule[] RULES =
      IntStream.rangeClosed(1, MOST_POINTS).mapToObj(GaussRule::new).toArray(GaussRule[]::new);

  private final double[] nodes;
  private final double[] weights;

  private GaussRule(int points) {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(points, 0, 1);
    nodes = IntStream.range(0, points).mapToDouble(rule::getPoint).toArray();
    weights = IntStream.range(0, points).mapToDouble(rule::getWeight).toArray();
  }

  /** Returns the rule with a number of points. */
  public static GaussRule of(int points) {
    return RULES[points - 1];
  }

  /** Returns the number of points. */
  public int size() {
    return nodes.length;
  }

  /** Returns a node. They ascend. */
  public double node(int index) {
    return nodes[index];
  }

  /** Returns a weight. They sum to 1. */
  public double weight(int index) {
    return weights[index];
  }
}
