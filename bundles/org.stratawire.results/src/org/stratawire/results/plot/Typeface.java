package org.stratawire.results.plot;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The DejaVu fonts that the product ships, so that pictures and reports need none of the system's.
 */
public final class Typeface {
  private static final String FAMILY = "DejaVuSans";
  private static final Font SYSTEM = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  private static @Nullable Font shipped;

  private Typeface() {}

  /** Opens a font file by its name, such as {@code DejaVuSans}. */
  public static InputStream open(String name) {
    return Objects.requireNonNull(
        Typeface.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf"));
  }

  /**
   * Returns a font for some text. For a script that DejaVu lacks, such as Chinese, that is the
   * system's font.
   */
  public static Font of(String text, float size) {
    Font own = shipped();
    return (own.canDisplayUpTo(text) < 0 ? own : SYSTEM).deriveFont(size);
  }

  private static synchronized Font shipped() {
    Font font = shipped;
    if (font == null) {
      try {
        startFonts();
        try (InputStream in = open(FAMILY)) {
          font = Font.createFont(Font.TRUETYPE_FONT, in);
        }
      } catch (IOException | FontFormatException e) {
        // Java copies the font to the folder for temporary files, which may be read-only.
        font = SYSTEM;
      }
      shipped = font;
    }
    return font;
  }

  /**
   * On a system with no fonts Java refuses to load any, until it is given a list that names one.
   */
  private static void startFonts() throws IOException {
    try {
      SYSTEM.getFamily();
    } catch (InternalError | RuntimeException noFonts) {
      Path font = Files.createTempFile("stratawire-font", ".ttf");
      Path list = Files.createTempFile("stratawire-fonts", ".properties");
      font.toFile().deleteOnExit();
      list.toFile().deleteOnExit();
      try (InputStream in = open(FAMILY)) {
        Files.write(font, in.readAllBytes());
      }
      var entries = new Properties();
      entries.putAll(
          Map.of(
              "version",
              "1",
              "sequence.allfonts",
              "default",
              "allfonts.default",
              FAMILY,
              "filename." + FAMILY,
              font.toString()));
      try (OutputStream out = Files.newOutputStream(list)) {
        entries.store(out, null);
      }
      System.setProperty("sun.awt.fontconfig", list.toString());
    }
  }
}
