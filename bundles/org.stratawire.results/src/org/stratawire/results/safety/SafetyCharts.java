package org.stratawire.results.safety;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stratawire.geometry.Line;
import org.stratawire.results.OverlaidRuns;
import org.stratawire.results.RunCharts;
import org.stratawire.results.plot.ComplexPart;
import org.stratawire.results.plot.Plot;
import org.stratawire.study.safety.SafetyResult;

/**
 * The chart of safety studies: a profile across the plan, the state of the lines, or the leakage
 * along a conductor.
 */
record SafetyCharts(OverlaidRuns<SafetyResult> runs) implements RunCharts {
  private static final String PROFILE = "Profile";
  private static final String CURRENTS = "Currents in the lines";
  private static final String TOWERS = "Tower potentials";
  private static final String LEAKAGE = "Leakage: ";

  @Override
  public List<String> quantities() {
    return List.of();
  }

  @Override
  public Chart quantity(String quantity, ComplexPart part, double position) {
    throw new IllegalArgumentException("a safety study has no quantity " + quantity);
  }

  @Override
  public List<String> subjects() {
    boolean lines = !runs.reference().fault().lines().isEmpty();
    return Stream.concat(
            lines ? Stream.of(PROFILE, CURRENTS, TOWERS) : Stream.of(PROFILE),
            runs.conductors().stream().map(name -> LEAKAGE + name))
        .toList();
  }

  @Override
  public Chart along(String subject, ComplexPart part, double position, Optional<Line> profile) {
    Plot plot =
        switch (subject) {
          case PROFILE ->
              SafetyPlots.profile(
                  runs.results(),
                  profile.orElseGet(() -> SafetyPlots.throughWorst(runs.reference())));
          case CURRENTS -> LineOutputs.currents(runs.results());
          case TOWERS -> LineOutputs.potentials(runs.results());
          default -> SafetyPlots.leakage(runs.results(), subject.substring(LEAKAGE.length()));
        };
    return new Chart(subject, plot, Double.NaN, false, 0);
  }

  @Override
  public double positionOfInterest(boolean complete) {
    return 0;
  }

  @Override
  public Optional<String> profileSubject() {
    return Optional.of(PROFILE);
  }
}
