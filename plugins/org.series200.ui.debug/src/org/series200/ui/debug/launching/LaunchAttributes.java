package org.series200.ui.debug.launching;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.series200.mod1.project.ProjectLayout;
import org.series200.mod1.project.RunSettings;
import org.series200.mod1.project.Setting;
import org.series200.ui.workbench.Defaults;
import org.series200.ui.workbench.ProjectSettings;

/** Reads a launch configuration. Each run setting that it leaves blank is its project's. */
public record LaunchAttributes(ILaunchConfiguration configuration) {
  public static final String TYPE = "org.series200.launch";
  public static final String PROJECT = ProjectLayout.SETTINGS + ".project";

  /** A tape or deck to run in place of the project's own. */
  public static final String IMAGE = ProjectLayout.SETTINGS + ".image";

  public static String key(Setting setting) {
    return ProjectLayout.SETTINGS + "." + setting.key();
  }

  static Optional<IProject> project(String name) {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    return Optional.of(name)
        .filter(candidate -> workspace.validateName(candidate, IResource.PROJECT).isOK())
        .map(workspace.getRoot()::getProject)
        .filter(IProject::isOpen);
  }

  /** What a launch of a project takes for each setting that it leaves blank. */
  static RunSettings defaults(Optional<IProject> project) {
    return project
        .map(ProjectSettings::new)
        .map(ProjectSettings::read)
        .orElseGet(Defaults::machine);
  }

  /** The folder from which relative file names are found. */
  static Path folder(Optional<IProject> project) {
    return project
        .map(IProject::getLocation)
        .orElse(ResourcesPlugin.getWorkspace().getRoot().getLocation())
        .toPath();
  }

  String get(String key) {
    try {
      return configuration.getAttribute(key, "");
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
      return "";
    }
  }

  Optional<IProject> project() {
    return project(get(PROJECT));
  }

  RunSettings settings() {
    return defaults(project()).with(setting -> get(key(setting)));
  }
}
