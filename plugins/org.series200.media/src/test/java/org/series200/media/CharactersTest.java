package org.series200.media;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.media.host.HostText;

class CharactersTest {
  @Test
  void everyCodeHasItsOwnHostCharacter() {
    for (int code = 0; code < 64; code++) {
      assertEquals(code, Characters.code(Characters.ascii(code)));
    }
    assertEquals("01 30 24 51 15 41 41 00 52", Octal.data(Characters.encode("1HDR JJ0#")));
  }

  @Test
  void lowerCaseAndHoneywellGlyphsAreAccepted() {
    assertEquals("AZ]\\![^", Characters.text(Characters.encode("az■≠½□¢")));
  }

  @Test
  void foreignLettersAreNotFoldedIntoValidOnes() {
    assertEquals(1, Characters.firstForeign("Aı"));
    assertEquals(0, Characters.firstForeign("_"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void textIsDecodedHoweverItWasSaved(String encoding) {
    String text = "café ¢\n";
    assertEquals(text, HostText.decode(text.getBytes(Charset.forName(encoding))));
    if (encoding.startsWith("UTF")) {
      assertEquals(
          text, HostText.decode(("\uFEFF" + text + "\u001A").getBytes(Charset.forName(encoding))));
    }
  }
}
