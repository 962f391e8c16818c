package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.cli.Invocation.EXAMPLES;
import static org.series200.cli.Invocation.h200;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.BadInputException;
import org.series200.mod1.programs.SystemSources;

/** Tags and numbers in scripts, on the payroll, whose three segments share their addresses. */
class ScriptAddressesTest {
  @TempDir Path folder;

  private Invocation operate(String commands) {
    Path image = folder.resolve("payroll.brt");
    h200(
            "asm",
            EXAMPLES.resolve("payroll.ezc"),
            "-o",
            image,
            "--map",
            folder.resolve("payroll.map"))
        .output();
    String script =
        "mount 0 %s\nbootstrap 40 0\nbootstrap 40 0\nrun\nrun\nhopper %s\nhopper %s\n"
            .formatted(
                image, EXAMPLES.resolve("payroll-call.txt"), EXAMPLES.resolve("payroll.txt"));
    return Invocation.withInput(script + commands.replace("; ", "\n"), false, "operate");
  }

  /** Octal 112-113 name the segment last loaded. READ, COMPUT and PRINT are all at 7473. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          break PRINT; run                               | 147 051
          break PRINT+7; run                             | 147 051
          break COMPUT; run                              | 123 047
          break 7473; run                                | 151 024
          break READ; break PRINT; unbreak READ; run     | 147 051
          break READ; break PRINT; run; run; back 9; run | 147 051
          """)
  void breakAtATagWaitsForItsSegment(String commands, String segment) {
    String out = operate(commands + "; display 112 2").output();
    assertTrue(out.matches("(?s).*stop: breakpoint at \\d+\n000112: " + segment + "\n"), out);
  }

  @Test
  void tagOfASegmentThatIsNotThereGetsANote() {
    assertEquals("", operate("break ROUND; run; disassemble ROUND 2").err());
    operate("run; disassemble ROUND 2")
        .ends(0, "<stdin>:9: note: ROUND is in PAYROL:CP, but PAYROL:PR is there now");
  }

  @Test
  void indexRegistersHaveTheirNamesWithoutAnyMap() {
    assertEquals(
        "000004: 021\n000072: 000 000 000\n",
        Invocation.withInput("enter x1 21\ndisplay X1 1\ndisplay X15-2 3", false, "operate")
            .output());
  }

  @Test
  void decimalAddressIsToldItsPrefix() {
    Invocation.withInput("display 1348 2", false, "operate").ends(1, "for decimal, write 0d1348");
  }

  @Test
  void monitorWithNoSourceIsMentionedOnce() throws IOException, BadInputException {
    Path monitor = folder.resolve("monitor.ezc");
    Files.writeString(monitor, SystemSources.text(SystemSources.PREFIX + "TAPE3C.ezc"));
    Files.writeString(
        Files.createDirectory(folder.resolve("library")).resolve("COMMON.ezc"),
        SystemSources.text(SystemSources.PREFIX + "library/COMMON.ezc")
            .replace("@JJ0#@", "@JJ1#@"));
    Path image = folder.resolve("hello.brt");
    Path map = folder.resolve("hello.map");
    h200(
            "asm",
            Invocation.HELLO,
            "-o",
            image,
            "--monitor",
            monitor,
            "--library",
            folder.resolve("library"),
            "--map",
            map)
        .output();
    SourceMap whole = SourceMap.read("", Files.readString(map));
    Files.writeString(
        map,
        new SourceMap(
                whole.units().stream()
                    .filter(unit -> unit.header().name().program().startsWith("HELLO"))
                    .toList())
            .write());
    String err =
        Invocation.withInput(
                "mount 0 " + image + "\nbootstrap 40 0\nbootstrap 40 0", false, "operate")
            .err();
    assertEquals(
        1, err.lines().filter(line -> line.contains("loader-monitor is not known")).count(), err);
  }
}
