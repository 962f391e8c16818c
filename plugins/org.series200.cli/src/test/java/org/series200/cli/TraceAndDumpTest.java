package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.series200.cli.Invocation.h200;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceAndDumpTest {
  @TempDir Path folder;

  @Test
  void aTraceHasALineForEachInstructionAndCanBeNarrowed() throws IOException {
    Path trace = folder.resolve("t.txt");
    Path dump = folder.resolve("d.txt");
    assertEquals(
        Invocation.GREETING,
        h200("run", Invocation.HELLO, "--trace", trace, "--dump", dump).output());
    List<String> all = Files.readAllLines(trace);
    assertTrue(
        Files.readString(dump)
            .contains(String.format(Locale.ROOT, "after %,d instructions", all.size())));
    assertTrue(Files.readString(dump).contains("\nUnit HELLO:01\n"));

    h200("run", Invocation.HELLO, "--trace", trace, "--trace-unit", "hello").output();
    List<String> own = all.stream().filter(line -> line.contains(" HELLO:01 ")).toList();
    assertEquals(own, Files.readAllLines(trace));
    assertTrue(own.get(0).contains(Invocation.HELLO + ":"), own.get(0));
    h200("run", Invocation.HELLO, "--trace", trace, "--trace-counts", "7..9").output();
    assertEquals(all.subList(6, 9), Files.readAllLines(trace));
    h200("run", Invocation.HELLO, "--trace", trace, "--trace-range", "START").output();
    assertEquals(own.subList(0, 1), Files.readAllLines(trace));
    h200("run", Invocation.HELLO, "--trace", trace, "--trace-range", "70000..")
        .ends(0, "it is empty, since none");
    assertEquals(List.of("d.txt", "t.txt"), files());
    assertEquals(0, Files.size(trace));
  }

  @Test
  void bothAreWrittenHoweverTheMachineStopsAndThroughAHardLink() throws IOException {
    Path source = Files.writeString(folder.resolve("p.ezc"), Samples.program("B     3000"));
    Path trace = Files.writeString(folder.resolve("t.txt"), "OLD\n".repeat(100));
    Path link = Files.createLink(folder.resolve("link.txt"), trace);
    h200("run", source, "--monitor", "none", "--trace", trace, "--dump", folder.resolve("d.txt"))
        .ends(3, "illegal op code");
    assertEquals(
        "1 002474 TEST:01 " + source + ":3 START B 3000 to 005670",
        Files.readString(link).strip().replaceAll(" +", " "));
    assertTrue(Files.readString(folder.resolve("d.txt")).contains("SR       005670"));
  }

  @Test
  void wrongUsageChangesNoFile() throws IOException {
    Path cards = Files.writeString(folder.resolve("cards.txt"), "DATA\n");
    Path trace = folder.resolve("t.txt");
    Path hello = Invocation.HELLO;
    h200("run", hello, "--cards", cards, "--trace", cards)
        .ends(2, "as card input and as the trace");
    h200("run", hello, "--trace", trace, "--dump", trace).ends(2, "as the trace and as the dump");
    h200("run", hello, "--trace", folder.resolve("other.ezc")).ends(2, "must not replace a source");
    h200("run", hello, "--trace-unit", "HELLO").ends(2, "need --trace FILE");
    h200("run", hello, "--trace", trace, "--trace-range", "STRT")
        .ends(2, "no known source has the tag STRT");
    h200("run", hello, "--trace", trace, "--trace-counts", "9..7").ends(2, "the lower first");
    assertEquals(List.of("cards.txt"), files());
    assertEquals("DATA\n", Files.readString(cards));
  }

  @Test
  void aFullDiskEndsTheRunAndLeavesEveryFileAsItWas() throws IOException {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.exists(full));
    Path source = Files.writeString(folder.resolve("p.ezc"), Samples.program("NOP", "B     START"));
    Path old = Files.writeString(folder.resolve("old.txt"), "OLD");
    h200("run", source, "--trace", full, "--dump", old)
        .ends(1, "/dev/full: error: cannot write the file");
    h200("run", source, "--limit", 10, "--trace", old, "--dump", full)
        .ends(1, old + ": note: not written");
    assertEquals(List.of("old.txt", "p.ezc"), files());
    assertEquals("OLD", Files.readString(old));
  }

  @Test
  void aScriptPrintsTheLastInstructionsAndAPartOfMemory() {
    String script = "enter 100 122 00 00 00 07 145 100\nenter sr 100\nrun\ntrace 5\ndump 105 2\n";
    assertEquals(
        """
        halt: A=007777 B=000006
         1 000100 - - SW 0,7 word mark set at 000000; word mark set at 000007
         2 000105 - - H halt
        Octal Decimal Tag Characters Marks Characters in octal

        No unit
        000105 69 @N@ W 45
        000106 70 @0@ W 00
        """,
        Invocation.withInput(script, false, "operate").output().replaceAll(" +", " "));
  }

  private List<String> files() throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
