package org.stratawire.results.lightning;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.value.Literals;
import org.stratawire.results.CurrentSnapshot;
import org.stratawire.results.OutputFiles;
import org.stratawire.results.Presentation;
import org.stratawire.results.ReportSection;
import org.stratawire.results.plot.Labelled;
import org.stratawire.results.table.Summary;
import org.stratawire.study.Reading;
import org.stratawire.study.lightning.TransientResult;

/** A response in time as people see it. */
record TransientPresentation(TransientResult result) implements Presentation {
  /** The picture shows this many signals; the table holds them all. */
  private static final int MOST_PANELS = 4;

  /** The steps of a slider over time. */
  private static final int INSTANTS = 240;

  /** The first readings are those of the first source. */
  private static final int KEY_FIGURES = 5;

  @Override
  public Summary summary(int mostRows) {
    List<List<String>> rows =
        result.readings().stream()
            .map(
                each ->
                    List.of(
                        each.label(),
                        NumberText.quantity(each.value(), each.unit()),
                        Summary.uncertainty(each.uncertainty())))
            .toList();
    return new Summary(
        List.of(new Summary.Table(1, List.of("result", "value", Summary.UNCERTAINTY), rows)),
        List.of());
  }

  @Override
  public OutputFiles files(String caseName) {
    List<Labelled<TransientResult>> runs = List.of(Labelled.byStrategy(result));
    var files = new OutputFiles();
    files.addTable("transient.csv", out -> TransientTables.signals(result, out));
    files.addTable("peaks.csv", out -> TransientTables.peaks(result, out));
    files.addFigure(
        "transient.png",
        caseName + ": response",
        () ->
            result.signals().stream()
                .limit(MOST_PANELS)
                .map(signal -> TransientPlots.signal(runs, TransientPlots.label(signal)))
                .toList());
    return files;
  }

  /** Returns times that are closer at the front, where the current changes fastest. */
  @Override
  public List<Double> positions() {
    return IntStream.rangeClosed(0, INSTANTS)
        .mapToObj(k -> result.duration() * Math.pow((double) k / INSTANTS, 2.5))
        .toList();
  }

  @Override
  public Optional<CurrentSnapshot> currentsAt(double position) {
    double time = Math.min(position, result.duration());
    return Optional.of(
        new CurrentSnapshot(
            time, TransientPlots.time(time), result.currentsAt(time), result.largestCurrent()));
  }

  @Override
  public Optional<String> keyFigures() {
    List<Reading> readings = result.readings();
    String start = Literals.quote(readings.get(0).subject()) + ", " + result.strategy().id() + ": ";
    return Optional.of(
        readings.stream()
            .limit(KEY_FIGURES)
            .filter(each -> !Double.isNaN(each.value()))
            .map(TransientPresentation::inWords)
            .collect(Collectors.joining(", ", start, ".")));
  }

  @Override
  public List<ReportSection> sections() {
    return List.of(
        new ReportSection(
            ReportSection.Topic.METHOD,
            "Method",
            new ReportSection.Paragraph(
                "The response in time is the numerical inverse Laplace transform of solutions at complex frequencies."
                    + " The uncertainty of a peak covers both the mesh and the bandwidth. The impulse impedance is the peak voltage divided by the peak current."
                    + " The impulse coefficient is the impulse impedance divided by the resistance at 0 Hz.")));
  }

  private static String inWords(Reading reading) {
    return reading.quantity().replace('_', ' ')
        + " "
        + NumberText.quantity(reading.value(), reading.unit())
        + (reading.uncertainty() > 0 ? " ± " + Summary.uncertainty(reading.uncertainty()) : "");
  }
}
