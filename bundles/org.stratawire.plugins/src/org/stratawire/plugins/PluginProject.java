package org.stratawire.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.InputException;

/** Writes a small working project for a new strategy. */
public final class PluginProject {
  private PluginProject() {}

  /**
   * Writes the project into a folder that is missing or empty.
   *
   * @param home the installation that it is to be built against
   * @return the source file of the strategy
   * @throws InputException if the id is not allowed, or the folder is in use
   */
  public static Path write(String id, Path folder, Path home) throws IOException {
    if (!StrategyRegistry.isValidId(id)) {
      throw new InputException(
          Literals.quote(id)
              + " cannot be an id. Start with a letter or digit, and go on with at most 63 of those, dots, hyphens and underscores");
    }
    String[] present = folder.toFile().list();
    if (Files.exists(folder) && (present == null || present.length > 0)) {
      throw new InputException(folder + " is not an empty folder. Choose another --out");
    }
    // With a prefix and a suffix, no id is a Java keyword or starts a name with a digit.
    String name =
        "local."
            + id.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "").replaceFirst("^(?=\\d)", "n")
            + "model";
    String source = "src/" + name.replace('.', '/') + "/Strategy.java";
    Map<String, String> values =
        Map.of(
            "ID",
            id,
            "BUNDLE",
            "local." + id.replaceAll("\\.(?=\\.|$)", "_"),
            "PACKAGE",
            name,
            "PACKAGE_FOLDER",
            name.replace('.', '/'),
            "HOME",
            "'" + home.toString().replace("'", "'\\''") + "'",
            "WINDOWS_HOME",
            home.toString().replace("%", "%%"),
            "XML_HOME",
            home.toString().replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;"));
    Map<String, String> files =
        Map.of(
            "Strategy.java", source,
            "MANIFEST.MF", "META-INF/MANIFEST.MF",
            "plugin.xml", "plugin.xml",
            "README.md", "README.md",
            "build", "build",
            "build.cmd", "build.cmd",
            "build.properties", "build.properties",
            "project", ".project",
            "classpath", ".classpath",
            "target", "stratawire.target");
    for (String template : files.keySet()) {
      Path file = folder.resolve(files.get(template));
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.writeString(
          file,
          Pattern.compile("@([A-Z_]+)@")
              .matcher(read(template))
              .replaceAll(found -> Matcher.quoteReplacement(values.get(found.group(1)))));
    }
    folder.resolve("build").toFile().setExecutable(true, false);
    return folder.resolve(source);
  }

  private static String read(String template) throws IOException {
    try (InputStream in =
        PluginProject.class.getResourceAsStream("/template/" + template + ".txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
