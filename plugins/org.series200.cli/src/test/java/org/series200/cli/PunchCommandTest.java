package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.cli.Invocation.EXAMPLES;
import static org.series200.cli.Invocation.HELLO;
import static org.series200.cli.Invocation.h200;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PunchCommandTest {
  @TempDir Path folder;

  private Path tape(String name, Path source) {
    h200("asm", source, "-o", folder.resolve(name)).output();
    return folder.resolve(name);
  }

  @Test
  void punchedPayrollGivesTheSameReportUnderTheCardMonitor() throws Exception {
    Path payroll = tape("payroll.brt", EXAMPLES.resolve("payroll.ezc"));
    Path deck = folder.resolve("deck.txt");
    assertEquals(
        new Invocation(0, "", ""),
        h200("punch", tape("hello.mti", HELLO), payroll, "--select", "payrol", "-o", deck));
    List<String> cards = Files.readAllLines(deck);
    assertEquals(
        List.of("1EOF                200PROGTAP", "1ERI"),
        cards.subList(cards.size() - 2, cards.size()).stream().map(String::strip).toList());
    Path data = EXAMPLES.resolve("payroll.txt");
    assertEquals(
        h200("run", payroll, "--cards", data).output(),
        h200("run", deck, "--monitor", "card", "--cards", data).output());
  }

  @Test
  void ownDirectorsMayBringTheirOwnEcd() throws Exception {
    Path hello = tape("hello.brt", HELLO);
    Path deck = folder.resolve("deck.pcd");
    for (String ecd : List.of("", "    7E\n")) {
      Path directors =
          Files.writeString(
              folder.resolve("d.txt"),
              ecd + "1HDR H              PUNCHEDBRT\nSEL HELLO 01 1\n1EOF\n");
      h200("punch", hello, "--directors", directors, "-o", deck).output();
      assertTrue(h200("inspect", deck).output().contains("HELLO:01"));
    }
  }

  @Test
  void errorHaltIsExplainedAndLeavesNoDeck() throws Exception {
    Path hello = tape("hello.brt", HELLO);
    Path deck = folder.resolve("deck.pcd");
    h200("punch", hello, "--select", "HELLO", "NOSUCH:01", "-o", deck)
        .ends(
            3,
            "error 04005 of BRT Punch C: the unit that a director names is not on its BRT); director card 3 is SEL NOSUCH01 1");
    h200("punch", Files.createFile(folder.resolve("blank.tap")), "--select", "HELLO", "-o", deck)
        .ends(3, "04012");
    h200(
            "punch",
            hello,
            "--directors",
            Files.writeString(folder.resolve("d.txt"), "SELPHELLO    1\n"),
            "-o",
            deck)
        .ends(3, "must end with a 1EOF card");
    String typewriter = "     E R#$        02100570JJ0   K10   102\nSELPNONE     1\n1EOF\n";
    Path typed = Files.writeString(folder.resolve("typed.txt"), typewriter);
    h200("punch", hello, "--directors", typed, "-o", deck).ends(3, "director card 2 is SELPNONE");
    h200("punch", hello, "-o", deck).ends(2, "either --select or --directors");
    assertFalse(Files.exists(deck));
  }
}
