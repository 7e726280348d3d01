package org.stratawire.plugins;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.io.SafeFiles;

/**
 * Keeps the framework's bundles in step with the jars in the drop-in folders.
 *
 * <p>Those are the product's, the user's and {@code STRATAWIRE_DROPINS}. No other place is ever
 * searched, least of all the folder of a case.
 */
public final class Dropins {
  private static final String LOCATION = "dropin:";

  private Dropins() {}

  /** Returns the folder that the workbench installs into. */
  public static Path userFolder() {
    return Path.of(System.getProperty("stratawire.data"), "dropins");
  }

  /** Installs new and changed jars, and removes those that are gone. Returns all that are there. */
  public static synchronized List<Dropin> sync() {
    BundleContext context =
        Platform.getBundle(Constants.SYSTEM_BUNDLE_SYMBOLICNAME).getBundleContext();
    Map<String, Path> wanted = new LinkedHashMap<>();
    // A changed jar has a new location, so its old bundle counts as gone.
    jars()
        .forEach(
            jar ->
                wanted.put(
                    LOCATION
                        + jar.toFile().lastModified()
                        + "-"
                        + jar.toFile().length()
                        + "@"
                        + jar.toUri(),
                    jar));
    removeAllBut(wanted.keySet(), context);
    Map<Path, Dropin> found = new LinkedHashMap<>();
    Map<Path, Bundle> installed = new LinkedHashMap<>();
    wanted.forEach(
        (location, jar) -> {
          try {
            installed.put(jar, install(location, jar, context));

          } catch (ZipException e) {
            found.put(
                jar,
                Dropin.faulty(
                    jar,
                    "it is not a jar, or is damaged ("
                        + e.getMessage()
                        + "). Build or copy it again"));
          } catch (IOException e) {
            found.put(jar, Dropin.faulty(jar, "it cannot be read: " + SafeFiles.reason(e)));
          } catch (BundleException | SecurityException | IllegalArgumentException e) {
            found.put(jar, Dropin.faulty(jar, String.valueOf(e.getMessage())));
          }
        });
    // Only now, as one jar may need another.
    installed.forEach((jar, bundle) -> found.put(jar, resolve(jar, bundle)));
    return List.copyOf(found.values());
  }

  /** Returns one message for each jar that is ignored, and each strategy that is. */
  public static List<String> problems(List<Dropin> dropins, StrategyRegistry registry) {
    return Stream.concat(
            dropins.stream()
                .flatMap(
                    each -> each.problem().map(problem -> each.jar() + ": " + problem).stream()),
            registry.problems().stream())
        .toList();
  }

  /** The more personal folder comes first, so its jar wins over another of the same bundle. */
  private static List<Path> jars() {
    List<File> folders = new ArrayList<>();
    Stream.of(System.getenv().getOrDefault("STRATAWIRE_DROPINS", "").split(File.pathSeparator))
        .filter(name -> !name.isEmpty())
        .forEach(name -> folders.add(new File(name)));
    folders.addAll(
        List.of(userFolder().toFile(), new File(System.getProperty("stratawire.home"), "dropins")));
    return folders.stream()
        .flatMap(folder -> Stream.ofNullable(folder.listFiles()).flatMap(Stream::of).sorted())
        .filter(
            file ->
                file.isFile()
                    && file.getName().toLowerCase(Locale.ROOT).endsWith(".jar")
                    && !file.getName().startsWith("."))
        .map(file -> file.toPath().toAbsolutePath().normalize())
        .toList();
  }

  private static void removeAllBut(Set<String> locations, BundleContext context) {
    List<Bundle> gone =
        Stream.of(context.getBundles())
            .filter(
                each ->
                    each.getLocation().startsWith(LOCATION)
                        && !locations.contains(each.getLocation()))
            .toList();
    if (gone.isEmpty()) {
      return;
    }
    var refreshed = new CompletableFuture<Boolean>();
    try {
      for (Bundle bundle : gone) {
        bundle.uninstall();
      }
    } catch (BundleException e) {
      throw new IllegalStateException("A plug-in cannot be removed", e);
    }
    Objects.requireNonNull(context.getBundle(0).adapt(FrameworkWiring.class))
        .refreshBundles(gone, event -> refreshed.complete(true));
    refreshed.join();
  }

  private static Bundle install(String location, Path jar, BundleContext context)
      throws IOException, BundleException {
    String name;
    try (var file = new JarFile(jar.toFile())) {
      Manifest manifest = file.getManifest();
      name =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME);
    }
    if (name == null) {
      throw new BundleException(
          "it is a plain jar, with no Bundle-SymbolicName. Start from 'stratawire new-plugin'");
    }
    String symbolic = name.split(";")[0].strip();
    for (Bundle other : context.getBundles()) {
      if (symbolic.equals(other.getSymbolicName()) && !other.getLocation().equals(location)) {
        throw new BundleException(
            "the bundle " + symbolic + " is installed already. Remove one of the two");
      }
    }
    try (InputStream in = Files.newInputStream(jar)) {
      return context.installBundle(location, in);
    }
  }

  private static Dropin resolve(Path jar, Bundle bundle) {
    try {
      // For a bundle that does not resolve, the exception names what it lacks.
      bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
    } catch (BundleException e) {
      String lack = String.valueOf(e.getMessage()).replaceAll("\\s+", " ").strip();
      return Dropin.faulty(
          jar,
          lack.matches(".*Unresolved requirement: [\\w-]+: org\\.stratawire.*")
              ? "it is built for another version of the API. Build it again (" + lack + ")"
              : lack);
    }
    boolean contributes =
        Stream.of(
                Platform.getExtensionRegistry()
                    .getConfigurationElementsFor(StrategyRegistry.EXTENSION_POINT))
            .anyMatch(
                element -> element.getContributor().getName().equals(bundle.getSymbolicName()));
    boolean library =
        bundle.getEntry("plugin.xml") == null
            && bundle.getHeaders().get(Constants.EXPORT_PACKAGE) != null;
    return contributes || library
        ? new Dropin(jar, bundle.getSymbolicName(), Optional.empty())
        : Dropin.faulty(
            jar,
            "it contributes no strategy. It needs a well-formed plugin.xml, and singleton:=true in its manifest");
  }
}
