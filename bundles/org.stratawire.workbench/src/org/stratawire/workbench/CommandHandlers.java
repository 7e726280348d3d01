package org.stratawire.workbench;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.IHandlerService;
import org.stratawire.exchange.formats.ExportFormat;
import org.stratawire.model.Case;
import org.stratawire.model.Conductor;
import org.stratawire.study.Product;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.editor.CaseEditor;
import org.stratawire.ui.editor.actions.Arrangement;
import org.stratawire.ui.editor.actions.CaseClipboard;
import org.stratawire.ui.editor.actions.SelectActions;
import org.stratawire.ui.editor.geometry.GeometryView;
import org.stratawire.ui.results.KernelWindow;
import org.stratawire.ui.results.ResultsView;
import org.stratawire.ui.session.CaseSession;
import org.stratawire.ui.session.runs.StudyRun;

/**
 * The handlers of the commands in plugin.xml. They act on the active case, whatever has the focus.
 */
final class CommandHandlers {
  /** These commands act on the text that is being typed. */
  private static final Set<String> TEXT_COMMANDS =
      Set.of("selectAll", "delete", "copy", "paste", "cut");

  private final IWorkbenchWindow window;
  private final WindowLayout layout;

  CommandHandlers(IWorkbenchWindow window, WindowLayout layout) {
    this.layout = layout;
    this.window = window;
  }

  void activate() {
    always("open", () -> new CaseOpener().choose());
    always("import", () -> new CaseOpener().chooseImport());
    always("start", () -> new CaseOpener().showStartPage());
    always("plugins", () -> new PluginsDialog(window.getShell()).open());
    always("reloadPlugins", new PluginReload(window, layout)::start);
    always("quit", window.getWorkbench()::close);
    always("manual", () -> Manual.open("README"));
    always(
        "about",
        () ->
            MessageDialog.openInformation(
                window.getShell(),
                "About " + Product.NAME,
                Product.NAME
                    + " "
                    + Product.version()
                    + "\n\nWires in and above layered earth.\nThe manual lists the third-party software that it holds."));
    onCase(
        "save",
        editor ->
            editor.isDirty()
                || editor.file() == null
                || Widgets.takenOver(Widgets.FINISH_TYPING).isPresent(),
        editor -> editor.doSave(new NullProgressMonitor()));
    onCase("saveAs", editor -> true, CaseEditor::doSaveAs);
    onCase("close", editor -> true, editor -> page().closeEditor(editor, true));
    onCase(
        "exportResults",
        editor -> results().filter(ResultsView::hasResults).isPresent(),
        editor -> {
          layout.uncoverResults();
          results().ifPresent(ResultsView::exportResults);
        });
    onCase(
        "exportReport",
        editor -> results().filter(ResultsView::hasResults).isPresent(),
        editor -> {
          layout.uncoverResults();
          results().ifPresent(ResultsView::exportReport);
        });
    for (ExportFormat format : ExportFormat.values()) {
      onCase(
          "export." + format.name().toLowerCase(Locale.ROOT),
          editor -> true,
          editor -> CaseExport.ask(editor, format));
    }
    onRun("converge", CaseSession::checkConvergence);
    onCase(
        "pin",
        editor -> editor.session().runs().run() != null,
        editor -> results().ifPresent(ResultsView::pin));
    onCase(
        "openGoverning",
        editor -> governing(editor).isPresent(),
        editor ->
            new CaseOpener()
                .openUnsaved(
                    editor.session().runs().run().caseName() + " (governing)",
                    governing(editor).orElseThrow()));
    onRun("solve", session -> session.run(false));
    onRun("compare", session -> session.run(true));
    onCase(
        "cancel",
        editor -> editor.session().runs().isRunning(),
        editor -> editor.session().runs().cancel());
    onCase("kernels", editor -> true, editor -> KernelWindow.open(page()));
    onCase("nextPane", editor -> true, this::nextPane);
    onCase(
        "nextProblem",
        editor -> !editor.session().findings().isEmpty(),
        editor -> {
          layout.restore();
          editor.showNextProblem();
        });
    onCase("fillWithDrawing", editor -> true, editor -> layout.toggleDrawing());
    onCase("fillWithPane", editor -> true, editor -> layout.toggleFocused());
    always("resetLayout", layout::reset);
    onCase("nextCase", editor -> page().getEditorReferences().length > 1, this::nextCase);
    activateEditing();
    activateSelecting();
  }

  private void activateSelecting() {
    Predicate<CaseEditor> placed = editor -> !editor.session().edits().placed().isEmpty();
    // A table and a list that can be typed in have their own use for the key.
    Predicate<Control> keepsKey = focus -> focus instanceof Table || focus instanceof Combo;
    onTextOrCase(
        "selectAll",
        Text::selectAll,
        editor -> !keepsKey.test(Display.getCurrent().getFocusControl()),
        SelectActions::selectAll);
    onCase("selectSimilar", placed, editor -> SelectActions.selectSimilar(editor.session()));
    onCase("selectOthers", editor -> true, editor -> SelectActions.invert(editor.session()));
    onCase(
        "find",
        editor -> true,
        editor -> {
          page().activate(editor);
          editor.focusFilter();
        });
    onCase(
        "hide", placed, editor -> editor.session().view().hide(editor.session().edits().placed()));
    onCase(
        "showHidden",
        editor -> editor.session().view().hiddenCount() > 0,
        editor -> editor.session().view().showAll());
    for (Arrangement each : Arrangement.values()) {
      onCase(
          "arrange." + each.name().toLowerCase(Locale.ROOT),
          placed,
          editor -> each.ask(editor.session()));
    }
  }

  private void activateEditing() {
    Predicate<CaseEditor> selected = editor -> !editor.session().edits().selected().isEmpty();
    onCase(
        "undo",
        editor -> editor.session().stack().canUndo(),
        editor -> editor.session().step(true));
    onCase(
        "redo",
        editor -> editor.session().stack().canRedo(),
        editor -> editor.session().step(false));
    onCase("duplicate", selected, editor -> editor.session().edits().duplicate());
    onCase(
        "copyTable",
        editor ->
            editor.session().edits().selected().stream().anyMatch(Conductor.class::isInstance),
        editor -> CaseClipboard.copyTable(editor.session()));
    onCase("moveUp", selected, editor -> editor.session().edits().move(-1));
    onCase("moveDown", selected, editor -> editor.session().edits().move(1));
    onTextOrCase("delete", text -> text.insert(""), selected, session -> session.edits().delete());
    onTextOrCase("copy", Text::copy, selected, CaseClipboard::copy);
    onTextOrCase("paste", Text::paste, editor -> true, CaseClipboard::paste);
    onTextOrCase(
        "cut",
        Text::cut,
        selected,
        session -> {
          CaseClipboard.copy(session);
          session.edits().delete();
        });
  }

  private void onRun(String id, Consumer<CaseSession> start) {
    onCase(
        id,
        editor -> true,
        editor -> {
          layout.uncoverResults();
          start.accept(editor.session());
        });
  }

  private void nextPane(CaseEditor editor) {
    layout.restore();
    IWorkbenchPart active = page().getActivePart();
    if (active != editor || !editor.focusNext()) {
      IWorkbenchPart next =
          active == editor
              ? page().findView(GeometryView.ID)
              : active instanceof GeometryView && layout.showsResults()
                  ? page().findView(ResultsView.ID)
                  : editor;
      page().activate(next);
    }
  }

  private void nextCase(CaseEditor editor) {
    List<IEditorPart> editors =
        Stream.of(page().getEditorReferences()).map(each -> each.getEditor(true)).toList();
    page().activate(editors.get((editors.indexOf(editor) + 1) % editors.size()));
  }

  private static Optional<Case> governing(CaseEditor editor) {
    return Optional.ofNullable(editor.session().runs().run()).flatMap(StudyRun::governingCase);
  }

  private IWorkbenchPage page() {
    return window.getActivePage();
  }

  private Optional<ResultsView> results() {
    return Optional.ofNullable((ResultsView) page().findView(ResultsView.ID));
  }

  private void onTextOrCase(
      String id,
      Consumer<Text> inText,
      Predicate<CaseEditor> enabled,
      Consumer<CaseSession> onObjects) {
    Supplier<Control> focus = () -> Display.getCurrent().getFocusControl();
    onCase(
        id,
        editor ->
            focus.get() instanceof Text
                || Widgets.takenOver(id).isPresent()
                || enabled.test(editor) && page().getActivePart() != results().orElse(null),
        editor -> {
          Optional<Runnable> own = Widgets.takenOver(id);
          if (own.isPresent()) {
            own.get().run();
          } else if (focus.get() instanceof Text text) {
            inText.accept(text);
          } else {
            onObjects.accept(editor.session());
          }
        });
  }

  private void onCase(String id, Predicate<CaseEditor> enabled, Consumer<CaseEditor> action) {
    handle(
        id,
        () ->
            page() != null
                && page().getActiveEditor() instanceof CaseEditor editor
                && enabled.test(editor),
        () -> action.accept((CaseEditor) page().getActiveEditor()));
  }

  /**
   * Puts the text of an open cell into the case. Returns false if the cell refuses it, and stays.
   */
  private static boolean finishTyping() {
    Widgets.takenOver(Widgets.FINISH_TYPING).ifPresent(Runnable::run);
    return Widgets.takenOver(Widgets.FINISH_TYPING).isEmpty();
  }

  private void always(String id, Runnable action) {
    handle(id, () -> true, action);
  }

  private void handle(String id, BooleanSupplier enabled, Runnable action) {
    var handler =
        new AbstractHandler() {
          @Override
          public boolean isEnabled() {
            return enabled.getAsBoolean();
          }

          @Override
          public Object execute(ExecutionEvent event) {
            if (TEXT_COMMANDS.contains(id) || finishTyping()) {
              action.run();
            }
            return null;
          }
        };
    window.getService(IHandlerService.class).activateHandler("org.stratawire." + id, handler);
  }
}
