package org.stratawire.green.exact;

import org.stratawire.green.GreenFunction;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.Medium;

/** The Sommerfeld model: exact for any layers, at any frequency. */
public final class ExactStrategy implements GreenStrategy {
  @Override
  public GreenFunction greenFunction(Medium medium) {
    return new ExactGreenFunction(medium);
  }

  @Override
  public boolean isReciprocal() {
    return true;
  }
}
