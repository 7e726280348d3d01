package org.stratawire.exchange.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.stratawire.exchange.Export;
import org.stratawire.exchange.ExportedWires;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Area;
import org.stratawire.model.Case;
import org.stratawire.model.Conductor;
import org.stratawire.model.shape.Shapes;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.InputException;

/** Writes a case's conductors and areas as a DXF drawing, in the case's own coordinates. */
public final class DrawingExport {
  private final DxfWriter writer;
  private final List<String> notes = new ArrayList<>();

  /**
   * Draws a case.
   *
   * @throws InputException if it has no conductors, too many, or one that is not complete
   */
  public DrawingExport(Case model) {
    Stream.concat(model.getConductors().stream(), model.getAreas().stream())
        .filter(each -> !CaseValidator.hasValidValues(each))
        .findFirst()
        .ifPresent(
            each -> {
              throw new InputException(
                  Labels.of(each) + " has missing or impossible values. Correct them first");
            });
    long wires = model.getConductors().stream().mapToLong(Shapes::wireCount).sum();
    if (wires == 0 || wires > CaseValidator.MOST_WIRES) {
      throw new InputException(
          wires == 0
              ? "there are no conductors to draw. Add some first"
              : "there are more straight wires than the limit of " + CaseValidator.MOST_WIRES);
    }
    List<ExportedWires> parts =
        model.getConductors().stream().flatMap(each -> ExportedWires.of(each).stream()).toList();
    writer =
        new DxfWriter(
            Bounds.of(
                parts.stream()
                    .flatMap(part -> part.axes().stream())
                    .flatMap(axis -> Stream.of(axis.start(), axis.end()))
                    .toList()));
    parts.forEach(part -> draw(part.attributes(), part.axes()));
    model.getAreas().forEach(this::draw);
    notes.add(
        "the drawing is in metres and in the case's own coordinates. It holds no earth, source, load, probe or study");
    notes.addAll(ExportedWires.notes(model.getConductors()));
    model.getConductors().stream()
        .map(Conductor::getLayer)
        .filter(Objects::nonNull)
        .distinct()
        .filter(name -> !name.isBlank() && !ConductorLayers.allowed(name).equals(name))
        .limit(RodSymbols.MOST_NOTES)
        .forEach(
            name ->
                notes.add(
                    "the layer "
                        + Literals.quote(name)
                        + " is named "
                        + Literals.quote(ConductorLayers.allowed(name))
                        + " in the drawing, which cannot hold its own name"));
  }

  /** Returns the drawing, for results to be added to. */
  public DxfWriter writer() {
    return writer;
  }

  /** Records something that the user should know of the drawing. */
  public void note(String note) {
    notes.add(note);
  }

  /** Returns the drawing as a file. */
  public Export finish(Path file) {
    return new Export(Map.of(file, writer.text()), List.copyOf(notes));
  }

  private void draw(Conductor conductor, List<Line> axes) {
    for (int first = 0, end = 1; first < axes.size(); first = end++) {
      Line start = axes.get(first);
      while (end < axes.size() && axes.get(end).start().equals(axes.get(end - 1).end())) {
        end++;
      }
      List<String> data = ConductorData.of(conductor, start.start());
      if (end == first + 1
          && start.length() > 0
          && start.start().atHeight(0).distance(start.end().atHeight(0)) < 1e-10) {
        writer.rod(ConductorLayers.of(conductor, true), start, data);
      } else {
        writer.chain(
            ConductorLayers.of(conductor, false),
            Stream.concat(
                    Stream.of(start.start()), axes.subList(first, end).stream().map(Line::end))
                .toList(),
            data);
      }
    }
  }

  private void draw(Area area) {
    List<Point> corners =
        new ArrayList<>(area.getPoints().points().stream().map(each -> each.atHeight(0)).toList());
    if (!corners.isEmpty()) {
      corners.add(corners.get(0));
      writer.line(AnnotationLayer.AREAS, corners);
      writer.label(
          AnnotationLayer.AREAS,
          corners.get(0),
          Objects.requireNonNullElse(area.getName(), "area"));
    }
  }
}
