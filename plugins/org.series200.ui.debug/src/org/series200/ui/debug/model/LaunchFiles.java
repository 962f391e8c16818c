package org.series200.ui.debug.model;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.sources.Sources;
import org.series200.media.host.HostFiles;
import org.series200.mod1.job.MapFiles;
import org.series200.mod1.programs.SystemSources;
import org.series200.mod1.project.ProjectLayout;
import org.series200.ui.workbench.ProjectSources;
import org.series200.ui.workbench.WorkspaceFiles;
import org.series200.ui.workbench.sources.SourceFile;

/**
 * The workspace's files for the names in a machine's source maps. It follows them through renames
 * and moves, from the launch on. Any thread may ask.
 */
public final class LaunchFiles implements IResourceChangeListener {
  private static final IWorkspaceRoot ROOT = ResourcesPlugin.getWorkspace().getRoot();

  /** As it was at the launch. */
  private final @Nullable IProject project;

  private final Path folder;
  private final Runnable changed;
  private final Map<String, IFile> moved = new ConcurrentHashMap<>();
  private final Sources sources = new Sources(this::text);

  /** {@code changed} is told whenever a source is saved, moved or deleted. */
  LaunchFiles(@Nullable IProject project, Path folder, Runnable changed) {
    this.project = project;
    this.folder = folder;
    this.changed = changed;
  }

  /** Empty if the workspace does not have it. */
  public Optional<IFile> file(String name) {
    return Stream.concat(Stream.ofNullable(moved.get(name)), unmoved(name))
        .filter(IFile::exists)
        .findFirst();
  }

  /** Where a file is, or was last known to be. */
  public Path location(String name) {
    return file(name)
        .map(IFile::getLocation)
        .map(IPath::toPath)
        .orElseGet(() -> folder.resolve(name));
  }

  /** The text that a position is in: the file, or else what was assembled from it. */
  Optional<IEditorInput> input(Sources.Position at) {
    return at.state() == Sources.State.GONE
        ? sources.assembledText(at.file()).map(text -> new AssembledText(at.file(), text))
        : file(at.file()).map(FileEditorInput::new);
  }

  /** Opens an editor at a card, wherever that is now. On the UI thread. */
  public void open(String file, int assembledLine) {
    Sources.Position at = sources.position(file, assembledLine);
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    input(at).ifPresent(input -> CurrentLine.reveal(page, input, at.line(), true));
  }

  /** Empty for a file that has taken the name of one that was moved away. */
  public Optional<String> name(IFile file) {
    return moved.entrySet().stream()
        .filter(entry -> entry.getValue().equals(file))
        .map(Map.Entry::getKey)
        .findFirst()
        .or(() -> nameByPlace(file).filter(name -> !moved.containsKey(name)));
  }

  /**
   * The line that a line of a file, as it is being edited, was assembled from; empty if none was.
   */
  Optional<Integer> assembledLine(IFile file, int line) {
    return name(file)
        .filter(known -> sources.assembledText(known).isPresent())
        .flatMap(
            known -> text(known).flatMap(present -> sources.assembledLine(known, present, line)));
  }

  /** Where the launch's relative names are found from. */
  public Path folder() {
    return folder;
  }

  public Sources sources() {
    return sources;
  }

  /** As being edited. */
  private Optional<String> text(String name) {
    return file(name).map(SourceFile::of).flatMap(SourceFile::text);
  }

  private Stream<IFile> unmoved(String name) {
    if (name.startsWith(SystemSources.PREFIX)) {
      return Stream.concat(Stream.ofNullable(project), Stream.of(ROOT.getProjects()))
          .map(own -> own.getFile(ProjectLayout.pathOf(name)));
    }
    IPath path = IPath.forPosix(name);
    try {
      boolean inside =
          project != null
              && !path.isAbsolute()
              && path.segmentCount() > 0
              && !path.segment(0).equals("..");
      return inside
          ? Stream.of(Objects.requireNonNull(project).getFile(path))
          : WorkspaceFiles.resources(folder.resolve(name)).stream();
    } catch (InvalidPathException e) {
      return Stream.empty();
    }
  }

  private Optional<String> nameByPlace(IFile file) {
    String name = ProjectLayout.mappedName(ProjectSources.path(file));
    if (file.getProject().equals(project)
        || (project == null && name.startsWith(SystemSources.PREFIX))) {
      return Optional.of(name);
    }
    // A file of a project that has been renamed no longer has a location.
    return Optional.ofNullable(file.getLocation())
        .or(
            () ->
                Optional.ofNullable(ROOT.getLocation())
                    .map(root -> root.append(file.getFullPath())))
        .map(location -> MapFiles.named(folder, location.toPath()));
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    Map<String, IFile> moves = new HashMap<>();
    var touched = new AtomicBoolean();
    try {
      event
          .getDelta()
          .accept(
              delta -> {
                if (delta.getResource() instanceof IFile file
                    && delta.getFlags() != IResourceDelta.MARKERS) {
                  boolean source =
                      Set.of("ezc", "ops").contains(HostFiles.extension(file.getName()));
                  touched.compareAndSet(false, source);
                  if (source && (delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
                    name(file)
                        .ifPresent(name -> moves.put(name, ROOT.getFile(delta.getMovedToPath())));
                  }
                }
                return true;
              });
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
    moved.putAll(moves);
    if (touched.get()) {
      changed.run();
    }
  }
}
