package org.series200.mod1.job;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.series200.media.BadInputException;

/** A file that a job has the right to write. It is left alone until it is given a content. */
public final class Output {
  /** What a file is to hold, worked out when it is written. */
  public interface Content {
    byte[] bytes() throws BadInputException;
  }

  private final Path file;
  private Content content = () -> new byte[0];
  private BooleanSupplier due = () -> false;

  Output(Path file) {
    this.file = file;
  }

  public Path file() {
    return file;
  }

  public void set(byte[] bytes) {
    from(() -> bytes, () -> true);
  }

  public void set(String text) {
    set(text.getBytes(StandardCharsets.UTF_8));
  }

  /** For what a machine is still to make. The file is written only if {@code due} then holds. */
  public void from(Content content, BooleanSupplier due) {
    this.content = content;
    this.due = due;
  }

  boolean isDue() {
    return due.getAsBoolean();
  }

  byte[] bytes() throws BadInputException {
    return content.bytes();
  }
}
