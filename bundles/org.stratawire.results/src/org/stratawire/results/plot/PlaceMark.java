package org.stratawire.results.plot;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawire.geometry.Point;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.value.Literals;
import org.stratawire.results.table.Summary;
import org.stratawire.study.safety.JudgedSpot;
import org.stratawire.study.safety.Yard;

/**
 * A failing place as a list and a map show it.
 *
 * @param number its number in the list, from 1
 * @param place the worst spot of the place
 */
public record PlaceMark(int number, JudgedSpot place) {
  /** Numbers some places in their order. */
  public static List<PlaceMark> of(List<JudgedSpot> places) {
    return IntStream.range(0, places.size())
        .mapToObj(k -> new PlaceMark(k + 1, places.get(k)))
        .toList();
  }

  /** Returns a table with a row for each mark. */
  public static Summary.Table table(List<PlaceMark> marks) {
    return new Summary.Table(
        2,
        List.of("no.", "hazard", "voltage", "of limit", Summary.PLACE),
        marks.stream().map(PlaceMark::row).toList());
  }

  /** Returns one mark of each sort among some, for a legend. */
  public static List<PlaceMark> examples(List<PlaceMark> marks) {
    return Stream.of(true, false)
        .flatMap(fails -> marks.stream().filter(each -> each.fails() == fails).limit(1))
        .toList();
  }

  /** Returns what a legend says of marks of its sort. */
  public String meaning() {
    return fails() ? "fails" : "warning";
  }

  /** Returns where the feet are. */
  public Point at() {
    return place.spot().at();
  }

  /** Returns whether it makes the verdict a FAIL. Other places are only warned of. */
  public boolean fails() {
    return place.counts() && place.surelyFails();
  }

  /** Returns the colour of its mark. */
  public int fill() {
    return fails() ? VoltageMap.FAILING : VoltageMap.WARNED;
  }

  /**
   * Returns the colour of its number, which is light or dark for those who cannot tell the fills
   * apart.
   */
  public int ink() {
    return fails() ? 0xFFFFFF : 0;
  }

  private List<String> row() {
    String hazard =
        (place.voltage() == Yard.Voltage.STEP_VOLTAGE ? "Step" : "Touch")
            + (place.metal().isEmpty() ? "" : " of " + Literals.quote(place.metal()))
            + (place.counts() ? "" : ", " + place.leftOut())
            + (place.surelyFails() ? "" : ", too close to call");
    return List.of(
        Integer.toString(number),
        hazard,
        NumberText.quantity(place.spot().volts(), "V"),
        NumberText.fixed(100 * place.share(), 1) + " %",
        NumberText.place(at()));
  }
}
