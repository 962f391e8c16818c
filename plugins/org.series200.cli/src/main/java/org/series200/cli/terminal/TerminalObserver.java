package org.series200.cli.terminal;

import java.util.Optional;
import org.series200.debugger.script.ScriptOutput;
import org.series200.machine.devices.Typewriter;
import org.series200.media.BadInputException;
import org.series200.mod1.running.Observer;

/** Shows a run on the terminal, and lets the user stop it. */
public final class TerminalObserver implements Observer, ScriptOutput {
  private final Terminal terminal;
  private final boolean userTypes;

  /**
   * Connects the terminal.
   *
   * @param userTypes whether the user, if at a terminal, is the operator at the console typewriter
   */
  public TerminalObserver(Terminal terminal, boolean userTypes) {
    this.terminal = terminal;
    this.userTypes = userTypes;
  }

  @Override
  public void print(String text) {
    terminal.print(text);
  }

  @Override
  public void say(String line) {
    print(terminal.lineBreak() + line + "\n");
  }

  @Override
  public void explain(String message) {
    terminal.explain(message);
  }

  @Override
  public void betweenSlices() {
    terminal.flush();
  }

  @Override
  public Optional<String> stopRequest() {
    return terminal.stopRequest();
  }

  @Override
  public void progress(String text) {
    terminal.progress(text + "; Ctrl-C stops");
  }

  @Override
  public Optional<String> typing() {
    try {
      while (userTypes && terminal.interactive()) {
        Optional<String> line = Optional.ofNullable(terminal.readLine("TYPE> "));
        Optional<String> objection = line.flatMap(Typewriter::objection);
        if (objection.isEmpty()) {
          return line;
        }
        terminal.explain(objection.get());
      }
    } catch (BadInputException e) {
      terminal.explain(String.valueOf(e.getMessage()));
    }
    return Optional.empty();
  }
}
