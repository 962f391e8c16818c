package org.series200.ui.tape;

import java.util.HexFormat;
import java.util.StringJoiner;
import org.series200.media.contents.RecordView;

/**
 * A record laid out in rows: an offset, the octal, the characters, and for eight-bit bytes the
 * hexadecimal. It is made a page at a time, since a record may be as long as the image.
 */
final class Dump {
  static final int PAGE = 10_000;

  private static final HexFormat HEXADECIMAL = HexFormat.ofDelimiter(" ").withUpperCase();

  private final RecordView record;
  private final String text;
  private final boolean eightBit;
  private final byte[] frames;
  private final int perRow;

  /** The columns at which the octal and the characters begin. */
  private final int octalColumn;

  private final int textColumn;

  Dump(OpenImage image, int index) {
    record = image.contents().record(index);
    text = record.text();
    eightBit = record.isEightBit();
    frames = eightBit ? image.inspection().tape().get(index).frames() : new byte[0];
    perRow = eightBit ? 5 : 10;
    octalColumn = Math.max(6, String.valueOf(text.length()).length()) + 1;
    textColumn = octalColumn + (digits() + 1) * perRow + 1;
  }

  RecordView record() {
    return record;
  }

  /** Where the page that holds an offset begins. */
  int pageStart(int offset) {
    return Math.max(0, Math.min(offset, text.length() - 1)) / PAGE * PAGE;
  }

  /** Just past the page that holds an offset. */
  int pageEnd(int offset) {
    return Math.min(text.length(), pageStart(offset) + PAGE);
  }

  String page(int offset) {
    var rows = new StringJoiner("\n");
    for (int from = pageStart(offset); from < pageEnd(offset); from += perRow) {
      int to = Math.min(text.length(), from + perRow);
      String number = from + " ";
      var row = new StringBuilder(" ".repeat(octalColumn - number.length()));
      row.append(number).append(record.octal(from, to, eightBit));
      row.append(" ".repeat(textColumn - row.length())).append(text, from, to);
      if (eightBit) {
        row.append(" ".repeat(hexadecimalColumn() - row.length()));
        row.append(HEXADECIMAL.formatHex(frames, from, to));
      }
      rows.add(row);
    }
    return rows.toString();
  }

  /** Octal digits to a character. */
  int digits() {
    return eightBit ? 3 : 2;
  }

  /** An offset's row on its page. */
  int row(int offset) {
    return (Math.max(0, Math.min(offset, text.length() - 1)) - pageStart(offset)) / perRow;
  }

  int octalColumn(int offset) {
    return octalColumn + (digits() + 1) * (offset % perRow);
  }

  int textColumn(int offset) {
    return textColumn + offset % perRow;
  }

  /** The offset shown at a place on the page that begins at {@code pageStart}. */
  int offsetAt(int pageStart, int row, int column) {
    int inRow;
    if (eightBit && column >= hexadecimalColumn()) {
      inRow = (column - hexadecimalColumn()) / 3;
    } else {
      inRow = column >= textColumn ? column - textColumn : (column - octalColumn) / (digits() + 1);
    }
    return Math.min(
        text.length() - 1, pageStart + row * perRow + Math.max(0, Math.min(perRow - 1, inRow)));
  }

  private int hexadecimalColumn() {
    return textColumn + perRow + 2;
  }
}
