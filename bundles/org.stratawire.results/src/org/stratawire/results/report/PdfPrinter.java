package org.stratawire.results.report;

import com.openhtmltopdf.extend.FSTextBreaker;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.text.BreakIterator;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.stratawire.model.value.Literals;
import org.stratawire.results.plot.Typeface;
import org.stratawire.study.Product;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Prints the report's page as PDF, through Open HTML to PDF. No other class loads that library. */
final class PdfPrinter {
  private static final String REGULAR = "DejaVuSansCondensed";
  private static final String BOLD = "DejaVuSansCondensed-Bold";
  private static final int MOST_NAMED = 8;

  /**
   * The libraries would write to the terminal. Java forgets the level of a logger that nobody
   * holds.
   */
  private static final List<Logger> LOGGERS =
      List.of(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

  /**
   * Answers PDFBox's every search for a font. It would else read all of the system's, and leave a
   * list of them in the user's home.
   */
  @NonNullByDefault({})
  private record OneFont(TrueTypeFont font) implements FontMapper {
    @Override
    public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
      return new FontMapping<>(font, true);
    }

    @Override
    public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
      return new FontMapping<>(font, true);
    }

    @Override
    public CIDFontMapping getCIDFont(
        String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
      return new CIDFontMapping(null, font, true);
    }
  }

  /**
   * Breaks lines as Java does. The library's own rule breaks before a slash, and so splits units
   * such as S/m.
   */
  @NonNullByDefault({})
  private record LineBreaker(BreakIterator breaks) implements FSTextBreaker {
    @Override
    public int next() {
      return breaks.next();
    }

    @Override
    public void setText(String text) {
      breaks.setText(text);
    }
  }

  private PdfPrinter() {}

  /**
   * Prints a page, which must be well-formed XML. Two threads must not lay out at once, as the
   * library shares its styles.
   */
  static synchronized byte[] print(String page, Consumer<String> warn) throws IOException {
    XRLog.setLoggingEnabled(false);
    LOGGERS.forEach(logger -> logger.setLevel(Level.OFF));
    List<TrueTypeFont> fonts = List.of(font(REGULAR), font(BOLD));
    FontMappers.set(new OneFont(fonts.get(0)));
    var out = new ByteArrayOutputStream();
    var builder = new PdfRendererBuilder();
    builder.useFont(() -> Typeface.open(REGULAR), "Report", 400, FontStyle.NORMAL, true);
    builder.useFont(() -> Typeface.open(BOLD), "Report", 700, FontStyle.NORMAL, true);
    for (ExternalResourceControlPriority when : ExternalResourceControlPriority.values()) {
      builder.useExternalResourceAccessControl(
          (address, type) -> address.startsWith("data:image/png;"), when);
    }
    builder.useUnicodeLineBreaker(new LineBreaker(BreakIterator.getLineInstance(Locale.ROOT)));
    builder.withProducer(Product.NAME + " " + Product.version());
    builder.withW3cDocument(parse(printable(page, fonts, warn)), null);
    try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
      renderer.createPDFWithoutClosing();
      // Pages and pictures are compressed all the same. This leaves the producer's name readable.
      try (PDDocument document = renderer.getPdfDocument()) {
        document.save(out, CompressParameters.NO_COMPRESSION);
      }
    }
    return out.toByteArray();
  }

  /**
   * Marks each character that a font lacks. A script that runs from the right would print in the
   * wrong order, so it is marked too.
   */
  private static String printable(String page, List<TrueTypeFont> fonts, Consumer<String> warn)
      throws IOException {
    Set<Integer> lacking = new LinkedHashSet<>();
    int[] used = page.codePoints().filter(each -> each > '~').distinct().toArray();
    for (TrueTypeFont font : fonts) {
      CmapLookup glyphs = font.getUnicodeCmapLookup();
      Arrays.stream(used)
          .filter(each -> glyphs.getGlyphId(each) == 0 || runsFromTheRight(each))
          .forEach(lacking::add);
    }
    if (lacking.isEmpty()) {
      return page;
    }
    warn.accept(
        "the PDF report cannot print some characters, such as "
            + Literals.quote(
                lacking.stream()
                    .limit(MOST_NAMED)
                    .map(Character::toString)
                    .collect(Collectors.joining()))
            + ", and shows a mark for each. Use Latin, Greek or Cyrillic letters, or print the HTML report from a browser");
    var marked = new StringBuilder();
    page.codePoints()
        .forEach(each -> marked.appendCodePoint(lacking.contains(each) ? 0xFFFD : each));
    return marked.toString();
  }

  /** The font is held in memory, so it need not be closed. */
  private static TrueTypeFont font(String name) throws IOException {
    try (InputStream in = Typeface.open(name)) {
      return new TTFParser().parse(new RandomAccessReadBuffer(in));
    }
  }

  private static boolean runsFromTheRight(int character) {
    byte direction = Character.getDirectionality(character);
    return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
        || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
  }

  private static Document parse(String page) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setNamespaceAware(true);
      return factory.newDocumentBuilder().parse(new InputSource(new StringReader(page)));
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException("the report's page is not well formed", e);
    }
  }
}
