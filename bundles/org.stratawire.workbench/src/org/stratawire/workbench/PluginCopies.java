package org.stratawire.workbench;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.stratawire.model.io.SafeFiles;
import org.stratawire.plugins.Dropins;

/**
 * The jars that the workbench has copied into the user's folder. A note beside each says where it
 * came from.
 */
final class PluginCopies {
  private static final String NOTE = ".origin";

  private PluginCopies() {}

  /** Returns where the copy of a jar goes. */
  static Path placeOf(Path jar) {
    return Dropins.userFolder().resolve(jar.getFileName());
  }

  static void install(Path jar) throws IOException {
    Files.createDirectories(Dropins.userFolder());
    SafeFiles.replace(placeOf(jar), Files.readAllBytes(jar));
    SafeFiles.replace(
        noteOf(placeOf(jar)), jar.toAbsolutePath().toString().getBytes(StandardCharsets.UTF_8));
  }

  static void remove(Path installed) throws IOException {
    Files.delete(installed);
    Files.deleteIfExists(noteOf(installed));
  }

  /**
   * Copies each jar again that was built since it was installed. Returns a message for each that
   * cannot be.
   */
  static List<String> renew() {
    List<String> problems = new ArrayList<>();
    for (File file :
        Objects.requireNonNullElse(Dropins.userFolder().toFile().listFiles(), new File[0])) {
      Path copy = file.toPath();
      try {
        if (Files.isRegularFile(noteOf(copy))) {
          var origin = new File(Files.readString(noteOf(copy)));
          if (origin.isFile() && origin.lastModified() > file.lastModified()) {
            SafeFiles.replace(copy, Files.readAllBytes(origin.toPath()));
          }
        }
      } catch (IOException e) {
        problems.add(copy + ": its new build cannot be copied: " + SafeFiles.reason(e));
      }
    }
    return problems;
  }

  private static Path noteOf(Path copy) {
    return copy.resolveSibling(copy.getFileName() + NOTE);
  }
}
