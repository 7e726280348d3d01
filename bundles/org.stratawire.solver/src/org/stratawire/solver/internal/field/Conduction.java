package org.stratawire.solver.internal.field;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawire.solver.internal.mesh.Basis;
import org.stratawire.solver.internal.mesh.Layout;
import org.stratawire.solver.internal.mesh.Mesh;
import org.stratawire.solver.internal.mesh.Stretch;

/**
 * Tells where 0 Hz is a matter of conduction alone. Wires in air or insulation then hold no charge
 * that any result feels, and no inductance steers a current.
 */
public final class Conduction {
  private Conduction() {}

  /** Returns whether current is only fed into wires that have no gap. */
  public static boolean isEarthing(Layout layout) {
    return layout.loadGaps().isEmpty() && layout.voltageGaps().isEmpty();
  }

  /**
   * Returns whether it holds on a mesh. It does not if a loop has no loss, if a piece floats, or if
   * a probe reads the field in air or insulation.
   */
  public static boolean holds(Mesh mesh, Basis basis, Elements elements) {
    Layout layout = mesh.layout();
    Set<Integer> floating = new HashSet<>();
    Set<Integer> earthed = new HashSet<>();
    for (int j = 0; j < basis.segmentCount(); j++) {
      Stretch segment = mesh.segments().get(basis.meshIndex(j));
      if (basis.loop(j) != Basis.NONE && layout.lossRank(segment) == 0) {
        return false;
      }
      (layout.isEarthed(segment) ? earthed : floating).add(basis.root(basis.near(j)));
    }
    return isEarthing(layout)
        && earthed.containsAll(floating)
        && IntStream.range(1, layout.earth().layerCount())
            .allMatch(layer -> layout.earth().soil(layer).conductivity() > 0)
        && Stream.of(elements.probes)
            .limit(layout.potentialProbes().size())
            .allMatch(probe -> isInSoil(probe, elements));
  }

  /** Returns, for each segment, the nearest one along the metal that leaks. Most are their own. */
  static int[] leakingNeighbours(Basis basis, IntPredicate leaks) {
    int[] ofNode = new int[basis.nodeCount()];
    Arrays.fill(ofNode, Basis.NONE);
    int count = basis.segmentCount();
    // Towards the root and then away from it, as the tree's order runs.
    for (int step = -count; step < count; step++) {
      int j = step < 0 ? -1 - step : step;
      int known = leaks.test(j) ? j : Math.max(ofNode[basis.near(j)], ofNode[basis.far(j)]);
      for (int node : new int[] {basis.near(j), basis.far(j)}) {
        ofNode[node] = ofNode[node] == Basis.NONE || known == j ? known : ofNode[node];
      }
    }
    return IntStream.range(0, count).map(j -> leaks.test(j) ? j : ofNode[basis.near(j)]).toArray();
  }

  private static boolean isInSoil(Element probe, Elements elements) {
    int nearest = elements.nearest(probe.axis.start()).index;
    return probe.z <= 0
        && (elements.leaks(nearest)
            || elements.covers[nearest].shareOfMetal(probe.radius, ProbeReading.TYPING_TOLERANCE)
                == 0);
  }
}
