package org.series200.ui.tests;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IExpressionManager;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsoleManager;
import org.eclipse.ui.handlers.IHandlerService;

/**
 * Removes all that a test leaves in the workbench, so that no wait of the next can be met by it.
 */
final class Leftovers {
  private static final List<String> EXAMPLES =
      List.of("first-steps", "loader-calls", "lost-word-mark", "scope");
  private static final ILaunchManager LAUNCHES = DebugPlugin.getDefault().getLaunchManager();

  private Leftovers() {}

  /** Each thing goes before whatever it refers to. */
  static void remove() throws CoreException, CommandException {
    endLaunches();
    Command clear =
        PlatformUI.getWorkbench()
            .getService(ICommandService.class)
            .getCommand("org.series200.clearProfile");
    if (clear.isEnabled()) {
      PlatformUI.getWorkbench()
          .getService(IHandlerService.class)
          .executeCommand(clear.getId(), null);
    }
    for (IBreakpoint breakpoint :
        DebugPlugin.getDefault().getBreakpointManager().getBreakpoints()) {
      breakpoint.delete();
    }
    IExpressionManager expressions = DebugPlugin.getDefault().getExpressionManager();
    expressions.removeExpressions(expressions.getExpressions());
    // The platform shows a launch and a frame's source from jobs, which must not outlive either.
    Ui.await("the debug platform's jobs", () -> jobs("org.eclipse.debug.").isEmpty());
    IConsoleManager consoles = ConsolePlugin.getDefault().getConsoleManager();
    consoles.removeConsoles(consoles.getConsoles());
    Ui.page().closeAllEditors(false);
    for (IViewReference view : Ui.page().getViewReferences()) {
      Ui.page().hideView(view);
    }
    for (ILaunchConfiguration configuration : LAUNCHES.getLaunchConfigurations()) {
      configuration.delete();
    }
    WorkbenchCase.built();
    for (IProject project : WorkbenchCase.ROOT.getProjects()) {
      if (!EXAMPLES.contains(project.getName())) {
        project.delete(true, true, null);
      }
    }
    Ui.page().resetPerspective();
  }

  /** A launch begins in a job, which may still be waiting for the build when its test ends. */
  private static void endLaunches() {
    Ui.await(
        "the end of every launch",
        () -> {
          List<Job> starting = jobs("org.eclipse.debug.internal.ui.DebugUIPlugin$");
          starting.forEach(Job::cancel);
          for (ILaunch launch : LAUNCHES.getLaunches()) {
            if (launch.canTerminate()) {
              launch.terminate();
            }
          }
          return starting.isEmpty()
              && Stream.of(LAUNCHES.getLaunches())
                  .allMatch(launch -> launch.isTerminated() || launch.getChildren().length == 0);
        });
    // On GTK, the Debug view throws if a launch goes while its rows are still being filled in.
    Ui.page().hideView(Ui.page().findViewReference(IDebugUIConstants.ID_DEBUG_VIEW));
    LAUNCHES.removeLaunches(LAUNCHES.getLaunches());
  }

  private static List<Job> jobs(String classPrefix) {
    return Stream.of(Job.getJobManager().find(null))
        .filter(job -> job.getClass().getName().startsWith(classPrefix))
        .toList();
  }
}
