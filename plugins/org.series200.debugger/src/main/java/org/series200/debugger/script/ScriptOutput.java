package org.series200.debugger.script;

/** Where a script's own words go: a terminal, or a console. */
public interface ScriptOutput {
  /** A command's answer. It goes among what the machine prints, on a line of its own. */
  void say(String line);

  /** A note or an error, which {@code expect} does not see. */
  void explain(String message);
}
