package org.stratawire.study.kernels;

import java.util.List;
import org.stratawire.green.LayeredEarth;
import org.stratawire.model.CasePackage;
import org.stratawire.model.value.Literals;
import org.stratawire.model.value.Quantity;
import org.stratawire.solver.InputException;
import org.stratawire.study.Frequency;

/** One of the four numbers that a kernel depends on. The limits are those of a case file. */
public enum KernelArgument {
  /** The horizontal distance ρ between the observer and the source point. */
  DISTANCE("distance", new Quantity("m", 1e-6, 1e8, List.of(0.0))),
  /** The observer's z. */
  HEIGHT("height", new Quantity("m", -1e8, 1e8, List.of())),
  /** The frequency. */
  FREQUENCY("frequency", Quantity.of(CasePackage.Literals.FREQUENCY_STUDY__FREQUENCIES)),
  /** The source point's z. */
  SOURCE_HEIGHT("source height", new Quantity("m", -1e8, 1e8, List.of()));

  private final String words;
  private final Quantity quantity;

  KernelArgument(String words, Quantity quantity) {
    this.words = words;
    this.quantity = quantity;
  }

  /** Returns its name for people, in lower case. */
  public String words() {
    return words;
  }

  /** Returns its unit. */
  public String unit() {
    return quantity.unit();
  }

  /** Returns whether it is measured along z, and so can cross interfaces. */
  public boolean isHeight() {
    return this == HEIGHT || this == SOURCE_HEIGHT;
  }

  /** Returns a value with its unit. */
  public String format(double value) {
    return this == FREQUENCY ? Frequency.format(value) : Literals.format(value, 4) + " m";
  }

  /** Throws an {@link InputException} if a value is out of range, or lies in perfect ground. */
  void check(double value, LayeredEarth earth) {
    String subject = "the " + words + " " + Literals.format(value) + " " + unit();
    if (!quantity.allows(value)) {
      throw new InputException(subject + " is out of range. Use a value " + quantity.describe());
    }
    double bottom = earth.bottom(earth.layerCount() - 1);
    if (isHeight() && value < bottom) {
      throw new InputException(
          subject
              + " lies in perfect ground, which holds no field. Use "
              + format(bottom)
              + " or more");
    }
  }
}
