package org.series200.mod1.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.media.host.FileIdentity;
import org.series200.media.host.HostFiles;

/**
 * An output's file, from when a job claims it until someone else changes it. It is what the disk
 * has seen of the job, and so, unlike the claims, does not go back with the machine.
 */
final class Edition {
  final Path file;
  final FileIdentity identity;
  private final boolean existed;
  private final boolean hadContent;

  /** What the file held at first. Null if there was none, or if it has not been read. */
  private byte @Nullable [] first;

  /** What the job has put there. Null while the file is as it was at first. */
  private byte @Nullable [] written;

  private boolean watched;
  private boolean superseded;
  private boolean remembered;

  /** Where the job's output goes instead, once this file is someone else's. */
  private @Nullable Edition aside;

  Edition(Path file) {
    this.file = file;
    identity = new FileIdentity(file);
    existed = Files.exists(file);
    hadContent = Files.isRegularFile(file) && file.toFile().length() > 0;
  }

  /** Keeps the first content, for a file that the job may hold for long and then give up. */
  void watch() {
    if (!watched && written == null && !FileIdentity.isStream(file)) {
      try {
        first = existed ? HostFiles.read(file) : null;
        watched = true;
      } catch (BadInputException ignored) {
        // It can still be replaced. If it has to be put back, that is when the user is told.
      }
    }
  }

  boolean existed() {
    return existed;
  }

  boolean hadContent() {
    return hadContent;
  }

  Optional<byte[]> first() {
    return Optional.ofNullable(first);
  }

  boolean isWritten() {
    return written != null;
  }

  boolean holds(byte[] content) {
    return Arrays.equals(content, written);
  }

  /** Null once the file is as it was at first. */
  void wrote(byte @Nullable [] content) {
    written = content;
  }

  /** Whether the disk has something other than what the job last found or left there. */
  boolean isChangedByAnother() {
    if (superseded || FileIdentity.isStream(file) || (written == null && !watched)) {
      return superseded;
    }
    byte[] expected = written == null ? first : written;
    return expected == null ? Files.exists(file) : !HostFiles.holds(file, expected);
  }

  boolean isSuperseded() {
    return superseded;
  }

  void supersede() {
    superseded = true;
  }

  boolean isRemembered() {
    return remembered;
  }

  void remember() {
    remembered = true;
  }

  void setAside(Edition other) {
    superseded = true;
    aside = other;
  }

  /** The edition that takes what is meant for this one: itself, unless it has been set aside. */
  Edition home() {
    return aside == null ? this : aside.home();
  }
}
