package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code h200 diff}. */
class DiffCommandTest {
  private static final Path PAYROLL = Invocation.EXAMPLES.resolve("payroll.ezc");

  @TempDir Path folder;

  @Test
  void aTapeAndADeckOfTheSameUnitsLoadTheSameWhateverTheirMonitors() {
    Path tape = assemble("a.mti", PAYROLL, "--monitor", "tape-4c");
    Path deck = assemble("b.txt", PAYROLL);
    assertEquals(
        "note: the loader-monitors are not the same: %s has tape-4c, and %s has card\n"
                .formatted(tape, deck)
            + "The images load the same: 3 units.\n",
        Invocation.h200("diff", tape, deck).output());
    assertEquals(
        "The images load the same: 3 units.\n", Invocation.h200("diff", tape, tape).output());
    Invocation.h200("diff", tape, deck, "--monitors")
        .ends(1, "b.txt: error: there is no tape loader-monitor");
    Invocation monitors =
        Invocation.h200("diff", "--monitors", tape, assemble("c.brt", PAYROLL)).ends(4, "");
    assertTrue(monitors.out().startsWith("changed AAAMON:S1"), monitors.out());
  }

  @Test
  void anInsertedCardIsShownAndWhatItShiftsIsCounted() throws IOException {
    String source =
        """
                      PROG  COUNT
                      ORG   2000
               START  ZA    ONE,TOTAL
               AGAIN  A     ONE,TOTAL
                      C     TOTAL,LIMIT
                      BCT   AGAIN,45
                      MCW   TOTAL,COPY
                      A     ONE,COPY
                      B     (139)
               ONE    DCW   01
               LIMIT  DCW   10
               TOTAL  DCW   00
               COPY   DCW   00
                      END   START
        """;
    Path first = assemble("a.brt", Files.writeString(folder.resolve("a.ezc"), source));
    String edited =
        source
            .replace("C     TOTAL", "NOP\n              C     TOTAL")
            .replace("DCW   10", "DCW   20");
    Path second =
        assemble("b.brt", Files.writeString(folder.resolve("b.ezc"), edited), Invocation.HELLO);
    assertEquals(
        """
        changed COUNT:01 (unit 1)
          43 locations differ: 2003 (octal 003723), 2006 (octal 003726)
                               2010 (octal 003732), 2013-2052 (octal 003735-004004)
          > 003720   2000  ZA    2046,2050            W16  00  37  76  00  40  02
          > 003727   2007  A     2046,2050            W36  00  37  76  00  40  02
          + 003736   2014  NOP                        W40
          > 003737   2015  C     2050,2048            W33  00  40  02  00  40  00
          > 003746   2022  BCT   2007,45              W65  00  37  27  45
            ... 2 rows shifted up by 1, 2 readdressed
          > 003771   2041  B     (139)                W65  70  02  13
          > 003775   2045  @01@                       W00  01
          - 003776   2046  @10@                       W01  00
          + 003777   2047  @20@                       W02  00
          > 004001   2049  @00@                       W00  00
          > 004003   2051  @00@                       W00  00

        added HELLO:01 (unit 2 of the second image)
        The images differ: 1 unit added, 1 changed.
        """,
        Invocation.h200("diff", first, second).ends(4, "").out());
    String all = Invocation.h200("diff", first, second, "--all").out();
    assertTrue(all.contains("< 003720   2000  ZA    2045,2049"), all);
  }

  @Test
  void damageIsRefusedUnlessTheSoundUnitsAreAskedFor() throws IOException {
    Path whole = assemble("a.brt", PAYROLL);
    byte[] bytes = Files.readAllBytes(whole);
    Path cut = Files.write(folder.resolve("cut.brt"), Arrays.copyOf(bytes, bytes.length - 300));
    assertEquals(
        "", Invocation.h200("diff", whole, cut).ends(1, "--salvage keeps the 2 sound units").out());
    String out =
        Invocation.h200("diff", whole, cut, "--salvage")
            .ends(4, "passed over unit PAYROL:PR")
            .out();
    assertTrue(out.startsWith("removed PAYROL:PR (unit 3 of the first image)"), out);
    Invocation.h200("diff", whole, Invocation.EXAMPLES.resolve("payroll.txt"))
        .ends(1, "it holds data, and no units");
    Invocation.h200("diff", whole).ends(2, "IMAGE");
  }

  private Path assemble(String name, Object... arguments) {
    Path image = folder.resolve(name);
    Invocation.h200(Stream.concat(Stream.of("asm", "-o", image), Stream.of(arguments)).toArray())
        .output();
    return image;
  }
}
