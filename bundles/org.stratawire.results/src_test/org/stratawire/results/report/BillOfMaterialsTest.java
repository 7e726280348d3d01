package org.stratawire.results.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stratawire.model.Case;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.results.ReportSection;

/** The expected quantities follow from the dimensions by hand. */
class BillOfMaterialsTest {
  @TempDir Path folder;

  private List<String> rows(String conductors) throws IOException {
    Case model =
        CaseFiles.load(
            Files.writeString(
                folder.resolve("a.swcase"),
                "<sw:Case xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:sw='urn:stratawire:case:1'>"
                    + conductors
                    + "</sw:Case>"));
    var listing = (ReportSection.Listing) new BillOfMaterials(model).section().blocks().get(1);
    return listing.table().rows().stream().map(row -> String.join("|", row)).toList();
  }

  @Test
  void equalItemsAreSummedAndOnlyBuriedMetalIsEncased() throws IOException {
    assertEquals(
        List.of(
            "Conductor in the soil|Annealed copper|70 mm²|||130.0 m",
            "Plate|Annealed copper|3 mm thick||1|2.0 m²",
            "Rod, 3 m long|Stainless steel|Ø 20 mm (314 mm²)||4|12.0 m",
            "Concrete or backfill of 30 Ω·m|||||0.30 m³"),
        rows(
            "<conductors xsi:type='sw:Grid' name='a' corner='0 0 -0.5' length='20' width='20' meshesAlong='2' meshesAcross='2' size='70 mm2'/>"
                + "<conductors xsi:type='sw:Wire' name='b' start='0 0 -0.5' end='-10 0 -0.5' size='70 mm2'/>"
                + "<conductors xsi:type='sw:Plate' name='c' corner='30 0 -1' along='2 0 0' across='0 1 0' radius='0.0015'/>"
                + "<conductors xsi:type='sw:RodRow' name='d' start='0 30 1' end='9 30 1' length='3' count='4' radius='0.01' conductivity='1.4e6' encasementThickness='0.1' encasementResistivity='30'/>"));
  }

  @Test
  void twentyThousandPilesTakeOneRow() throws IOException {
    List<String> rows =
        rows(
            "<conductors xsi:type='sw:PileArray' name='a' corner='0 0 0' rows='100' pilesPerRow='200' pileSpacing='5' rowSpacing='8' height='1' depth='1.5' radius='0.05'/>");
    assertEquals(3, rows.size());
    assertTrue(rows.get(1).matches("Pile, 2.5 m long.*\\|20000\\|50000.0 m"), rows.toString());
  }

  /** In floating point, 1.9 less 0.9 is under 1. */
  @Test
  void aRodOfOneMetreIsCounted() throws IOException {
    List<String> rows =
        rows(
            "<conductors xsi:type='sw:Wire' name='a' start='0 0 -0.9' end='0 0 -1.9' radius='0.01'/>");
    assertTrue(rows.get(0).startsWith("Rod, 1 m long"), rows.toString());
  }
}
