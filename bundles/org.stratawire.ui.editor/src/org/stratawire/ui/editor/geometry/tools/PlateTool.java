package org.stratawire.ui.editor.geometry.tools;

import java.util.List;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.Plate;
import org.stratawire.ui.editor.drafting.PlanRectangle;
import org.stratawire.ui.editor.drafting.Setting;
import org.stratawire.ui.session.objects.ObjectDefaults;

/** Draws a level plate. */
public final class PlateTool extends RectangleTool {
  @Override
  public Description description() {
    return new Description(
        "plate",
        "Draw a level plate. Its form makes a reinforcing mat of it",
        "Click the first corner of the plate, or type it as x y. You can also drag a rectangle. Esc leaves the tool.");
  }

  @Override
  public List<Setting> options() {
    return List.of(Setting.PLATE_THICKNESS, Setting.DEPTH);
  }

  @Override
  Conductor fill(PlanRectangle rectangle) {
    var plate = (Plate) ObjectDefaults.unplaced(CasePackage.Literals.PLATE);
    plate.setRadius(settings.number(Setting.PLATE_THICKNESS) / 2);
    rectangle.fill(plate);
    return plate;
  }
}
