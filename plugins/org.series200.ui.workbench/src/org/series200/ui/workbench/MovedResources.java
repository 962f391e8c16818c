package org.series200.ui.workbench;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.series200.mod1.project.ProjectLayout;

/**
 * What one change of the workspace has renamed or moved. The builder names its tapes and decks for
 * a project or a source, so they count as moved to where the next build will put them.
 */
public final class MovedResources {
  private final IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
  private final Map<IPath, IPath> targets = new HashMap<>();

  public MovedResources(IResourceDelta change) {
    collect(change);
    Map.copyOf(targets).forEach(this::addBuilt);
  }

  /** The new full path of each resource, by its old one. */
  public Map<IPath, IPath> targets() {
    return Map.copyOf(targets);
  }

  /** The same path if the resource has not moved. */
  public IPath targetOf(IPath path) {
    return targets.getOrDefault(path, path);
  }

  private void collect(IResourceDelta change) {
    if ((change.getFlags() & IResourceDelta.MOVED_TO) != 0) {
      targets.put(change.getFullPath(), change.getMovedToPath());
    }
    for (IResourceDelta child : change.getAffectedChildren()) {
      collect(child);
    }
  }

  private void addBuilt(IPath from, IPath to) {
    if (from.segmentCount() == 1) {
      addBuilt(from, to, from.segment(0), to.segment(0), ProjectLayout::tape);
      addBuilt(from, to, from.segment(0), to.segment(0), ProjectLayout::deck);
    } else if (ProjectLayout.isProgram(inProject(from)) && ProjectLayout.isProgram(inProject(to))) {
      addBuilt(
          from, to, inProject(from), inProject(to), source -> ProjectLayout.beside(source, "pcd"));
    }
  }

  private void addBuilt(
      IPath from, IPath to, String oldName, String newName, UnaryOperator<String> output) {
    IPath old = from.uptoSegment(1).append(output.apply(oldName));
    IResource present = root.findMember(targetOf(old));
    if (present != null && present.isDerived()) {
      targets.put(old, to.uptoSegment(1).append(output.apply(newName)));
    }
  }

  private static String inProject(IPath path) {
    return path.removeFirstSegments(1).toString();
  }
}
