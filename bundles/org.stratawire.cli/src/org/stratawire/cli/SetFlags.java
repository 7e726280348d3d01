package org.stratawire.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stratawire.model.Case;
import org.stratawire.model.Study;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Literals;
import org.stratawire.model.variants.AttributePath;
import org.stratawire.model.variants.StudyChain;
import org.stratawire.solver.InputException;
import picocli.CommandLine.Option;

/** The flag that changes attributes of a case for one run. */
final class SetFlags {
  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description =
          "Changes one attribute for this run, as in layers/1/resistivity=300; may be repeated. An empty value leaves the attribute out.")
  List<String> settings = new ArrayList<>();

  /**
   * Changes a case, in the order of the flags.
   *
   * @param runs tells the studies that are to run
   * @param warn is told of a value that a parameter study among them replaces
   * @throws InputException if a path or a value is wrong
   */
  void apply(Case model, Predicate<Study> runs, Consumer<String> warn) {
    for (String setting : settings) {
      try {
        int sign = dividingSign(model, setting);
        AttributePath path = AttributePath.parse(model, setting.substring(0, sign));
        path.set(model, setting.substring(sign + 1));
        StudyChain.replacing(path, model).stream()
            .filter(runs)
            .forEach(
                study ->
                    warn.accept(
                        Labels.of(study)
                            + " gives its own values to "
                            + Literals.quote(setting.substring(0, sign))
                            + ", in place of that of --set"));
      } catch (IllegalArgumentException wrong) {
        throw new InputException("--set " + Literals.quote(setting) + ": " + wrong.getMessage());
      }
    }
  }

  /** A name may hold an equals sign, and so may a value. The first one that ends a path divides. */
  private static int dividingSign(Case model, String setting) {
    if (!setting.contains("=")) {
      throw new IllegalArgumentException(
          "it has no value. Write PATH=VALUE, as in layers/1/resistivity=300");
    }
    return IntStream.range(0, setting.length())
        .filter(
            k ->
                setting.charAt(k) == '='
                    && AttributePath.find(model, setting.substring(0, k)).isPresent())
        .findFirst()
        .orElse(setting.lastIndexOf('='));
  }
}
