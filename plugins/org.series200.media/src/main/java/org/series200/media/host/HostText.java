package org.series200.media.host;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Turns text files, however they were saved, into lines. */
public final class HostText {
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char DOS_END_OF_FILE = '\u001A';
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private HostText() {}

  /**
   * Decodes UTF-16 or UTF-8, or failing those Windows-1252. The last is a guess, but a safe one:
   * outside remarks, nearly every character that it could get wrong is refused as foreign.
   */
  public static String decode(byte[] bytes) {
    return trim(new String(bytes, charset(bytes)));
  }

  /** Drops a leading byte-order mark and a DOS end-of-file character. */
  public static String trim(String text) {
    int start = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
    int end = text.indexOf(DOS_END_OF_FILE);
    boolean atEnd =
        end >= 0
            && text.substring(end)
                .chars()
                .allMatch(c -> c == DOS_END_OF_FILE || c == '\r' || c == '\n');
    return text.substring(start, atEnd ? end : text.length());
  }

  /** The encoding that {@link #decode} uses for these bytes. */
  public static Charset charset(byte[] bytes) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 0xFF;
      int second = bytes[1] & 0xFF;
      if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
        return StandardCharsets.UTF_16LE;
      }
      if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
        return StandardCharsets.UTF_16BE;
      }
    }
    return survive(bytes, StandardCharsets.UTF_8) ? StandardCharsets.UTF_8 : WINDOWS;
  }

  /**
   * The encoding in which an editor should read these bytes. It is that of {@link #decode}, except
   * that Windows-1252 has no character for five bytes, and would lose them on saving.
   */
  public static Charset charsetToEdit(byte[] bytes) {
    Charset charset = charset(bytes);
    return charset.equals(WINDOWS) && !survive(bytes, WINDOWS)
        ? StandardCharsets.ISO_8859_1
        : charset;
  }

  /**
   * The encoding in which an editor should save a text over a file: the file's own, if {@link
   * #decode} would then read the text back, and otherwise UTF-8. For UTF-16 with a byte-order mark
   * it is one that writes the mark.
   */
  public static Charset charsetToSave(String text, byte[] file) {
    Charset own = charsetToEdit(file);
    boolean marked = file.length >= 2 && new String(file, 0, 2, own).charAt(0) == BYTE_ORDER_MARK;
    if (marked) {
      return own.equals(StandardCharsets.UTF_16BE)
          ? StandardCharsets.UTF_16
          : Charset.forName("x-UTF-16LE-BOM");
    }
    byte[] saved = text.getBytes(own);
    return new String(saved, charsetToEdit(saved)).equals(text) ? own : StandardCharsets.UTF_8;
  }

  private static boolean survive(byte[] bytes, Charset charset) {
    return Arrays.equals(bytes, new String(bytes, charset).getBytes(charset));
  }
}
