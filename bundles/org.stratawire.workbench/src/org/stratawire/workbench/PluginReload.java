package org.stratawire.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.plugins.Dropin;
import org.stratawire.plugins.Dropins;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.editor.CaseEditor;
import org.stratawire.ui.session.CaseSession;
import org.stratawire.ui.session.jobs.BackgroundJob;
import org.stratawire.ui.session.runs.InstalledStrategies;

/**
 * Loads the plug-ins that were built again, and repeats the active case's last run. The cases stay
 * open, with their edits.
 */
final class PluginReload {
  private static final String TITLE = "Reload Plug-ins";

  private final IWorkbenchWindow window;
  private final WindowLayout layout;
  private final BackgroundJob job = new BackgroundJob();

  PluginReload(IWorkbenchWindow window, WindowLayout layout) {
    this.window = window;
    this.layout = layout;
  }

  /** In the background, as loading a plug-in runs its code. */
  void start() {
    if (job.isRunning()) {
      return;
    }
    job.start(
        "Reloading the plug-ins",
        monitor -> {
          Set<Bundle> before = bundles();
          List<String> faults = new ArrayList<>(PluginCopies.renew());
          List<Dropin> dropins = Dropins.sync();
          StrategyRegistry registry = InstalledStrategies.reload();
          faults.addAll(Dropins.problems(dropins, registry));
          registry.all().forEach(each -> each.fault().ifPresent(faults::add));
          List<String> loaded =
              dropins.stream()
                  .filter(
                      each ->
                          each.problem().isEmpty()
                              && !before.contains(Platform.getBundle(each.bundle())))
                  .map(each -> each.jar().getFileName().toString())
                  .toList();
          boolean changed = !bundles().equals(before);
          return () -> finish(loaded, changed, faults);
        });
  }

  /** Has each open case checked again with the strategies that are installed now. */
  static void tellCases() {
    for (IEditorReference each : new CaseOpener().page().getEditorReferences()) {
      if (each.getEditor(false) instanceof CaseEditor editor) {
        editor.session().strategiesChanged();
      }
    }
  }

  private void finish(List<String> loaded, boolean changed, List<String> faults) {
    tellCases();
    String outcome =
        !loaded.isEmpty()
            ? "Loaded " + String.join(", ", loaded) + "."
            : changed
                ? "A plug-in is no longer installed."
                : "No plug-in has changed. Build yours again, or install it with Run > Plug-ins.";
    boolean shown = !loaded.isEmpty() && tryOut(outcome);
    if (!faults.isEmpty()) {
      MessageDialog.openWarning(
          window.getShell(), TITLE, Widgets.plain(String.join("\n\n", faults) + "\n\n" + outcome));
    } else if (!shown) {
      MessageDialog.openInformation(window.getShell(), TITLE, Widgets.plain(outcome));
    }
  }

  /**
   * Repeats the last run, or says what was loaded if there was none. Returns false if no case is
   * active.
   */
  private boolean tryOut(String outcome) {
    if (!(window.getActivePage().getActiveEditor() instanceof CaseEditor editor)) {
      return false;
    }
    CaseSession session = editor.session();
    layout.uncoverResults();
    if (session.runs().hasStarted()) {
      session.run(session.settings().compare());
    } else {
      session.runs().say(outcome);
    }
    return true;
  }

  private static Set<Bundle> bundles() {
    return Set.of(
        Platform.getBundle(Constants.SYSTEM_BUNDLE_SYMBOLICNAME).getBundleContext().getBundles());
  }
}
