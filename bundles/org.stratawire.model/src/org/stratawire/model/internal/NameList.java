package org.stratawire.model.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The written form of a list of names, which has semicolons between them.
 *
 * <p>A backslash makes the semicolon, backslash or blank after it a part of the name. Blanks may
 * stand for the semicolons where the known names allow only one reading.
 */
public final class NameList {
  private NameList() {}

  /** Returns the names in a text, each once. They need not be among the known ones. */
  public static List<String> parse(String text, Collection<String> known) {
    List<String> words = words(text);
    boolean spaced =
        isListOfWords(text, known)
            && known.stream()
                .map(NameList::words)
                .noneMatch(name -> name.size() > 1 && Collections.indexOfSubList(words, name) >= 0);
    return (spaced ? words : split(text)).stream().distinct().toList();
  }

  /** Returns a text that {@link #parse} reads as these names. */
  public static String format(List<String> names, Collection<String> known) {
    String text = join(names);
    return isListOfWords(text, known) ? text + ";" : text;
  }

  /** Returns whether a text has no semicolon and several words, each of which is a known name. */
  public static boolean isListOfWords(String text, Collection<String> known) {
    List<String> words = words(text);
    return !text.contains(";") && words.size() > 1 && known.containsAll(words);
  }

  /** Returns a text that {@link #split} reads as these parts. */
  public static String join(List<String> parts) {
    return parts.stream().map(NameList::escape).collect(Collectors.joining("; "));
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }

  /** Returns the parts of a text between its semicolons, with any that repeat. */
  public static List<String> split(String text) {
    List<String> names = new ArrayList<>();
    var name = new StringBuilder();
    // The length without the blanks that come before the next semicolon.
    int length = 0;
    for (int k = 0; k <= text.length(); k++) {
      char letter = k < text.length() ? text.charAt(k) : ';';
      if (letter == '\\' && k + 1 < text.length() && isSpecial(text.charAt(k + 1))) {
        length = name.append(text.charAt(++k)).length();
      } else if (letter == ';') {
        if (length > 0) {
          names.add(name.substring(0, length));
        }
        name.setLength(0);
        length = 0;
      } else if (!Character.isWhitespace(letter)) {
        length = name.append(letter).length();
      } else if (length > 0) {
        name.append(letter);
      }
    }
    return names;
  }

  private static String escape(String name) {
    var text = new StringBuilder();
    for (int k = 0; k < name.length(); k++) {
      char letter = name.charAt(k);
      boolean innerBlank = Character.isWhitespace(letter) && k > 0 && k < name.length() - 1;
      text.append(isSpecial(letter) && !innerBlank ? "\\" : "").append(letter);
    }
    return text.toString();
  }

  private static boolean isSpecial(char letter) {
    return letter == ';' || letter == '\\' || Character.isWhitespace(letter);
  }
}
