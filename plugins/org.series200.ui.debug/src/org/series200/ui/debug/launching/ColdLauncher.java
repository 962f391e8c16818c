package org.series200.ui.debug.launching;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.ILaunchConfigurationDelegate;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.statushandlers.StatusManager;
import org.series200.debugger.script.ColdMachine;
import org.series200.machine.processor.Model;
import org.series200.media.BadInputException;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Installation;
import org.series200.mod1.job.Job;
import org.series200.ui.debug.model.MachineTarget;
import org.series200.ui.debug.model.Remarks;
import org.series200.ui.workbench.Defaults;

/** Switches on a machine that has no project, no program and no operator but the user. */
public final class ColdLauncher implements ILaunchConfigurationDelegate {
  private static final String TYPE = "org.series200.cold";
  private static final String MODEL = "model";
  private static final String MEMORY = "memory";

  /** The model and memory that the user's preferences name. */
  public static Installation preferred() {
    try {
      return Defaults.machine().installation(Attribute.folder());
    } catch (BadInputException e) {
      ILog.get().warn("The Easycoder preferences are not used: " + e.explanation());
      return Installation.STANDARD;
    }
  }

  /** Returns at once. Empty if it has failed, which has been reported. */
  public static Optional<MachineTarget> switchOn(Installation machine) {
    try {
      ILaunchConfigurationWorkingCopy draft =
          DebugPlugin.getDefault()
              .getLaunchManager()
              .getLaunchConfigurationType(TYPE)
              .newInstance(null, "Machine Room");
      draft.setAttribute(IDebugUIConstants.ATTR_PRIVATE, true);
      draft.setAttribute(MODEL, machine.model().name());
      draft.setAttribute(MEMORY, machine.memory());
      return Optional.of(
          (MachineTarget) draft.launch(ILaunchManager.DEBUG_MODE, null).getDebugTarget());
    } catch (CoreException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
      return Optional.empty();
    }
  }

  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor progress)
      throws CoreException {
    var remarks = new Remarks();
    Path folder = LaunchAttributes.folder(Optional.empty());
    try {
      var cold =
          new ColdMachine(
              new Job(FrontEnd.WORKBENCH, remarks),
              Model.valueOf(configuration.getAttribute(MODEL, "")),
              configuration.getAttribute(MEMORY, 0),
              folder);
      MachineTarget.start(launch, cold, remarks, folder);
    } catch (BadInputException e) {
      throw new CoreException(Status.error(e.explanation()));
    }
  }
}
