package org.series200.ui.debug.punch;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IProject;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.series200.media.BadInputException;
import org.series200.mod1.job.Job;
import org.series200.mod1.operating.ReadyJob;
import org.series200.ui.debug.launching.Attribute;
import org.series200.ui.debug.launching.JobLauncher;

/** Operates BRT Punch C. */
public final class PunchLauncher extends JobLauncher {
  @Override
  protected Optional<IProject> project(ILaunchConfiguration configuration) {
    return Attribute.project(configuration, PunchAttributes.all());
  }

  @Override
  protected Path folder(ILaunchConfiguration configuration) {
    return Attribute.folder();
  }

  @Override
  protected ReadyJob prepare(ILaunchConfiguration configuration, Job job, Consumer<String> log)
      throws BadInputException {
    return PunchAttributes.request(configuration).setUp(job);
  }
}
