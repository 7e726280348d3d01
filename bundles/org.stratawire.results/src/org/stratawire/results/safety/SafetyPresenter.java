package org.stratawire.results.safety;

import java.util.List;
import org.stratawire.model.SafetyStudy;
import org.stratawire.results.OverlaidRuns;
import org.stratawire.results.Presentation;
import org.stratawire.results.ResultPresenter;
import org.stratawire.results.RunCharts;
import org.stratawire.study.safety.SafetyResult;

/** Presents the results of a safety study. */
public final class SafetyPresenter implements ResultPresenter<SafetyResult> {
  @Override
  public Class<SafetyStudy> studyType() {
    return SafetyStudy.class;
  }

  @Override
  public Class<SafetyResult> resultType() {
    return SafetyResult.class;
  }

  @Override
  public List<String> fileNames() {
    return List.of(
        "safety.csv",
        "leakage.csv",
        "probes.csv",
        "map.csv",
        SurroundingsOutputs.CONTOURS,
        SurroundingsOutputs.PICTURE,
        SurroundingsOutputs.TRANSFERRED,
        "lines.csv",
        "lines.png",
        "touch-voltage.png",
        "step-voltage.png",
        "surface-potential.png",
        "profile.png",
        "leakage.png");
  }

  @Override
  public Presentation present(SafetyResult result) {
    return new SafetyPresentation(result);
  }

  @Override
  public RunCharts charts(OverlaidRuns<SafetyResult> runs) {
    return new SafetyCharts(runs);
  }
}
