package org.stratawire.study.variants;

import java.io.File;
import java.io.IOException;
import java.lang.ref.Cleaner;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.stratawire.model.io.SafeFiles;
import org.stratawire.study.SolveException;

/**
 * The finished variants of one run, as a file for each in a folder. Many processes may fill it at
 * once, also over a network, with no lock: a file gets its name only when it is written, and two
 * processes that solve the same variant write the same. A file that a crash has damaged counts as
 * missing, so nothing has to be forced onto the disk.
 */
final class VariantStore {
  private static final int FILES_IN_FOLDER = 1000;

  private static final Duration KEPT = Duration.ofDays(14);

  /** Starts the name of an empty file that ends with the id of a process which uses the stores. */
  private static final String USER = "process-";

  private final Path folder;

  /** The folders of stores that are still in use, and that must not outlive the process. */
  private static final class Temporary {
    static final Cleaner CLEANER = Cleaner.create();
    static final Set<Path> FOLDERS = ConcurrentHashMap.newKeySet();

    static {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> FOLDERS.forEach(VariantStore::delete)));
    }
  }

  private VariantStore(Path folder) {
    this.folder = folder;
  }

  /** Returns an empty store that is deleted when nothing uses it any more. */
  static VariantStore temporary() {
    try {
      Path made = Files.createTempDirectory("stratawire-variants-");
      var store = new VariantStore(made);
      Temporary.FOLDERS.add(made);
      Temporary.CLEANER.register(
          store,
          () -> {
            delete(made);
            Temporary.FOLDERS.remove(made);
          });
      return store;
    } catch (IOException e) {
      throw failure(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  Path folder() {
    return folder;
  }

  void write(VariantRow row) {
    Path file = file(row.index());
    try {
      Files.createDirectories(file.getParent());
      Path draft =
          Files.write(file.resolveSibling(UUID.randomUUID() + ".tmp"), RowFormat.encode(row));
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw failure(folder, e);
    }
  }

  /** Returns the row of a variant, or nothing if it is not finished. */
  Optional<VariantRow> read(int index) {
    try {
      return RowFormat.decode(Files.readAllBytes(file(index))).filter(row -> row.index() == index);
    } catch (NoSuchFileException unfinished) {
      return Optional.empty();
    } catch (IOException e) {
      throw failure(folder, e);
    }
  }

  /**
   * Returns the store with a key. It deletes the others in that folder that have long been left.
   */
  static VariantStore in(Path stores, String key) {
    File own = stores.resolve(key).toFile();
    own.setLastModified(System.currentTimeMillis());
    File[] old =
        stores
            .toFile()
            .listFiles(
                each ->
                    !each.equals(own)
                        && each.lastModified() < System.currentTimeMillis() - KEPT.toMillis());
    Stream.ofNullable(old).flatMap(Stream::of).forEach(FileUtils::deleteQuietly);
    return new VariantStore(own.toPath());
  }

  /** Says that this process needs the stores in a folder, until it calls {@link #leave} or ends. */
  static void enter(Path stores) {
    try {
      FileUtils.touch(stores.resolve(USER + ProcessHandle.current().pid()).toFile());
    } catch (IOException e) {
      throw failure(stores, e);
    }
  }

  /** Deletes the stores in a folder, unless another process on this machine still needs them. */
  static void leave(Path stores) {
    delete(stores.resolve(USER + ProcessHandle.current().pid()));
    if (Stream.ofNullable(stores.toFile().list())
        .flatMap(Stream::of)
        .filter(name -> name.matches(USER + "\\d{1,18}"))
        .noneMatch(
            name -> ProcessHandle.of(Long.parseLong(name.substring(USER.length()))).isPresent())) {
      delete(stores);
    }
  }

  /** Deletes a folder with all that is in it, as far as that can be done. */
  private static void delete(Path folder) {
    FileUtils.deleteQuietly(folder.toFile());
  }

  private Path file(int index) {
    return folder.resolve(Integer.toString(index / FILES_IN_FOLDER)).resolve(index + ".row");
  }

  private static SolveException failure(Path folder, IOException cause) {
    return new SolveException(
        "the finished variants cannot be kept in " + folder + ": " + SafeFiles.reason(cause),
        cause);
  }
}
