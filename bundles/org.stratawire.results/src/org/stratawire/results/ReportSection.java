package org.stratawire.results;

import java.util.List;
import org.stratawire.results.table.Summary;

/**
 * A numbered section of the report. It holds plain text only, which the template escapes.
 *
 * @param topic sets its place; sections of one topic keep their order
 * @param title its heading; sections with the same topic and title are joined
 * @param blocks its content. A section with none is left out
 */
public record ReportSection(Topic topic, String title, List<Block> blocks) {
  /** What sections are about, in the order of the report. */
  public enum Topic {
    SUMMARY,
    SCOPE,
    SOIL,
    FAULT,
    CONDUCTOR_SIZE,
    LAYOUT,
    /** A kind that has such a section must give all rows of its summary in its sections. */
    RESULTS,
    LIMITS,
    VOLTAGES,
    SURROUNDINGS,
    PLOTS,
    MATERIALS,
    WARNINGS,
    METHOD,
    INPUTS
  }

  /** A part of a section. */
  public sealed interface Block {}

  /** Some sentences. */
  public record Paragraph(String text) implements Block {}

  /** A table under a caption, which may be empty. The report fits it to the page. */
  public record Listing(String caption, Summary.Table table) implements Block {}

  /**
   * A picture over a caption.
   *
   * @param file its name in {@link Presentation#files}. If there is no such picture, it is left out
   */
  public record Illustration(String file, String caption) implements Block {}

  /** Creates a section of some blocks. */
  public ReportSection(Topic topic, String title, Block... blocks) {
    this(topic, title, List.of(blocks));
  }
}
