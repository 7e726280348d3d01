package org.stratawire.results.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;
import org.stratawire.model.internal.FileReplacement;
import org.stratawire.results.FileContent;

/**
 * Writes files beside their folder, and moves them in only when all are complete.
 *
 * <p>So a failure leaves the earlier ones whole, and other files in the folder are never touched.
 */
public final class StagedFiles implements AutoCloseable {
  private static final String PREFIX = ".staging-";

  /** A process that is told to end waits so long for the new files, and then gives them up. */
  private static final long GRACE_MILLISECONDS = 1000;

  private final Path folder;
  private final Path stage;
  private final List<String> written = new ArrayList<>();
  private final List<String> outdated = new ArrayList<>();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread delayExit = new Thread(this::finishOrAbandon);
  private boolean abandoned;

  /** Starts to write into a folder, which is created if it is missing. */
  public StagedFiles(Path folder) throws IOException {
    this.folder = folder;
    Files.createDirectories(folder);
    removeAbandoned();
    stage = folder.resolve(PREFIX + UUID.randomUUID());
    try {
      // Ctrl-C then waits, instead of leaving half of the files new and half old.
      Runtime.getRuntime().addShutdownHook(delayExit);
    } catch (IllegalStateException exiting) {
      throw stopped();
    }
  }

  /** Writes a file, whose name may have a subfolder. */
  public void write(String name, FileContent content) throws IOException {
    try (OutputStream out = open(stage.resolve(name))) {
      content.writeTo(out);
    }
    written.add(name);
  }

  /**
   * Marks an earlier file for removal unless it is written again, as it would not match the new
   * ones.
   */
  public void remove(String name) {
    outdated.add(name);
  }

  /** Moves all files into the folder. A pipe or a device of the same name is written into. */
  public void commit() throws IOException {
    List<String> plain = new ArrayList<>();
    for (String name : written) {
      Path target = folder.resolve(name);
      Files.createDirectories(target.getParent());
      if (Files.isDirectory(target)) {
        throw new FileAlreadyExistsException(target.toString());
      } else if (!FileReplacement.isSpecial(target)) {
        plain.add(name);
      }
    }
    // Outside the lock, as a pipe with no reader would keep Ctrl-C from ending the process.
    for (String name : written) {
      if (!plain.contains(name)) {
        try (InputStream content = Files.newInputStream(stage.resolve(name))) {
          FileReplacement.writeThrough(folder.resolve(name), content);
        }
      }
    }
    replace(plain);
  }

  private synchronized void replace(List<String> names) throws IOException {
    if (abandoned) {
      throw stopped();
    }
    List<FileReplacement> replacements = new ArrayList<>();
    try {
      for (String name : names) {
        replacements.add(new FileReplacement(folder.resolve(name)));
        try (InputStream content = Files.newInputStream(stage.resolve(name))) {
          replacements.get(replacements.size() - 1).write(content);
        }
      }
      FileReplacement.commitAll(replacements);
    } finally {
      for (FileReplacement replacement : replacements) {
        replacement.close();
      }
    }
    outdated.removeAll(written);
    for (String name : outdated) {
      if (!FileReplacement.isSpecial(folder.resolve(name))) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
  }

  @Override
  public void close() throws IOException {
    try {
      deleteStage();
    } finally {
      closed.countDown();
      try {
        Runtime.getRuntime().removeShutdownHook(delayExit);
      } catch (IllegalStateException exiting) {
        // The hook is running, and has just been let go.
      }
    }
  }

  private synchronized OutputStream open(Path file) throws IOException {
    if (abandoned) {
      throw stopped();
    }
    Files.createDirectories(file.getParent());
    return new BufferedOutputStream(Files.newOutputStream(file));
  }

  private synchronized void deleteStage() throws IOException {
    if (Files.exists(stage)) {
      PathUtils.deleteDirectory(stage);
    }
  }

  private static IOException stopped() {
    return new InterruptedIOException("the program was told to stop");
  }

  private void finishOrAbandon() {
    try {
      closed.await(GRACE_MILLISECONDS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    // A commit that has begun ends first, and none begins afterwards.
    synchronized (this) {
      abandoned = true;
      FileUtils.deleteQuietly(stage.toFile());
    }
  }

  /** A killed run leaves its stage behind. One that is an hour old is no longer being written. */
  private void removeAbandoned() throws IOException {
    try (DirectoryStream<Path> stages = Files.newDirectoryStream(folder, PREFIX + "*")) {
      for (Path old : stages) {
        long modified = old.toFile().lastModified();
        if (modified > 0 && modified < System.currentTimeMillis() - TimeUnit.HOURS.toMillis(1)) {
          FileUtils.deleteQuietly(old.toFile());
        }
      }
    }
  }
}
