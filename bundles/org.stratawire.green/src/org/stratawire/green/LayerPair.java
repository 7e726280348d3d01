package org.stratawire.green;

/** The layers that hold an observer and a source. Layer 0 is the air. */
public record LayerPair(int observer, int source) {
  /** Returns whether both are in one layer. */
  public boolean isSame() {
    return observer == source;
  }
}
