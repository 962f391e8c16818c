package org.series200.media.brt;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.series200.media.Characters;

/** The label records of a tape or deck. Only their first five characters identify them. */
public enum Label {
  HEADER("1HDR "),
  END_OF_FILE("1EOF "),
  END_OF_RESERVED_INFORMATION("1ERI ");

  private static final int LENGTH = 80;
  private static final int FILE_NAME_COLUMN = 21;
  private static final int FILE_NAME_LENGTH = 10;
  private static final int IDENTIFIER_LENGTH = 5;

  private final String identifier;

  Label(String identifier) {
    this.identifier = identifier;
  }

  public static Optional<Label> of(byte[] record) {
    // Every record of an image is asked, and few begin with a 1.
    if (record.length < IDENTIFIER_LENGTH || (record[0] & Characters.DATA) != 1) {
      return Optional.empty();
    }
    String start = Characters.text(Arrays.copyOf(record, IDENTIFIER_LENGTH));
    return Stream.of(values()).filter(label -> label.identifier.equals(start)).findFirst();
  }

  /** What a record has where a label has its file name, without blanks around it. */
  public static String fileName(byte[] record) {
    int from = Math.min(FILE_NAME_COLUMN - 1, record.length);
    int to = Math.min(from + FILE_NAME_LENGTH, record.length);
    return Characters.text(Arrays.copyOfRange(record, from, to)).strip();
  }

  /** The same 80 characters, with another file name. */
  public static byte[] renamed(byte[] label, String fileName) {
    byte[] renamed = label.clone();
    System.arraycopy(
        Characters.encode(fileName, FILE_NAME_LENGTH),
        0,
        renamed,
        FILE_NAME_COLUMN - 1,
        FILE_NAME_LENGTH);
    return renamed;
  }

  /** The 80 characters of the label, with a file name in 21-30. */
  public byte[] record(String fileName) {
    return Characters.encode(
        identifier + " ".repeat(FILE_NAME_COLUMN - 1 - identifier.length()) + fileName, LENGTH);
  }
}
