package org.series200.install.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.TextConsole;

/** Runs the payroll example, saves its console as console.txt, and closes the workbench. */
public final class Probe implements IStartup {
  private static final int POLL_MILLISECONDS = 100;

  @Override
  public void earlyStartup() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    try {
      // Eclipse takes a job that waits in syncExec for a deadlock.
      var copied = new FutureTask<>(() -> copyExamples(workbench));
      workbench.getDisplay().asyncExec(copied);
      copied.get();
      Files.writeString(
          ResourcesPlugin.getWorkspace().getRoot().getLocation().append("console.txt").toPath(),
          run());
    } catch (CoreException | ExecutionException | IOException | InterruptedException e) {
      ILog.get().error("The payroll did not run", e);
    } finally {
      workbench.getDisplay().asyncExec(workbench::close);
    }
  }

  private static boolean copyExamples(IWorkbench workbench) throws CoreException {
    IWorkbenchWizard wizard =
        workbench
            .getNewWizardRegistry()
            .findWizard("org.series200.wizards.examples")
            .createWizard();
    wizard.init(workbench, StructuredSelection.EMPTY);
    var dialog = new WizardDialog(workbench.getWorkbenchWindows()[0].getShell(), wizard);
    dialog.create();
    return wizard.performFinish() && dialog.close();
  }

  private static String run() throws CoreException, InterruptedException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("first-steps");
    project.build(IncrementalProjectBuilder.FULL_BUILD, null);
    ILaunchConfigurationWorkingCopy configuration =
        DebugPlugin.getDefault()
            .getLaunchManager()
            .getLaunchConfigurationType("org.series200.launch")
            .newInstance(null, "payroll");
    configuration.setAttribute("org.series200.project", project.getName());
    configuration.setAttribute("org.series200.calls", "PAYROL");
    configuration.setAttribute("org.series200.cards", "payroll.txt");
    IProcess process = configuration.launch(ILaunchManager.RUN_MODE, null).getProcesses()[0];
    // The console is filled a little after the machine has printed. The start script has the time
    // limit.
    while (!process.isTerminated() || !console(process).contains("TOTALS")) {
      Thread.sleep(POLL_MILLISECONDS);
    }
    String printed = console(process);
    // Closing the workbench must switch a machine off quietly.
    configuration.launch(ILaunchManager.DEBUG_MODE, null);
    return printed;
  }

  private static String console(IProcess process) {
    return DebugUITools.getConsole(process) instanceof TextConsole console
        ? console.getDocument().get()
        : "";
  }
}
