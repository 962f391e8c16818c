package org.series200.mod1.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MovesTest {
  private static final Path SPACE = Path.of("space").toAbsolutePath();
  private static final Path DEMO = SPACE.resolve("demo");

  @Test
  void inputFollowsItselfAndItsFolderAndNoOtherNameChanges() {
    Moves moves = inDemo("data", "input");
    assertEquals("input/cards.txt", moves.input("./data/cards.txt"));
    assertEquals("./database/cards.txt", moves.input("./database/cards.txt"));
    assertEquals("", moves.input(""));
    assertEquals("no\0name", moves.input("no\0name"));
    assertEquals(
        DEMO.resolve("input/cards.txt").toString(),
        moves.input(DEMO.resolve("data/cards.txt").toString()));
    assertEquals("../other/b.txt", inDemo("a.txt", "../other/b.txt").input("a.txt"));
  }

  @Test
  void whatIsWrittenFollowsOnlyItsFolder() {
    assertEquals("out.txt", inDemo("out.txt", "kept.txt").setting(Setting.PUNCH, "out.txt"));
    String reels = "1 protect data/a $1.tap\n05:2 permit data/a $1.tap";
    assertEquals(
        "1 protect b $2.tap\n05:2 permit data/a $1.tap",
        inDemo("data/a $1.tap", "b $2.tap").setting(Setting.REELS, reels));
    assertEquals(
        reels.replace("data", "input"), inDemo("data", "input").setting(Setting.REELS, reels));
  }

  @Test
  void namesAreKeptInARenamedProjectAndLeadBackFromAnother() {
    Path renamed = SPACE.resolve("renamed");
    Map<Path, Path> moved = Map.of(DEMO, renamed);
    assertEquals("cards.txt", new Moves(moved, DEMO, renamed).input("cards.txt"));
    assertEquals("renamed/cards.txt", new Moves(moved, SPACE, SPACE).input("demo/cards.txt"));

    var left = new Moves(Map.of(), DEMO, SPACE.resolve("other"));
    assertEquals("../demo/own.ezc", left.setting(Setting.MONITOR, "own.ezc"));
    assertEquals("card", left.setting(Setting.MONITOR, "card"));
    assertEquals("none", left.setting(Setting.CARDS, "none"));
    assertEquals("DEMO", left.setting(Setting.CALLS, "DEMO"));
  }

  private static Moves inDemo(String from, String to) {
    return new Moves(Map.of(DEMO.resolve(from), DEMO.resolve(to).normalize()), DEMO, DEMO);
  }
}
