package org.stratawire.solver.internal.mesh;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.stratawire.geometry.DisjointSets;
import org.stratawire.geometry.Gap;
import org.stratawire.geometry.WirePoint;
import org.stratawire.green.LayeredEarth;
import org.stratawire.solver.Excitation;
import org.stratawire.solver.InputException;
import org.stratawire.solver.LumpedLoad;

/** Finds the circuits that have no finite answer at 0 Hz. */
public final class DirectCurrentCheck {
  private DirectCurrentCheck() {}

  /** Throws an {@link InputException} for the first source at fault. */
  public static void run(Layout layout) {
    var paths = new DisjointSets(layout.nodeCount());
    for (Stretch stretch : layout.stretches()) {
      if (!layout.hasLoad(stretch, LumpedLoad::blocksDirectCurrent)) {
        paths.join(stretch.fromNode(), stretch.toNode());
      }
      if (layout.isEarthed(stretch) && drains(layout.earth(), stretch.layer())) {
        paths.join(Layout.GROUND, stretch.fromNode());
        paths.join(Layout.GROUND, stretch.toNode());
      }
    }
    Iterator<WirePoint> injections = layout.injections().iterator();
    Iterator<Gap> gaps = layout.voltageGaps().iterator();
    Iterator<Gap> forced = layout.seriesCurrentGaps().iterator();
    for (Excitation source : layout.problem().excitations()) {
      if (source instanceof Excitation.Current) {
        if (paths.find(layout.node(injections.next())) != Layout.GROUND) {
          throw new InputException(
              "source '"
                  + source.name()
                  + "' has no path to earth at 0 Hz. Add a bare electrode in conducting soil, or leave out 0 Hz");
        }
      } else if (source instanceof Excitation.SeriesCurrent) {
        Gap gap = forced.next();
        if (layout.stretches().stream()
            .anyMatch(
                each ->
                    each.isIn(gap) && paths.find(each.fromNode()) != paths.find(each.toNode()))) {
          throw new InputException(
              "source '"
                  + source.name()
                  + "' is in no closed path at 0 Hz. Close one, or leave out 0 Hz");
        }
      } else if (isShorted(layout, gaps.next())) {
        throw new InputException(
            "source '"
                + source.name()
                + "' is in a loop with no loss at 0 Hz. Give the wires a finite conductivity, add a resistor, or leave out 0 Hz");
      }
    }
    for (int layer = 2; layer < layout.earth().layerCount(); layer++) {
      if (layout.earth().soil(layer).conductivity() == 0
          && layout.earth().soil(layer - 1).conductivity() > 0) {
        throw new InputException(
            "soil on a layer that does not conduct has no remote earth at 0 Hz. Give that layer a finite resistivity, or leave out 0 Hz");
      }
    }
  }

  private static boolean drains(LayeredEarth earth, int layer) {
    return IntStream.range(layer, earth.layerCount())
        .allMatch(each -> earth.soil(each).conductivity() > 0);
  }

  private static boolean isShorted(Layout layout, Gap gap) {
    List<Stretch> lossless =
        layout.stretches().stream().filter(stretch -> layout.lossRank(stretch) == 0).toList();
    for (Stretch driven : lossless) {
      if (driven.isIn(gap)) {
        var others = new DisjointSets(layout.nodeCount());
        lossless.stream()
            .filter(stretch -> stretch != driven)
            .forEach(stretch -> others.join(stretch.fromNode(), stretch.toNode()));
        if (others.find(driven.fromNode()) == others.find(driven.toNode())) {
          return true;
        }
      }
    }
    return false;
  }
}
