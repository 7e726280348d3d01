package org.stratawire.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.stratawire.cli.cluster.ClusterException;
import org.stratawire.green.registry.StrategyException;
import org.stratawire.model.io.CaseFileException;
import org.stratawire.model.io.SafeFiles;
import org.stratawire.model.text.UserText;
import org.stratawire.solver.InputException;
import org.stratawire.study.SolveException;

/** The exit codes. */
final class ExitCodes {
  static final int SUCCESS = 0;
  static final int FAILURE = 1;
  static final int BAD_INPUT = 2;

  /** Something that writes files. */
  interface Writing {
    void run() throws IOException;
  }

  private ExitCodes() {}

  /**
   * Returns the code for two outcomes together. A failure of ours outranks a fault in the input.
   */
  static int worse(int first, int second) {
    return first == FAILURE || second == FAILURE ? FAILURE : Math.max(first, second);
  }

  /** Returns the code for a run of which some parts failed, and some were refused. */
  static int of(List<String> failures, List<String> refusals) {
    return !failures.isEmpty() ? FAILURE : refusals.isEmpty() ? SUCCESS : BAD_INPUT;
  }

  /** Writes a file that is made from another, says so, and returns a code. */
  static int write(Console console, Path source, Path target, Writing writing) {
    try {
      requireOtherFile(source, target);
      writing.run();
    } catch (InputException e) {
      return report(console, target.toString(), e);
    } catch (IOException e) {
      console.error(
          target.toString(),
          "it cannot be written: " + SafeFiles.reason(e) + ". An earlier file is unchanged");
      return FAILURE;
    }
    console.out().println(UserText.line("Wrote " + target));
    return SUCCESS;
  }

  /**
   * Throws an {@link InputException} if the file to write is a folder, or the file that is read.
   */
  static void requireOtherFile(Path source, Path target) throws IOException {
    if (Files.isDirectory(target) || Files.exists(target) && Files.isSameFile(source, target)) {
      throw new InputException(
          "this is "
              + (Files.isDirectory(target) ? "a folder" : "the file that is read")
              + ". Choose another --out");
    }
  }

  /** Reports what went wrong, with no stack trace, and returns its code. */
  static int report(Console console, String where, Throwable failure) {
    if (failure instanceof CaseFileException file) {
      console.error(
          file.line() > 0 ? where + ":" + file.line() : where, String.valueOf(file.getMessage()));
      return BAD_INPUT;
    } else if (failure instanceof InputException) {
      console.error(where, String.valueOf(failure.getMessage()));
      return BAD_INPUT;
    } else if (failure instanceof UncheckedIOException wrapped) {
      return report(console, where, wrapped.getCause());
    } else if (failure instanceof OutOfMemoryError) {
      console.error(
          where,
          "the case is too large for the memory. Make it smaller, or raise the heap limit with STRATAWIRE_JAVA_OPTS=-Xmx<size>");
      return BAD_INPUT;
    } else if (failure instanceof IOException io) {
      console.error(
          where,
          "the results cannot be written: "
              + SafeFiles.reason(io)
              + ". Earlier results are unchanged");
    } else if (failure instanceof SolveException
        || failure instanceof ClusterException
        || failure instanceof StrategyException) {
      console.error(where, String.valueOf(failure.getMessage()));
    } else {
      console.error(where, "unexpected failure: " + failure);
    }
    return FAILURE;
  }
}
