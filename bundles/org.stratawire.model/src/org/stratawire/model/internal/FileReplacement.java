package org.stratawire.model.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * The new content of a file. It waits in a sibling until it is renamed over the file, so that a
 * failure or a crash leaves the old content whole.
 */
public final class FileReplacement implements AutoCloseable {
  /** Linux gives up after as many symbolic links. */
  private static final int MOST_LINKS = 40;

  private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

  private static final Map<PosixFilePermission, PosixFilePermission> OTHERS_FOR_GROUP =
      Map.of(
          PosixFilePermission.GROUP_READ, PosixFilePermission.OTHERS_READ,
          PosixFilePermission.GROUP_WRITE, PosixFilePermission.OTHERS_WRITE,
          PosixFilePermission.GROUP_EXECUTE, PosixFilePermission.OTHERS_EXECUTE);

  private final Path target;
  private final Path sibling;

  /** Prepares to replace a file or, if it is a symbolic link, the file that it leads to. */
  public FileReplacement(Path file) throws IOException {
    Path followed = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(followed); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
      }
      followed = followed.resolveSibling(Files.readSymbolicLink(followed));
    }
    target = followed;
    sibling = target.resolveSibling(".stratawire-" + UUID.randomUUID() + ".tmp");
  }

  /**
   * Returns whether a file is a pipe, a device or the standard output, which are never replaced.
   */
  public static boolean isSpecial(Path file) throws IOException {
    return Files.exists(file)
        && (Files.readAttributes(file, BasicFileAttributes.class).isOther()
            || isStandardOutput(file));
  }

  /** Writes into a special file. A pipe makes this wait until something reads from it. */
  public static void writeThrough(Path file, InputStream content) throws IOException {
    if (isStandardOutput(file)) {
      // Opened by its name, a file behind it would get a second position, and messages would
      // overwrite the content.
      content.transferTo(new FileOutputStream(FileDescriptor.out));
    } else {
      try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
        content.transferTo(out);
      }
    }
  }

  /** Puts the new content on the disk, with the owner, group and permissions of the old. */
  public void write(InputStream content) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(sibling, PosixFileAttributeView.class);
    PosixFileAttributes old = null;
    if (view != null && Files.isRegularFile(target)) {
      old = Files.readAttributes(target, PosixFileAttributes.class);
      if (Files.isReadable(target) && Files.isWritable(target)) {
        // Only a copy brings the access control list along. It also keeps private content private
        // meanwhile.
        Files.copy(target, sibling, StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    try (FileChannel channel =
        FileChannel.open(
            sibling,
            StandardOpenOption.CREATE,
            StandardOpenOption.TRUNCATE_EXISTING,
            StandardOpenOption.WRITE)) {
      content.transferTo(Channels.newOutputStream(channel));
      if (view != null && old != null) {
        keepAccess(old, view);
      }
      channel.force(true);
    }
  }

  /** Puts the new content in the place of the old. */
  public void commit() throws IOException {
    commitAll(List.of(this));
  }

  /** Commits several replacements, and waits for the disk only once for each folder. */
  public static void commitAll(List<FileReplacement> replacements) throws IOException {
    for (FileReplacement each : replacements) {
      Files.move(each.sibling, each.target, StandardCopyOption.ATOMIC_MOVE);
    }
    replacements.stream()
        .map(each -> each.target.resolveSibling(""))
        .distinct()
        .forEach(FileReplacement::sync);
  }

  /** A new name outlasts a power cut only once its folder is on the disk too. */
  private static void sync(Path parent) {
    try (FileChannel folder = FileChannel.open(parent, StandardOpenOption.READ)) {
      folder.force(true);
    } catch (IOException unsupported) {
      // Windows and some network drives cannot sync a folder. The file is saved all the same.
    }
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(sibling);
  }

  private static boolean isStandardOutput(Path file) throws IOException {
    return Files.exists(STANDARD_OUTPUT) && Files.isSameFile(file, STANDARD_OUTPUT);
  }

  private static void keepAccess(PosixFileAttributes old, PosixFileAttributeView view)
      throws IOException {
    Set<PosixFilePermission> permissions = EnumSet.noneOf(PosixFilePermission.class);
    permissions.addAll(old.permissions());
    try {
      view.setGroup(old.group());
    } catch (FileSystemException notAMember) {
      // The file stays in the user's own group, which must gain nothing by that.
      OTHERS_FOR_GROUP.forEach(
          (group, others) -> {
            if (!permissions.contains(others)) {
              permissions.remove(group);
            }
          });
    }
    try {
      view.setPermissions(permissions);
      view.setOwner(old.owner());
    } catch (FileSystemException notAllowed) {
      // Only root may give a file away, and a drive with FAT has neither owners nor permissions.
    }
  }
}
