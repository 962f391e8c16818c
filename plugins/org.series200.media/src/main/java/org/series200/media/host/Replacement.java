package org.series200.media.host;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.series200.media.BadInputException;

/**
 * Replaces files so that a failure or a crash loses nothing. Each new content goes to a temporary
 * file beside the old, and none is moved into place until all are on the disk.
 */
public final class Replacement {
  /** A file as it was named, the one that takes its new content, and the one to be replaced. */
  record Staged(Path name, Path temporary, Path target) {}

  private final List<Staged> staged = new ArrayList<>();
  private Path current = Path.of("");

  private Replacement() {}

  public static void write(Path file, byte[] content) throws BadInputException {
    write(Map.of(file, content));
  }

  public static void write(Map<Path, byte[]> files) throws BadInputException {
    var replacement = new Replacement();
    try {
      replacement.replace(files);
    } catch (IOException e) {
      replacement.staged.forEach(file -> file.temporary.toFile().delete());
      throw refusal(replacement.current, HostFiles.reason(e));
    }
  }

  /** Takes back the making of a file. A symbolic link that led to it stays. */
  public static void remove(Path file) throws BadInputException {
    try {
      Files.deleteIfExists(FileIdentity.target(file));
    } catch (IOException e) {
      throw new BadInputException(
          file.toString(), "cannot remove the file: " + HostFiles.reason(e));
    }
  }

  /** Fails now, rather than after a long job, if there is plainly no writing there. */
  public static void check(Path file) throws BadInputException {
    if (FileIdentity.isStream(file)) {
      return;
    }
    Path target = FileIdentity.target(file);
    Path folder = target.getParent();
    if (folder == null || Files.isDirectory(target)) {
      throw refusal(file, "it is a folder");
    }
    if (Files.isSymbolicLink(target)) {
      throw refusal(file, "its links lead round in a circle");
    }
    if (!Files.isDirectory(folder)) {
      throw refusal(file, "no such folder");
    }
  }

  private void replace(Map<Path, byte[]> files) throws IOException {
    Map<Path, byte[]> streams = new LinkedHashMap<>();
    for (var file : files.entrySet()) {
      current = file.getKey();
      if (FileIdentity.isStream(current)) {
        streams.put(current, file.getValue());
      } else {
        stage(current, file.getValue());
      }
    }
    for (var stream : streams.entrySet()) {
      current = stream.getKey();
      Files.write(current, stream.getValue());
    }
    while (!staged.isEmpty()) {
      Staged file = staged.remove(0);
      current = file.name;
      putInPlace(file);
    }
  }

  private void stage(Path file, byte[] content) throws IOException {
    Staged next = beside(file);
    staged.add(next);
    store(next.temporary, content);
    copyPermissions(next);
  }

  /** Names a temporary file beside one that may be replaced. */
  static Staged beside(Path file) throws IOException {
    Path target = FileIdentity.target(file);
    if (Files.isDirectory(target)) {
      throw new FileSystemException(file.toString(), null, "it is a folder");
    }
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    return new Staged(file, target.resolveSibling(".h200-" + UUID.randomUUID() + ".tmp"), target);
  }

  static void copyPermissions(Staged file) throws IOException {
    if (Files.exists(file.target, LinkOption.NOFOLLOW_LINKS) && supports(file.target, "posix")) {
      Files.setPosixFilePermissions(file.temporary, Files.getPosixFilePermissions(file.target));
    }
  }

  /** The temporary file is gone afterwards, unless a failure has made it the only whole copy. */
  static void putInPlace(Staged file) throws IOException {
    boolean linked;
    try {
      linked = hasOtherNames(file.target);
      if (!linked) {
        Files.move(file.temporary, file.target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      file.temporary.toFile().delete();
      throw e;
    }
    if (linked) {
      overwrite(file);
    }
    sync(file.target.resolveSibling("."));
  }

  /** Moving a new file into place would leave the other names with the old content. */
  private static void overwrite(Staged file) throws IOException {
    try (var channel = FileChannel.open(file.target, StandardOpenOption.WRITE)) {
      channel.truncate(Files.copy(file.temporary, Channels.newOutputStream(channel)));
      channel.force(false);
    } catch (IOException e) {
      throw new IOException(HostFiles.reason(e) + "; its new content is in " + file.temporary, e);
    }
    Files.delete(file.temporary);
  }

  private static void store(Path file, byte[] content) throws IOException {
    // Java copies each write through a native buffer of the same size.
    int piece = 1 << 20;
    try (var channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      for (int at = 0; at < content.length; ) {
        at += channel.write(ByteBuffer.wrap(content, at, Math.min(piece, content.length - at)));
      }

      channel.force(false);
    }
  }

  /** A new name is not safe from a power cut until its folder is on the disk too. */
  private static void sync(Path folder) {
    try (var channel = FileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException ignored) {
      // Windows cannot open a folder, and some file systems cannot sync one. The file is in place.
    }
  }

  private static boolean hasOtherNames(Path file) throws IOException {
    return Files.exists(file)
        && supports(file, "unix")
        && (Integer) Files.getAttribute(file, "unix:nlink") > 1;
  }

  private static boolean supports(Path file, String view) {
    return file.getFileSystem().supportedFileAttributeViews().contains(view);
  }

  static BadInputException refusal(Path file, String reason) {
    return new BadInputException(file.toString(), "cannot write the file: " + reason);
  }
}
