package org.stratawire.cli.cluster;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stratawire.solver.InputException;

/** The options that cannot go to sbatch. */
class SlurmTest {
  /** sbatch would take a plain word for the script. */
  @ParameterizedTest
  @ValueSource(
      strings = {"--array=0-5", "-a3", "--wait", "--wrap=true", "--test-only", "work", "--", ":"})
  void anOptionThatWouldUndoTheArrayIsNamed(String option) {
    assertTrue(
        assertThrows(InputException.class, () -> new Slurm(List.of("--wait-all-nodes=1", option)))
            .getMessage()
            .contains("'" + option + "'"));
  }
}
