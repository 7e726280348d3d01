package org.stratawire.model.variants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Cases;
import org.stratawire.model.Conductor;
import org.stratawire.model.io.CaseFiles;

/** Paths are read and written, whatever the names in them. */
class AttributePathTest {
  @ParameterizedTest
  @CsvSource({
    "layers/1/resistivity, 300, resistivity=\"300\"",
    "conductors/rod/end/z, -5, end=\"0 0 -5\"",
    "conductors/#1/radius, 0.01, radius=\"0.01\"",
    "sources/feed/at, 0 0 -1, at=\"0 0 -1\"",
    "studies/sweep/spacing, linear, spacing=\"linear\"",
    "studies/sweep/frequencies, '', name=\"sweep\"/>",
    "meshing/maxSegmentLength, 0.5, <meshing maxSegmentLength=\"0.5\"/>"
  })
  void aPathSetsItsAttribute(String text, String value, String saved) throws IOException {
    Case model = CaseFiles.parse(Cases.VALID);
    AttributePath path = AttributePath.parse(model, text);
    path.set(model, value);
    assertEquals(value, path.get(model));
    assertTrue(CaseFiles.toText(model).contains(saved), CaseFiles.toText(model));
  }

  @ParameterizedTest
  @CsvSource({
    "layers/1/resistivty, layers/1/resistivity, the layer has no 'resistivty'",
    "layers/0/resistivity, layers/1/resistivity, layers count from 1",
    "layer/1/resistivity, layers/1/resistivity, the case has no 'layer'",
    "conductors/Rod/radius, conductors/rod/radius, no conductor named 'Rod'",
    "rod/radius, conductors/rod/radius, the case has no 'rod'",
    "sources/feed/at/w, sources/feed/at, 'only x, y or z'",
    "sources/feed/waveform/tau1, sources/feed/, has no waveform",
    "conductors/rod, conductors/rod/, does not end with an attribute"
  })
  void aWrongPathNamesItsCauseAndTheNearestPath(String text, String nearest, String cause)
      throws IOException {
    Case model = CaseFiles.parse(Cases.VALID);
    String message =
        assertThrows(IllegalArgumentException.class, () -> AttributePath.parse(model, text))
            .getMessage();
    assertTrue(
        message.contains(cause) && message.contains("The nearest paths are " + nearest), message);
  }

  @Test
  void aSlashInANameNeedsNoBackslash() throws IOException {
    Case model = CaseFiles.parse(Cases.VALID.replace("'rod'", "'110/20 kV, Ω=1'"));
    AttributePath path = AttributePath.parse(model, "conductors/110/20 kV, Ω=1/radius");
    assertEquals("conductors/110\\/20 kV, Ω=1/radius", path.text(model));
  }

  /** The names may be empty, the same, numbers, or the start of each other's paths. */
  @Property(seed = "18", tries = 300)
  void aWrittenPathLeadsBackToItsObject(
      @ForAll @Chars({'/', '\\', '#', '1', '2', ' ', 'a'}) @StringLength(max = 3) String first,
      @ForAll @Chars({'/', '\\', '#', '1', '2', ' ', 'a'}) @StringLength(max = 3) String second,
      @ForAll boolean nested)
      throws IOException {
    Case model = CaseFiles.parse(Cases.text(Cases.ROD + Cases.ROD));
    model.getConductors().get(0).setName(first);
    model.getConductors().get(1).setName(nested ? first + "/end" : second);
    for (Conductor each : model.getConductors()) {
      for (AttributePath path :
          List.of(
              AttributePath.of(each, CasePackage.Literals.WIRE__END, 2),
              AttributePath.of(each, CasePackage.Literals.WIRE__END, AttributePath.WHOLE))) {
        assertEquals(path, AttributePath.parse(model, path.text(model)));
      }
    }
  }
}
