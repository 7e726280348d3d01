package org.stratawire.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values follow from the rules in docs/case-format.md. */
class WireNetworkTest {
  private static final Interfaces SOIL =
      new Interfaces(new double[] {0, -3}, new double[] {0.01, 0.001});

  private static StraightWire wire(String name, double... ends) {
    return new StraightWire(
        name,
        new Line(new Point(ends[0], ends[1], ends[2]), new Point(ends[3], ends[4], ends[5])),
        0.005);
  }

  private static WireNetwork network(StraightWire... wires) {
    return new WireNetwork(List.of(wires), SOIL);
  }

  @Test
  void crossingAndTeeAtOnePointAreOneJunction() {
    WireNetwork network =
        network(
            wire("a", -1, 0, -1, 1, 0, -1),
            wire("b", 0, -1, -1, 0, 1, -1),
            wire("c", 0, 0, -1, 0, 0, -2));
    assertEquals(
        List.of(List.of(new WirePoint(0, 1), new WirePoint(1, 1), new WirePoint(2, 0))),
        network.junctions());
  }

  @ParameterizedTest
  @CsvSource({"0.009, 1, 0", "0.011, 0, 1", "0.2, 0, 0"})
  void wiresJoinWithinTheSumOfTheirRadii(double distance, int junctions, int misses) {
    WireNetwork network =
        network(wire("a", -5, 0, -1, 5, 0, -1), wire("b", 0, distance, -1, 0, 5, -1));
    assertEquals(junctions, network.junctions().size());
    assertEquals(misses, network.nearMisses().size());
  }

  @Test
  void aSharedStretchIsAnOverlapButASharpAngleIsNot() {
    assertEquals(
        1, network(wire("a", 0, 0, -1, 5, 0, -1), wire("b", 4, 0, -1, 9, 0, -1)).overlaps().size());
    assertEquals(
        0,
        network(wire("a", 0, 0, -1, 5, 0, -1), wire("b", 0, 0, -1, 5, 0.1, -1)).overlaps().size());
    assertEquals(
        0, network(wire("a", 0, 0, -1, 5, 0, -1), wire("b", 5, 0, -1, 9, 0, -1)).overlaps().size());
  }

  @Test
  void anEndWithinARadiusMovesOntoTheInterface() {
    assertEquals(0, network(wire("a", 0, 0, -1e-8, 0, 0, 5)).wires().get(0).axis().start().z());
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "-0.04, 0", "-3, -3.1", "1, 0.95", "5, 4.9", "-5, -5"})
  void aGapKeepsToOneLayerAndToItsWire(double at, double lowerEdge) {
    for (StraightWire wire : List.of(wire("a", 0, 0, -5, 0, 0, 5), wire("a", 0, 0, 5, 0, 0, -5))) {
      var placement = new Placement(network(wire));
      Gap gap = placement.gap(placement.branch(new Point(0, 0, at), ""), 0.1);
      assertEquals(
          lowerEdge, Math.min(wire.axis().at(gap.from()).z(), wire.axis().at(gap.to()).z()), 1e-12);
      assertEquals(0.1, gap.length(), 1e-12);
    }
  }

  @Test
  void aBranchOnAJunctionNeedsItsConductor() {
    var placement =
        new Placement(network(wire("a", 0, 0, -1, 5, 0, -1), wire("b", 0, 0, -1, 0, 5, -1)));
    var corner = new Point(0, 0, -1);
    assertTrue(
        assertThrows(GeometryException.class, () -> placement.branch(corner, ""))
            .getMessage()
            .contains("junction"));
    assertEquals(new WirePoint(1, 0), placement.branch(corner, "b"));
  }
}
