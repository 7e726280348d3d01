package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stratawire.model.Case;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.shape.internal.BuiltWire;

/** Sizes, coverings, plates and arrays of piles on their way to other programs and back. */
class BuriedMetalExchangeTest extends CommandTestCase {
  private static final Path STORED = Project.REFERENCE.resolve("format-1/buried-metal.swcase");

  /** Returns each wire's ends, to a micrometre, with how it is made. */
  private static Set<String> wires(Case model) {
    return model.getConductors().stream()
        .filter(each -> !each.getName().startsWith("mat"))
        .flatMap(each -> BuiltWire.drawn(each).stream())
        .map(
            wire ->
                Stream.of(wire.axis().start(), wire.axis().end())
                        .map(
                            at ->
                                List.of(
                                    Math.round(at.x() * 1e6),
                                    Math.round(at.y() * 1e6),
                                    Math.round(at.z() * 1e6)))
                        .toList()
                    + " "
                    + wire.build())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @ParameterizedTest
  @CsvSource({"dxf,a.dxf", "wires,a.csv"})
  void allButThePlateComesBack(String format, String file) throws IOException {
    assertEquals(
        0,
        run("export", STORED, "--format", format, "--out", folder.resolve(file)),
        err.toString());
    assertTrue((out + " " + err).contains("written as its four edges"), out + " " + err);
    assertEquals(
        0,
        run("import", folder.resolve(file), "--out", folder.resolve("b.swcase")),
        err.toString());
    assertEquals(wires(CaseFiles.load(STORED)), wires(CaseFiles.load(folder.resolve("b.swcase"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      Wire' start='5 0 1' end='5 0 3' size='30 x 3 mm'                     | 0 | their losses differ
      Plate' corner='5 0 1' along='1 0 0' across='0 1 0' radius='0.001'    | 2 | cannot hold a plate
      """)
  void deckSaysWhatItLoses(String conductor, int exit, String words) throws IOException {
    Path file = folder.resolve("a.swcase");
    CaseFiles.save(
        Project.parse(
            "<earth/><conductors xsi:type='sw:Wire' name='dipole' start='0 0 1' end='0 0 3' radius='0.001'/><conductors name='other' xsi:type='sw:"
                + conductor
                + "/><sources xsi:type='sw:VoltageSource' name='feed' at='0 0 2'/><studies xsi:type='sw:FrequencyStudy' name='f' frequencies='1e7'/>"),
        file);
    assertEquals(
        exit,
        run("export", file, "--format", "nec", "--out", folder.resolve("a.nec")),
        err.toString());
    assertTrue((out + " " + err).contains(words), out + " " + err);
  }

  @Test
  void arraySolvesAsItsSeparateWires() throws IOException {
    String steel = " conductivity='1e6' relativePermeability='50'/>";
    String concrete = " encasementThickness='0.1' encasementResistivity='30'";
    var wires =
        new StringBuilder("<Wire name='bond' start='-3 0 -0.7' end='-3 8 -0.7' radius='0.005'/>");
    for (int y : new int[] {0, 8}) {
      wires.append(
          ("<RodRow name='piles Y' start='0 Y 1' end='14 Y 1' length='3' count='3' radius='0.04'"
                  + concrete
                  + steel
                  + "<Wire name='rail Y' start='-3 Y 1' end='14 Y 1' radius='0.02'"
                  + steel
                  + "<Wire name='down Y' start='-3 Y 1' end='-3 Y -0.7' radius='0.005'/>")
              .replace("Y", "" + y));
    }
    String array =
        "<PileArray name='farm' corner='0 0 0' rows='2' pilesPerRow='3' radius='0.04'"
            + concrete
            + steel;
    Project.assertClose(
        Electrode.in(300, wires.toString(), "-3 4 -0.7").impedance(1e5),
        Electrode.in(300, array, "-3 4 -0.7").impedance(1e5),
        1e-4,
        "impedance");
  }

  @Test
  void sizeFromTheCommandLineTakesThePlaceOfTheRadius() {
    assertEquals(
        0,
        run(
            "solve",
            Project.ROOT.resolve("examples/rod.swcase"),
            "--set",
            "conductors/rod/size=tube 48 x 3 mm",
            "--no-plots"),
        err.toString());
  }
}
