package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.cli.Invocation.EXAMPLES;
import static org.series200.cli.Invocation.h200;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.series200.easycoder.library.Library;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.programs.SystemProgram;

/** Decks that we did not punch: another code, another bootstrap, another loader. */
class OtherPeoplesDecksTest {
  private static final Path PAYROLL = EXAMPLES.resolve("payroll.ezc");
  private static final Path DATA = EXAMPLES.resolve("payroll.txt");

  @TempDir Path folder;

  @Test
  void dataFollowsADeckWhoseBootstrapReadsItsNextCardElsewhere() throws Exception {
    List<Card> deck =
        List.of(
            card(912, "PDT   3000,11,41", "PCB   *,11", "B     3000"),
            card(3000, "PDT   3200,11,41", "PCB   *,11", "PDT   3200,11,02,01", "H"));
    Path data = Files.writeString(folder.resolve("data.txt"), "THE DATA\nMORE\n");
    Invocation run =
        h200("run", file(deck), "--cards", data, "--limit", 100_000)
            .ends(0, "left 1 of its 2 data cards unread");
    assertTrue(run.out().startsWith("THE DATA "), run::toString);
  }

  @ParameterizedTest
  @EnumSource(names = {"STANDARD", "SPECIAL"})
  void segmentsAndDataAreFedByTurnsUnderAnotherMonitorInEitherCode(CardCode code) throws Exception {
    Path ours = folder.resolve("ours.pcd");
    h200("asm", PAYROLL, "-o", ours).output();
    List<Card> deck = new ArrayList<>(DeckFormat.PCD.read("", Files.readAllBytes(ours)));
    int monitor = SystemProgram.CARD_MONITOR.deck().size();
    for (int i = 1; i < deck.size(); i++) {
      // A serial number in column 80 makes the monitor one that is not known.
      byte[] characters = deck.get(i).read(i < monitor ? CardCode.STANDARD : CardCode.SPECIAL);
      characters[79] = i < monitor ? 1 : characters[79];
      deck.set(i, Card.punched(characters, i < monitor ? CardCode.STANDARD : code));
    }
    assertEquals(
        h200("run", PAYROLL, "--cards", DATA),
        h200("run", file(deck), "--cards", DATA, "--limit", 1_000_000));
  }

  @Test
  void dataInADeckOfWhichOnlyTheUnitsAreUsedIsSaidToBeLeftOut() throws Exception {
    Path deck = folder.resolve("deck.txt");
    h200("asm", Invocation.HELLO, "-o", deck, "--monitor", "none").output();
    Files.writeString(deck, Files.readString(deck) + "ONE\nTWO\n");
    h200("run", deck, "--monitor", "card").ends(0, "will not find its 2 data cards");
  }

  /** A card that marks its own instructions, for it arrives without punctuation. */
  private static Card card(int origin, String... instructions) {
    var source =
        new StringBuilder(
            "              PROG  CARD\n              ORG   "
                + origin
                + "\n              ADMODE2\n");
    source.append(
        "              SW    I0,I1\n              SW    I2,I3\n              SW    I4,I4\n");
    for (int i = 0; i <= 4; i++) {
      source.append(
          "       I%s     %s\n".formatted(i, i < instructions.length ? instructions[i] : "NOP"));
    }
    byte[] memory =
        Monitor.NONE
            .assembler(Library.EMPTY)
            .assemble("", source + "              END   " + origin + "\n")
            .units()
            .get(0)
            .image();
    return Card.punched(Arrays.copyOfRange(memory, origin, memory.length), CardCode.STANDARD);
  }

  private Path file(List<Card> deck) throws Exception {
    return Files.write(folder.resolve("deck.pcd"), DeckFormat.PCD.write("", deck));
  }
}
