package org.series200.media;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AddressesTest {
  @Test
  void prefixOverridesTheUsualRadix() {
    assertEquals(
        Collections.nCopies(5, Optional.of(1340)),
        List.of(
            Addresses.parse("1340", 10),
            Addresses.parse("002474", 8),
            Addresses.parse("0O2474", 10),
            Addresses.parse(" 0d1340 ", 8),
            Addresses.parse("0o0000002474", 8)));
  }

  @Test
  void digitsBeyondTheRadixAreRefused() {
    for (String text : List.of("18", "0o9", "0d", "", "-1", "12345678901", "0x10")) {
      assertEquals(Optional.empty(), Addresses.parse(text, 8), text);
    }
  }

  @Test
  void bothRadicesAreShownAndTheOctalIsNamed() {
    assertEquals("74-75 (octal 000112-000113)", Addresses.both(74, 75));
    assertEquals("1340 (octal 002474)", Addresses.both(1340, 1340));
  }
}
