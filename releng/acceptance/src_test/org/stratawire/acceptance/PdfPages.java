package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** Reads a report back from its PDF file, and checks what must hold for every report. */
final class PdfPages {
  private static final double MILLIMETRE = 72 / 25.4;

  private PdfPages() {}

  /**
   * Returns the text of each page. All of it lies within the margins, pages are numbered, and the
   * summary takes one.
   */
  static List<String> read(Path file) throws IOException {
    List<String> outside = new ArrayList<>();
    var reader =
        new PDFTextStripper() {
          @Override
          protected void processTextPosition(TextPosition letter) {
            if (!letter.getUnicode().isBlank()
                && (letter.getX() < 17.5 * MILLIMETRE
                    || letter.getEndX() > 193 * MILLIMETRE
                    || letter.getY() < 18 * MILLIMETRE
                    || letter.getY() > 293 * MILLIMETRE)) {
              outside.add(letter.getUnicode() + " on page " + getCurrentPageNo());
            }
            super.processTextPosition(letter);
          }
        };
    List<String> pages = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        reader.setStartPage(page);
        reader.setEndPage(page);
        pages.add(reader.getText(document).replaceAll("[\\s\\u00a0]+", " "));
        assertTrue(
            pages.get(page - 1).contains("Page " + page + " of " + document.getNumberOfPages()),
            pages.get(page - 1));
      }
    }
    assertEquals(List.of(), outside);
    Matcher contents =
        Pattern.compile("Summary[ .]*(\\d+) 2 ?\\D+(\\d+) ").matcher(String.join(" ", pages));
    assertTrue(contents.find(), pages.get(0));
    assertEquals(Integer.parseInt(contents.group(1)) + 1, Integer.parseInt(contents.group(2)));
    return pages;
  }
}
