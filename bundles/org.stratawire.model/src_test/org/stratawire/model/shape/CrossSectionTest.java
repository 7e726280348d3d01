package org.stratawire.model.shape;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stratawire.model.Cases;
import org.stratawire.model.io.CaseFileException;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.model.shape.internal.MetalPart;

/** Sizes as they are sold, and the metal of whole conductors. */
class CrossSectionTest {
  private static List<MetalPart> parts(String conductor) throws CaseFileException {
    return MetalPart.of(
        CaseFiles.parse(Cases.text("<conductors xsi:type='sw:" + conductor + "/>"))
            .getConductors()
            .get(0));
  }

  /** Gauges 4/0 and 36 are 0.46 and 0.005 in across by definition, and 1 kcmil is 0.5067 mm². */
  @ParameterizedTest
  @CsvSource({
    "70 mm2,70,4.720",
    "70mm²,70,4.720",
    "4/0 AWG,107.2,5.842",
    "0000 awg,107.2,5.842",
    "2/0 AWG,67.43,4.633",
    "0 AWG,53.48,4.126",
    "#2 AWG,33.63,3.272",
    "36 AWG,0.01267,0.0635",
    "250 kcmil,126.7,6.35",
    "250 MCM,126.7,6.35",
    "30 x 3.5 mm,105,7.5",
    "3.5×30mm,105,7.5",
    "1 x 0.25 in,161.3,6.35",
    "tube 324 x 8 mm,7942,162"
  })
  void sizeGivesSectionAndRadius(String size, double squareMillimetres, double millimetres) {
    CrossSection section = CrossSection.parse(size);
    assertEquals(squareMillimetres, 1e6 * section.area(), 5e-4 * squareMillimetres);
    assertEquals(millimetres, 1e3 * section.radius(), 5e-4 * millimetres);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "70",
        "70 mm",
        "3,5 x 30 mm",
        "0 mm2",
        "-5 mm2",
        "5/0 AWG",
        "41 AWG",
        "tube 8 x 324 mm",
        "1e999 mm2"
      })
  void doubtfulSizeIsRefused(String size) {
    assertThrows(IllegalArgumentException.class, () -> CrossSection.parse(size));
  }

  @Test
  void plateAndMatHoldTheirMetal() throws CaseFileException {
    String shape = "Plate' corner='0 0 -1' along='0 2 0' across='5 0 0' ";
    MetalPart plate = parts(shape + "radius='0.0015'").get(0);
    assertEquals(2 * 0.003, plate.section().area(), 1e-12);
    assertEquals(10 * 0.003, plate.length() * plate.section().area(), 1e-12);
    // Each square metre has 5 m of bar in each direction.
    MetalPart mat = parts(shape + "size='50 mm2' barSpacing='0.2'").get(0);
    assertEquals(100 * 50e-6, mat.length() * mat.section().area(), 1e-12);
  }

  @Test
  void arrayHasThreeKindsOfMetal() throws CaseFileException {
    List<MetalPart> parts =
        parts(
            "PileArray' corner='0 0 0' rows='3' pilesPerRow='4' radius='0.04' conductivity='1e6'");
    assertArrayEquals(
        new double[] {12 * 3, 3 * 24, 3 * 1.7 + 16},
        parts.stream().mapToDouble(MetalPart::length).toArray(),
        1e-9);
    assertEquals(List.of(1e6, 1e6, 5.8e7), parts.stream().map(MetalPart::conductivity).toList());
    assertEquals(
        List.of(0.04, 0.02, 0.005), parts.stream().map(part -> part.section().radius()).toList());
  }
}
