package org.stratawire.ui.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.stratawire.model.Background;
import org.stratawire.model.Conductor;
import org.stratawire.model.Layer;
import org.stratawire.model.PowerLine;
import org.stratawire.model.Source;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Attributes;
import org.stratawire.model.variants.StudyChain;
import org.stratawire.ui.common.FormLinks;
import org.stratawire.ui.common.Palette;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.editor.actions.CaseClipboard;
import org.stratawire.ui.editor.actions.SelectActions;
import org.stratawire.ui.editor.safety.LineDialog;
import org.stratawire.ui.session.CaseSession;
import org.stratawire.ui.session.objects.AttributeText;
import org.stratawire.ui.session.objects.CaseSection;
import org.stratawire.ui.session.objects.ObjectKind;

/** The form of the selected object, with the explanation of the focused field below it. */
public final class DetailsPanel {
  private static final int MOST_SPARES = 4;

  private final FormToolkit toolkit;
  private final CaseSession session;
  private final ScrolledForm form;
  private final Label help;
  private final VaryLink varyLink;
  private Object subject;
  private FormPage page;

  /** Hidden pages, the oldest first. Filling one again is far quicker than making its controls. */
  private final List<FormPage> spares = new ArrayList<>();

  /** Creates the panel, which follows the selection of a session. */
  public DetailsPanel(Composite parent, FormToolkit toolkit, CaseSession session) {
    this.toolkit = toolkit;
    this.session = session;
    Composite panel = toolkit.createComposite(parent, SWT.BORDER);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(panel);
    form = Widgets.named(toolkit.createScrolledForm(panel), "details");
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(form);
    GridLayoutFactory.fillDefaults().applyTo(form.getBody());
    Composite foot = Widgets.row(panel, 1);
    GridLayoutFactory.swtDefaults().margins(8, 6).applyTo(foot);
    foot.setBackground(Palette.shade(0.05));
    help = Widgets.named(new Label(foot, SWT.WRAP), "help");
    help.setBackground(foot.getBackground());
    Widgets.stretch(help);
    varyLink = new VaryLink(foot, toolkit, form);
    session.listen(this::update);
    update(CaseSession.Change.SELECTION);
  }

  /** Focuses the field of a feature, or else the first. Returns whether there is one. */
  public boolean focus(Optional<EStructuralFeature> feature) {
    return page.fields != null ? page.fields.focus(feature) : page.body.setFocus();
  }

  private void update(CaseSession.Change change) {
    List<Object> selection = session.selection();
    Object wanted = selection.size() == 1 ? selection.get(0) : selection;
    if (!wanted.equals(subject)) {
      subject = wanted;
      turnPage();
    } else if (page != null) {
      page.update(change);
    }
  }

  private void turnPage() {
    varyLink.hide();
    FormPage old = page;
    page = null;
    if (old != null && old.canServeAgain()) {
      spares.add(old);
    } else if (old != null) {
      old.dispose();
    }
    List<EObject> objects = subject instanceof List<?> ? session.edits().selected() : List.of();
    List<EObject> conductors = objects.stream().filter(Conductor.class::isInstance).toList();
    List<EObject> edited = conductors.isEmpty() ? objects : conductors;
    FormPage next = spareFor(edited);
    if (old != null && next != old && spares.contains(old)) {
      Widgets.reveal(old.body, false);
    }
    if (spares.size() > MOST_SPARES) {
      spares.remove(0).dispose();
    }
    page = next == null ? new FormPage(form.getBody(), toolkit) : next;
    Widgets.reveal(page.body, true);
    if (subject instanceof EObject object) {
      page.setHeading(Attributes.label(object.eClass()));
      explain(AttributeText.help(object.eClass()));
      if (next == null) {
        addForm(page.body, object);
      }
    } else if (subject instanceof CaseSection section) {
      addLinks(section);
    } else if (objects.isEmpty()) {
      page.setHeading("Nothing selected");
      explain(
          "Click an object to edit it. To edit several at once, drag a box around them in the drawing.");
    } else {
      page.setHeading(ObjectKind.count(objects));
      if (next == null) {
        page.shared = new SelectionForm(page.body, toolkit, session, edited, this::explain);
        link("Keep one kind selected...", "selection.narrow", this::offerKinds);
      }
      explain(
          page.shared.isEmpty()
              ? "These objects have no field in common."
              : "A value that you type here goes to all selected "
                  + (conductors.isEmpty() ? "objects" : "conductors")
                  + ". Their other values stay.");
    }
    form.reflow(true);
    // The form lays its body out only if that changes its size.
    form.getBody().layout(true);
    if (next == null) {
      page.body.layout(true, true);
    }
  }

  /**
   * Takes a spare page that has the fields of the subject, and fills it. Returns null if none has.
   */
  private FormPage spareFor(List<EObject> edited) {
    for (FormPage spare : spares) {
      if (subject instanceof EObject object
          ? spare.fields != null && spare.fields.showInstead(object)
          : spare.shared != null && !edited.isEmpty() && spare.shared.showInstead(edited)) {
        spares.remove(spare);
        return spare;
      }
    }
    return null;
  }

  private void offerKinds() {
    var mouse = form.toControl(form.getDisplay().getCursorLocation());
    Widgets.popUp(
        form,
        new Rectangle(mouse.x, mouse.y, 0, 0),
        menu -> SelectActions.fillKinds(menu, session, session.edits().selected()));
  }

  private void addLinks(CaseSection section) {
    page.setHeading(section.label());
    explain(
        AttributeText.help(section.feature())
            + (section.feature().isMany()
                    && section != CaseSection.STUDIES
                    && section != CaseSection.AREAS
                    && section != CaseSection.LINES
                ? " You can also paste rows from a spreadsheet here."
                : ""));
    for (EClass kind : section.kinds()) {
      link(
          section == CaseSection.MESHING
              ? "Limit the segment length"
              : "Add " + Labels.words(kind.getName()),
          "add." + kind.getName(),
          () -> session.edits().add(kind));
    }
    if (section == CaseSection.SOUNDINGS) {
      link(
          "Paste readings from a spreadsheet",
          "sounding.paste",
          () -> CaseClipboard.paste(session));
      link(
          "Open a table of readings...",
          "sounding.open",
          () -> CaseClipboard.openSoundings(session));
    }
  }

  private void addForm(Composite body, EObject object) {
    Runnable reflow =
        () -> {
          body.layout(true, true);
          form.reflow(true);
        };

    page.fields = new ObjectForm(body, toolkit, session, object, this::explain);
    if (object instanceof Layer layer) {
      page.pane = new DispersionPanel(body, toolkit, layer, reflow);
    } else if (object instanceof Background background) {
      page.pane = new BackgroundPanel(body, toolkit, session, background, reflow);
    } else if (object instanceof PowerLine line) {
      link(
          "Impedances from dimensions...",
          "line.dimensions",
          () -> new LineDialog(form.getShell(), session, line).open());
    } else if (object instanceof Source source) {
      page.pane = new WaveformPanel(body, toolkit, session, source, this::explain, reflow);
    } else if (StudyChain.holding(object).isPresent()) {
      page.pane =
          new ParameterPanel(
              body, toolkit, session, StudyChain.holding(object).get(), this::explain, reflow);
    }
    if (page.pane != null) {
      page.pane.update(CaseSession.Change.MODEL);
    }
  }

  /** The action replaces the form, which must not happen inside the link's own event. */
  private void link(String text, String id, Runnable action) {
    GridDataFactory.swtDefaults()
        .span(3, 1)
        .applyTo(
            Widgets.named(
                FormLinks.create(
                    toolkit, page.body, text, () -> form.getDisplay().asyncExec(action)),
                id));
  }

  private void explain(String text) {
    if (!text.equals(help.getText())) {
      help.setText(text);
      form.getParent().layout(new Control[] {help});
    }
  }
}
