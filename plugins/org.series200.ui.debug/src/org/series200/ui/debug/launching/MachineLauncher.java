package org.series200.ui.debug.launching;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.series200.media.BadInputException;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.project.Launch;
import org.series200.ui.debug.model.MachineTarget;
import org.series200.ui.debug.model.Remarks;
import org.series200.ui.workbench.ProjectSources;
import org.series200.ui.workbench.WorkspaceFiles;

/** Starts a machine, bootstraps it by the manual's procedure, and calls the program. */
public final class MachineLauncher extends LaunchConfigurationDelegate {
  @Override
  protected IProject[] getBuildOrder(ILaunchConfiguration configuration, String mode) {
    return new LaunchAttributes(configuration).project().stream().toArray(IProject[]::new);
  }

  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor progress)
      throws CoreException {
    var attributes = new LaunchAttributes(configuration);
    Path folder = LaunchAttributes.folder(attributes.project());
    var remarks = new Remarks();
    try {
      ReadyJob ready =
          prepare(
              attributes,
              new Launch(attributes.settings(), folder),
              new Job(FrontEnd.WORKBENCH, remarks));
      WorkspaceFiles.rememberOutputs(ready.job());
      MachineTarget.start(launch, attributes.project().orElse(null), ready, remarks, folder);
    } catch (BadInputException e) {
      throw new CoreException(Status.error(e.explanation()));
    } catch (OutOfMemoryError e) {
      throw new CoreException(
          Status.error("The launch's files are too large for the memory that Java was given"));
    }
  }

  private static ReadyJob prepare(LaunchAttributes attributes, Launch launch, Job job)
      throws BadInputException, CoreException {
    IProject project = attributes.project().orElse(null);
    List<IFile> programs = new ArrayList<>();
    if (project != null) {
      var sources = new ProjectSources(project);
      sources.keepIn(job);
      programs.addAll(sources.programs());
      programs.removeAll(sources.monitors());
    }
    String image = attributes.get(LaunchAttributes.IMAGE).strip();
    return image.isEmpty()
        ? launch.ofProject(
            job,
            attributes.get(LaunchAttributes.PROJECT),
            programs.stream().map(ProjectSources::path).toList())
        : launch.ofImage(job, image);
  }
}
