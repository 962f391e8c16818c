package org.series200.easycoder.checks;

/** How a program's units will be loaded and started, which decides some of its warnings. */
public sealed interface Loading permits MonitorArea, Loading.Alone {
  /**
   * With no loader-monitor in memory. Each unit starts in the mode of its first instruction.
   *
   * @param name how the user asks for this, to use in messages
   * @param absent the monitor that a program might have been written for
   * @param supplied how the files begin of the routines that come with the product, which call a
   *     monitor only when the operator asks
   */
  record Alone(String name, MonitorArea absent, String supplied) implements Loading {}
}
