package org.stratawire.cli;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.InputException;
import org.stratawire.study.kernels.KernelArgument;
import org.stratawire.study.kernels.KernelCut;
import org.stratawire.study.kernels.KernelSite;
import picocli.CommandLine.Option;

/** The flags that choose the points at which kernels are sampled. */
final class KernelFlags {
  @Option(
      names = "--against",
      paramLabel = "distance|height|frequency|source-height",
      description =
          "What varies. Default: one of the first three that has no value given. If all three have one, there is a single point.")
  String against = "";

  @Option(
      names = "--frequency",
      paramLabel = "F",
      description = "Default: the highest of the case, or 50 Hz.")
  String frequency = "";

  @Option(
      names = "--distance",
      paramLabel = "RHO",
      description = "The horizontal distance. Default: about a twentieth of the case's size.")
  String distance = "";

  @Option(
      names = "--height",
      paramLabel = "Z",
      description = "The observer's z. Default: that of the wires in the layer that is fed.")
  String height = "";

  @Option(
      names = "--source-height",
      paramLabel = "Z",
      description = "The source point's z, with the same default.")
  String sourceHeight = "";

  @Option(names = "--from", paramLabel = "VALUE", description = "The start of the range.")
  String from = "";

  @Option(names = "--to", paramLabel = "VALUE", description = "The end of the range.")
  String to = "";

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "The points in the range. Default: ${DEFAULT-VALUE}.")
  int count = KernelCut.USUAL_COUNT;

  /** Returns the points, or throws an {@link InputException}. */
  KernelCut cut(KernelSite site) {
    Map<KernelArgument, Double> given = new EnumMap<>(KernelArgument.class);
    for (KernelArgument each : KernelArgument.values()) {
      number(word(each), text(each), each).ifPresent(value -> given.put(each, value));
    }
    Optional<KernelArgument> along =
        against.isEmpty()
            ? Stream.of(
                    site.usualAxis(),
                    KernelArgument.DISTANCE,
                    KernelArgument.HEIGHT,
                    KernelArgument.FREQUENCY)
                .filter(each -> !given.containsKey(each))
                .findFirst()
            : Optional.of(named());
    if (along.isPresent()) {
      return site.cut(
          along.get(),
          given,
          number("from", from, along.get()),
          number("to", to, along.get()),
          count);
    } else if (!(from + to).isEmpty()) {
      throw new InputException(
          "a range is given, but nothing varies. Say what varies with --against");
    }
    OptionalDouble only = OptionalDouble.of(given.get(KernelArgument.DISTANCE));
    return site.cut(KernelArgument.DISTANCE, given, only, only, 1);
  }

  private KernelArgument named() {
    return Stream.of(KernelArgument.values())
        .filter(each -> word(each).equalsIgnoreCase(against))
        .findAny()
        .orElseThrow(
            () ->
                new InputException(
                    "--against cannot be "
                        + Literals.quote(against)
                        + ". Use one of: "
                        + Stream.of(KernelArgument.values())
                            .map(KernelFlags::word)
                            .collect(Collectors.joining(", "))));
  }

  private String text(KernelArgument coordinate) {
    return switch (coordinate) {
      case DISTANCE -> distance;
      case HEIGHT -> height;
      case FREQUENCY -> frequency;
      case SOURCE_HEIGHT -> sourceHeight;
    };
  }

  private static String word(KernelArgument coordinate) {
    return coordinate.words().replace(' ', '-');
  }

  private static OptionalDouble number(String flag, String text, KernelArgument coordinate) {
    return text.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(DrawingFlags.number("--" + flag, text, coordinate.unit()));
  }
}
