package org.stratawire.exchange.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.exchange.CaseBuilder;
import org.stratawire.exchange.ImportedCase;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Wire;
import org.stratawire.solver.InputException;

/** Reads a table of straight wires, and checks them as a case. */
public final class WireReader extends TableReader {
  private final ObjectRows rows = new ObjectRows(CasePackage.Literals.WIRE);

  @Override
  public String noun() {
    return rows.noun();
  }

  @Override
  public Map<String, String> meanings() {
    return rows.meanings();
  }

  @Override
  String meaningOf(ColumnHeading heading) {
    return rows.meaningOf(heading);
  }

  @Override
  void complete(TableColumns columns) {
    rows.complete(columns);
  }

  @Override
  TableContent read(TableSheet sheet, TableOptions options) {
    ImportedCase imported = toCase(sheet, options);
    return new TableContent(
        List.copyOf(imported.model().getConductors()), imported.summary(), imported.notes());
  }

  /**
   * Reads wires into a case that has nothing else yet.
   *
   * @throws InputException with the row at fault
   */
  public ImportedCase toCase(TableFile file, TableOptions options) {
    return toCase(sheetOf(file, options), options);
  }

  private ImportedCase toCase(TableSheet sheet, TableOptions options) {
    var builder = new CaseBuilder();
    Map<EObject, Long> wires = rows.objects(sheet, options);
    if (options.radius().isPresent()
        && wires.keySet().stream()
            .allMatch(each -> ((Wire) each).isSetRadius() || ((Wire) each).isSetSize())) {
      sheet.notes().add("every row has a radius, so the one that you gave is not used");
    }
    Map<Wire, Long> sized = new LinkedHashMap<>();
    wires.forEach(
        (object, row) -> {
          Wire wire = (Wire) object;
          if (wire.isSetRadius() && wire.isSetSize()) {
            wire.unsetSize();
            sheet.notes().add("where a row has both a radius and a size, the radius is used");
          } else if (!wire.isSetRadius() && !wire.isSetSize()) {
            wire.setRadius(
                options
                    .radius()
                    .orElseThrow(
                        () ->
                            new InputException(
                                "row "
                                    + row
                                    + ": it has no radius. Add that column, or give one with --radius or in the workbench's preview")));
          }
          sized.put(wire, row);
        });
    ShortWires.join(sized, sheet.notes())
        .forEach((wire, row) -> builder.add(wire, wire.getName(), "row " + row));
    if (wires.keySet().stream()
        .map(Wire.class::cast)
        .allMatch(
            wire ->
                wire.isSetStart()
                    && wire.isSetEnd()
                    && Math.min(wire.getStart().z(), wire.getEnd().z()) >= 0)) {
      sheet
          .notes()
          .add(
              "z is taken as the height, so no wire is buried. If z is a depth, name its columns start-depth and end-depth");
    }
    sheet.notes().list().forEach(builder::note);
    return builder.finishGeometry();
  }

  @Override
  int fewestColumns() {
    return 5;
  }

  @Override
  int doubtfulColumn(TableColumns columns) {
    return rows.doubtfulColumn(columns);
  }
}
