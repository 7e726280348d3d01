package org.stratawire.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stratawire.workbench.tests.Screen.await;
import static org.stratawire.workbench.tests.Screen.awaitText;
import static org.stratawire.workbench.tests.Screen.choose;
import static org.stratawire.workbench.tests.Screen.click;
import static org.stratawire.workbench.tests.Screen.enter;
import static org.stratawire.workbench.tests.Screen.keys;
import static org.stratawire.workbench.tests.Screen.read;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.junit.jupiter.api.Test;
import org.stratawire.cli.Console;
import org.stratawire.cli.MainCommand;
import org.stratawire.study.Computation;
import org.stratawire.ui.session.runs.InstalledStrategies;
import org.stratawire.ui.session.runs.StudyRun;

class RunningTest extends WindowTestCase {
  private static double[] column(Path table, int index) throws IOException {
    return Files.readAllLines(table).stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",")[index]))
        .toArray();
  }

  private static double largestUncertainty(Path table) throws IOException {
    int index = List.of(Files.readAllLines(table).get(0).split(",")).indexOf("uncertainty_percent");
    return Arrays.stream(column(table, index)).max().orElseThrow();
  }

  @Test
  void twoClicksGiveTheCommandLinesNumbers() throws IOException {
    start("template.counterpoise");
    click("compare");
    awaitResults();
    awaitText("results.messages", "vertical wires only");
    var quiet = new PrintWriter(new StringWriter());
    assertEquals(
        0,
        MainCommand.execute(
            new Console(quiet, quiet, false),
            InstalledStrategies.registry(),
            "compare",
            example("counterpoise").toString(),
            "--green",
            "image",
            "--no-plots",
            "--out",
            folder.toString()));
    Path results = folder.resolve("counterpoise/sweep");
    // The files have ten digits. The chart holds logarithms, and has its floor at 0.001 %.
    assertArrayEquals(
        DoubleStream.of(column(results.resolve("error.csv"), 2))
            .map(error -> Math.log10(Math.max(error, 0.001)))
            .toArray(),
        curves("spectrum").get("image vs exact"),
        1e-7);
    assertEquals(Set.of("complex-image", "exact", "image"), curves("along").keySet());
    double largest =
        Math.max(
            largestUncertainty(results.resolve("exact/impedance.csv")),
            largestUncertainty(results.resolve("exact/probes.csv")));
    awaitText("results.status", "uncertainty up to " + largest + "\u00a0%");
    choose("spectrum.subject", "Uncertainty");
    choose("spectrum.subject", "Impedance");
    choose("spectrum.part", "Real part");
    assertArrayEquals(
        column(results.resolve("exact/impedance.csv"), 2), curves("spectrum").get("exact"), 1e-7);

    Chart chart = Screen.find("spectrum.chart", Chart.class);
    IAxis axis = read(() -> chart.getAxisSet().getXAxis(0));
    assertArrayEquals(
        new double[] {2, 3, 4, 5, 6, 7}, read(() -> axis.getTick().getTickLabelValues()), 1e-9);
    Screen.clickAt(
        read(() -> chart.getPlotArea().getControl().toDisplay(axis.getPixelCoordinate(4), 60)));
    awaitText("results.frequency", "10 kHz");
    awaitText("results.readout", "at 10 kHz");

    click("spectrum.table");
    assertEquals(
        "Frequency (Hz)",
        read(() -> ((Table) Screen.visible("spectrum.numbers")).getColumn(0).getText()));
    for (String name : List.of("plot.csv", "plot.svg", "plot.png")) {
      click("spectrum.export");
      Screen.chooseFile("Export Plot", folder.resolve(name));
      await(name, () -> Files.exists(folder.resolve(name)));
    }
    assertArrayEquals(
        column(results.resolve("exact/impedance.csv"), 2), column(folder.resolve("plot.csv"), 1));
    assertTrue(Files.readString(folder.resolve("plot.svg")).contains("Frequency (Hz)"));
  }

  @Test
  void resultsGoStaleAndLiveModeRenewsThem() {
    start("template.rod");
    keys("F5");
    awaitResults();
    double before = curves("spectrum").get("exact")[0];
    enter("end.z", "-6");
    awaitText("results.status", "Stale");
    keys("ctrl+z");
    awaitText("results.status", "Study 'sweep'");
    click("live");
    Screen.select("100 ");
    enter("resistivity", "200");
    await("the edit", () -> model().getEarth().getLayers().get(0).getResistivity() == 200);
    awaitResults();
    // At 100 Hz the impedance is in proportion to the resistivity.
    assertEquals(2, curves("spectrum").get("exact")[0] / before, 1e-3);
  }

  @Test
  void aVerdictAtItsLimitIsTooCloseToCallAndItsTableFits() {
    start("template.substation/substation");
    keys("F5");
    awaitResults();
    double share =
        read(() -> session().runs().run().presentation().verdict().orElseThrow().utilisation());
    // The voltages are in proportion to the current, so this puts the worst at its limit.
    double amplitude = read(() -> model().getSources().get(0).getAmplitude()) / share;
    Screen.select("fault");
    enter("amplitude", Long.toString(Math.round(amplitude)));
    keys("F5");
    awaitResults();
    awaitText("safety.verdict", "TOO CLOSE TO CALL");
    click("safety.showNumbers");
    Table table = Screen.find("safety.table", Table.class);
    assertEquals(
        "Uncertainty", read(() -> table.getColumn(table.getColumnCount() - 1).getToolTipText()));
    await(
        "all columns to show",
        () ->
            Stream.of(table.getColumns()).mapToInt(TableColumn::getWidth).sum()
                <= table.getClientArea().width);
  }

  @Test
  void aLongRunShowsCurvesAndIsCancelled() {
    start("template.paper/penetrating-A");
    choose("accuracy", "Fine accuracy");
    click("compare");
    await(
        "first curves",
        () -> session().runs().run() != null && Screen.visible("results.progress") != null);
    assertFalse(curves("along").isEmpty());
    click("cancel");
    awaitText("results.messages", "cancelled");
    awaitText("results.status", "Incomplete");
    await(
        "the job to end",
        () ->
            Stream.of(Job.getJobManager().find(null))
                .noneMatch(job -> job.getName().startsWith("Solving")));
  }

  @Test
  void aPinnedRunLiesUnderAnotherCase() {
    start("example.feko-1");
    click("compare");
    awaitResults();
    click("results.pin");
    keys("ctrl+w");
    start("example.feko-2");
    click("strategies");
    Screen.pause(300);
    keys("End", "Return");
    await("the reference", () -> session().settings().reference().equals("published"));
    click("compare");
    awaitResults();
    assertEquals(
        Set.of(
            "feko-1 (pin 1), complex-image vs exact",
            "feko-1 (pin 1), image vs exact",
            "feko-1 (pin 1), published vs exact",
            "feko-2, complex-image vs published",
            "feko-2, image vs published",
            "feko-2, exact vs published"),
        curves("spectrum").keySet());
    click("results.unpin");
    await("no pins", () -> Screen.visible("results.unpin") == null);
  }

  @Test
  void zeroHertzAloneIsOnePointOrNone() throws IOException {
    String open = Files.readString(example("paper/feko-1")).replace("1000000 10000000", "0");
    open(Files.writeString(folder.resolve("open.swcase"), open));
    click("compare");
    awaitResults();
    assertEquals(Map.of(), curves("spectrum"));
    open(
        Files.writeString(
            folder.resolve("dc.swcase"),
            Files.readString(example("grid")).replace("\"50\"", "\"0\"")));
    click("solve");
    awaitResults();
    assertEquals(1, curves("spectrum").get("exact").length);
  }

  @Test
  void twoHundredRunsLeaveNothingBehind() throws IOException {
    open(
        Files.writeString(
            folder.resolve("small.swcase"),
            Files.readString(example("rod")).replaceAll("count=\"\\d+\"", "count=\"2\"")));
    click("solve");
    awaitResults();
    Display display = Screen.display();
    display.syncExec(() -> display.setTracking(true));
    List<WeakReference<Computation>> runs = new ArrayList<>();
    List<Integer> resources = new ArrayList<>();
    for (int k = 0; k < 200; k++) {
      StudyRun before = read(() -> session().runs().run());
      runs.add(new WeakReference<>(before.computation()));
      display.syncExec(() -> session().run(false));
      await(
          "the next run",
          () ->
              session().runs().run() != null
                  && session().runs().run().computation() != before.computation()
                  && !session().runs().isRunning());
      // Colours hold no handle, and are never disposed.
      resources.add(
          read(
              () ->
                  (int)
                      (Screen.widgets().count()
                          + Stream.of(display.getDeviceData().objects)
                              .filter(each -> !(each instanceof Color))
                              .count())));
    }
    display.syncExec(() -> display.setTracking(false));
    assertTrue(
        resources.get(199) <= Collections.max(resources.subList(0, 20)), resources.toString());
    await(
        "old runs to be collected",
        () -> {
          System.gc();
          return runs.stream().filter(each -> each.get() != null).count() <= 2;
        });
  }
}
