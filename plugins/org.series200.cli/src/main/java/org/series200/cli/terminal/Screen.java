package org.series200.cli.terminal;

import java.io.Console;

/** Which of the three standard streams are a terminal, and not a file or a pipe. */
public record Screen(boolean input, boolean output, boolean error) {
  public static final Screen NONE = new Screen(false, false, false);

  /**
   * The shell scripts say, by the streams' numbers. Java itself can tell only whether input and
   * output both are, which has to do on Windows.
   */
  public static Screen ofProcess() {
    String numbers = System.getProperty("h200.terminals");
    if (numbers != null) {
      return new Screen(numbers.contains("0"), numbers.contains("1"), numbers.contains("2"));
    }
    boolean console = hasConsole();
    return new Screen(console, console, console);
  }

  @SuppressWarnings("SystemConsoleNull") // On Java 17 null is the only answer that there is.
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      // From Java 22 there may be a console whatever the streams are, and a method to ask.
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }
}
