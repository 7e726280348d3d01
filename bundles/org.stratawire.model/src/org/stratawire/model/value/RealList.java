package org.stratawire.model.value;

import java.util.List;

/** Numbers that are written as one attribute. */
public record RealList(List<Double> values) {
  /** Copies the list. */
  public RealList {
    values = List.copyOf(values);
  }
}
