package org.stratawire.ui.editor.soundings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.stratawire.model.Sounding;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.validation.Labels;
import org.stratawire.results.plot.Plot;
import org.stratawire.results.plot.SoundingPlot;
import org.stratawire.solver.InputException;
import org.stratawire.study.soil.Disagreement;
import org.stratawire.study.soil.SoundingData;
import org.stratawire.study.soil.SurveyFit;
import org.stratawire.study.soil.Traverse;

/**
 * What the background makes of a case's soundings.
 *
 * @param traverses those that have no error, by their index in the case
 * @param fit the layers, unless the soundings that were chosen cannot be fitted
 * @param plot the chart, unless there is nothing to show
 * @param text the misfit with all notes and warnings, or why there is no fit
 */
record FitOutcome(
    Map<Integer, Traverse> traverses, Optional<SurveyFit> fit, Optional<Plot> plot, String text) {
  /** Fits the soundings with some indices. They must be copies, as this takes a while. */
  static FitOutcome of(
      List<Sounding> all, List<Integer> chosen, OptionalInt layers, boolean shifts) {
    Map<Integer, Traverse> traverses = new LinkedHashMap<>();
    List<String> lines = new ArrayList<>();
    for (int k = 0; k < all.size(); k++) {
      Sounding sounding = all.get(k);
      try {
        traverses.put(k, new Traverse(name(sounding, k), SoundingData.of(sounding)));
      } catch (InputException e) {
        if (chosen.contains(k)) {
          lines.add(
              (chosen.size() > 1 ? name(sounding, k) + ": " : "")
                  + (sounding.isSetSpacings()
                      ? e.getMessage()
                      : "there are no readings yet. Paste them from a spreadsheet, or type them into the table"));
        }
      }
    }
    List<Traverse> shown = List.copyOf(traverses.values());
    Optional<SurveyFit> fit = Optional.empty();
    try {
      if (lines.isEmpty()) {
        SurveyFit found =
            SurveyFit.of(chosen.stream().map(traverses::get).toList(), layers, shifts);
        fit = Optional.of(found);
        lines.add(
            "rms misfit "
                + NumberText.fixed(found.misfitPercent(), 2)
                + " %"
                + (shown.size() == 1
                    ? ""
                    : chosen.size() > 1
                        ? ", of " + chosen.size() + " traverses jointly"
                        : ", of " + traverses.get(chosen.get(0)).name() + " alone"));
        Disagreement.of(shown, found.soil()).ifPresent(gap -> lines.add(gap.describe()));
        lines.addAll(found.notes());
        lines.addAll(found.warnings());
      }
    } catch (InputException e) {
      lines.add(e.getMessage());
    }
    return new FitOutcome(
        traverses,
        fit,
        shown.isEmpty() ? Optional.empty() : Optional.of(SoundingPlot.of(shown, fit)),
        lines.stream().map(Labels::sentence).collect(Collectors.joining("\n\n")));
  }

  static String name(Sounding sounding, int index) {
    return Objects.toString(sounding.getName(), "traverse " + (index + 1));
  }
}
