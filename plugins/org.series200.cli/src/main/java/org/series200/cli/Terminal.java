package org.series200.cli;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.media.host.HostText;

/** The three standard streams. Text for standard output is buffered until {@link #flush}. */
final class Terminal {
  private final InputStream in;
  private final PrintStream out;
  private final PrintStream err;
  private final boolean interactive;
  private final StringBuilder pending = new StringBuilder();
  private @Nullable BufferedReader lines;
  private boolean atStartOfLine = true;

  Terminal(InputStream in, PrintStream out, PrintStream err, boolean interactive) {
    this.in = in;
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  PrintStream out() {
    return out;
  }

  PrintStream err() {
    return err;
  }

  boolean interactive() {
    return interactive;
  }

  void print(String text) {
    if (!text.isEmpty()) {
      pending.append(text);
      atStartOfLine = text.endsWith("\n");
    }
    if (pending.length() > 1 << 16) {
      flush();
    }
  }

  /** The line feed that is needed, if one is, for the next text to start a line. */
  String lineBreak() {
    return atStartOfLine ? "" : "\n";
  }

  /** A line for standard error. */
  void explain(String message) {
    flush();
    err.println(message);
  }

  /** Returns whether anyone is still reading. */
  boolean flush() {
    out.print(pending);
    pending.setLength(0);
    return !out.checkError();
  }

  /** The next line of standard input, or null at its end. A prompt is shown only on a terminal. */
  @Nullable String readLine(String prompt) throws BadInputException {
    flush();
    if (interactive) {
      err.print(prompt.isEmpty() ? "" : lineBreak() + prompt);
      err.flush();
    }
    try {
      if (lines == null) {
        var buffered = new BufferedInputStream(in);
        buffered.mark(2);
        Charset charset =
            interactive ? StandardCharsets.UTF_8 : HostText.charset(buffered.readNBytes(2));
        buffered.reset();
        lines =
            new BufferedReader(
                new InputStreamReader(
                    buffered,
                    charset.name().startsWith("UTF-16") ? charset : StandardCharsets.UTF_8));
      }
      String line = lines.readLine();
      return line == null ? null : HostText.trim(line);
    } catch (IOException e) {
      throw new BadInputException("standard input", String.valueOf(e.getMessage()));
    }
  }
}
