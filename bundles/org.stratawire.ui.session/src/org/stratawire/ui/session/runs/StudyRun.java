package org.stratawire.ui.session.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stratawire.model.Case;
import org.stratawire.results.Presentation;
import org.stratawire.results.ResultPresenters;
import org.stratawire.results.RunCharts;
import org.stratawire.results.plot.Labelled;
import org.stratawire.study.Computation;
import org.stratawire.study.StudyComparison;
import org.stratawire.study.StudyResult;

/**
 * The results of one solve or comparison, as far as they have come.
 *
 * @param caseName the case's name
 * @param plan what was run
 * @param results one for each strategy, with the reference first
 * @param complete whether all is there
 * @param seconds the time of each strategy, by its id; it is empty until the run is complete
 */
public record StudyRun(
    String caseName,
    RunPlan plan,
    List<StudyResult> results,
    boolean complete,
    Map<String, Double> seconds) {
  /** Returns the results and their times, without the messages of the run. */
  public StudyComparison comparison() {
    return new StudyComparison(results, List.of(), List.of(), seconds);
  }

  /** Returns the result that errors are measured against, or the only one. */
  public StudyResult reference() {
    return results.get(0);
  }

  /** Returns what was solved. */
  public Computation computation() {
    return plan.computation();
  }

  /** Returns the reference as people see it. */
  public Presentation presentation() {
    return ResultPresenters.present(reference());
  }

  /** Returns the case that the run has singled out. In a comparison it has the largest error. */
  public Optional<Case> governingCase() {
    return results.size() > 1
        ? ResultPresenters.compare(results).governingCase()
        : presentation().governingCase();
  }

  /** Returns the charts of this run, with the curves of those pinned runs that are of its kind. */
  public RunCharts charts(List<StudyRun> pinned) {
    List<Labelled<List<StudyResult>>> pins = new ArrayList<>();
    for (StudyRun pin : pinned) {
      pins.add(new Labelled<>(pin.caseName + " (pin " + (pins.size() + 1) + ")", pin.results));
    }
    return ResultPresenters.charts(new Labelled<>(caseName, results), pins);
  }
}
