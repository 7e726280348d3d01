package org.stratawire.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stratawire.model.Cases;
import org.stratawire.model.io.CaseFileException;
import org.stratawire.model.io.CaseFiles;

/** What validation says of sizes, coverings, plates and arrays of piles. */
class ConductorRulesTest {
  private static final Map<String, String> SHAPES =
      Map.of(
          "bar",
          "Wire' start='5 0 -1' end='25 0 -1'",
          "stub",
          "Wire' start='5 0 0' end='5 0 -1'",
          "rail",
          "Wire' start='5 0 1' end='25 0 1'",
          "plate",
          "Plate' corner='5 0 -1' along='2 0 0'",
          "raised",
          "Plate' corner='5 0 0.02' along='9 0 0'",
          "wall",
          "Plate' corner='5 0 -0.05' along='2 0 0'",
          "farm",
          "PileArray' corner='9 0 0' rows='2' pilesPerRow='3'");

  private static List<String> findings(String more) throws CaseFileException {
    return CaseValidator.validate(
            CaseFiles.parse(Cases.text(Cases.EARTH + Cases.ROD + more + Cases.FEED + Cases.STUDY)))
        .stream()
        .map(Finding::problem)
        .toList();
  }

  private static String conductor(String shape, String attributes) {
    return "<conductors name='"
        + shape
        + "' xsi:type='sw:"
        + SHAPES.get(shape)
        + " "
        + attributes
        + "/>";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      bar    | size=' '                                                         | radius is missing
      bar    | size='70 mm2' radius='0.005'                                     | both a radius and a size
      bar    | size='seventy'                                                   | as in 70 mm2
      bar    | size='0.000000001 mm2'                                           | Give one whose radius
      bar    | radius='0.005' encasementThickness='0.1'                         | encasementResistivity is missing
      bar    | radius='0.005' encasementResistivity='50'                        | encasementThickness is missing
      bar    | radius='0.005' insulationResistivity='1e7'                       | no insulationThickness
      bar    | radius='0.005' encasementThickness='2' encasementResistivity='9' | reach above the surface
      stub   | radius='0.005' encasementThickness='2' encasementResistivity='9' | a block and no shell
      rail   | radius='0.005' encasementThickness='1' encasementResistivity='9' | not in the ground
      plate  | radius='0.001' across='0 0 0'                                    | too short for a plate
      plate  | radius='0.001' across='5 1 -1'                                   | not at a right angle
      plate  | size='70 mm2' across='0 1 0'                                     | only the bars of a mat
      plate  | radius='0.005' across='0 1 0' barSpacing='1.5'                   | barSpacing cannot be
      wall   | radius='0.001' across='0 0 2'                                    | it reaches 0.05 m past
      raised | radius='0.001' across='0 9 0'                                    | Raise its meshes
      plate  | radius='0.001' across='0 1 0' encasementThickness='2' encasementResistivity='9' | no flat layer
      farm   | radius='4'                                                       | too small for metal
      farm   | radius='0.04' insulationThickness='0.001'                        | cannot be insulated
      """)
  void theOneFindingNamesItsCause(String shape, String attributes, String words)
      throws CaseFileException {
    List<String> found = findings(conductor(shape, attributes));
    assertTrue(found.size() == 1 && found.get(0).contains(words), found.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"5.5 0.5 -1", "6.01 0.33 -1"})
  void noGapLiesInAPlate(String at) throws CaseFileException {
    List<String> found =
        findings(
            conductor("plate", "radius='0.001' across='0 1 0'")
                + "<loads at='"
                + at
                + "' resistance='1'/>");
    assertTrue(found.toString().contains("no single path"), found.toString());
  }

  @Test
  void unlikeSizesThatOverlapAreNamed() throws CaseFileException {
    List<String> found =
        findings(
            conductor("bar", "size='70 mm2'")
                + conductor("bar", "radius='0.005'").replace("'bar'", "'other'"));
    assertTrue(found.toString().contains("size (none against 70 mm2)"), found.toString());
  }

  @Test
  void fiftyThousandPilesAreValidAndAHundredMillionAreRefused() throws CaseFileException {
    String farm =
        "<conductors name='farm' xsi:type='sw:PileArray' corner='9 0 0' radius='0.04' rows='%d' pilesPerRow='%d'/>";
    assertEquals(List.of(), findings(farm.formatted(250, 200)));
    assertTrue(findings(farm.formatted(10_000, 10_000)).toString().contains("the limit"));
  }

  @ParameterizedTest
  @CsvSource({"1.05,1", "0.9,1", "1,0", "1.3,0"})
  void anEncasementAcrossAnInterfaceIsNamed(double thickness, int warnings)
      throws CaseFileException {
    String earth =
        "<earth><layers resistivity='2000' thickness='"
            + thickness
            + "'/><layers resistivity='30'/></earth>";
    String bar =
        conductor("bar", "radius='0.005' encasementThickness='0.2' encasementResistivity='30'");
    assertEquals(
        warnings,
        CaseValidator.validate(
                CaseFiles.parse(Cases.text(earth + Cases.ROD + bar + Cases.FEED + Cases.STUDY)))
            .stream()
            .filter(each -> each.problem().contains("reaches across the interface"))
            .count());
  }
}
