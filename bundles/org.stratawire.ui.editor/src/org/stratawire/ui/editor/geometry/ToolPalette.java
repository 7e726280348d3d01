package org.stratawire.ui.editor.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.editor.geometry.tools.AreaTool;
import org.stratawire.ui.editor.geometry.tools.BackgroundTool;
import org.stratawire.ui.editor.geometry.tools.DrawingTool;
import org.stratawire.ui.editor.geometry.tools.FenceTool;
import org.stratawire.ui.editor.geometry.tools.GridTool;
import org.stratawire.ui.editor.geometry.tools.MeasureTool;
import org.stratawire.ui.editor.geometry.tools.PileTool;
import org.stratawire.ui.editor.geometry.tools.PlateTool;
import org.stratawire.ui.editor.geometry.tools.ProfileTool;
import org.stratawire.ui.editor.geometry.tools.RodTool;
import org.stratawire.ui.editor.geometry.tools.WireTool;
import org.stratawire.ui.session.CaseSession;

/** The buttons of the drawing tools, in a column beside the drawing. */
final class ToolPalette {
  private final List<Entry> entries = new ArrayList<>();
  private final ToolBar bar;
  private final ToolItem select;
  private final Consumer<DrawingTool> use;

  private record Entry(DrawingTool tool, ToolItem item, char key) {}

  /** The listener is given the tool that is chosen, or null for selecting. */
  ToolPalette(Composite parent, Consumer<DrawingTool> use) {
    this.use = use;
    bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT | SWT.VERTICAL);
    GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 50).applyTo(bar);
    select =
        Widgets.tool(
            bar, SWT.CHECK, "pointer", "Select and move objects (Esc)", () -> use.accept(null));
    select.setText("Select");
    offer(new WireTool(), "Wire", 'w');
    offer(new GridTool(), "Grid", 'g');
    offer(new RodTool(), "Rod", 'o');
    offer(new FenceTool(), "Fence", 'f');
    offer(new PlateTool(), "Plate", 't');
    offer(new PileTool(), "Piles", 'i');
    offer(new AreaTool(), "Area", 'a');
    offer(new ProfileTool(), "Profile", 'p');
    offer(new MeasureTool(), "Measure", 'd');
    offer(new BackgroundTool(), "Background", 'b');
  }

  /** Marks the tool in use. Null stands for selecting. */
  void show(DrawingTool tool) {
    select.setSelection(tool == null);
    entries.forEach(each -> each.item().setSelection(each.tool() == tool));
  }

  /** Enables the tools that a case allows, or with null none. */
  void enable(CaseSession session) {
    entries.forEach(
        each -> each.item().setEnabled(session != null && each.tool().isAvailable(session)));
  }

  /** Takes up the tool of a letter. Returns whether there is one. */
  boolean press(char letter) {
    Optional<Entry> entry =
        entries.stream()
            .filter(each -> each.key() == letter && each.item().getEnabled())
            .findFirst();
    entry.ifPresent(each -> use.accept(each.tool()));
    return entry.isPresent();
  }

  /** A second click on a button goes back to selecting. */
  private void offer(DrawingTool tool, String label, char key) {
    DrawingTool.Description description = tool.description();
    int index = entries.size();
    ToolItem item =
        Widgets.tool(
            bar,
            SWT.CHECK,
            description.id(),
            description.tip() + " (" + Character.toUpperCase(key) + ")",
            () -> use.accept(entries.get(index).item().getSelection() ? tool : null));
    item.setText(label);
    entries.add(new Entry(tool, item, key));
  }
}
