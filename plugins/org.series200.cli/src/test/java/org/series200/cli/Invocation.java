package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.series200.cli.terminal.Screen;
import org.series200.cli.terminal.StopButton;
import org.series200.cli.terminal.Terminal;

/** One run of the command, inside the test's own process. */
record Invocation(int status, String out, String err) {
  static final Path EXAMPLES = Path.of(System.getProperty("checkout"), "examples/first-steps");
  static final Path HELLO = EXAMPLES.resolve("hello.ezc");
  static final String GREETING = "HELLO, OPERATOR.\nHELLO, WORLD, FROM THE HONEYWELL 200.\n";

  static Invocation h200(Object... arguments) {
    return withInput("", false, arguments);
  }

  static Invocation withInput(String input, boolean interactive, Object... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            out,
            new PrintStream(err, true, StandardCharsets.UTF_8),
            new Screen(interactive, false, false),
            new StopButton());
    int status =
        Main.run(terminal, Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Invocation(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Asserts the exit status, and that standard error explains it in these words. */
  Invocation ends(int expected, String words) {
    assertEquals(expected, status, this::toString);
    assertTrue(err.contains(words), err);
    assertFalse(err.contains("\tat "), err);
    return this;
  }

  /** Standard output of a run that succeeded. */
  String output() {
    assertEquals(0, status, this::toString);
    return out;
  }
}
