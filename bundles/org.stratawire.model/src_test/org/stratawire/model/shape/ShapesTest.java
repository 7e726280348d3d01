package org.stratawire.model.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Cases;
import org.stratawire.model.Conductor;
import org.stratawire.model.FrequencyStudy;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.value.Literals;

/** Expected values are elementary geometry. */
class ShapesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Grid' corner='0 0 -1' length='40' width='30' meshesAlong='4' meshesAcross='2' rotation='90' | 8 | 270 | -30 40 -1
          Ring' centre='1 0 -1' diameter='2' sides='6'              | 6 | 6  | 2 0 -1
          Radials' centre='0 0 -1' length='5' count='4'             | 4 | 20 | 0 -5 -1
          RodRow' start='0 0 0' end='10 0 0' length='3' count='3'   | 3 | 9  | 10 0 -3
          RodRow' start='0 0 0' end='10 0 0' length='3' count='1'   | 1 | 3  | 0 0 -3
          Polyline' points='0 0 1; 3 0 1; 3 4 1' closed='true'      | 3 | 12 | 0 0 1
          """)
  void wiresOfEachKind(String attributes, int count, double length, String lastEnd)
      throws IOException {
    Conductor conductor =
        CaseFiles.parse(Cases.text("<conductors xsi:type='sw:" + attributes + "/>"))
            .getConductors()
            .get(0);
    List<Line> axes = Shapes.axes(conductor);
    assertEquals(count, axes.size());
    assertEquals(count, Shapes.wireCount(conductor));
    assertEquals(length, axes.stream().mapToDouble(Line::length).sum(), 1e-9);
    Point end = axes.get(count - 1).end();
    assertEquals(0, end.distance(Literals.parsePoint(lastEnd)), 1e-9);
  }

  @Test
  void listAndRangeMerge() throws IOException {
    String text =
        Cases.VALID.replace("frequencies='50'", "frequencies='100 0' from='10' to='1e4' count='4'");
    assertEquals(
        List.of(0.0, 10.0, 100.0, 1e3, 1e4),
        Frequencies.of((FrequencyStudy) CaseFiles.parse(text).getStudies().get(0)));
  }
}
