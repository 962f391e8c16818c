package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.series200.cli.Invocation.h200;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileOptionTest {
  private static final String LOOP =
      """
      00010         PROG  LOOP
      00020* </TD><SCRIPT>ALERT("R&D")</SCRIPT>
      00030         ORG   1340
      00040  START  MCW   @<B>@,TEXT
      00050         B     START
      00060  TEXT   DCW   #3
      00070         END   START
      """;

  @TempDir Path folder;

  private String profile(int status, String name, Object... arguments) throws IOException {
    Path file = folder.resolve(name);
    h200(Stream.concat(Stream.of(arguments), Stream.of("--profile", file)).toArray())
        .ends(status, "");
    return Files.readString(file);
  }

  @Test
  void csvHasARowForEachExecutedCardHoweverTheMachineStops() throws IOException {
    Path source = Files.writeString(folder.resolve("a,b.ezc"), LOOP);
    assertEquals(
        """
        file,line,unit,executions,cycles
        "%1$s",4,LOOP:01,6,84
        "%1$s",5,LOOP:01,5,30
        """
            .formatted(source),
        profile(3, "p.csv", "run", source, "--monitor", "none", "--limit", 11));
  }

  @Test
  void whatHasNoSourceHasARowWithLineZeroSoThatTheSumsAreTheSame() throws IOException {
    Path deck = folder.resolve("hello.pcd");
    h200("asm", Invocation.HELLO, "--monitor", "card", "-o", deck).output();
    List<String> known =
        profile(0, "p.csv", "run", Invocation.HELLO, "--monitor", "card").lines().skip(1).toList();
    List<String> unknown = profile(0, "p.csv", "run", deck).lines().skip(1).toList();
    assertEquals(
        known.size(),
        known.stream().map(row -> row.replaceFirst(",\\d+,\\d+$", "")).distinct().count());
    assertEquals(
        List.of("HELLO:01", "(bootstrap)"),
        unknown.stream()
            .filter(row -> row.startsWith(",0,"))
            .map(row -> row.split(",", -1)[2])
            .toList());
    assertEquals(cycles(known), cycles(unknown));
  }

  @Test
  void selfLoadingProgramWithNoMapIsNotTakenForItsBootstrap() throws IOException {
    Path source = Files.writeString(folder.resolve("loop.ezc"), LOOP);
    Path deck = folder.resolve("loop.pcd");
    h200("asm", source, "--monitor", "self-loading", "-o", deck).output();
    String csv = profile(3, "p.csv", "run", deck, "--limit", 1000);
    assertTrue(csv.contains("\n,0,(no unit),1000,"), csv);
  }

  private static long cycles(List<String> rows) {
    return rows.stream()
        .mapToLong(row -> Long.parseLong(row.substring(row.lastIndexOf(',') + 1)))
        .sum();
  }

  @Test
  void namesAreNoFormulasInASpreadsheet() throws IOException {
    Path tape = folder.resolve("loop.brt");
    Path map = folder.resolve("loop.map");
    Path source =
        Files.writeString(folder.resolve("loop.ezc"), LOOP.replace("PROG  LOOP", "PROG  =1+1"));
    h200("asm", source, "-o", tape, "--map", map).output();
    Files.writeString(map, Files.readString(map).replace("loop.ezc", "@SUM(1).ezc"));
    String csv = profile(3, "p.csv", "run", tape, "--limit", 20_000);
    assertTrue(csv.contains("\n./@SUM(1).ezc,4,'=1+1:01,"), csv);
  }

  @Test
  void pageNeedsNoOtherFileAndKeepsTextAsText() throws IOException {
    Path source = Files.writeString(folder.resolve("r&d.ezc"), LOOP);
    String page = profile(3, "p.HTML", "run", source, "--monitor", "none", "--limit", 11);
    Stream.of(
            "r&amp;d.ezc</h1>",
            "&lt;/TD&gt;&lt;SCRIPT&gt;ALERT(&quot;R&amp;D&quot;)",
            "START MCW @&lt;B&gt;@,TEXT",
            "<a href=\"#s0-4\">r&amp;d.ezc:4</a>",
            "<tr id=\"s0-4\">",
            "11 instructions, 114 cycles (114 µs), 0.0% waiting")
        .forEach(text -> assertTrue(page.contains(text), text));
    Stream.of("<SCRIPT", "<B>", "r&d", "src=", "url(", "http:", "https:")
        .forEach(text -> assertFalse(page.contains(text), text));
  }

  @Test
  void conversionsTimeLineHasTheTapeMovingWhileCardsAreRead() throws IOException {
    Path cards = Files.writeString(folder.resolve("cards.txt"), "CARD\n".repeat(20));
    String page =
        profile(0, "p.html", "convert", "card-to-tape", cards, "-o", folder.resolve("out.tap"));
    String reader = lane(page, "card reader 41");
    String tape = lane(page, "tape drive 1");
    long moving = tape.chars().filter(step -> step == '~').count();
    long both =
        IntStream.range(0, tape.length())
            .filter(i -> tape.charAt(i) == '~' && reader.charAt(i) == '~')
            .count();
    assertTrue(both > 0.8 * moving, both + " of " + moving);
  }

  private static String lane(String page, String name) {
    return Pattern.compile("<th>" + name + "</th>.*data-steps=\"([^\"]*)")
        .matcher(page)
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  @Test
  void profileMayNotReplaceAnInput() throws IOException {
    Path cards = Files.writeString(folder.resolve("cards.txt"), "CARD\n");
    Invocation refused = h200("run", Invocation.HELLO, "--cards", cards, "--profile", cards);
    assertEquals("", refused.ends(2, "as card input and as the profile").out());
    assertEquals("CARD\n", Files.readString(cards));
  }
}
