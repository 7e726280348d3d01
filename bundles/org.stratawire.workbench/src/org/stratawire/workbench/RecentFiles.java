package org.stratawire.workbench;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.stratawire.model.io.SafeFiles;

/** The cases that were opened or saved last. All windows share the list. */
final class RecentFiles {
  private static final int MOST = 8;

  private RecentFiles() {}

  /** Returns those that still exist, the latest first. */
  static List<Path> list() {
    try {
      return Files.readAllLines(store()).stream()
          .filter(line -> new File(line).isFile())
          .map(Path::of)
          .toList();
    } catch (IOException noneYet) {
      return List.of();
    }
  }

  static void add(Path file) {
    String text =
        Stream.concat(Stream.of(file), list().stream())
            .distinct()
            .limit(MOST)
            .map(each -> each + "\n")
            .collect(Collectors.joining());
    try {
      Files.createDirectories(store().getParent());
      SafeFiles.replace(store(), text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      ILog.get().warn("The list of recent files cannot be saved", e);
    }
  }

  private static Path store() {
    return Path.of(System.getProperty("stratawire.state"), "recent.txt");
  }
}
