package org.series200.media.host;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.series200.media.BadInputException;

/** Reads the user's files, so that a failure is explained. */
public final class HostFiles {
  /** More than ten full reels. */
  public static final int MAX_BYTES = 256 << 20;

  private HostFiles() {}

  public static byte[] read(Path file) throws BadInputException {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file.toString(), "this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > MAX_BYTES) {
        throw tooLarge(file);
      }
      // A pipe has no size to go by.
      byte[] bytes =
          Files.isRegularFile(file) ? Files.readAllBytes(file) : in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw tooLarge(file);
      }
      return bytes;
    } catch (IOException e) {
      throw new BadInputException(file.toString(), "cannot read the file: " + reason(e));
    }
  }

  public static String readText(Path file) throws BadInputException {
    return HostText.decode(read(file));
  }

  /** Whether a file can be read, and has just this content. */
  public static boolean holds(Path file, byte[] content) {
    try (InputStream in = Files.newInputStream(file)) {
      int at = 0;
      // In pieces, since there may be no room for a second copy.
      for (byte[] piece = in.readNBytes(1 << 16);
          piece.length > 0;
          piece = in.readNBytes(1 << 16)) {
        int end = Math.min(at + piece.length, content.length);
        if (!Arrays.equals(piece, 0, piece.length, content, at, end)) {
          return false;
        }
        at = end;
      }
      return at == content.length;
    } catch (IOException e) {
      return false;
    }
  }

  /** The extension in lower case, without its dot. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Why an operation on a file failed, in a few words. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, "input/output failure");
  }

  private static BadInputException tooLarge(Path file) {
    return new BadInputException(
        file.toString(), "the file is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
  }
}
