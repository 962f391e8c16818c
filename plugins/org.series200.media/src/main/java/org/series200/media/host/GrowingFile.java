package org.series200.media.host;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;

/**
 * A {@link Replacement} for a text that is too long to be held in memory. It grows beside its file,
 * which stays as it is until {@link #putInPlace}. A device or a pipe gets the text as it comes.
 */
public final class GrowingFile {
  private static final int PIECE = 1 << 16;

  private final Path file;
  private final StringBuilder held = new StringBuilder();
  private Replacement.@Nullable Staged staged;
  private @Nullable FileChannel channel;
  private @Nullable IOException failure;

  /** Nothing is made on the disk until there is something to put there. */
  public GrowingFile(Path file) {
    this.file = file;
  }

  public Path file() {
    return file;
  }

  /** A failure is kept for {@link #finish} to report, and nothing more is written after it. */
  public void append(CharSequence text) {
    held.append(text);
    if (held.length() >= PIECE) {
      flush();
    }
  }

  public boolean hasFailed() {
    return failure != null;
  }

  /** Has all of it on the disk, though not yet under its name. */
  public void finish() throws BadInputException {
    flush();
    try (FileChannel open = channel) {
      if (failure != null) {
        throw failure;
      }
      if (open != null && staged != null) {
        open.force(false);
      }
    } catch (IOException e) {
      throw Replacement.refusal(file, HostFiles.reason(e));
    }
  }

  /** To be called after {@link #finish}. */
  public void putInPlace() throws BadInputException {
    Replacement.Staged whole = staged;
    staged = null;
    try {
      if (whole != null) {
        Replacement.putInPlace(whole);
      }
    } catch (IOException e) {
      throw Replacement.refusal(file, HostFiles.reason(e));
    }
  }

  /** Takes off the disk whatever has not been put in place. */
  public void discard() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException ignored) {
      // Its content is not wanted.
    }
    if (staged != null) {
      staged.temporary().toFile().delete();
    }
  }

  private void flush() {
    var bytes = ByteBuffer.wrap(held.toString().getBytes(StandardCharsets.UTF_8));
    held.setLength(0);
    if (failure != null) {
      return;
    }
    try {
      FileChannel open = channel == null ? open() : channel;
      while (bytes.hasRemaining()) {
        open.write(bytes);
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  private FileChannel open() throws IOException {
    if (FileIdentity.isStream(file)) {
      channel = FileChannel.open(file, StandardOpenOption.WRITE);
    } else {
      staged = Replacement.beside(file);
      channel =
          FileChannel.open(
              staged.temporary(), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
      Replacement.copyPermissions(staged);
    }
    return channel;
  }
}
