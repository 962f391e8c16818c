package org.series200.media.contents;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.series200.media.Characters;
import org.series200.media.brt.Label;

/**
 * A field of a label that is not blank. The header's are those of the SCOPE manual's Figures 3-4
 * and 3-6, and the trailer's counts are from Xerox's tape formats manual.
 *
 * @param start its offset in the record; {@code end} is just past it
 */
public record LabelField(String name, int start, int end, String value) {
  /** Columns count from 1, and are inclusive, as in the manuals. */
  private record Columns(String name, int first, int last, boolean binary) {}

  private static final Columns FILE_NAME = new Columns("file name", 21, 30, false);

  private static final List<Columns> HEADER =
      List.of(
          new Columns("tape serial number", 6, 10, false),
          new Columns("file number", 11, 15, false),
          new Columns("reel number", 17, 19, false),
          FILE_NAME,
          new Columns("year created", 31, 32, false),
          new Columns("day created", 33, 35, false),
          new Columns("retention days", 37, 39, false),
          new Columns("item length", 41, 42, true),
          new Columns("items per record", 43, 44, true),
          new Columns("control characters", 78, 78, true),
          new Columns("control position", 79, 80, true));

  private static final List<Columns> END_OF_FILE =
      List.of(
          new Columns("block count", 6, 10, false),
          new Columns("record count", 11, 20, false),
          FILE_NAME);

  /** Empty for a record that is no label. */
  public static List<LabelField> of(byte[] record) {
    List<LabelField> fields = new ArrayList<>();
    for (Columns columns : Label.of(record).map(LabelField::layout).orElse(List.of())) {
      int start = columns.first - 1;
      int end = Math.min(columns.last, record.length);
      String text =
          start < end ? Characters.text(Arrays.copyOfRange(record, start, end)).strip() : "";
      if (!text.isEmpty()) {
        String value =
            columns.binary ? Long.toString(Characters.binary(record, start, end - start)) : text;
        fields.add(new LabelField(columns.name, start, end, value));
      }
    }
    return fields;
  }

  /**
   * A trailer label for a file that now has another number of records. A field is changed only if
   * it did count them, with or without the two labels.
   */
  public static byte[] recounted(byte[] trailer, int before, int now) {
    byte[] label = trailer.clone();
    for (LabelField field : of(trailer)) {
      if (field.name.endsWith(" count") && field.value.matches("[0-9]+")) {
        long labels = Long.parseLong(field.value) - before;
        int width = field.end - field.start;
        if (labels >= 0 && labels <= 2 && before + labels > 0) {
          String digits = "0".repeat(width) + (now + labels);
          System.arraycopy(
              Characters.encode(digits), digits.length() - width, label, field.start, width);
        }
      }
    }
    return label;
  }

  private static List<Columns> layout(Label label) {
    return switch (label) {
      case HEADER -> HEADER;
      case END_OF_FILE -> END_OF_FILE;
      case END_OF_RESERVED_INFORMATION -> List.of();
    };
  }
}
