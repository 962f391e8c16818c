package org.series200.cli.terminal;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Ctrl-C as the machine's STOP button. Once it is connected, a signal no longer ends the process:
 * the run stops at the end of its slice, and its files are written.
 */
public final class StopButton {
  /** A second press after this long means that the first has not been heeded. */
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(3);

  private static final int INTERRUPTED = 130;

  /**
   * One press.
   *
   * @param latches whether it cannot be released, because the process is meant to end
   */
  private record Press(String cause, boolean latches, long at) {}

  private final AtomicReference<@Nullable Press> press = new AtomicReference<>();
  private boolean wantsSignals;

  /** One that only {@link #press} works. */
  public StopButton() {}

  /** One that the process's signals will work. */
  public static StopButton ofProcess() {
    var button = new StopButton();
    button.wantsSignals = true;
    return button;
  }

  /** Until this is called nothing has been made, and Ctrl-C may simply end the process. */
  public void connect() {
    if (wantsSignals) {
      wantsSignals = false;
      handle("INT", this::press);
      for (String signal : List.of("TERM", "HUP")) {
        handle(signal, () -> press("stopped by the signal " + signal, true));
      }
    }
  }

  /** Ctrl-C. It may be called on any thread. */
  public void press() {
    press("stopped by Ctrl-C, as by the STOP button", false);
  }

  /** Readies it for another run. Returns whether Ctrl-C had been pressed. */
  public boolean release() {
    Press last = press.get();
    return last != null && !last.latches && press.compareAndSet(last, null);
  }

  Optional<String> cause() {
    return Optional.ofNullable(press.get()).map(Press::cause);
  }

  private void press(String cause, boolean latches) {
    long now = System.nanoTime();
    Press first =
        press.getAndUpdate(
            earlier -> earlier == null || latches ? new Press(cause, latches, now) : earlier);
    if (first != null && now - first.at > PATIENCE) {
      System.err.println(
          "h200: ended at the second request; files that were still to be written are as they were");
      Runtime.getRuntime().halt(INTERRUPTED);
    }
  }

  /**
   * A shutdown hook could not carry on afterwards, and Java has no supported way to catch a signal.
   * The compiler's warning of this one cannot be turned off, so it is reached by reflection.
   */
  private static void handle(String name, Runnable action) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Object proxy =
          Proxy.newProxyInstance(
              StopButton.class.getClassLoader(),
              new Class<?>[] {handler},
              (self, method, arguments) -> {
                action.run();
                return null;
              });
      signal
          .getMethod("handle", signal, handler)
          .invoke(null, signal.getConstructor(String.class).newInstance(name), proxy);
    } catch (ReflectiveOperationException ignored) {
      // Windows has no HUP. Such a signal keeps its usual effect.
    }
  }
}
