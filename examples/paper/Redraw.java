import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.FrequencyStudy;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.results.frequency.SweepPlots;
import org.stratawire.results.frequency.SweepPlots.Errors;
import org.stratawire.results.plot.ComplexPart;
import org.stratawire.results.plot.CurrentPlots;
import org.stratawire.results.plot.Figure;
import org.stratawire.results.plot.Labelled;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Currents;
import org.stratawire.solver.Problem;
import org.stratawire.study.Comparison;
import org.stratawire.study.Deviation;
import org.stratawire.study.Frequency;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.Sweep;
import org.stratawire.study.SweepResult;

/** Solves each of the paper's cases once with all four models, and draws its figures. */
public final class Redraw {
  private final StrategyRegistry registry = StrategyRegistry.installed();
  private final Path cases;
  private final Path figures;

  private Redraw(Path cases, Path figures) {
    this.cases = cases;
    this.figures = figures;
  }

  /** Takes the folder of the cases and the folder for the figures. */
  public static void main(String[] arguments) throws IOException {
    var paper = new Redraw(Path.of(arguments[0]), Files.createDirectories(Path.of(arguments[1])));
    paper.currents("fig4", "Fig. 4, Burke and Miller", "burke-miller");
    paper.currents("fig5-1", "Fig. 5, case 1", "feko-1");
    paper.currents("fig5-2", "Fig. 5, case 2", "feko-2");
    System.out.println("Rms error of the current, in %");
    System.out.println(
        "case            strategy      against      10 kHz    1 MHz   10 MHz  largest");
    paper.errors("fig7", "Fig. 7, penetrating wire", "penetrating", "H1", "H2");
    paper.errors("fig8", "Fig. 8, penetrating wire", "penetrating", "A", "B");
    paper.errors("fig9", "Fig. 9, wire above the earth", "above", "H1", "H2", "A", "B");
    paper.errors("fig10", "Fig. 10, buried wire", "buried", "H1", "H2", "A", "B");
    paper.errors("short", "Short buried wire", "short", "A", "B");
  }

  private void currents(String file, String title, String name) throws IOException {
    Comparison models = solve(name);
    Sweep sweep = models.reference().sweep();
    Problem problem = sweep.problem();
    int last = sweep.frequencies().size() - 1;
    List<Labelled<Currents>> curves =
        models.all().stream()
            .map(
                each ->
                    new Labelled<>(
                        each.strategy().id(), each.samples().get(last).solution().currents()))
            .toList();
    write(
        file,
        new Figure(
            title + ": current at " + Frequency.format(sweep.frequencies().get(last)),
            Stream.of(ComplexPart.MAGNITUDE, ComplexPart.PHASE)
                .map(part -> CurrentPlots.along(problem, "wire", part, curves))
                .toList()));
  }

  private void errors(String file, String title, String wire, String... earths) throws IOException {
    List<Comparison> solved = new ArrayList<>();
    for (String earth : earths) {
      solved.add(solve(wire + "-" + earth));
    }
    for (String reference : List.of("published", "exact")) {
      // The complex images are fitted to the exact model, so only that is their reference.
      List<String> models =
          reference.equals("exact") ? List.of("image", "complex-image") : List.of("image");
      List<Errors> curves = new ArrayList<>();
      for (String model : models) {
        for (int k = 0; k < earths.length; k++) {
          List<Deviation> errors =
              Deviation.between(result(solved.get(k), model), result(solved.get(k), reference));
          curves.add(new Errors(model + ", earth " + earths[k], errors, k, models.indexOf(model)));
          print(wire + "-" + earths[k], model, reference, errors);
        }
      }
      write(
          file + "-" + reference,
          new Figure(title + ": error against " + reference, List.of(SweepPlots.rmsError(curves))));
    }
  }

  private static void print(String name, String model, String reference, List<Deviation> errors) {
    System.out.printf("%-15s %-13s %-10s", name, model, reference);
    errors.stream()
        .filter(each -> List.of(1e4, 1e6, 1e7).contains(each.frequency()))
        .forEach(each -> System.out.printf(Locale.ROOT, "%9.4f", each.rmsPercent().orElseThrow()));
    Deviation worst =
        Collections.max(
            errors, Comparator.comparingDouble(each -> each.rmsPercent().orElseThrow()));
    System.out.printf(
        Locale.ROOT,
        "%9.4f at %s%n",
        worst.rmsPercent().orElseThrow(),
        Frequency.format(worst.frequency()));
  }

  private Comparison solve(String name) throws IOException {
    var study =
        (FrequencyStudy) CaseFiles.load(cases.resolve(name + ".swcase")).getStudies().get(0);
    return Sweep.of(study, Accuracy.NORMAL)
        .compare(
            strategy("exact"),
            List.of(strategy("image"), strategy("published"), strategy("complex-image")),
            RunMonitor.NONE);
  }

  private StrategyDescriptor strategy(String id) {
    return registry.find(id).orElseThrow();
  }

  private static SweepResult result(Comparison models, String id) {
    return models.all().stream()
        .filter(each -> each.strategy().id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  private void write(String file, Figure figure) throws IOException {
    try (OutputStream out = Files.newOutputStream(figures.resolve(file + ".png"))) {
      figure.writePng(out);
    }
  }
}
