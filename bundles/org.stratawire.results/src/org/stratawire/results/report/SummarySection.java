package org.stratawire.results.report;

import java.util.ArrayList;
import java.util.List;
import org.stratawire.model.text.UserText;
import org.stratawire.results.ReportSection;
import org.stratawire.results.ReportSection.Block;
import org.stratawire.results.ReportSection.Listing;
import org.stratawire.results.ReportSection.Paragraph;
import org.stratawire.results.ReportSection.Topic;
import org.stratawire.results.table.Summary;

/** The summary. It shortens what it is given so as to fit on one page. */
final class SummarySection {
  /** The lines of a page, beside the heading and the verdict. A row of a table is a line. */
  private static final int LINES = 42;

  private static final int LINE_LENGTH = 95;
  private static final int PICTURE_LINES = 19;
  private static final int TABLE_LINES = 30;
  private static final int LONGEST_CELL = 44;
  private static final int LONGEST_REMARK = 400;

  private final List<Block> blocks = new ArrayList<>();
  private int left = LINES;
  private boolean complete = true;
  private boolean cut;
  private final boolean holdsWarnings;

  /**
   * Lays the summary out.
   *
   * @param own what the kind of study adds, which is taken as far as there is room
   */
  SummarySection(Summary summary, List<String> warnings, List<Block> own) {
    for (Summary.Table table : summary.tables()) {
      add(table);
    }
    summary
        .remarks()
        .forEach(
            remark -> complete &= add(new Paragraph(UserText.shortened(remark, LONGEST_REMARK))));
    List<Paragraph> warned =
        warnings.stream()
            .map(each -> new Paragraph("Warning: " + each + (each.endsWith(".") ? "" : ".")))
            .toList();
    holdsWarnings = warned.stream().mapToInt(SummarySection::lines).sum() <= left;
    if (holdsWarnings) {
      warned.forEach(this::add);
    } else {
      blocks.add(new Paragraph("Read the section “Warnings” before you rely on these results."));
    }
    own.forEach(this::add);
    if (!complete) {
      blocks.add(new Paragraph("The sections that follow give further results."));
    }
  }

  ReportSection section() {
    return new ReportSection(Topic.SUMMARY, "Summary", blocks);
  }

  /** Returns whether it shows all warnings. If not, it shows none and refers to their section. */
  boolean holdsWarnings() {
    return holdsWarnings;
  }

  /** Returns whether it shows all rows and remarks in full. */
  boolean isComplete() {
    return complete;
  }

  /** Returns whether a table has lost its last rows. */
  boolean cutsTable() {
    return cut;
  }

  private void add(Summary.Table table) {
    List<List<String>> rows =
        table.rows().stream()
            .limit(TABLE_LINES)
            .map(row -> row.stream().map(cell -> UserText.shortened(cell, LONGEST_CELL)).toList())
            .toList();
    while (!rows.isEmpty() && LINES - left + lines(listing(table, rows)) > TABLE_LINES) {
      rows = rows.subList(0, rows.size() - 1);
    }
    complete &= rows.equals(table.rows());
    cut |= rows.size() < table.rows().size();
    if (!rows.isEmpty()) {
      add(listing(table, rows));
    }
  }

  private static Listing listing(Summary.Table table, List<List<String>> rows) {
    return new Listing("", new Summary.Table(table.textColumns(), table.header(), rows));
  }

  private boolean add(Block block) {
    boolean fits = lines(block) <= left;
    if (fits) {
      left -= lines(block);
      blocks.add(block);
    }
    return fits;
  }

  private static int lines(Block block) {
    if (block instanceof Listing listing) {
      return new TableLayout(listing).lines();
    }
    return block instanceof Paragraph paragraph
        ? 1 + (paragraph.text().length() + LINE_LENGTH / 2) / LINE_LENGTH
        : PICTURE_LINES;
  }
}
