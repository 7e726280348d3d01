package org.stratawire.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.stratawire.geometry.Line;
import org.stratawire.model.Case;
import org.stratawire.model.Study;
import org.stratawire.results.plot.MapKind;
import org.stratawire.results.plot.PlaceMark;
import org.stratawire.results.plot.VoltageMap;
import org.stratawire.results.table.Summary;
import org.stratawire.study.Difference;
import org.stratawire.study.StudyResult;
import org.stratawire.study.contour.Contour;
import org.stratawire.study.safety.Verdict;

/**
 * One result as people see it. The methods with a default give what only some kinds of study have.
 */
public interface Presentation {
  /** Returns the result. */
  StudyResult result();

  /** Sums the result up. A long table is thinned to about some rows. */
  Summary summary(int mostRows);

  /** Returns its tables and pictures. The case's name goes into their titles. */
  OutputFiles files(String caseName);

  /**
   * Returns the frequencies in Hz or the times in seconds, ascending, at which one may look at the
   * currents.
   */
  List<Double> positions();

  /**
   * Returns the currents that are nearest to such a position, or nothing if none are solved yet.
   */
  Optional<CurrentSnapshot> currentsAt(double position);

  /**
   * Returns how far each main result is from that of a reference, the furthest first. The names
   * head the two columns of values.
   */
  default Summary.Table differences(StudyResult reference, String name, String referenceName) {
    return Summary.differenceTable(
        Difference.between(result(), reference),
        name,
        referenceName,
        (reading, index) -> reading.value(),
        index -> "");
  }

  /** Returns one line of figures to show beside the charts. */
  default Optional<String> keyFigures() {
    return Optional.empty();
  }

  /** Returns whether the design is safe. The workbench shows that in place of the first chart. */
  default Optional<Verdict> verdict() {
    return Optional.empty();
  }

  /** Returns a sentence on a danger that the verdict leaves out, to stand beside it. */
  default Optional<String> verdictWarning() {
    return Optional.empty();
  }

  /** Returns the verdict that heads the report. A study of many cases has one of its own. */
  default Optional<Headline> headline() {
    return verdict().map(each -> new Headline(each.outcome(), each.summary()));
  }

  /** Returns a new case that the result has singled out, for the user to open. */
  default Optional<Case> governingCase() {
    return Optional.empty();
  }

  /**
   * Solves that case, if the report is to show its results in full. This takes as long as a run of
   * it.
   *
   * @param warn is told why it could not be solved
   */
  default Optional<GoverningRun> solveGoverning(Consumer<String> warn) {
    return Optional.empty();
  }

  /**
   * Returns a map of a voltage over the surface. It takes some work, so the caller should keep it.
   */
  default Optional<VoltageMap> map(MapKind kind) {
    return Optional.empty();
  }

  /** Returns the contours of the surface potential that the study asked for. */
  default List<Contour> contours() {
    return List.of();
  }

  /** Returns the places that are over a limit or too close to it, the worst first. */
  default List<PlaceMark> failingPlaces() {
    return List.of();
  }

  /**
   * Returns the line on the surface along which a profile is drawn until the user chooses another.
   */
  default Optional<Line> profileLine() {
    return Optional.empty();
  }

  /**
   * Returns whether an attribute of a study played no part in the result, so that the report leaves
   * it out.
   */
  default boolean ignores(Study study, EAttribute attribute) {
    return false;
  }

  /**
   * Returns what the report says of this kind of study. It shows the pictures that no section
   * places as "Plots".
   */
  default List<ReportSection> sections() {
    return List.of();
  }
}
