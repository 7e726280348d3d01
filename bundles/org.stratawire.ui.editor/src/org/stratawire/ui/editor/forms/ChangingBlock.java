package org.stratawire.ui.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.stratawire.ui.session.CaseSession;

/** A part of a form whose controls are made anew when the case calls for others. */
final class ChangingBlock implements FormPanel {
  private final Composite body;
  private final Supplier<Object> shape;
  private final Consumer<ChangingBlock> fill;
  private final Runnable reflow;
  private final List<FormPanel> parts = new ArrayList<>();
  private Object built;

  /**
   * Adds the block to a form, and fills it.
   *
   * @param shape gives a value that changes when other controls are needed
   */
  ChangingBlock(
      Composite parent,
      FormToolkit toolkit,
      Supplier<Object> shape,
      Consumer<ChangingBlock> fill,
      Runnable reflow) {
    this.shape = shape;
    this.fill = fill;
    this.reflow = reflow;
    body = FormPanel.block(parent, toolkit, 3);
    build();
  }

  Composite body() {
    return body;
  }

  /** Adds something that follows the case for as long as the present controls live. */
  void add(FormPanel part) {
    parts.add(part);
    part.update(CaseSession.Change.MODEL);
  }

  @Override
  public void update(CaseSession.Change change) {
    if (shape.get().equals(built)) {
      parts.forEach(part -> part.update(change));
      return;
    }
    // Not at once, as one of the controls that go may be what has changed the case.
    body.getDisplay()
        .asyncExec(
            () -> {
              if (!body.isDisposed() && !shape.get().equals(built)) {
                build();
                reflow.run();
              }
            });
  }

  @Override
  public void dispose() {
    parts.forEach(FormPanel::dispose);
    parts.clear();
  }

  private void build() {
    built = shape.get();
    dispose();
    Stream.of(body.getChildren()).forEach(Widget::dispose);
    fill.accept(this);
  }
}
