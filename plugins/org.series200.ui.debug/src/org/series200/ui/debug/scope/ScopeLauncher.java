package org.series200.ui.debug.scope;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.running.Ending;
import org.series200.mod1.scope.ScopeOperator;
import org.series200.ui.debug.model.Remarks;
import org.series200.ui.workbench.MonitorObserver;
import org.series200.ui.workbench.WorkspaceFiles;

/** Runs SCOPE as the launch's own job, with its control messages and progress in a console. */
public final class ScopeLauncher extends LaunchConfigurationDelegate {
  private static final String CONSOLE = "SCOPE";
  private static final String ENDED = "org.series200.scope.ended";

  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    MessageConsole own = openConsole();
    MessageConsoleStream console = own.newMessageStream();

    // Kept for the end, where the lines of a long conversion cannot bury them.
    List<String> said = new ArrayList<>();
    String outcome = "Stopped";
    try (console) {
      console.println("--- " + configuration.getName());
      try {
        var job = new Job(FrontEnd.WORKBENCH, said::add);
        ReadyJob ready =
            ScopeOperator.setUp(job, ScopeAttributes.conversions(configuration), console::println);
        WorkspaceFiles.rememberOutputs(job);
        Ending ending = ready.carryOut(new MonitorObserver(monitor), ScopeOperator.LIMIT);
        said.addAll(ending.messages());
        outcome = ending.finished() ? "Done" : monitor.isCanceled() ? "Cancelled" : outcome;
      } catch (BadInputException e) {
        said.add(e.explanation());
      } catch (OutOfMemoryError e) {
        said.add("The files are too large for the memory that Java was given");
      }
      said.forEach(text -> console.println(Remarks.within(ScopeAttributes.folder(), text)));
      // Whoever reads the outcome must find the outputs in the workspace.
      ResourcesPlugin.getWorkspace().getRoot().refreshLocal(IResource.DEPTH_INFINITE, null);
      console.println(outcome);
    } catch (IOException e) {
      throw new CoreException(Status.error("Cannot write to the console", e));
    } finally {
      // It has no process, so nothing else would ever end it.
      DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
      own.setAttribute(ENDED, true);
    }
  }

  @Override
  public boolean buildForLaunch(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
    return false;
  }

  /**
   * As with Eclipse's own launches, each has a console to itself, which lasts until the next. A
   * shared one would mix two runs' lines, and show one's outcome as the other's.
   */
  private static MessageConsole openConsole() {
    var manager = ConsolePlugin.getDefault().getConsoleManager();
    manager.removeConsoles(
        Stream.of(manager.getConsoles())
            .filter(known -> known instanceof MessageConsole old && old.getAttribute(ENDED) != null)
            .toArray(IConsole[]::new));
    var console = new MessageConsole(CONSOLE, null);
    manager.addConsoles(new IConsole[] {console});
    manager.showConsoleView(console);
    return console;
  }
}
