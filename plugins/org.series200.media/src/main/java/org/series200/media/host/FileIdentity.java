package org.series200.media.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which file a name leads to, by whatever spelling or link. The file need not exist yet. */
public final class FileIdentity {
  /** As many links as Linux follows. */
  private static final int MAX_LINKS = 40;

  /** Their usual file systems take no notice of case. */
  private static final boolean CASELESS =
      System.getProperty("os.name", "").matches("(Windows|Mac).*");

  private final Path target;

  /** What hard links share; null if there is no file. */
  private final @Nullable Object inode;

  public FileIdentity(Path file) {
    target = target(file);
    inode = inode(target);
  }

  /** The same text for every spelling and symbolic link. */
  public String name() {
    return CASELESS ? target.toString().toLowerCase(Locale.ROOT) : target.toString();
  }

  public boolean isSameFile(FileIdentity other) {
    try {
      // An inode is used again once its file has been replaced, so a match is only a suspicion.
      return name().equals(other.name())
          || (inode != null && inode.equals(other.inode) && Files.isSameFile(target, other.target));
    } catch (IOException e) {
      return false;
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

  /** Where the system has no inodes, as on Windows, the size narrows the search as well. */
  private static @Nullable Object inode(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return Objects.requireNonNullElse(attributes.fileKey(), attributes.size());
    } catch (IOException e) {
      return null;
    }
  }
}
