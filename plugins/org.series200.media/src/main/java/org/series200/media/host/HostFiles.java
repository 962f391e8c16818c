package org.series200.media.host;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.series200.media.BadInputException;

/** Reads and writes the user's files, so that a failure is explained and loses nothing. */
public final class HostFiles {
  /** More than ten full reels. */
  public static final int MAX_BYTES = 256 << 20;

  private HostFiles() {}

  public static byte[] read(Path file) throws BadInputException {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file.toString(), "this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = Files.size(file) > MAX_BYTES ? null : in.readNBytes(MAX_BYTES);
      if (bytes == null || in.read() >= 0) {
        throw new BadInputException(
            file.toString(), "the file is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
      }
      return bytes;
    } catch (IOException e) {
      throw new BadInputException(file.toString(), "cannot read the file: " + reason(e));
    }
  }

  public static String readText(Path file) throws BadInputException {
    return HostText.decode(read(file));
  }

  public static void write(Path file, byte[] content) throws BadInputException {
    write(Map.of(file, content));
  }

  /** Writes temporary files first, and moves them into place only when all are complete. */
  public static void write(Map<Path, byte[]> files) throws BadInputException {
    Map<Path, Path> staged = new LinkedHashMap<>();
    String current = "";
    try {
      for (var entry : files.entrySet()) {
        current = entry.getKey().toString();
        stage(entry.getKey(), entry.getValue(), staged);
      }
      for (var entry : staged.entrySet()) {
        current = entry.getValue().toString();
        Files.move(entry.getKey(), entry.getValue(), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      staged.keySet().forEach(temporary -> temporary.toFile().delete());
      throw new BadInputException(current, "cannot write the file: " + reason(e));
    }
  }

  /** Whether two names lead to one file, which need not exist yet. */
  public static boolean same(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
  }

  /** The extension in lower case, without its dot. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  private static void stage(Path file, byte[] content, Map<Path, Path> staged) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      // A device or a pipe must be written to, never replaced. A folder fails here.
      Files.write(file, content);
      return;
    }
    Path target = exists ? file.toRealPath() : file;
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    Path temporary = target.resolveSibling(".h200-" + UUID.randomUUID() + ".tmp");
    staged.put(temporary, target);
    try (var channel =
        FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      var buffer = ByteBuffer.wrap(content);
      while (buffer.hasRemaining()) {
        channel.write(buffer);
      }
      channel.force(false);
    }
    if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
    }
  }

  private static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, "input/output failure");
  }
}
