package org.stratawire.results.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stratawire.model.Case;
import org.stratawire.model.Layer;
import org.stratawire.model.Sounding;
import org.stratawire.model.shape.CaseGeometry;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Literals;
import org.stratawire.results.OutputFiles;
import org.stratawire.results.ReportSection;
import org.stratawire.results.ReportSection.Block;
import org.stratawire.results.ReportSection.Illustration;
import org.stratawire.results.ReportSection.Listing;
import org.stratawire.results.ReportSection.Paragraph;
import org.stratawire.results.ReportSection.Topic;
import org.stratawire.results.plot.SoundingPlot;
import org.stratawire.results.table.Summary;
import org.stratawire.study.soil.Layering;
import org.stratawire.study.soil.SoundingData;
import org.stratawire.study.soil.SurveyFit;
import org.stratawire.study.soil.Traverse;

/** The layers that were solved, and how well they explain the case's soundings. */
final class SoilSection {
  /** Layers that miss a traverse by more than this many percent do not explain it. */
  private static final double POOR_FIT = 10;

  private final List<Layer> layers;
  private final List<Traverse> traverses = new ArrayList<>();
  private final Optional<SurveyFit> fit;

  SoilSection(Case model) {
    layers = CaseGeometry.layers(model);
    for (Sounding each : model.getSoundings()) {
      if (CaseValidator.faultOf(each).isEmpty()) {
        String name = Objects.requireNonNullElse(each.getName(), "");
        traverses.add(
            new Traverse(
                name.isBlank() ? "sounding " + (traverses.size() + 1) : name,
                SoundingData.of(each)));
      }
    }
    double[] resistivities = layers.stream().mapToDouble(Layer::getResistivity).toArray();
    List<Traverse> used =
        traverses.stream().filter(each -> each.data().usedPoints().length > 0).toList();
    fit =
        used.isEmpty()
                || layers.isEmpty()
                || !Arrays.stream(resistivities).allMatch(each -> each > 0 && Double.isFinite(each))
            ? Optional.empty()
            : Optional.of(
                SurveyFit.comparing(
                    used,
                    new Layering(
                        resistivities,
                        layers.stream()
                            .limit(layers.size() - 1L)
                            .mapToDouble(Layer::getThickness)
                            .toArray())));
  }

  /** Returns the section, and adds its picture to some files. */
  ReportSection section(String caseName, OutputFiles files) {
    List<Block> blocks = new ArrayList<>();
    if (!layers.isEmpty()) {
      blocks.add(new Paragraph("The soil is modelled as horizontal layers. " + basis()));
      blocks.add(new Listing("Layers", layers()));
    }
    if (!traverses.isEmpty()) {
      files.addFigure(
          "soil.png", caseName + ": soundings", () -> List.of(SoundingPlot.of(traverses, fit)));
      blocks.add(
          new Illustration(
              "soil.png", "The measured apparent resistivities, and those that the layers give."));
      traverses.forEach(each -> blocks.add(readings(each)));
    }
    return new ReportSection(
        Topic.SOIL, traverses.isEmpty() ? "Soil" : "Soil and soundings", blocks);
  }

  private String basis() {
    if (fit.isEmpty()) {
      return traverses.isEmpty()
          ? "The case holds no soundings that support them."
          : "They cannot be compared with the soundings.";
    }
    SurveyFit found = fit.get();
    boolean poor =
        found.traverses().stream().anyMatch(each -> found.misfitPercent(each) > POOR_FIT);
    return "They differ from the readings of the soundings by "
        + NumberText.fixed(found.misfitPercent(), 1)
        + " %, as a root mean square."
        + (poor
            ? " They miss a sounding by more than "
                + Literals.format(POOR_FIT)
                + " %, so they are not fitted to it, or the site is uneven."
            : "")
        + found.notes().stream()
            .map(note -> " " + Labels.sentence(note))
            .collect(Collectors.joining());
  }

  private Summary.Table layers() {
    List<List<String>> rows = new ArrayList<>();
    double top = 0;
    for (Layer layer : layers) {
      boolean last = rows.size() == layers.size() - 1;
      rows.add(
          List.of(
              "" + (rows.size() + 1),
              Literals.format(top, 4),
              last ? "endless" : Literals.format(layer.getThickness(), 4),
              Literals.format(layer.getResistivity(), 4)));
      top += layer.getThickness();
    }
    return new Summary.Table(
        1, List.of("layer", "depth of its top (m)", "thickness (m)", "resistivity (Ω·m)"), rows);
  }

  private Listing readings(Traverse traverse) {
    SoundingData data = traverse.data();
    Optional<double[]> fitted = fit.map(found -> found.against(traverse).fitted(found.soil()));
    List<List<String>> rows =
        IntStream.range(0, data.spacings().length)
            .mapToObj(
                k ->
                    List.of(
                        Literals.format(data.spacings()[k], 4),
                        data.hasInnerSpacings()
                            ? Literals.format(data.spreads().innerSpacing(k), 4)
                            : "",
                        Literals.format(data.apparent()[k], 4),
                        fitted.map(values -> Literals.format(values[k], 4)).orElse(""),
                        !data.used()[k]
                            ? "left out"
                            : fitted
                                .map(
                                    values ->
                                        NumberText.fixed(
                                                100 * (values[k] / data.apparent()[k] - 1), 1)
                                            + " %")
                                .orElse("")))
            .toList();
    return new Listing(
        (data.wenner() ? "Wenner" : "Schlumberger")
            + " sounding "
            + Literals.quote(traverse.name()),
        new Summary.Table(
            0,
            List.of(
                data.wenner() ? "spacing a (m)" : "AB/2 (m)",
                "MN/2 (m)",
                "measured (Ω·m)",
                "from the layers (Ω·m)",
                "difference"),
            rows));
  }
}
