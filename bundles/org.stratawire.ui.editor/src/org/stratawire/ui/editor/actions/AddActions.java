package org.stratawire.ui.editor.actions;

import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.Separator;
import org.stratawire.model.CasePackage;
import org.stratawire.model.value.Attributes;
import org.stratawire.ui.common.Icons;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.session.CaseSession;
import org.stratawire.ui.session.objects.CaseSection;

/** The actions that add a new object. */
public final class AddActions {
  /** The kinds that have an icon of their own. The others have that of their section. */
  private static final Map<EClass, String> ICONS =
      Map.of(
          CasePackage.Literals.OUTLINE_GRID,
          "grid",
          CasePackage.Literals.FENCE,
          "fence",
          CasePackage.Literals.ROD_ROW,
          "rod",
          CasePackage.Literals.PLATE,
          "plate",
          CasePackage.Literals.PILE_ARRAY,
          "piles");

  private AddActions() {}

  /** Gives a menu one action for each kind of object, section by section. */
  public static void fill(IContributionManager menu, CaseSession session) {
    for (CaseSection section : CaseSection.values()) {
      for (EClass kind : section.kinds()) {
        Action action = Widgets.action(Attributes.label(kind), () -> session.edits().add(kind));
        action.setImageDescriptor(Icons.descriptor(ICONS.getOrDefault(kind, section.icon())));
        action.setEnabled(section.feature().isMany() || section.members(session.model()).isEmpty());
        menu.add(action);
      }
      menu.add(new Separator());
    }
  }
}
