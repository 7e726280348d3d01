package org.stratawire.ui.editor.forms;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.stratawire.ui.common.FormLinks;
import org.stratawire.ui.common.Widgets;

/** The link "Vary this" below a form. It acts on the field that has the focus. */
final class VaryLink {
  private static final String KEY = VaryLink.class.getName();

  private final Composite form;
  private final Hyperlink link;
  private Offer focused;

  private record Offer(Control field, BooleanSupplier holds, Runnable vary) {}

  /** Makes the link for the fields within a form. It is hidden until one of them has the focus. */
  VaryLink(Composite parent, FormToolkit toolkit, Composite form) {
    this.form = form;
    link =
        Widgets.named(
            FormLinks.create(toolkit, parent, "Vary this", () -> focused.vary().run()), "vary");
    link.setToolTipText("Run the study for several values of this field");
    link.setBackground(parent.getBackground());
    link.setLayoutData(new GridData());
    hide();
    Listener follow =
        event -> {
          if (event.widget != link) {
            show(
                event.widget.getData(KEY) instanceof Offer offer
                        && isInForm(offer.field())
                        && offer.holds().getAsBoolean()
                    ? offer
                    : null);
          }
        };
    Display display = parent.getDisplay();
    display.addFilter(SWT.FocusIn, follow);
    link.addListener(SWT.Dispose, event -> display.removeFilter(SWT.FocusIn, follow));
  }

  /** Says when the link serves a field, and what it then does. */
  static void offer(Control field, BooleanSupplier holds, Runnable vary) {
    field.setData(KEY, new Offer(field, holds, vary));
  }

  void hide() {
    show(null);
  }

  private void show(Offer offer) {
    focused = offer;
    if (!link.isDisposed() && link.getVisible() != (offer != null)) {
      Widgets.reveal(link, offer != null);
      link.getParent().getParent().layout(new Control[] {link});
    }
  }

  private boolean isInForm(Control field) {
    return Stream.iterate(field.getParent(), Objects::nonNull, Composite::getParent)
        .anyMatch(form::equals);
  }
}
