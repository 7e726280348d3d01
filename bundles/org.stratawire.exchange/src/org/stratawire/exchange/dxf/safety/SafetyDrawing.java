package org.stratawire.exchange.dxf.safety;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawire.exchange.Export;
import org.stratawire.exchange.dxf.AnnotationLayer;
import org.stratawire.exchange.dxf.DrawingExport;
import org.stratawire.exchange.dxf.DxfWriter;
import org.stratawire.geometry.Point;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.Case;
import org.stratawire.model.SafetyStudy;
import org.stratawire.model.Study;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.InputException;
import org.stratawire.study.CaseCheck;
import org.stratawire.study.Reading;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.Studies;
import org.stratawire.study.contour.Contour;
import org.stratawire.study.safety.SafetyAssessment;
import org.stratawire.study.safety.SafetyResult;
import org.stratawire.study.safety.Spot;
import org.stratawire.study.safety.SurfaceMap;
import org.stratawire.study.safety.Yard;
import org.stratawire.study.safety.internal.LimitRegion;

/** Adds the contours, the failing places and the verdict of a safety study to a drawing. */
public final class SafetyDrawing {
  private static final int MOST_LEVELS = 12;

  /**
   * A contour with fewer corners is too small for a label, unless it is the longest of its level.
   */
  private static final int SHORTEST_LABELLED = 80;

  private final SafetyResult result;
  private final DrawingExport drawing;
  private final DxfWriter writer;

  private SafetyDrawing(SafetyResult result, DrawingExport drawing) {
    this.result = result;
    this.drawing = drawing;
    writer = drawing.writer();
  }

  /** Returns the safety study with a name, or the first if no name is given. */
  public static Optional<Study> study(Case model, Optional<String> name) {
    return model.getStudies().stream()
        .filter(
            each ->
                each instanceof SafetyStudy
                    && name.map(wanted -> wanted.equals(each.getName())).orElse(true))
        .findFirst();
  }

  /**
   * Draws a case, and solves and adds its safety study if the request wants results. A study that
   * was not asked for by name, and that cannot be solved, is left out with a note.
   *
   * @throws InputException if the case cannot be drawn, or the named study cannot be solved
   */
  public static Export export(
      Export.Request request, Path file, StrategyRegistry registry, RunMonitor monitor) {
    var drawing = new DrawingExport(request.model());
    Optional<Study> study = study(request.model(), request.study());
    if (study.isEmpty() && request.study().isPresent()) {
      throw new InputException(
          "there is no safety study named "
              + Literals.quote(request.study().get())
              + ". A drawing shows the results of no other kind");
    }
    if (study.isPresent() && request.results()) {
      try {
        StrategyDescriptor strategy =
            CaseCheck.strategy(registry, request.strategy().orElse(study.get().getStrategy()));
        add(
            (SafetyResult)
                Studies.prepare(study.get(), request.accuracy()).solve(strategy, monitor),
            drawing);
      } catch (InputException e) {
        if (request.study().isPresent() || request.strategy().isPresent()) {
          throw e;
        }
        drawing.note(
            "it shows no results, as "
                + Labels.of(study.get())
                + " cannot be solved: "
                + e.getMessage());
      }
    }
    return drawing.finish(file);
  }

  /** Adds a result to the drawing of its case. */
  public static void add(SafetyResult result, DrawingExport drawing) {
    new SafetyDrawing(result, drawing).draw();
  }

  private void draw() {

    SafetyAssessment study = result.computation();
    result
        .map()
        .ifPresentOrElse(
            map -> {
              contours(map);
              hatch(map, Yard.Voltage.TOUCH_VOLTAGE, AnnotationLayer.TOUCH_FAILS, 45);
              hatch(map, Yard.Voltage.STEP_VOLTAGE, AnnotationLayer.STEP_FAILS, 135);
            },
            () ->
                drawing.note(
                    "the study asks for no map, so failing areas and evenly spaced contours are not drawn. Give it map points for those"));
    result.rows().forEach(row -> row.spot().ifPresent(spot -> worst(row, spot)));
    levels();
    String verdict = "study " + Literals.quote(study.name()) + ": " + result.verdict().summary();
    writer.caption(Labels.capitalised(verdict));
    writer.caption(
        "Contours show the surface potential. Hatching shows a step, or a touch of the main electrode, above its limit.");
    drawing.note("it shows the result of " + verdict.replaceFirst("\\.$", ""));
    for (String warning : result.warnings()) {
      writer.caption(Labels.sentence(warning));
      drawing.note(warning);
    }
  }

  private void hatch(SurfaceMap map, Yard.Voltage voltage, AnnotationLayer layer, int degrees) {
    Contours contours = Contours.of(map, voltage);
    for (LimitRegion part : result.limits(voltage)) {
      FailingPlaces.of(contours, part.limit(), part.region())
          .forEach(rings -> writer.hatch(layer, rings, degrees));
    }
  }

  /** The search finds failing places that are too small for the map, and those of other metal. */
  private void worst(SafetyResult.Row row, Spot spot) {
    Reading reading = row.reading();
    Point place = spot.at().atHeight(0);
    writer.mark(AnnotationLayer.WORST_PLACES, place);
    writer.label(
        AnnotationLayer.WORST_PLACES,
        place,
        reading.quantity().replace('_', ' ')
            + (reading.subject().isEmpty() ? "" : " at " + reading.subject())
            + ": "
            + Literals.format(spot.volts(), 4)
            + " V, limit "
            + Literals.format(row.limit(), 4)
            + " V");
    if (spot.volts() > row.limit()) {
      writer.mark(
          spot.at().equals(spot.to()) ? AnnotationLayer.TOUCH_FAILS : AnnotationLayer.STEP_FAILS,
          place);
    }
  }

  private void levels() {
    for (Contour contour : result.surroundings().contours()) {
      contour.rings().forEach(ring -> writer.line(AnnotationLayer.CONTOUR_LEVELS, ring));
      contour
          .furthest()
          .ifPresent(
              at ->
                  writer.label(
                      AnnotationLayer.CONTOUR_LEVELS,
                      at,
                      contour.label() + ", reach " + Literals.format(contour.reach(), 4) + " m"));
      if (contour.reach() == 0 && contour.rings().isEmpty()) {
        drawing.note(
            "the surface stays below " + contour.label() + ", so that level has no contour");
      }
    }
  }

  private void contours(SurfaceMap map) {
    DoubleSummaryStatistics range =
        IntStream.range(0, map.size())
            .mapToDouble(k -> map.value(Yard.Voltage.SURFACE_POTENTIAL, k))
            .summaryStatistics();
    double least = (range.getMax() - range.getMin()) / MOST_LEVELS;
    if (!(least > 1e-9 * range.getMax())) {
      return;
    }
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        DoubleStream.of(1, 2, 5)
            .map(each -> each * decade)
            .filter(each -> each >= least)
            .findFirst()
            .orElse(10 * decade);
    Contours contours = Contours.of(map, Yard.Voltage.SURFACE_POTENTIAL);
    for (long k = (long) Math.ceil(range.getMin() / step); k * step < range.getMax(); k++) {
      List<List<Point>> lines = contours.at(k * step);
      int most = lines.stream().mapToInt(List::size).max().orElse(0);
      for (List<Point> line : lines) {
        writer.line(AnnotationLayer.CONTOURS, line);
        if (line.size() >= Math.min(most, SHORTEST_LABELLED)) {
          // Each level is labelled at another share of its line, so that the labels stay apart.
          writer.label(
              AnnotationLayer.CONTOURS,
              line.get((int) (k * 0.382 % 1 * line.size())),
              Literals.format(k * step, 6) + " V");
        }
      }
    }
  }
}
