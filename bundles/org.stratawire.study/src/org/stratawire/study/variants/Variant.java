package org.stratawire.study.variants;

import java.util.List;
import java.util.function.Supplier;
import org.stratawire.model.Study;

/** One of the {@link Variants} of a study. */
public final class Variant {
  private final int index;
  private final List<String> inputs;
  private final Supplier<Study> study;

  Variant(int index, List<String> inputs, Supplier<Study> study) {
    this.index = index;
    this.inputs = List.copyOf(inputs);
    this.study = study;
  }

  /** Returns its place in the list, from 0. */
  public int index() {
    return index;
  }

  /** Returns its value for each of {@link Variants#inputs}. */
  public List<String> inputs() {
    return inputs;
  }

  /**
   * Returns the study to solve. Its container is a new, ordinary case with this variant's values
   * and with no parameter study. The caller may change both. They need not be valid.
   *
   * @throws InputException if one of the values cannot be read
   */
  public Study study() {
    return study.get();
  }
}
