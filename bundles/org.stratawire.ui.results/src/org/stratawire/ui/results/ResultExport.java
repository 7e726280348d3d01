package org.stratawire.ui.results;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.stratawire.model.Case;
import org.stratawire.model.io.SafeFiles;
import org.stratawire.model.text.UserText;
import org.stratawire.model.validation.Labels;
import org.stratawire.results.files.ResultFiles;
import org.stratawire.results.kernels.KernelOutputs;
import org.stratawire.results.plot.Figure;
import org.stratawire.results.plot.HeatMap;
import org.stratawire.results.plot.HeatMapFigure;
import org.stratawire.results.plot.Picture;
import org.stratawire.results.plot.Plot;
import org.stratawire.results.plot.PlotTable;
import org.stratawire.study.kernels.KernelComparison;
import org.stratawire.ui.common.FileNames;
import org.stratawire.ui.session.jobs.BackgroundJob;
import org.stratawire.ui.session.runs.CaseRuns;
import org.stratawire.ui.session.runs.InstalledStrategies;
import org.stratawire.ui.session.runs.StudyRun;

/** Writes plots and results to files that the user names, in the background. */
final class ResultExport {
  private static final List<String> KINDS = List.of("png", "svg", "csv");

  /** Something that writes files. */
  private interface Writing {
    void run() throws IOException;
  }

  private ResultExport() {}

  /** Exports a chart. A heat map takes the place of its curves in a picture. */
  static void ask(Shell shell, String title, Plot plot, Optional<HeatMap> map) {
    Path file =
        askForFile(shell, "Export Plot", "plot", KINDS, "PNG image", "SVG drawing", "CSV table");
    if (file != null) {
      inBackground(
          shell,
          file,
          any -> {},
          () ->
              SafeFiles.replace(
                  file,
                  render(
                      file.toString().toLowerCase(Locale.ROOT),
                      plot,
                      map.<Picture>map(each -> new HeatMapFigure(title, each))
                          .orElse(new Figure(title, List.of(plot))))));
    }
  }

  /** Writes the files that the command line would. */
  static void askForFolder(Shell shell, CaseRuns runs, Consumer<Path> saved) {
    StudyRun run = runs.run();
    Case model = runs.caseOfRun();
    var dialog = new DirectoryDialog(shell);
    dialog.setText("Export Results");
    String chosen = dialog.open();
    if (chosen != null) {
      Path folder =
          Path.of(
              chosen, UserText.folder(run.caseName()), UserText.folder(run.computation().name()));
      inBackground(
          shell,
          folder,
          saved,
          () -> {
            var files = new ResultFiles(run.caseName(), model, true, ILog.get()::warn);
            if (run.results().size() == 1) {
              files.write(run.reference(), folder);
            } else {
              files.write(run.results(), folder);
            }
          });
    }
  }

  /** Writes the files of the command {@code kernels}. */
  static void askForKernels(
      Shell shell, String caseName, Case model, KernelComparison kernels, Consumer<Path> saved) {
    var dialog = new DirectoryDialog(shell);
    dialog.setText("Export Kernels");
    String chosen = dialog.open();
    if (chosen != null) {
      Path folder = KernelOutputs.folder(Path.of(chosen), caseName);
      inBackground(
          shell,
          folder,
          saved,
          () ->
              new ResultFiles(caseName, model, true, ILog.get()::warn)
                  .write(
                      new KernelOutputs(kernels).files(caseName),
                      KernelOutputs.fileNames(InstalledStrategies.registry().all()),
                      folder));
    }
  }

  static void askForReport(Shell shell, CaseRuns runs, Consumer<Path> saved) {
    StudyRun run = runs.run();
    Case model = runs.caseOfRun();
    Path file =
        askForFile(
            shell,
            "Save Report",
            run.caseName(),
            List.of("pdf", "html"),
            "PDF report",
            "HTML report");
    if (file != null) {
      List<String> warnings = new CopyOnWriteArrayList<>();
      inBackground(
          shell,
          file,
          written -> {
            saved.accept(written);
            warnings.forEach(
                each -> MessageDialog.openWarning(shell, "Report Saved", Labels.sentence(each)));
          },
          () -> {
            var files = new ResultFiles(run.caseName(), model, true, warnings::add);
            SafeFiles.replace(
                file,
                file.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")
                    ? files.pdf(run.comparison())
                    : files.report(run.comparison()));
          });
    }
  }

  /** Returns a file with one of some extensions, or null if the user cancels. */
  private static Path askForFile(
      Shell shell, String title, String stem, List<String> extensions, String... names) {
    var dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterExtensions(extensions.stream().map(kind -> "*." + kind).toArray(String[]::new));
    dialog.setFilterNames(names);
    dialog.setFileName(stem);
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    return chosen == null
        ? null
        : FileNames.withExtension(
            shell, chosen, extensions, extensions.get(Math.max(0, dialog.getFilterIndex())));
  }

  private static byte[] render(String name, Plot plot, Picture picture) throws IOException {
    var out = new ByteArrayOutputStream();
    if (name.endsWith(".csv")) {
      PlotTable.of(plot).writeCsv(out);
    } else if (name.endsWith(".svg")) {
      picture.writeSvg(out);
    } else {
      picture.writePng(out);
    }
    return out.toByteArray();
  }

  private static void inBackground(
      Shell shell, Path target, Consumer<Path> saved, Writing writing) {
    new BackgroundJob()
        .start(
            "Writing " + target,
            monitor -> {
              try {
                writing.run();
                return () -> saved.accept(target);
              } catch (IOException e) {
                return () ->
                    MessageDialog.openError(
                        shell,
                        "Export Failed",
                        target + " cannot be written: " + SafeFiles.reason(e) + ".");
              }
            });
  }
}
