package org.stratawire.study;

import java.util.List;
import java.util.Map;
import org.stratawire.green.registry.StrategyDescriptor;

/** What one strategy gives for a study of any kind. */
public interface StudyResult {
  /** Returns what was solved. */
  Computation computation();

  /** Returns the strategy. */
  StrategyDescriptor strategy();

  /** Returns the main results, in an order that depends on the case alone. */
  List<Reading> readings();

  /** Returns the mesh and what else the run chose, each by a name in lower case. */
  Map<String, String> method();

  /** Returns what the reader of these numbers must know. */
  List<String> warnings();

  /** Returns why some parts of the study have no result, where the input is at fault. */
  default List<String> refusals() {
    return List.of();
  }

  /** Returns why some parts of the study have no result, where something else failed. */
  default List<String> failures() {
    return List.of();
  }
}
