package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The Help menu is made from the README's table, so that must list each page, and links must lead
 * somewhere.
 */
class ManualTest {
  @Test
  void eachPageIsListedAndItsLinksHold() throws IOException {
    Path readme = Project.ROOT.resolve("README.md");
    checkLinks(readme);
    try (Stream<Path> files = Files.list(Project.ROOT.resolve("docs"))) {
      for (Path page : files.filter(Files::isRegularFile).toList()) {
        assertTrue(
            Files.readString(readme).contains("](docs/" + page.getFileName() + ") |"),
            page.toString());
        checkLinks(page);
      }
    }
  }

  private static void checkLinks(Path page) throws IOException {
    for (MatchResult link :
        Pattern.compile("]\\(([^):#]*)(?:#([^)]+))?\\)")
            .matcher(Files.readString(page))
            .results()
            .toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(Files.exists(target), page + ": " + link.group());
      assertTrue(
          link.group(2) == null
              || Files.readAllLines(target).stream()
                  .filter(line -> line.startsWith("#"))
                  .map(
                      line ->
                          line.toLowerCase(Locale.ROOT)
                              .replaceAll("[^a-z0-9 -]", "")
                              .strip()
                              .replace(' ', '-'))
                  .anyMatch(link.group(2)::equals),
          page + ": " + link.group());
    }
  }
}
