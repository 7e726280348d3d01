package org.stratawire.ui.editor.geometry.tools;

import java.util.List;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.PileArray;
import org.stratawire.ui.editor.drafting.PlanRectangle;
import org.stratawire.ui.editor.drafting.Setting;
import org.stratawire.ui.session.objects.ObjectDefaults;

/** Draws an array of piles. */
public final class PileTool extends RectangleTool {
  @Override
  public Description description() {
    return new Description(
        "piles",
        "Fill a rectangle with rows of steel piles, as in a solar farm",
        "Click the place of the first pile, or type it as x y. You can also drag a rectangle. Esc leaves the tool.");
  }

  @Override
  public List<Setting> options() {
    return List.of(Setting.PILE_SPACING, Setting.ROW_SPACING);
  }

  @Override
  Conductor fill(PlanRectangle rectangle) {
    var array = (PileArray) ObjectDefaults.unplaced(CasePackage.Literals.PILE_ARRAY);
    array.setPileSpacing(settings.number(Setting.PILE_SPACING));
    array.setRowSpacing(settings.number(Setting.ROW_SPACING));
    rectangle.fill(array);
    return array;
  }
}
