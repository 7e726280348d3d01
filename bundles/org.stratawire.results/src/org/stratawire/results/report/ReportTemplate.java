package org.stratawire.results.report;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.model.Case;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.text.UserText;
import org.stratawire.results.ReportSection;
import org.stratawire.results.ReportSection.Block;
import org.stratawire.results.ReportSection.Illustration;
import org.stratawire.results.ReportSection.Listing;
import org.stratawire.results.ReportSection.Paragraph;
import org.stratawire.results.ReportSection.Topic;
import org.stratawire.study.Product;

/**
 * Fills the one template that gives both the HTML page and the PDF file. It escapes every value, so
 * names stay text.
 *
 * @param pictures PNG images by their names
 * @param paged whether the page is for the PDF printer
 */
record ReportTemplate(Report report, Map<String, byte[]> pictures, boolean paged) {
  /** Longer entries of the title block would push the contents off the first page. */
  private static final int LONGEST_ENTRY = 160;

  private static final int LONGEST_FOOTER = 70;

  /** The most height of a picture on paper, over the width of the text. Two then fit on a page. */
  private static final double TALLEST = 0.62;

  private static final double TALLEST_IN_SUMMARY = 0.52;

  /**
   * A stack of charts needs this share of the width to be read, as far as the height of a page
   * allows.
   */
  private static final double NARROWEST = 0.75;

  private static final double FULL_PAGE = 1.25;

  /** Where a PNG file holds its width, which its height follows. */
  private static final int PNG_SIZE = 16;

  String fill() {
    Case model = report.model();
    String study = report.presentation().result().computation().name();
    String title =
        entry(model.getProject()).isEmpty() ? entry(report.caseName()) : entry(model.getProject());
    Map<String, Object> page = new HashMap<>();
    page.put("paged", paged);
    page.put("title", title);
    page.put("study", entry(study));
    page.put("author", entry(model.getAuthor()));
    page.put(
        "footer",
        UserText.shortened(title, LONGEST_FOOTER)
            + (entry(model.getRevision()).isEmpty()
                ? ""
                : " · Revision " + UserText.shortened(entry(model.getRevision()), 12)));
    page.put(
        "block",
        Stream.of(
                pair("Project", model.getProject()),
                pair("Client", model.getClient()),
                pair("Case", report.caseName()),
                pair("Study", study),
                pair("Revision", model.getRevision()),
                pair("Date", model.getDate()),
                pair("Computed with", Product.NAME + " " + Product.version()))
            .filter(each -> !"".equals(each.get("value")))
            .toList());
    page.put(
        "signers",
        List.of(
            pair("Prepared by", model.getAuthor()),
            pair("Checked by", model.getChecker()),
            pair("Approved by", model.getApprover())));
    page.put("sections", sections());
    try (InputStream in =
        Objects.requireNonNull(Report.class.getResourceAsStream("/templates/report.html"))) {
      return UserText.storable(
          Mustache.compiler()
              .emptyStringIsFalse(true)
              .compile(new String(in.readAllBytes(), StandardCharsets.UTF_8))
              .execute(page));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String entry(@Nullable String text) {
    return text == null ? "" : UserText.shortened(UserText.line(text).strip(), LONGEST_ENTRY);
  }

  /** Keeps a number on the line of its unit. */
  private static String withUnitsTied(String text) {
    return text.replaceAll("(?<=\\d) (?=(k?[VAΩg]|m{1,2}|s|Hz|%|°C)(?!\\p{L}))", "\u00a0");
  }

  private static Map<String, String> pair(String name, @Nullable String value) {
    return Map.of("name", name, "value", entry(value));
  }

  private List<Map<String, Object>> sections() {
    List<Map<String, Object>> sections = new ArrayList<>();
    int figures = 0;
    for (ReportSection section : report.sections()) {
      boolean summary = section.topic() == Topic.SUMMARY;
      List<Map<String, Object>> blocks = new ArrayList<>();
      if (summary) {
        report
            .presentation()
            .headline()
            .ifPresent(
                verdict ->
                    blocks.add(
                        Map.of(
                            "keep",
                            true,
                            "verdict",
                            Map.of(
                                "text",
                                verdict.text(),
                                "outcome",
                                verdict.outcome().name().toLowerCase(Locale.ROOT)))));
      }
      for (Block block : section.blocks()) {
        if (block instanceof Paragraph paragraph) {
          blocks.add(
              Map.of(
                  "keep",
                  paragraph.text().length() < 1000,
                  "paragraph",
                  paged ? withUnitsTied(paragraph.text()) : paragraph.text()));
        } else if (block instanceof Listing listing && !listing.table().rows().isEmpty()) {
          new TableLayout(listing)
              .parts()
              .forEach(part -> blocks.add(Map.of("keep", part.get("short"), "table", part)));
        } else if (block instanceof Illustration picture && pictures.containsKey(picture.file())) {
          blocks.add(
              Map.of(
                  "keep",
                  true,
                  "figure",
                  figure(picture, ++figures, summary ? TALLEST_IN_SUMMARY : TALLEST)));
        }
      }
      if (blocks.size() > 1
          && blocks.get(0).containsKey("paragraph")
          && !blocks.get(1).containsKey("paragraph")) {
        // An introduction stays with the table or the picture that it introduces.
        Map<String, Object> joined = new HashMap<>(blocks.remove(0));
        joined.putAll(blocks.get(0));
        blocks.set(0, joined);
      }
      if (!blocks.isEmpty()) {
        sections.add(
            Map.of(
                "number",
                sections.size() + 1,
                "heading",
                section.title(),
                "topic",
                section.topic().name().toLowerCase(Locale.ROOT),
                "blocks",
                blocks.stream().map(ReportTemplate::withAllKinds).toList()));
      }
    }
    return sections;
  }

  /** The template fails on a name that has no value, which catches its own misprints. */
  private static Map<String, Object> withAllKinds(Map<String, Object> block) {
    Map<String, Object> all =
        new HashMap<>(
            Map.of("verdict", false, "paragraph", false, "table", false, "figure", false));
    all.putAll(block);
    return all;
  }

  private Map<String, Object> figure(Illustration picture, int number, double tallest) {
    byte[] png = pictures.get(picture.file());
    ByteBuffer size = ByteBuffer.wrap(png, PNG_SIZE, 8);
    double aspect = (double) size.getInt() / size.getInt();
    double share =
        Math.min(
            1,
            Math.max(
                tallest * aspect,
                aspect < 1 && tallest == TALLEST ? Math.min(NARROWEST, FULL_PAGE * aspect) : 0));
    return Map.of(
        "count",
        number,
        "caption",
        picture.caption(),
        "data",
        Base64.getEncoder().encodeToString(png),
        "width",
        NumberText.fixed(paged ? 100 * share : 100, 1));
  }
}
