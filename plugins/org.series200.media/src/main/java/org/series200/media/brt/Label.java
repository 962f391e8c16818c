package org.series200.media.brt;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.series200.media.Characters;

/** The label records of a run tape or deck. Only their first five characters identify them. */
public enum Label {
  HEADER("1HDR "),
  END_OF_FILE("1EOF "),
  END_OF_RESERVED_INFORMATION("1ERI ");

  private static final int LENGTH = 80;
  private static final int FILE_NAME_COLUMN = 21;

  private final String identifier;

  Label(String identifier) {
    this.identifier = identifier;
  }

  public static Optional<Label> of(byte[] record) {
    String start = Characters.text(Arrays.copyOf(record, 5));
    return Stream.of(values()).filter(label -> label.identifier.equals(start)).findFirst();
  }

  /** The 80 characters of the label, with a file name in 21-30. */
  public byte[] record(String fileName) {
    return Characters.encode(
        identifier + " ".repeat(FILE_NAME_COLUMN - 1 - identifier.length()) + fileName, LENGTH);
  }
}
