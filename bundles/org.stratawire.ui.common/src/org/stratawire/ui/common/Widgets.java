package org.stratawire.ui.common;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.stratawire.results.table.Summary;

/** Small helpers for building controls. */
public final class Widgets {
  /** The key of the name by which tests find a widget. */
  public static final String ID = "testId";

  /** The command that a cell takes over, to hand in its text before another command runs. */
  public static final String FINISH_TYPING = "finishTyping";

  private Widgets() {}

  /** Names a widget, and returns it. */
  public static <T extends @NonNull Widget> T named(T widget, String id) {
    widget.setData(ID, id);
    return widget;
  }

  /** Returns a row of columns that fills the width of a grid layout. */
  public static Composite row(Composite parent, int columns) {
    var row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(4, 4).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  /** Lets a control, while it has the focus, do its own work for a command such as "paste". */
  public static void takeOver(Control control, String command, Runnable work) {
    control.setData("command." + command, work);
  }

  /** Returns that work, if the control with the focus has any. */
  public static Optional<Runnable> takenOver(String command) {
    return Optional.ofNullable(Display.getCurrent().getFocusControl())
        .map(focus -> (Runnable) focus.getData("command." + command));
  }

  /** Returns the font of headings. */
  public static Font boldFont() {
    return JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
  }

  /**
   * Lets a control fill the width of its cell in a grid layout. Its text wraps, and does not widen
   * the cell.
   */
  public static void stretch(Control control) {
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(control);
  }

  /** Shows a control in a grid layout, or hides it and frees its place. */
  public static void reveal(Control control, boolean visible) {
    control.setVisible(visible);
    ((GridData) control.getLayoutData()).exclude = !visible;
  }

  /** Adds an item to a tool bar. The icon may be null. */
  public static ToolItem tool(ToolBar bar, int style, String icon, String tip, Runnable action) {
    var item = new ToolItem(bar, style);
    if (icon != null) {
      item.setImage(Icons.get(icon));
      named(item, icon);
    }
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  /** Returns a push button with a name for tests. */
  public static Button button(
      Composite parent, String id, String text, String tip, Runnable action) {
    Button button = named(new Button(parent, SWT.PUSH), id);
    button.setText(text);
    button.setToolTipText(tip);
    button.setLayoutData(new GridData());
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** Returns a list to choose from, which shares the spare width of its row. */
  public static Combo choice(Composite parent, String id, String tip, Runnable chosen) {
    Combo combo = named(new Combo(parent, SWT.READ_ONLY), id);
    combo.setToolTipText(tip);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(combo);
    combo.addListener(SWT.Selection, event -> chosen.run());
    return combo;
  }

  /** Sets the items of a list. The chosen one stays if it is still there. */
  public static void offer(Combo combo, List<String> items, String otherwise) {
    if (!items.equals(List.of(combo.getItems()))) {
      String chosen = items.contains(combo.getText()) ? combo.getText() : otherwise;
      combo.setItems(items.toArray(String[]::new));
      combo.select(Math.max(0, items.indexOf(chosen)));
    }
    combo.setEnabled(!items.isEmpty());
  }

  /** Replaces the columns and rows of a table. */
  public static void fill(Table table, Summary.Table content) {
    table.removeAll();
    Stream.of(table.getColumns()).forEach(Widget::dispose);
    for (String heading : content.header()) {
      new TableColumn(table, table.getColumnCount() < content.textColumns() ? SWT.LEFT : SWT.RIGHT)
          .setText(plain(Summary.capitalised(heading)));
    }
    content
        .rows()
        .forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
  }

  /** Returns an action for a menu. */
  public static Action action(String text, Runnable work) {
    return new Action(plain(text).replace("@", "\uff20")) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  /** Opens a menu below a place in a control, and disposes of it afterwards. */
  public static void popUp(Control control, Rectangle place, Consumer<IMenuManager> fill) {
    var manager = new MenuManager();
    fill.accept(manager);
    Menu menu = manager.createContextMenu(control);
    menu.addListener(SWT.Hide, event -> control.getDisplay().asyncExec(manager::dispose));
    menu.setLocation(control.toDisplay(place.x, place.y + place.height));
    menu.setVisible(true);
  }

  /** Keeps each number on one line with its unit, when a text wraps. */
  public static String unbroken(String text) {
    return text.replaceAll("(?<=\\d) ", "\u00a0");
  }

  /** Keeps an ampersand in a user's text from being taken for a mnemonic. */
  public static String plain(String text) {
    return text.replace("&", "&&");
  }

  /**
   * Calls a listener with the active editor's adapter, if it has one, now and whenever that
   * changes.
   */
  public static <T> void followEditor(
      IWorkbenchPage page, Control owner, Class<T> type, Consumer<Optional<T>> listener) {
    Runnable update =
        () -> {
          IEditorPart editor = page.getActiveEditor();
          if (!owner.isDisposed()) {
            listener.accept(Optional.ofNullable(editor).map(each -> each.getAdapter(type)));
          }
        };
    var parts =
        new IPartListener2() {
          @Override
          public void partActivated(IWorkbenchPartReference part) {
            update.run();
          }

          @Override
          public void partBroughtToTop(IWorkbenchPartReference part) {
            update.run();
          }

          @Override
          public void partClosed(IWorkbenchPartReference part) {
            Display.getCurrent().asyncExec(update);
          }
        };
    page.addPartListener(parts);
    owner.addDisposeListener(event -> page.removePartListener(parts));
    update.run();
  }
}
