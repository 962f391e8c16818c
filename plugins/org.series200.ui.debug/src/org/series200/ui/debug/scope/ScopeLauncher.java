package org.series200.ui.debug.scope;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IProject;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.series200.media.BadInputException;
import org.series200.mod1.job.Job;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.project.ProjectVersion;
import org.series200.mod1.scope.ScopeOperator;
import org.series200.mod1.scope.Version;
import org.series200.ui.debug.launching.Attribute;
import org.series200.ui.debug.launching.JobLauncher;

/** Operates SCOPE, with its control messages and progress in the machine's console. */
public final class ScopeLauncher extends JobLauncher {
  /** A user's version has its breakpoints and its library in its own project. */
  @Override
  protected Optional<IProject> project(ILaunchConfiguration configuration) {
    return ScopeAttributes.VERSION
        .owner(configuration)
        .or(() -> Attribute.project(configuration, ScopeAttributes.all()));
  }

  @Override
  protected Path folder(ILaunchConfiguration configuration) {
    return Attribute.folder();
  }

  @Override
  protected ReadyJob prepare(ILaunchConfiguration configuration, Job job, Consumer<String> log)
      throws BadInputException {
    return ScopeOperator.setUp(
        job, version(configuration, job), ScopeAttributes.conversions(configuration), log);
  }

  private static Version version(ILaunchConfiguration configuration, Job job)
      throws BadInputException {
    Path source = ScopeAttributes.VERSION.optionalFile(configuration).orElse(null);
    if (source == null) {
      return Version.madeUp();
    }
    IProject project =
        ScopeAttributes.VERSION
            .owner(configuration)
            .orElseThrow(
                () -> ScopeAttributes.VERSION.refusal("must be a source in an open project"));
    return ProjectVersion.read(job, project.getLocation().toPath(), source.normalize());
  }
}
