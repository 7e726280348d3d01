package org.stratawire.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.io.SafeFiles;
import org.stratawire.model.validation.Labels;
import org.stratawire.plugins.Dropin;
import org.stratawire.plugins.Dropins;
import org.stratawire.study.Product;
import org.stratawire.ui.common.Icons;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.session.jobs.BackgroundJob;
import org.stratawire.ui.session.runs.InstalledStrategies;

/** Lists, installs and removes plug-ins. Changes take effect at once. */
final class PluginsDialog extends Dialog {
  private static final String RIGHTS =
      "A plug-in is code that runs with your rights: it can read, change and send your files. Install one only if you trust its author.";

  private Table table;
  private Label detail;
  private Button remove;
  private List<Row> rows = List.of();

  /** A strategy or a faulty jar. The jar is null for what is part of the product. */
  private record Row(String strategy, String origin, Path jar, String detail, boolean faulty) {}

  /** Something that changes a drop-in folder. */
  private interface Change {
    void run() throws IOException;
  }

  PluginsDialog(Shell parent) {
    super(parent);
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Plug-ins");
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    int width = convertWidthInCharsToPixels(90);
    var rights = new Label(area, SWT.WRAP);
    rights.setText(RIGHTS);
    GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).applyTo(rights);
    table = Widgets.named(new Table(area, SWT.BORDER | SWT.FULL_SELECTION), "plugins");
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(width, convertHeightInCharsToPixels(10))
        .applyTo(table);
    table.setHeaderVisible(true);
    for (String heading : List.of("Strategy", "From")) {
      var column = new TableColumn(table, SWT.LEFT);
      column.setText(heading);
      column.setWidth(width / 3);
    }
    table.addListener(SWT.Selection, event -> describe());
    detail = Widgets.named(new Label(area, SWT.WRAP), "plugins.detail");
    GridDataFactory.fillDefaults().hint(width, convertHeightInCharsToPixels(5)).applyTo(detail);
    Composite buttons = Widgets.row(area, 2);
    Widgets.button(
        buttons,
        "plugins.install",
        "Install...",
        "Copy a jar into " + Dropins.userFolder(),
        this::install);
    remove =
        Widgets.button(
            buttons, "plugins.remove", "Remove", "Delete the selected plug-in's jar", this::remove);
    change(() -> {}, null);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, "Close", true);
  }

  private void install() {
    var dialog = new FileDialog(getShell(), SWT.OPEN);
    dialog.setText("Open Plug-in");
    dialog.setFilterExtensions(new String[] {"*.jar"});
    String chosen = dialog.open();
    if (chosen != null) {
      Path jar = Path.of(chosen);
      Path target = PluginCopies.placeOf(jar);
      String question =
          "Install "
              + jar.getFileName()
              + (Files.exists(target) ? " in place of the one of that name" : "")
              + "?\n\n"
              + RIGHTS;
      if (MessageDialog.open(
              MessageDialog.WARNING,
              getShell(),
              "Install Plug-in",
              question,
              SWT.NONE,
              "Install",
              "Cancel")
          == 0) {
        change(() -> PluginCopies.install(jar), target);
      }
    }
  }

  private void remove() {
    Path jar = rows.get(table.getSelectionIndex()).jar();
    if (MessageDialog.open(
            MessageDialog.QUESTION,
            getShell(),
            "Remove Plug-in",
            "Delete " + jar + "?",
            SWT.NONE,
            "Delete",
            "Cancel")
        == 0) {
      change(() -> PluginCopies.remove(jar), null);
    }
  }

  /** In the background, as loading a plug-in runs its code. */
  private void change(Change change, Path toSelect) {

    detail.setText("Reading the plug-ins...");
    remove.setEnabled(false);
    new BackgroundJob()
        .start(
            "Reading the plug-ins",
            monitor -> {
              Runnable report = attempt(change);
              List<Row> found = read();
              return () -> {
                show(found, toSelect);
                report.run();
              };
            });
  }

  /** Makes a change, and returns what tells the user if it failed. */
  private static Runnable attempt(Change change) {
    try {
      change.run();
      return BackgroundJob.NO_SEQUEL;
    } catch (IOException e) {
      return () ->
          MessageDialog.openError(
              Display.getCurrent().getActiveShell(),
              "Plug-ins",
              "Nothing was changed: " + SafeFiles.reason(e) + ".");
    }
  }

  private static List<Row> read() {
    List<Dropin> dropins = Dropins.sync();
    StrategyRegistry registry = InstalledStrategies.reload();
    List<Row> rows = new ArrayList<>();
    for (StrategyDescriptor each : registry.all()) {
      Optional<String> fault = each.fault();
      Optional<Dropin> origin =
          dropins.stream().filter(dropin -> dropin.bundle().equals(each.bundle())).findFirst();
      Path jar = origin.isPresent() ? origin.get().jar() : null;
      rows.add(
          new Row(
              each.id(),
              jar == null ? Product.NAME : jar.getFileName().toString(),
              jar,
              fault.orElse(each.description()),
              fault.isPresent()));
    }
    for (Dropin dropin : dropins) {
      if (rows.stream().noneMatch(row -> dropin.jar().equals(row.jar()))) {
        String problem =
            dropin
                .problem()
                .orElse(
                    registry.problems().stream()
                        .filter(each -> each.contains(" of " + dropin.bundle() + " "))
                        .findFirst()
                        .orElse(""));
        rows.add(
            new Row(
                "none",
                dropin.jar().getFileName().toString(),
                dropin.jar(),
                problem.isEmpty() ? "a library for other plug-ins" : problem,
                !problem.isEmpty()));
      }
    }
    return rows;
  }

  private void show(List<Row> found, Path toSelect) {
    PluginReload.tellCases();
    if (!table.isDisposed()) {
      rows = found;
      table.removeAll();
      for (Row row : rows) {
        var item = new TableItem(table, SWT.NONE);
        item.setText(new String[] {row.strategy(), row.origin()});
        item.setImage(Icons.get(row.faulty() ? "error" : "studies"));
      }
      table.setSelection(
          IntStream.range(0, rows.size())
              .filter(k -> toSelect != null && toSelect.equals(rows.get(k).jar()))
              .findFirst()
              .orElse(0));
      describe();
    }
  }

  private void describe() {
    if (table.getSelectionIndex() >= 0) {
      Row row = rows.get(table.getSelectionIndex());
      detail.setText(
          Widgets.plain(
              Labels.sentence(row.detail()) + (row.jar() == null ? "" : "\n" + row.jar())));
      remove.setEnabled(row.jar() != null);
    }
  }
}
