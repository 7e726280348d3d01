package org.stratawire.model.text;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;

/** Keeps what a user typed from being read as anything but text. */
public final class UserText {
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");
  private static final int LONGEST_FOLDER = 80;

  private UserText() {}

  /** Puts an apostrophe before a cell that a spreadsheet would run as a formula. */
  public static String cell(String text) {
    String start = text.stripLeading();
    return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0
            || text.startsWith("\t")
            || text.startsWith("\r")
        ? "'" + text
        : text;
  }

  /** Replaces the characters that would move a terminal's cursor or start a new line. */
  public static String line(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** Returns a text of at most some characters, the last of which is "…" if any are left out. */
  public static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  /** Removes the characters that XML cannot hold, so that a case is always fit to save. */
  public static String storable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\ufffe\\uffff&&[^\\n\\t]]", "");
  }

  /** Returns one line of printable ASCII, for the comments of formats that know no more. */
  public static String ascii(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .replaceAll("[^ -~]", "?");
  }

  /**
   * Returns a name for one folder on any system. What is not allowed there is written as %XX, so
   * different names stay different.
   */
  public static String folder(String name) {
    var folder = new StringBuilder();
    for (int k = 0; k < name.length(); k++) {
      char each = name.charAt(k);
      boolean edge = k == 0 || k == name.length() - 1;
      boolean unsafe =
          Character.isISOControl(each)
              || "/\\:*?\"<>|%".indexOf(each) >= 0
              || edge && (each == '.' || each == ' ')
              || k == 0 && DEVICE.matcher(name).matches();
      folder.append(unsafe ? String.format(Locale.ROOT, "%%%02X", (int) each) : each);
    }
    if (folder.toString().getBytes(StandardCharsets.UTF_8).length <= 3 * LONGEST_FOLDER) {
      return folder.toString();
    }
    return folder.substring(0, folder.offsetByCodePoints(0, LONGEST_FOLDER / 2))
        + "-"
        + UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8));
  }
}
