package org.stratawire.plugins;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A jar in a drop-in folder.
 *
 * @param jar the file
 * @param bundle the name of its bundle, or an empty string if it is ignored
 * @param problem why it is ignored, if it is
 */
public record Dropin(Path jar, String bundle, Optional<String> problem) {
  static Dropin faulty(Path jar, String problem) {
    return new Dropin(jar, "", Optional.of("this plug-in is ignored: " + problem));
  }
}
