package org.stratawire.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stratawire.workbench.tests.Screen.await;
import static org.stratawire.workbench.tests.Screen.awaitText;
import static org.stratawire.workbench.tests.Screen.click;
import static org.stratawire.workbench.tests.Screen.keys;
import static org.stratawire.workbench.tests.Screen.read;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ISeries;
import org.junit.jupiter.api.Test;
import org.stratawire.cli.Console;
import org.stratawire.cli.MainCommand;
import org.stratawire.ui.session.runs.InstalledStrategies;

class KernelsTest extends WindowTestCase {
  private static void awaitKernels() {
    await(
        "the kernels",
        () -> Screen.visible("kernels.export") instanceof Button export && export.isEnabled());
  }

  private static String field(String name) {
    Text field = Screen.find("field.kernels." + name, Text.class);
    return read(() -> field.getText().isEmpty() ? field.getMessage() : field.getText());
  }

  private static void closeKernels() {
    Shell shell = read(() -> ((Control) Screen.visible("kernels.pages")).getShell());
    Screen.display().syncExec(shell::close);
    await(
        "the main window",
        () -> Screen.display().getActiveShell() == page().getWorkbenchWindow().getShell());
  }

  /** Returns the place on the screen of the highest point of an error curve. */
  private static Point peak(String label) {
    Chart chart = Screen.find("spectrum.chart", Chart.class);
    return read(
        () -> {
          ISeries<?> curve =
              Stream.of(chart.getSeriesSet().getSeries())
                  .filter(each -> each.getDescription().equals(label))
                  .findFirst()
                  .orElseThrow();
          double[] errors = curve.getYSeries();
          int top =
              IntStream.range(0, errors.length)
                  .reduce((a, b) -> errors[b] > errors[a] ? b : a)
                  .orElseThrow();
          return chart.getPlotArea().getControl().toDisplay(curve.getPixelCoordinates(top));
        });
  }

  @Test
  void oneClickOnAPeakLeadsToItsKernels() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("penetrating-A.swcase"),
            Files.readString(example("paper/penetrating-A"))
                .replaceFirst(
                    "frequencies=.*linear.", "frequencies='1e4 1e5 1e6 3e6 5e6 7e6 9e6 1.2e7'"));
    open(file);
    Screen.display()
        .syncExec(
            () ->
                session()
                    .setSettings(
                        session().settings().toggling("published").toggling("complex-image")));
    click("compare");
    awaitResults();
    picture("error-curve");
    click("results.scores");
    awaitText("results.scoreboard", "final meshes");
    picture("scores");
    click("results.scores");
    Screen.pause(300);
    Point top = peak("image vs exact");
    Screen.clickAt(new Point(top.x + 3, top.y - 3));
    awaitKernels();
    // The wire is half a wavelength long near 7.5 MHz, where the image model errs most.
    assertEquals("7 MHz", field("frequency"));
    awaitText("kernels.strategy", "image");
    awaitText("kernels.against", "Height");
    awaitText("kernels.remarks", "Λ of 'image' is zero");
    assertEquals(Set.of("K_h", "K_v", "Λ", "K_φ"), curves("kernels.errors").keySet());
    picture("kernels");

    var quiet = new PrintWriter(new StringWriter());
    assertEquals(
        0,
        MainCommand.execute(
            new Console(quiet, quiet, false),
            InstalledStrategies.registry(),
            "kernels",
            file.toString(),
            "--green",
            "exact",
            "--frequency",
            "7e6",
            "--no-plots",
            "--out",
            folder.toString()));
    // The chart holds the logarithm of the magnitude, and the file has ten digits.
    assertArrayEquals(
        Files.readAllLines(folder.resolve("penetrating-A/kernels/kernels.csv")).stream()
            .skip(1)
            .map(line -> line.split(","))
            .mapToDouble(
                cells ->
                    Math.log10(
                        Math.hypot(Double.parseDouble(cells[7]), Double.parseDouble(cells[8]))))
            .toArray(),
        curves("kernels.Kh").get("exact"),
        1e-8);

    TabFolder pages = Screen.find("kernels.pages", TabFolder.class);
    Screen.clickAt(
        read(
            () ->
                pages.toDisplay(
                    pages.getItem(1).getBounds().x + 10, pages.getItem(1).getBounds().y + 10)));
    awaitText("kernels.images.remark", "images at distance 1 m");
    Table images = Screen.find("kernels.images", Table.class);
    // The strongest image is the source point itself, in the middle of the upper layer.
    assertEquals("1.5", read(() -> images.getItem(0).getText(1)));
    picture("images");
    closeKernels();
    click("results.kernels");
    awaitKernels();
    closeKernels();
  }

  @Test
  void aCaseNeedsNoTypingAndFaultsAreExplained() {
    start("template.counterpoise");
    keys("F7");
    awaitKernels();
    awaitText("kernels.against", "Distance");
    assertTrue(curves("kernels.Kphi").containsKey("exact") && curves("kernels.Kphi").size() == 2);
    picture("kernels-distance");
    Screen.choose("kernels.strategy", "published");
    awaitText("kernels.remarks", "declines at every point");
    Screen.enter("kernels.from", "3 kg");
    awaitText("kernels.remarks", "From: 'kg' is not a unit here");
    picture("kernels-refused");
    // A hundred thousand wavelengths keep the integrals busy for minutes.
    Screen.enter("kernels.to", "1e6");
    Screen.enter("kernels.from", "1e5");
    await("some progress", () -> Screen.visible("kernels.progress") != null);
    click("kernels.cancel");
    awaitText("kernels.remarks", "cancelled");
    await(
        "the job to end",
        () ->
            Stream.of(Job.getJobManager().find(null))
                .noneMatch(job -> job.getName().startsWith("Sampling")));
    Screen.display().syncExec(() -> page().closeAllEditors(false));
    await("the window to close with its case", () -> Screen.visible("kernels.pages") == null);
  }
}
