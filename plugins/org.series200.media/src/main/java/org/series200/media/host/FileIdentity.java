package org.series200.media.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells whether two names lead to one file, by whatever spelling or link. */
public final class FileIdentity {
  /** As many links as Linux follows. */
  private static final int MAX_LINKS = 40;

  /** Their usual file systems take no notice of case. */
  private static final boolean CASELESS =
      System.getProperty("os.name", "").matches("(Windows|Mac).*");

  private FileIdentity() {}

  /** Neither file need exist yet. */
  public static boolean same(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      String first = target(one).toString();
      String second = target(other).toString();
      return CASELESS ? first.equalsIgnoreCase(second) : first.equals(second);
    }
  }

  /** Whether it is a device or a pipe, which has no content that writing could lose. */
  public static boolean isStream(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  /** The file that writing to this name would change or create, with every link followed. */
  public static Path target(Path file) {
    Path path = file.toAbsolutePath();
    try {
      for (int links = 0; links < MAX_LINKS && Files.isSymbolicLink(path); links++) {
        path = path.resolveSibling(Files.readSymbolicLink(path));
      }
      Path folder = path.getParent();
      return Files.exists(path) || folder == null
          ? path.toRealPath()
          : folder.toRealPath().resolve(path.getFileName());
    } catch (IOException e) {
      // The folder is missing, which writing will report.
      return path.normalize();
    }
  }
}
