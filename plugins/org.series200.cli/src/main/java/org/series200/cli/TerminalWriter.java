package org.series200.cli;

import java.io.IOException;
import java.io.Writer;
import org.series200.cli.terminal.Terminal;

/** Standard output for a long report, which it cuts short once nobody is reading. */
final class TerminalWriter extends Writer {
  private static final int PIECE = 1 << 15;

  /** The pipe is closed or the disk is full, so there is no point in going on. */
  static final class NobodyReading extends IOException {
    private static final long serialVersionUID = 1L;
  }

  private final Terminal terminal;
  private final StringBuilder pending = new StringBuilder();

  TerminalWriter(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void write(char[] text, int from, int length) throws IOException {
    write(new String(text, from, length));
  }

  @Override
  public void write(int character) {
    pending.append((char) character);
  }

  @Override
  public void write(String text, int from, int length) throws IOException {
    if (length == text.length()) {
      pending.append(text);
    } else {
      pending.append(text, from, from + length);
    }
    if (pending.length() >= PIECE) {
      flush();
    }
  }

  @Override
  public void flush() throws IOException {
    terminal.print(pending.toString());
    pending.setLength(0);
    if (!terminal.flush()) {
      throw new NobodyReading();
    }
  }

  @Override
  public void close() throws IOException {
    flush();
  }
}
