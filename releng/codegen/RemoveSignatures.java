import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Removes the signatures of the two jars that start Equinox, in all products under a folder. Java
 * would check them at every start, and then trust them no more than any other jar.
 */
public final class RemoveSignatures {
  private RemoveSignatures() {}

  public static void main(String[] arguments) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
      for (Path jar : files.filter(RemoveSignatures::startsEquinox).toList()) {
        try (FileSystem zip = FileSystems.newFileSystem(jar);
            DirectoryStream<Path> signatures =
                Files.newDirectoryStream(zip.getPath("META-INF"), "*.{SF,RSA}")) {
          for (Path each : signatures) {
            Files.delete(each);
          }
        }
      }
    }
  }

  private static boolean startsEquinox(Path file) {
    return file.getFileName()
        .toString()
        .matches("org\\.eclipse\\.(osgi|equinox\\.launcher)_.*\\.jar");
  }
}
