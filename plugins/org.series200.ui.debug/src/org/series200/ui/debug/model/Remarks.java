package org.series200.ui.debug.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Holds what a job says while it is made ready, until its launch has a console to show it in. */
public final class Remarks implements Consumer<String> {
  private final List<String> held = new ArrayList<>();
  private Consumer<String> target = held::add;

  /** The message without a folder's name, which would push its point out of the console's sight. */
  public static String within(Path folder, String message) {
    return message.replace(folder + folder.getFileSystem().getSeparator(), "");
  }

  @Override
  public synchronized void accept(String remark) {
    target.accept(remark);
  }

  synchronized void showIn(Consumer<String> console) {
    held.forEach(console);
    target = console;
  }
}
