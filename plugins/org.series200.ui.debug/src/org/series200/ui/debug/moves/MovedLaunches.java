package org.series200.ui.debug.moves;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.ui.IStartup;
import org.osgi.service.prefs.BackingStoreException;
import org.series200.mod1.project.Moves;
import org.series200.mod1.project.Setting;
import org.series200.ui.debug.launching.Attribute;
import org.series200.ui.debug.launching.LaunchAttributes;
import org.series200.ui.debug.punch.PunchAttributes;
import org.series200.ui.debug.scope.ScopeAttributes;
import org.series200.ui.debug.script.ScriptAttributes;
import org.series200.ui.workbench.MovedResources;
import org.series200.ui.workbench.ProjectSettings;

/**
 * Has launch configurations and projects' settings follow what is renamed or moved. It acts just
 * before a build, which then sees the new settings; that event comes even if nothing is built.
 */
public final class MovedLaunches implements IStartup {
  private final IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();

  /** Each project's folder at the last event, since one that is gone cannot be asked. */
  private volatile Map<String, Path> known = Map.of();

  @Override
  public void earlyStartup() {
    known = folders();
    root.getWorkspace().addResourceChangeListener(this::follow, IResourceChangeEvent.PRE_BUILD);
  }

  private void follow(IResourceChangeEvent event) {
    Map<String, Path> before = known;
    known = folders();
    if (event.getDelta() != null) {
      new Change(new MovedResources(event.getDelta()), before, known).carryOut();
    }
  }

  private Map<String, Path> folders() {
    Map<String, Path> folders = new HashMap<>();
    for (IProject project : root.getProjects()) {
      IPath location = project.getLocation();
      if (location != null) {
        folders.put(project.getName(), location.toPath());
      }
    }
    return folders;
  }

  /** The moves since the last event, with the projects' folders before and after them. */
  private final class Change {
    private final MovedResources resources;
    private final Map<String, Path> before;
    private final Map<String, Path> after;
    private final Map<Path, Path> files = new HashMap<>();

    Change(MovedResources resources, Map<String, Path> before, Map<String, Path> after) {
      this.resources = resources;
      this.before = before;
      this.after = after;
      // A project can be moved to another folder and keep its name.
      before.forEach(
          (project, folder) -> {
            Path now = after.getOrDefault(project, folder);
            if (!now.equals(folder) && !Files.exists(folder)) {
              files.put(folder, now);
            }
          });
      resources
          .targets()
          .forEach(
              (from, to) ->
                  location(from, before)
                      .ifPresent(old -> files.put(old, location(to, after).orElse(old))));
    }

    void carryOut() {
      if (files.isEmpty()) {
        return;
      }
      before.keySet().forEach(this::followInSettings);
      followInLaunches(LaunchAttributes.TYPE, List.of());
      followInLaunches(ScopeAttributes.TYPE, ScopeAttributes.all());
      followInLaunches(PunchAttributes.TYPE, PunchAttributes.all());
      followInLaunches(ScriptAttributes.TYPE, List.of(ScriptAttributes.SCRIPT));
    }

    private void followInSettings(String oldName) {
      IProject project = root.getProject(renamed(oldName));
      var settings = new ProjectSettings(project);
      Moves moves = moves(oldName, project.getName());
      Function<Setting, String> moved = setting -> moves.setting(setting, settings.stored(setting));
      try {
        if (project.isOpen()
            && Stream.of(Setting.values())
                .anyMatch(setting -> !moved.apply(setting).equals(settings.stored(setting)))) {
          settings.write(moved);
        }
      } catch (BackingStoreException e) {
        ILog.get().warn("The settings of " + project.getName() + " cannot follow a move", e);
      }
    }

    private void followInLaunches(String type, List<Attribute> attributes) {
      ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
      try {
        for (ILaunchConfiguration launch :
            manager.getLaunchConfigurations(manager.getLaunchConfigurationType(type))) {
          followIn(launch, attributes);
        }
      } catch (CoreException e) {
        ILog.get().log(e.getStatus());
      }
    }

    /** A system program's files are named from the workspace, and a program's from its project. */
    private void followIn(ILaunchConfiguration launch, List<Attribute> attributes) {
      try {
        ILaunchConfigurationWorkingCopy copy = launch.getWorkingCopy();
        String oldProject = Attribute.PROJECT.of(launch);
        String project = followMapped(copy, oldProject).orElse(renamed(oldProject));
        change(copy, LaunchAttributes.PROJECT, name -> project);
        if (launch.getType().getIdentifier().equals(LaunchAttributes.TYPE)) {
          Moves moves = moves(oldProject, project);
          change(copy, LaunchAttributes.IMAGE, moves::input);
          for (Setting setting : Setting.values()) {
            change(copy, LaunchAttributes.key(setting), value -> moves.setting(setting, value));
          }
        }
        var moves = new Moves(files, Attribute.folder(), Attribute.folder());
        for (Attribute attribute : attributes) {
          if (attribute.use() != Attribute.Use.TEXT) {
            boolean read = attribute.use() == Attribute.Use.READ;
            change(copy, attribute.key(), read ? moves::input : moves::output);
          }
        }
        if (copy.isDirty()) {
          copy.doSave();
        }
      } catch (CoreException e) {
        ILog.get().warn("The launch " + launch.getName() + " cannot follow a move", e);
      }
    }

    /**
     * Eclipse lists a launch only while the resource that it was made for exists. Returns the new
     * project of that resource, if it has left the launch's.
     */
    private Optional<String> followMapped(ILaunchConfigurationWorkingCopy copy, String project)
        throws CoreException {
      IResource[] mapped = Objects.requireNonNullElse(copy.getMappedResources(), new IResource[0]);
      Optional<String> home = Optional.empty();
      for (int i = 0; i < mapped.length; i++) {
        IPath from = mapped[i].getFullPath();
        IPath to = resources.targetOf(from);
        if (!to.equals(from)) {
          mapped[i] = mapped[i] instanceof IFile ? root.getFile(to) : root.findMember(to);
          copy.setMappedResources(mapped);
          home = from.segment(0).equals(project) ? Optional.of(to.segment(0)) : home;
        }
      }
      return home;
    }

    private String renamed(String project) {
      return before.containsKey(project)
          ? resources.targetOf(IPath.ROOT.append(project)).segment(0)
          : project;
    }

    private Moves moves(String oldProject, String project) {
      Path folder = before.getOrDefault(oldProject, Attribute.folder());
      return new Moves(
          files,
          folder,
          before.containsKey(oldProject) ? after.getOrDefault(project, folder) : folder);
    }
  }

  private static Optional<Path> location(IPath resource, Map<String, Path> folders) {
    return Optional.ofNullable(folders.get(resource.segment(0)))
        .map(folder -> folder.resolve(resource.removeFirstSegments(1).toString()));
  }

  private static void change(
      ILaunchConfigurationWorkingCopy copy, String key, UnaryOperator<String> change)
      throws CoreException {
    String value = copy.getAttribute(key, "");
    String changed = change.apply(value);
    if (!changed.equals(value)) {
      copy.setAttribute(key, changed);
    }
  }
}
