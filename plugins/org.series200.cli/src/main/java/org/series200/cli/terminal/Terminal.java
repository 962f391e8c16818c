package org.series200.cli.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.media.host.HostFiles;

/** The three standard streams. Text for standard output is buffered until {@link #flush}. */
public final class Terminal {
  private static final int BUFFER = 1 << 16;

  /** A progress line that wrapped could not be written over. */
  private static final int PROGRESS_WIDTH = 76;

  /** The terminal adds ^C to the line. */
  private static final int ECHO = 2;

  private final Keyboard keyboard;
  private final OutputStream out;
  private final PrintStream err;
  private final Screen screen;
  private final StopButton stopButton;
  private final StringBuilder pending = new StringBuilder();
  private boolean atStartOfLine = true;

  /** Whether the printer's last line ended without moving the paper. */
  private boolean returned;

  private int progressShown;

  /** Why standard output cannot be written; null while it can. */
  private @Nullable String failure;

  public Terminal(
      InputStream in, OutputStream out, PrintStream err, Screen screen, StopButton stopButton) {
    keyboard = new Keyboard(in, screen.input());
    this.out = out;
    this.err = err;
    this.screen = screen;
    this.stopButton = stopButton;
  }

  public PrintStream err() {
    return err;
  }

  public StopButton stopButton() {
    return stopButton;
  }

  public boolean interactive() {
    return screen.input();
  }

  public void print(String text) {
    if (!text.isEmpty()) {
      pending.append(screen.output() ? legible(text) : text);
      atStartOfLine = text.endsWith("\n");
    }
    if (pending.length() > BUFFER) {
      flush();
    }
  }

  /** The line feed that is needed, if one is, for the next text to start a line. */
  public String lineBreak() {
    return atStartOfLine ? "" : "\n";
  }

  /** A line for standard error. */
  public void explain(String message) {
    clearLine();
    err.println(message);
  }

  /** Returns whether standard output can still be written. */
  public boolean flush() {
    if (!pending.isEmpty() && failure == null) {
      if (screen.output()) {
        eraseProgress();
      }
      try {
        out.write(pending.toString().getBytes(StandardCharsets.UTF_8));
        out.flush();
      } catch (IOException e) {
        failure = HostFiles.reason(e);
      }
    }
    pending.setLength(0);
    return failure == null;
  }

  /** Why a run should stop now, if it should. */
  public Optional<String> stopRequest() {
    return failure != null
        ? Optional.of("stopped because standard output has failed")
        : stopButton.cause();
  }

  /**
   * The next line of standard input; null at its end, or on a {@link #stopRequest}. A prompt is
   * shown only on a terminal.
   */
  public @Nullable String readLine(String prompt) throws BadInputException {
    if (interactive() && !prompt.isEmpty()) {
      clearLine();
      err.print(prompt);
      err.flush();
    }
    flush();
    return keyboard.line(() -> stopRequest().isEmpty()).orElse(null);
  }

  /** Finishes the output. Returns whether it has all been written, and otherwise says why not. */
  public boolean close() {
    keyboard.close();
    clearLine();
    if (failure != null) {
      err.println("standard output: error: cannot be written: " + failure);
    }
    return failure == null;
  }

  /** Shows a line that the next output replaces. Only a terminal gets it. */
  void progress(String text) {
    if (screen.error()) {
      clearLine();
      String line =
          text.length() > PROGRESS_WIDTH
              ? "..." + text.substring(text.length() - PROGRESS_WIDTH + 3)
              : text;
      err.print("\r" + line);
      err.flush();
      progressShown = line.length();
    }
  }

  /** Makes way for standard error, which on a terminal shares its lines with standard output. */
  private void clearLine() {
    if (screen.output() && !atStartOfLine) {
      print("\n");
    }
    flush();
    eraseProgress();
  }

  private void eraseProgress() {
    if (progressShown > 0) {
      err.print("\r" + " ".repeat(progressShown + ECHO) + "\r");
      err.flush();
      progressShown = 0;
    }
  }

  /** A screen cannot overprint, so what would be printed over a line goes below it. */
  private String legible(String text) {
    String shown = returned && !text.startsWith("\n") ? "\n" + text : text;
    returned = text.endsWith("\r") && !(text.length() == 1 && (atStartOfLine || returned));
    return shown.replaceFirst("\r\\z", "").replace("\r\n", "\n").replace('\r', '\n');
  }
}
