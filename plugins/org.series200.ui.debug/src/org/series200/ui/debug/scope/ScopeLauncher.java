package org.series200.ui.debug.scope;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.MessageConsole;
import org.eclipse.ui.console.MessageConsoleStream;
import org.series200.media.BadInputException;
import org.series200.mod1.scope.ScopeRun;

/** Runs SCOPE as the launch's own job, with its control messages and progress in a console. */
public final class ScopeLauncher extends LaunchConfigurationDelegate {
  private static final String CONSOLE = "SCOPE";

  /** The console gets a line each time a conversion has passed this many more records. */
  private static final int REPORT_EVERY = 100;

  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    MessageConsoleStream console = console().newMessageStream();
    try (console) {
      try {
        ScopeRun.convert(ScopeAttributes.conversions(configuration), new Reporter(console, monitor))
            .forEach(console::println);
        console.println(monitor.isCanceled() ? "Cancelled" : "Done");
      } catch (BadInputException e) {
        console.println(e.explanation());
      }
    } catch (IOException e) {
      throw new CoreException(Status.error("Cannot write to the console", e));
    } finally {
      // It has no process, so nothing else would ever end it.
      DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
      ResourcesPlugin.getWorkspace().getRoot().refreshLocal(IResource.DEPTH_INFINITE, null);
    }
  }

  @Override
  public boolean buildForLaunch(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
    return false;
  }

  private static MessageConsole console() {
    var manager = ConsolePlugin.getDefault().getConsoleManager();
    MessageConsole console =
        Stream.of(manager.getConsoles())
            .filter(known -> known instanceof MessageConsole && CONSOLE.equals(known.getName()))
            .map(MessageConsole.class::cast)
            .findFirst()
            .orElseGet(() -> new MessageConsole(CONSOLE, null));
    manager.addConsoles(new IConsole[] {console});
    manager.showConsoleView(console);
    return console;
  }

  private static final class Reporter implements ScopeRun.Observer {
    private final MessageConsoleStream console;
    private final IProgressMonitor monitor;
    private final Map<Integer, Integer> passed = new TreeMap<>();

    Reporter(MessageConsoleStream console, IProgressMonitor monitor) {
      this.console = console;
      this.monitor = monitor;
    }

    @Override
    public void remark(String text) {
      console.println(text);
    }

    @Override
    public void operation(String text) {
      console.println(text);
    }

    @Override
    public void progress(int device, int records) {
      if (records / REPORT_EVERY > passed.getOrDefault(device, 0) / REPORT_EVERY) {
        console.println(
            "Device " + device + ": " + records / REPORT_EVERY * REPORT_EVERY + " records");
      }
      passed.put(device, records);
      monitor.subTask(
          passed.entrySet().stream()
              .map(entry -> "device " + entry.getKey() + ": " + entry.getValue() + " records")
              .collect(Collectors.joining(", ")));
    }

    @Override
    public boolean cancelled() {
      return monitor.isCanceled();
    }
  }
}
