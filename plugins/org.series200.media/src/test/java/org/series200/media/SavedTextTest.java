package org.series200.media;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.series200.media.host.HostText;

class SavedTextTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final String TEXT = "00010* CAF\u00c9 \u20ac\n";

  @Test
  void fileKeepsItsEncodingAndItsByteOrderMark() {
    for (Charset charset : List.of(UTF_8, WINDOWS, UTF_16LE, UTF_16BE)) {
      assertArrayEquals(TEXT.getBytes(charset), save(TEXT, TEXT.getBytes(charset)));
    }
    for (Charset charset : List.of(UTF_16LE, UTF_16BE)) {
      byte[] marked = ("\ufeff" + TEXT).getBytes(charset);
      assertArrayEquals(marked, save(TEXT, marked));
    }
  }

  @Test
  void bytesThatWindowsHasNoCharacterForAreKept() {
    byte[] file = {'F', (byte) 0x81, 'R', (byte) 0x80};
    assertArrayEquals(file, save(new String(file, HostText.charsetToEdit(file)), file));
  }

  @Test
  void whateverIsSavedOverAnyFileIsReadBack() {
    List<byte[]> files =
        List.of(
            new byte[0], "PLAIN".getBytes(UTF_8), TEXT.getBytes(WINDOWS), TEXT.getBytes(UTF_16LE));
    // The third would pass for UTF-8 if it were saved as Windows-1252.
    for (String text : List.of(TEXT, "A \u03a9", "A \u00c3\u00a9", "\u03a9 FIRST", "")) {
      for (byte[] file : files) {
        assertEquals(text, HostText.decode(save(text, file)));
      }
    }
  }

  private static byte[] save(String text, byte[] file) {
    return text.getBytes(HostText.charsetToSave(text, file));
  }
}
