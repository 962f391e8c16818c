package org.series200.ui.debug.launching;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.series200.media.BadInputException;
import org.series200.mod1.job.Job;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.project.Launch;
import org.series200.ui.workbench.ProjectSources;

/** Starts a machine, bootstraps it by the manual's procedure, and calls the program. */
public final class MachineLauncher extends JobLauncher {
  @Override
  protected Optional<IProject> project(ILaunchConfiguration configuration) {
    return new LaunchAttributes(configuration).project();
  }

  @Override
  protected Path folder(ILaunchConfiguration configuration) {
    return LaunchAttributes.folder(project(configuration));
  }

  @Override
  protected ReadyJob prepare(ILaunchConfiguration configuration, Job job, Consumer<String> log)
      throws BadInputException, CoreException {
    var attributes = new LaunchAttributes(configuration);
    var launch = new Launch(attributes.settings(), folder(configuration));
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
