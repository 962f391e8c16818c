package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.cli.Invocation.HELLO;
import static org.series200.cli.Invocation.h200;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.series200.cli.terminal.Screen;
import org.series200.cli.terminal.StopButton;
import org.series200.cli.terminal.Terminal;
import org.series200.cli.terminal.TerminalObserver;
import org.series200.machine.devices.TapeControl;
import org.series200.media.cards.CardCode;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Reading;
import org.series200.mod1.running.Ending;
import org.series200.mod1.scope.Conversion;
import org.series200.mod1.scope.ScopeOperator;

/** What a run does about its terminal: Ctrl-C, output that fails, and overprinting. */
class TerminalTest {
  @TempDir Path folder;

  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final StopButton button = new StopButton();

  /** Ctrl-C is pressed when the first line appears. */
  private final OutputStream impatient =
      new OutputStream() {
        @Override
        public void write(int character) {
          button.press();
        }
      };

  private final OutputStream full =
      new OutputStream() {
        @Override
        public void write(int character) throws IOException {
          throw new IOException("No space left on device");
        }
      };

  @Test
  void ctrlCStopsTheMachineAndKeepsWhatWasWritten() throws Exception {
    assertEquals(3, endlessRun(impatient));
    assertTrue(said().contains("STOP button") && said().contains("is kept in"), said());
    assertEquals("NEW", Samples.records(folder.resolve("t.tap")).get(0));
    assertEquals("NEW", Samples.lines(folder.resolve("d.txt")).get(0));
  }

  @Test
  void ctrlCEndsAScriptWithItsFilesWrittenButNotASitting() throws Exception {
    String script =
        "stacker %s\nenter 0 166 000 000 011 001 165 000 000 140\nadmode 2\ndisplay SR\nrun 1000\ndisplay 0\n"
            .formatted(folder.resolve("d.txt"));
    assertEquals(3, run(impatient, Screen.NONE, script, "operate"));
    assertTrue(said().contains("<stdin>:4: the script ends here"), said());
    assertTrue(Files.exists(folder.resolve("d.txt")));
    button.release();
    var shown = new ByteArrayOutputStream();
    var once =
        new FilterOutputStream(shown) {
          @Override
          public void write(int character) throws IOException {
            if (shown.size() == 0) {
              button.press();
            }
            super.write(character);
          }
        };
    assertEquals(0, run(once, new Screen(true, false, false), script, "operate"));
    assertTrue(shown.toString(StandardCharsets.UTF_8).endsWith("000000: 166\n"), shown::toString);
  }

  @Test
  void conversionThatIsInterruptedKeepsWhatItHasConverted() throws Exception {
    Path deck = Files.writeString(folder.resolve("in.txt"), "A CARD\n".repeat(5000));
    var job = new Job(FrontEnd.COMMAND, remark -> {});
    var conversion =
        new Conversion(
            Conversion.Kind.CARD_TO_TAPE,
            deck,
            folder.resolve("t.tap"),
            TapeControl.Width.HALF_INCH,
            CardCode.STANDARD,
            OptionalInt.empty(),
            false,
            Reading.USUAL);
    var terminal =
        new Terminal(InputStream.nullInputStream(), err, new PrintStream(err), Screen.NONE, button);
    Consumer<String> log =
        line ->
            Optional.of(line)
                .filter(text -> text.endsWith("00 records"))
                .ifPresent(text -> button.press());
    Ending ending =
        ScopeOperator.setUp(job, List.of(conversion), log)
            .carryOut(new TerminalObserver(terminal, false), 10_000_000);
    int kept = Samples.records(folder.resolve("t.tap")).size();
    assertTrue(!ending.finished() && kept >= 100 && kept < 5000, ending + " " + kept);
    assertTrue(
        ending.messages().get(0).contains("at record " + kept + " of the tape"), ending::toString);
  }

  @Test
  void outputThatFailsIsNamedAndIsNeverStatusZero() throws Exception {
    assertEquals(3, endlessRun(full));
    assertFalse(said().contains("limit"), said());
    assertEquals("NEW", Samples.records(folder.resolve("t.tap")).get(0));
    for (String command :
        List.of(
            "--version",
            "run --help",
            "run " + HELLO,
            "inspect " + folder.resolve("t.tap"),
            "operate")) {
      err.reset();
      assertNotEquals(
          0, run(full, Screen.NONE, "display 0\n", (Object[]) command.split(" ")), command);
      assertTrue(
          said().contains("standard output: error: cannot be written: No space left"), said());
    }
  }

  @Test
  void branchToItselfIsReportedAtOnceUnlessAScriptAsksForSoManyInstructions() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("p.ezc"), Samples.program("PDT   REC,12,02,01", "B     *"));
    h200("run", source, "--limit", 10_000_000).ends(3, "endless loop");
    String idle = "enter 0 165 000 000 140\nadmode 2\n";
    assertTrue(
        Invocation.withInput(idle + "run", false, "operate")
            .output()
            .startsWith("stop: endless loop at 000000"));
    assertTrue(
        Invocation.withInput(idle + "step 9\nrun 20000", false, "operate")
            .output()
            .startsWith("stop: instruction limit"));
  }

  @Test
  void onAScreenOverprintingGoesOnTheNextLineAndInAPipeItIsAReturn() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("p.ezc"),
            Samples.program("PDT   REC,12,02,00", "PDT   REC+1,12,02,00", "PDT   REC,12,02,61"));
    var shown = new ByteArrayOutputStream();
    assertEquals(0, run(shown, new Screen(false, true, true), "", "run", source));
    assertEquals("NEW\nEW\n", shown.toString(StandardCharsets.UTF_8));
    assertEquals("NEW\rEW\r\n", h200("run", source).output());
  }

  @Test
  void progressIsShownOnAScreenAndErasedButNeverGoesIntoAPipe() {
    for (Screen screen : List.of(Screen.NONE, new Screen(false, false, true))) {
      err.reset();
      var terminal =
          new Terminal(InputStream.nullInputStream(), full, new PrintStream(err), screen, button);
      new TerminalObserver(terminal, false).progress("9");
      terminal.close();
      assertEquals(screen.error() ? "\r9; Ctrl-C stops\r" + " ".repeat(17) + "\r" : "", said());
    }
  }

  @Test
  void versionIsOneLine() {
    assertTrue(h200("--version").output().matches("h200 [0-9]+\\.[0-9]+\\S*\\R"));
  }

  private int endlessRun(OutputStream out) throws IOException {
    Path source = Files.writeString(folder.resolve("p.ezc"), Samples.ENDLESS_OUTPUT);
    return run(
        out,
        Screen.NONE,
        "",
        "run",
        source,
        "--tape",
        "1=" + folder.resolve("t.tap"),
        "--permit",
        1,
        "--punch",
        folder.resolve("d.txt"),
        "--limit",
        100_000);
  }

  private int run(OutputStream out, Screen screen, String input, Object... arguments) {
    var in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    return Main.run(
        new Terminal(in, out, new PrintStream(err), screen, button),
        Stream.of(arguments).map(Object::toString).toArray(String[]::new));
  }

  private String said() {
    return err.toString(StandardCharsets.UTF_8);
  }
}
