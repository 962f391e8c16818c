package org.series200.ui.debug.launching;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.series200.debugger.execution.Execution;
import org.series200.media.BadInputException;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.operating.ReadyJob;
import org.series200.ui.debug.model.MachineTarget;
import org.series200.ui.debug.model.Remarks;
import org.series200.ui.workbench.WorkspaceFiles;

/** Makes a launch configuration's job ready, and starts its machine, to run or to debug. */
public abstract class JobLauncher extends LaunchConfigurationDelegate {
  /** The project that is built first, and whose breakpoints count. */
  protected abstract Optional<IProject> project(ILaunchConfiguration configuration);

  /** Where relative file names are found from. */
  protected abstract Path folder(ILaunchConfiguration configuration);

  /** {@code log} is the console, for an operator that says what it does. */
  protected abstract ReadyJob prepare(
      ILaunchConfiguration configuration, Job job, Consumer<String> log)
      throws BadInputException, CoreException;

  @Override
  protected final IProject[] getBuildOrder(ILaunchConfiguration configuration, String mode) {
    return project(configuration).stream().toArray(IProject[]::new);
  }

  @Override
  public final void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor progress)
      throws CoreException {
    var remarks = new Remarks();
    try {
      ReadyJob ready = prepare(configuration, new Job(FrontEnd.WORKBENCH, remarks), remarks);
      WorkspaceFiles.rememberOutputs(ready.job());
      Execution execution = Execution.of(ready);
      InstrumentBox.chosen(configuration, mode).accept(execution);
      MachineTarget.start(
          launch,
          project(configuration).orElse(null),
          ready,
          execution,
          remarks,
          folder(configuration));
    } catch (BadInputException e) {
      throw new CoreException(Status.error(e.explanation()));
    } catch (OutOfMemoryError e) {
      throw new CoreException(
          Status.error("The launch's files are too large for the memory that Java was given"));
    }
  }
}
