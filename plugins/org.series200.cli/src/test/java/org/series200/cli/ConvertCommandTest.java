package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.series200.cli.Invocation.EXAMPLES;
import static org.series200.cli.Invocation.h200;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
  private static final Path SCOPE = EXAMPLES.resolveSibling("scope");

  @TempDir Path folder;

  @Test
  void cardsGoToTapeAndFromThereToThePunchAndThePrinter() throws Exception {
    Path cards = Files.writeString(folder.resolve("in.txt"), "ONE\nTWO\n");
    Path tape = folder.resolve("t.mti");
    h200("convert", "card-to-tape", cards, "-o", tape).ends(0, "no 1HDR card");
    h200("convert", "tape-to-punch", tape, "-o", folder.resolve("out.txt")).output();
    assertEquals(List.of("ONE", "TWO", "1ERI"), lines("out.txt"));
    h200("convert", "tape-to-printer", tape, "-o", folder.resolve("out.txt"), "--spacing", 2)
        .output();
    assertEquals(List.of("ONE", "", "TWO", "", "1ERI", ""), lines("out.txt"));
    h200("convert", "tape-to-printer", tape, "-o", folder.resolve("out.txt"))
        .ends(0, "do not begin with a control character");
  }

  @Test
  void badInputIsRefusedAndNothingIsWritten() throws Exception {
    Path out = folder.resolve("out.tap");
    byte[] laced = new byte[160];
    laced[4] = 0x7f;
    Path cards = Files.write(folder.resolve("in.pcd"), laced);
    h200("convert", "card-to-tape", cards, "-o", out)
        .ends(1, "card 1 has an illegal punch in column 3");
    h200("convert", "card-to-tape", cards, "-o", out, "--tape-width", "1").ends(2, "1/2 or 3/4");
    h200("convert", "card-to-tape", cards, "-o", out, "--spacing", 1).ends(2, "tape-to-printer");
    h200("convert", "card-to-tape", cards, "-o", cards).ends(1, "must not be an input");
    assertFalse(Files.exists(out));
  }

  @Test
  void ownCodingExampleNumbersTheCardsAndLeavesOutRemarks() throws Exception {
    operate(
        "number.ops", h200("asm", SCOPE.resolve("number.ezc"), "-o", folder.resolve("number.brt")));
    assertEquals(
        List.of(
            "MARY CELESTE BRIGANTINE 0002",
            "CUTTY SARK CLIPPER 0003",
            "GREAT EASTERN STEAMER 0005",
            "1ERI 0006"),
        lines("ships.txt").stream().map(line -> line.replaceAll(" +", " ")).toList());
  }

  @Test
  void dynamicallyLoadedPrinterTakesTheReadersPlace() throws Exception {
    operate(
        "dynamic.ops",
        h200(
            "asm",
            SCOPE.resolve("basic.ezc"),
            SCOPE.resolve("print1.ezc"),
            "-o",
            folder.resolve("basic.brt")));
    assertEquals(Files.readAllLines(SCOPE.resolve("cards.txt")).subList(1, 7), lines("ships.txt"));
  }

  private void operate(String script, Invocation assembled) throws Exception {
    assertEquals(new Invocation(0, "", ""), assembled);
    Files.copy(SCOPE.resolve("cards.txt"), folder.resolve("cards.txt"));
    String text =
        Files.readString(SCOPE.resolve(script))
            .replaceAll(
                "(?m)^((?:mount .|hopper|printer) )",
                "$1" + Matcher.quoteReplacement(folder + "/"));
    h200("operate", Files.writeString(folder.resolve(script), text)).output();
  }

  private List<String> lines(String file) throws Exception {
    return Files.readAllLines(folder.resolve(file)).stream().map(String::stripTrailing).toList();
  }
}
