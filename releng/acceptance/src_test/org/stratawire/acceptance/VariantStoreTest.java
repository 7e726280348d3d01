package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stratawire.results.ResultPresenters;
import org.stratawire.solver.Accuracy;
import org.stratawire.study.Computation;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.SolveException;
import org.stratawire.study.Studies;
import org.stratawire.study.StudyResult;
import org.stratawire.study.variants.VariantRun;
import org.stratawire.study.variants.VariantStudy;

/** Variants give the same table however their work is divided, and are solved once. */
class VariantStoreTest {
  private static final String STUDY =
      """
      <studies xsi:type='sw:ParameterStudy' name='p' study='fault'>
        <parameters of='sources/feed/at/z' values='0; -1; -2'/>
        <parameters of='layers/1/resistivity' values='100; 300'/>
      </studies>""";

  @TempDir Path folder;

  private VariantRun open(String place, String rod, Accuracy accuracy, String strategy)
      throws IOException {
    Computation study = Studies.prepare(Project.parse(rod + STUDY).getStudies().get(2), accuracy);
    return VariantStudy.as(study.resumingIn(folder.resolve(place)))
        .orElseThrow()
        .open(List.of(Project.STRATEGIES.find(strategy).orElseThrow()));
  }

  private VariantRun open(String place) throws IOException {
    return open(place, VariantCommandsTest.ROD, Accuracy.DRAFT, "exact");
  }

  private static String table(VariantRun run) {
    return new String(
        ResultPresenters.present(run.results().get(0))
            .files("")
            .tables()
            .get("variants.csv")
            .toBytes(),
        StandardCharsets.UTF_8);
  }

  @Test
  void aRunInPiecesWithADamagedRowGivesTheTableOfAWholeRun() throws IOException {
    VariantRun whole = open("whole");
    whole.solve(0, 6, RunMonitor.NONE);
    open("pieces").solve(4, 6, RunMonitor.NONE);
    open("pieces").solve(1, 2, RunMonitor.NONE);
    VariantRun resumed = open("pieces");
    Path row = resumed.folder().resolve("0/" + resumed.variantAt(5) + ".row");
    Files.write(row, Arrays.copyOf(Files.readAllBytes(row), 100));
    assertArrayEquals(new int[] {0, 2, 3, 5}, resumed.missing(0, 6).toArray());
    assertThrows(SolveException.class, resumed::results);

    var solved = new AtomicInteger();
    resumed.solve(
        0,
        6,
        new RunMonitor() {
          @Override
          public void reached(Supplier<List<StudyResult>> results) {
            solved.incrementAndGet();
          }
        });
    assertEquals(4, solved.get());
    assertEquals(table(whole), table(resumed));
  }

  @Test
  void anotherCaseAccuracyOrStrategyHasAnotherStore() throws IOException {
    String rod = VariantCommandsTest.ROD;
    assertEquals(
        4,
        Stream.of(
                open(""),
                open("", rod + "<!-- A comment changes nothing. -->", Accuracy.DRAFT, "exact"),
                open("", rod.replace("0.008", "0.009"), Accuracy.DRAFT, "exact"),
                open("", rod, Accuracy.NORMAL, "exact"),
                open("", rod, Accuracy.DRAFT, "image"))
            .map(VariantRun::folder)
            .distinct()
            .count());
  }

  @Test
  void theStoreStaysWhileAnotherProcessNeedsIt() throws IOException {
    Computation study =
        Studies.prepare(
                Project.parse(VariantCommandsTest.ROD + STUDY).getStudies().get(2), Accuracy.DRAFT)
            .resumingIn(folder);
    study.solve(Project.STRATEGIES.find("exact").orElseThrow(), RunMonitor.NONE);
    Path stores = folder.resolve(".variants");
    Path living =
        Files.move(
            stores.resolve("process-" + ProcessHandle.current().pid()),
            stores.resolve("process-" + ProcessHandle.current().parent().orElseThrow().pid()));
    study.forgetProgress();
    assertTrue(Files.exists(living));

    Files.move(living, stores.resolve("process-" + Integer.MAX_VALUE));
    study.forgetProgress();
    assertFalse(Files.exists(stores));
  }
}
