package org.series200.media.host;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Turns text files, however they were saved, into lines. */
public final class HostText {
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char DOS_END_OF_FILE = '\u001A';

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
    boolean utf8 =
        Arrays.equals(
            bytes, new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8));
    return utf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
  }
}
