package org.stratawire.exchange.nec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stratawire.exchange.ImportedCase;
import org.stratawire.geometry.Point;
import org.stratawire.model.Case;
import org.stratawire.model.Conductor;
import org.stratawire.model.FrequencyStudy;
import org.stratawire.model.SeriesCurrentSource;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.solver.InputException;

/** Expected values follow from the definitions of the cards. */
class DeckReaderTest {
  private static final String CLEAN =
      "CM a dipole\nCE\nGW 1 11 0 -2.5 3 0 2.5 3 0.001\nGE 0\nGN 2 0 0 0 13 0.005\nEX 0 1 6 0 1.5 0\nFR 0 2 0 0 28.5 0.5\nEN\n";

  private static ImportedCase read(String cards) {
    return DeckReader.read(cards.replace('|', '\n'));
  }

  static Stream<String> variants() {
    return Stream.of(
        CLEAN.toLowerCase(Locale.ROOT),
        CLEAN.replaceAll("(?<=\\w) (?=[-\\d])", "\t\t"),
        CLEAN.replaceAll("(?<=\\d) ", ", "),
        CLEAN.replace('.', ','),
        CLEAN.replace("GW 1 11", "GW1,11,"),
        CLEAN.replace("\nG", "\n\n' note\n  G").replace("0.001", "0.001\t' 1 mm, thin"),
        CLEAN + "GW notes after the end",
        CLEAN.replace("EN\n", ""),
        CLEAN.replace("EX 0 1 6", "EX 0 0 6"),
        CLEAN.replace("1 6 0", "1 50% 0"),
        CLEAN.replace(
            "GW 1 11 0 -2.5 3 0 2.5 3 0.001",
            "SY L=2, h = 3 'x\nsy l=L+50cm\nGW\t1\t10 + 1\t0\t-l\tH\t0\t2500 mm\th\t1.e-3"));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void aVariantGivesTheCleanCase(String deck) {
    assertEquals(CaseFiles.toText(read(CLEAN).model()), CaseFiles.toText(read(deck).model()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "-2^2; -4",
        "2^-1*4; 2",
        "y1*-1; -3",
        "sin(30)+atn(1); 45.5",
        "sqr(9)*log(exp(2)); 6",
        "int(2.6)+fix(2.6); 5",
        "mod(7,4)+max(1,2); 5",
        "60ft/in; 720",
        "1/4 in; 0.00635",
        "#12; 0.00102626",
        "#12/ft*ft; 0.00102626",
        "#0000; 0.005842",
        "15pF*1e12; 15"
      })
  void expressions(String text, double value) {
    Map<String, Double> symbols = new HashMap<>(DeckSymbols.UNITS);
    symbols.put("y1", 3.0);
    assertEquals(1, DeckExpression.evaluate(text, symbols) / value, 1e-5);
  }

  @Test
  void aGapIsItsSegmentAndInsulationSplitsAWire() {
    ImportedCase imported =
        read(
            "GW 7 4 0 0 1 0 0 5 .001|GW 7 2 0 0 5 2 0 5 .001|GE|LD 7 7 1 2 4.5 .003|LD 6 7 3 3 50 1e-6 1e-10|EX 6 7 6 0 0 2|RP 0 1 1");
    Case model = imported.model();
    assertEquals(
        List.of(0.002, 0.0, 0.0),
        model.getConductors().stream().map(Conductor::getInsulationThickness).toList());
    var source = (SeriesCurrentSource) model.getSources().get(0);
    assertEquals(
        List.of(new Point(1.5, 0, 5), 1.0, 2.0, 90.0),
        List.of(source.getAt(), source.getGap(), source.getAmplitude(), source.getPhase()));
    // Q ω L at the trap's own resonance.
    assertEquals(5000, model.getLoads().get(0).getResistance(), 1e-6);
    assertTrue(imported.notes().toString().matches(".*patterns.*default of 299.8 MHz.*"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "GE|GN 3 0 0 0 13 .005; MININEC",
        "GE 0|GN 1; stays open",
        "GE 1|GN 0 8 0 0 13 .005 5 .001; 8 real wires",
        "GE|LD 4 1 1 1 5 50; right at 299.8 MHz only",
        "GW 2 3 -1 0 1 1 0 1 .001|GE; NEC keeps them apart",
        "GW 2 3 0 0 3 0 0 0 .001|GE; all along",
        "GE|EX 0 1 1|XQ|GN 1; later run",
        "GE|EX 0 1 1|FR 0 1 0 0 7|XQ|FR 0 1 0 0 9; no run card follows",
        "GE|EX 0 1 1|EX 0 1 2|GN 1|EX 0 1 2; EX cards on lines 3 to 4 are left out",
        "GE|EX 0 1 1|EX 0 1 1 0 2; feeds the same segment",
        "GE|LD 0 1 1 1 5|LD -1; removes the loads",
        "GM 0 0 0 0 0 1|GR 1 3|GE|LD 0 2 1 1 5; its loads are not"
      })
  void whatChangesIsListed(String cards, String note) {
    assertTrue(read("GW 1 2 0 0 0 0 0 3 .001|" + cards).notes().toString().contains(note));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "GE|TL 1 1 1 2 50; line 3, TL",
        "GE|EX 1 1 1; line 3, EX",
        "GE|EX 0 1 3; segments 1 to 2",
        "GM 0 0 0 0 0 1.00000E+00-3.00000E+00 8; numbers that touch",
        "GE|EX 0 5 1; no wire has the tag 5",
        "SP 0 0; line 2, SP",
        "GW 2 1 0 0 x 1 1 1 .001; 'x' is unknown",
        "GW 2 1 0 0 4 1 1 1; no GC follows",
        "GM 0 999999999 0 0 0 1; the limit is 100000",
        "GR 0 999999999; the limit is 100000",
        "GE|GD 0 0 0 0 5 .01 10 3; cliff",
        "GE|FR 0 1 0 0 14,1; decimal mark",
        "GE|FR 0 999999 0 0 1 1; limit of 10000",
        "GW 2 1 5 0 0 5 0 .1 1; line 2, GW: wire 'tag2'",
        "GW 2 1 0 0 1/0 1 1 1 .001; not a finite number",
        "GE|GW 2 1 1 1 1 2 2 2 .001; before GE"
      })
  void whatCannotBeRepresentedIsRefused(String cards, String reason) {
    String message =
        assertThrows(InputException.class, () -> read("GW 1 2 0 0 0 0 0 3 .001|" + cards))
            .getMessage();
    assertTrue(message.contains(reason), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "GW  2    3-1.0000000-2.00000003.00000000-1.000000012.00000003.000000001.0000E-03; GW 2 3 -1 -2 3 -1 12 3 .001",
        "GM  0    0  0.000000  0.000000  0.000000  0.000000-3.0000000  8.000000; GM 0 0 0 0 0 0 -3 8",
        "GS            0.3048; GS 0 0 .3048",
        "GE|LD  0    1    1    11000.00000; GE|LD 0 1 1 1 1000",
        "GE|FR  0    1          14.2; GE|FR 0 1 0 0 14.2",
        "GM 0 0 0 0 0 0 5.5-3 8; GM 0 0 0 0 0 0 2.5 8",
        "GE|SY s=1|EX 0 1 s|SY s=2|EX 0 1 s 0 s; GE|EX 0 1 1|EX 0 1 2 0 2",
        "GE|EX 1 1 1|EK|EX 0 1 1; GE|EX 0 1 1",
        "GE|EX 0 1 1|FR 0 1 0 0 7|XQ|FR 0 1 0 0 9|LD 0 1 1 1 5|XQ; GE|EX 0 1 1|FR 0 1 0 0 7"
      })
  void cardsMeanTheSameAsTheirPlainForm(String cards, String plain) {
    String wire = "GW 1 2 0 0 0 0 0 3 .001|";
    assertEquals(
        CaseFiles.toText(read(wire + plain).model()), CaseFiles.toText(read(wire + cards).model()));
  }

  @Test
  void eachRunAddsItsFrequencies() {
    Case model =
        read("GW 1 2 0 0 0 0 0 3 .001|GE|EX 0 1 1|FR 0 1 0 0 7|XQ|FR 0 1 0 0 8|FR 1 2 0 0 9 2|RP")
            .model();
    assertEquals(
        List.of(List.of(7e6), List.of(9e6, 18e6)),
        model.getStudies().stream()
            .map(study -> ((FrequencyStudy) study).getFrequencies().values())
            .toList());
  }

  @Test
  void endlessNestingMeetsALimit() {
    assertTrue(
        assertThrows(InputException.class, () -> read("SY a=" + "(".repeat(4000) + "1"))
            .getMessage()
            .contains("limit of 100"));
  }
}
