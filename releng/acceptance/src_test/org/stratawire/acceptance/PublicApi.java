package org.stratawire.acceptance;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** Lists, a line each, what a program may use of the packages that are exported with a version. */
final class PublicApi {
  /** Starts the line of a method that others must implement. A new one breaks them. */
  static final String DEMAND = "must implement ";

  private PublicApi() {}

  /** Returns a header of a bundle's manifest, or an empty string. */
  static String header(String bundle, String name) throws IOException {
    try (InputStream in =
        Files.newInputStream(
            Project.ROOT.resolve("bundles/org.stratawire." + bundle + "/META-INF/MANIFEST.MF"))) {
      return Objects.toString(new Manifest(in).getMainAttributes().getValue(name), "");
    }
  }

  /** Returns the bundles' names, less their common start. */
  static List<String> bundles() throws IOException {
    try (Stream<Path> folders = Files.list(Project.ROOT.resolve("bundles"))) {
      return folders
          .map(each -> each.getFileName().toString())
          .filter(name -> name.startsWith("org.stratawire."))
          .map(PublicApi::shorten)
          .toList();
    }
  }

  static SortedSet<String> lines() throws IOException, ClassNotFoundException {
    SortedSet<String> lines = new TreeSet<>();
    for (String bundle : bundles()) {
      for (MatchResult exported :
          Pattern.compile("([\\w.]+);version")
              .matcher(header(bundle, "Export-Package"))
              .results()
              .toList()) {
        for (String sources : List.of("src", "src-gen")) {
          Path folder =
              Project.ROOT.resolve(
                  "bundles/org.stratawire."
                      + bundle
                      + "/"
                      + sources
                      + "/"
                      + exported.group(1).replace('.', '/'));
          for (String file :
              Objects.requireNonNullElse(
                  folder.toFile().list((parent, name) -> name.matches("\\w+\\.java")),
                  new String[0])) {
            add(Class.forName(exported.group(1) + "." + file.replace(".java", "")), lines);
          }
        }
      }
    }
    return lines;
  }

  private static void add(Class<?> type, SortedSet<String> lines) {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    Consumer<String> note =
        line ->
            lines.add(
                shorten(type.getName())
                    + ": "
                    + shorten(
                        line.replace(type.getName() + ".", "")
                            .replace(type.getName() + "(", "new(")));
    note.accept(type.isInterface() ? "interface" : "class");
    boolean open =
        !Modifier.isFinal(type.getModifiers())
            && !type.isSealed()
            && !type.isEnum()
            // The model's interfaces are implemented by generated code alone.
            && !EObject.class.isAssignableFrom(type);
    if (open) {
      note.accept("may be extended");
    }
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class && parent != Record.class)
        .forEach(parent -> note.accept("is " + parent.getTypeName()));
    Stream.<Executable>concat(
            Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(
            each ->
                isVisible(each.getModifiers())
                    && !each.isSynthetic()
                    && !each.getName().matches("equals|hashCode|toString"))
        .forEach(
            each ->
                note.accept(
                    each.toGenericString()
                        .replaceAll("\\b(public|abstract|default|synchronized|final) ", "")));
    Stream.of(type.getDeclaredFields())
        .filter(each -> isVisible(each.getModifiers()))
        .forEach(each -> note.accept(each.toGenericString().replaceAll("\\b(public|final) ", "")));
    Stream.of(type.getMethods(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(each -> open && Modifier.isAbstract(each.getModifiers()))
        .forEach(each -> note.accept(DEMAND + each.getName() + "/" + each.getParameterCount()));
    Stream.of(type.getDeclaredClasses()).forEach(inner -> add(inner, lines));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String shorten(String text) {
    return text.replaceAll(
        "org\\.stratawire\\.|java\\.(lang|util)\\.|org\\.eclipse\\.emf\\.ecore\\.|org\\.apache\\.commons\\.math3\\.complex\\.",
        "");
  }
}
