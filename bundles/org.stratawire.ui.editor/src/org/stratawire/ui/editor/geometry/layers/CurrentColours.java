package org.stratawire.ui.editor.geometry.layers;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.stratawire.geometry.Line;
import org.stratawire.model.text.NumberText;
import org.stratawire.results.CurrentSnapshot;
import org.stratawire.solver.Currents;
import org.stratawire.solver.MeshSegment;
import org.stratawire.ui.common.Palette;
import org.stratawire.ui.editor.geometry.scene.ProjectedGraphics;
import org.stratawire.ui.editor.geometry.scene.Projection;

/** Colours segments by the magnitude of their current, with a legend. */
final class CurrentColours {
  /**
   * ComplexPart of the plasma scale, which keeps its order for the colour-blind and shows on both
   * themes.
   */
  private static final int[] STOPS = {0x5B3FD1, 0x9C27A0, 0xD5546E, 0xF38A48, 0xF0C020};

  private static final int LEVELS = 24;

  private final Currents currents;
  private final String title;
  private final double largest;

  CurrentColours(CurrentSnapshot snapshot, String strategy) {
    currents = snapshot.currents();
    title = "|I| at " + snapshot.label() + ", " + strategy;
    largest = Math.max(snapshot.largest(), currents.largest());
  }

  List<MeshSegment> segments() {
    return currents.segments();
  }

  /** Draws the segments, less those of the conductors with some names. */
  void paintWires(ProjectedGraphics graphics, Set<String> hidden) {

    List<Color> colours =
        IntStream.rangeClosed(0, LEVELS)
            .mapToObj(level -> colour((double) level / LEVELS))
            .toList();
    for (int k = 0; k < segments().size(); k++) {
      Line axis = segments().get(k).axis();
      if (hidden.contains(segments().get(k).conductor()) || !graphics.showsLength(axis)) {
        continue;
      }
      // The current is linear on a segment, so one that is long on the screen takes several
      // colours.
      int pieces = (int) Math.max(1, Math.min(8, axis.length() * graphics.camera().scale() / 12));
      for (int piece = 0; piece < pieces; piece++) {
        double share = largest == 0 ? 0 : currents.at(k, (piece + 0.5) / pieces).abs() / largest;
        graphics.gc().setForeground(colours.get((int) Math.round(LEVELS * Math.min(1, share))));
        graphics.line(
            axis.at(axis.length() * piece / pieces), axis.at(axis.length() * (piece + 1) / pieces));
      }
    }
  }

  void paintLegend(ProjectedGraphics graphics) {
    GC gc = graphics.gc();

    int line = gc.getFontMetrics().getHeight();
    int width = Math.max(gc.stringExtent(title).x, 6 * line);
    int left = graphics.camera().projection() == Projection.ORBIT ? 8 : Rulers.width(graphics) + 6;
    gc.setBackground(Palette.paper());
    gc.setAlpha(215);
    gc.fillRectangle(left - 4, 2, width + 8, 2 * line + 14);
    gc.setAlpha(255);
    for (int k = 0; k < width; k++) {
      gc.setBackground(colour((double) k / width));
      gc.fillRectangle(left + k, line + 5, 1, 8);
    }
    gc.setForeground(Palette.ink());
    graphics.text(title, left, 3, 0, 0);
    graphics.text("0", left, line + 14, 0, 0);
    graphics.text(NumberText.quantity(largest, "A"), left + width, line + 14, 1, 0);
  }

  private static Color colour(double share) {
    double place = share * (STOPS.length - 1);
    int stop = Math.min((int) place, STOPS.length - 2);
    return Palette.mix(Palette.rgb(STOPS[stop]), Palette.rgb(STOPS[stop + 1]), place - stop);
  }
}
