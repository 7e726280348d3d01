package org.stratawire.results.variants;

import java.util.List;
import org.stratawire.model.ParameterStudy;
import org.stratawire.results.ComparisonPresentation;
import org.stratawire.results.OverlaidRuns;
import org.stratawire.results.Presentation;
import org.stratawire.results.ResultPresenter;
import org.stratawire.results.RunCharts;
import org.stratawire.study.variants.VariantResults;

/** Presents the results of a parameter study. */
public final class VariantPresenter implements ResultPresenter<VariantResults> {
  @Override
  public Class<ParameterStudy> studyType() {
    return ParameterStudy.class;
  }

  @Override
  public Class<VariantResults> resultType() {
    return VariantResults.class;
  }

  @Override
  public List<String> fileNames() {
    return List.of(
        "variants.csv",
        "summary.csv",
        "sweeps.csv",
        "influence.csv",
        "governing.swcase",
        "distribution.png",
        "curve.png",
        "heat-map.png");
  }

  @Override
  public Presentation present(VariantResults result) {
    return new VariantPresentation(result);
  }

  @Override
  public ComparisonPresentation compare(List<VariantResults> results) {
    return new VariantComparison(results.get(0).comparison().orElse(results.get(0)));
  }

  @Override
  public RunCharts charts(OverlaidRuns<VariantResults> runs) {
    return new VariantCharts(runs);
  }
}
