package org.series200.media.brt;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.series200.media.BadInputException;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.CardLine;
import org.series200.media.cards.DeckFormat;
import org.series200.media.cards.DeckImage;
import org.series200.media.host.TextFault;

/** A text deck as an editor shows it. */
class TypedDeckTest {
  @Test
  void everyUnpunchableCharacterIsMarkedAndEachLinesFirstIsTheReaders() throws BadInputException {
    String text =
        "sound" + " ".repeat(90) + "\r\nA_B\t\uD83D\uDE00_\n" + "X".repeat(83) + "\n\u001A";
    List<TextFault> faults = new TypedDeck(text).faults();
    assertEquals(
        List.of("1:1-2", "1:3-4", "1:4-6", "1:6-7", "2:80-83"),
        faults.stream()
            .map(fault -> fault.line() + ":" + fault.start() + "-" + fault.end())
            .toList());
    assertEquals(
        DeckImage.read("a.txt", text.getBytes(StandardCharsets.UTF_8)).damage().stream()
            .map(BadInputException::getMessage)
            .toList(),
        Stream.of(faults.get(0), faults.get(4))
            .map(fault -> fault.in("a.txt").getMessage())
            .toList());
  }

  @Test
  void theHolesAreThoseOfACopyEvenBesideASlip() throws IOException, BadInputException {
    String text =
        Files.readString(
                Path.of(System.getProperty("checkout"), "tests/fixtures/version-1/media/run.txt"))
            + "DATA + - ? !\n";
    DeckImage image = DeckImage.read("a.txt", text.getBytes(StandardCharsets.UTF_8));
    List<String> lines = text.lines().toList();
    var deck = new TypedDeck(text + "A_SLIP");
    assertArrayEquals(
        new DeckCopy("a.pcd", image, DeckFormat.PCD, null).content(),
        DeckFormat.PCD.write(
            "a.pcd",
            IntStream.range(0, lines.size())
                .mapToObj(i -> new CardLine(lines.get(i)).card().repunched(deck.code(i)))
                .toList()));
    assertEquals(
        Set.of(CardCode.STANDARD, CardCode.SPECIAL),
        IntStream.range(0, lines.size()).mapToObj(deck::code).collect(Collectors.toSet()));
  }

  @Test
  void aColumnIsDescribedInItsCode() {
    var line = new CardLine("a+_");
    assertEquals("A, octal 21, punched 12-1", line.describe(0, CardCode.STANDARD));
    assertEquals("+, octal 20, punched 12-0", line.describe(1, CardCode.STANDARD));
    assertEquals("+, octal 20, punched 12", line.describe(1, CardCode.SPECIAL));
    assertTrue(line.describe(2, CardCode.STANDARD).contains("U+005F"));
    assertEquals("blank", line.describe(79, CardCode.STANDARD));
    assertEquals("beyond the card", line.describe(80, CardCode.STANDARD));
  }

  @Test
  void proseAndPrintingAreNotTakenForCards() {
    assertTrue(TypedDeck.isLikely("new.txt", ""));
    assertTrue(TypedDeck.isLikely("cards.txt", "ONE_SLIP\n"));
    assertFalse(TypedDeck.isLikely("ReadMe.txt", "Hello\n"));
    assertFalse(TypedDeck.isLikely("report.txt", "PAGE 1\n\fPAGE 2\n"));
    assertFalse(TypedDeck.isLikely("wide.txt", ("X".repeat(120) + "\n\n").repeat(3)));
  }
}
