package org.series200.ui.workbench.sources;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.ide.ProjectServices;
import org.series200.easycoder.ide.SourceServices;
import org.series200.mod1.programs.SystemSources;
import org.series200.mod1.project.ProjectLayout;
import org.series200.ui.workbench.ProjectSources;

/**
 * A source, by the URI that the language's services know it by. It is a file of a project, one of
 * the product's own as some project sees it, or a lone file outside the workspace.
 */
public record SourceFile(String uri) {
  private static final String WORKSPACE = "platform";
  private static final String RESOURCE = "/resource";
  private static final String BUILT_IN = "mod1";
  private static final String UNTITLED = "untitled";

  public static SourceFile of(IFile file) {
    return named(file.getProject(), ProjectLayout.mappedName(ProjectSources.path(file)));
  }

  /** The file that messages name so. Only a built-in one needs no project. */
  static SourceFile named(@Nullable IProject project, String name) {
    return name.startsWith(SystemSources.PREFIX)
        ? of(
            BUILT_IN,
            "/" + name.substring(SystemSources.PREFIX.length()),
            project == null ? null : project.getName())
        : of(
            WORKSPACE, RESOURCE + Objects.requireNonNull(project).getFullPath() + "/" + name, null);
  }

  /** A text that is in no file, such as a revision from the local history. */
  static SourceFile untitled() {
    return of(UNTITLED, "/" + UUID.randomUUID() + "/untitled.ezc", null);
  }

  private static SourceFile of(String scheme, String path, @Nullable String query) {
    try {
      return new SourceFile(new URI(scheme, null, path, query, null).toString());
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** As in messages. */
  public String name() {
    if (isBuiltIn()) {
      return SystemSources.PREFIX + path().makeRelative();
    }
    return has(WORKSPACE) ? path().removeFirstSegments(2).makeRelative().toString() : shortName();
  }

  /** Without its folders. */
  public String shortName() {
    return path().lastSegment();
  }

  public boolean isBuiltIn() {
    return has(BUILT_IN);
  }

  /** Whether macro calls copy it, so that it means something only in its callers. */
  public boolean isRoutine() {
    return isBuiltIn() ? path().segmentCount() > 1 : ProjectLayout.isRoutine(name());
  }

  public Optional<IProject> project() {
    return Optional.ofNullable(
            isBuiltIn() ? URI.create(uri).getQuery() : has(WORKSPACE) ? path().segment(1) : null)
        .map(ResourcesPlugin.getWorkspace().getRoot()::getProject);
  }

  /** For a built-in source, the builder's copy if there is one. */
  public Optional<IFile> resource() {
    return project()
        .map(project -> project.getFile(ProjectLayout.pathOf(name())))
        .filter(IFile::exists);
  }

  /** Its place in the file system, if it is a lone file. */
  public Optional<IFileStore> store() {
    try {
      return has(WORKSPACE) || isBuiltIn() || has(UNTITLED)
          ? Optional.empty()
          : Optional.of(EFS.getStore(URI.create(uri)));
    } catch (CoreException e) {
      return Optional.empty();
    }
  }

  /** Its document, while it is open. */
  public Optional<IDocument> document() {
    ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
    return resource()
        .map(file -> buffers.getTextFileBuffer(file.getFullPath(), LocationKind.IFILE))
        .map(ITextFileBuffer::getDocument)
        .or(() -> OpenSource.documentOf(this));
  }

  /** As being edited. Empty if it cannot be read, which is for the builder to report. */
  public Optional<String> text() {
    return isBuiltIn() ? savedText() : document().map(IDocument::get).or(this::savedText);
  }

  public Optional<String> savedText() {
    if (isBuiltIn()) {
      return Optional.of(name()).filter(SystemSources.files()::contains).map(SystemSources::text);
    }
    try {
      IFile file = resource().orElse(null);
      IFileStore store = store().orElse(null);
      return Optional.ofNullable(
          file != null
              ? ProjectSources.text(file)
              : store != null ? ProjectSources.text(store.openInputStream(EFS.NONE, null)) : null);
    } catch (CoreException | IOException e) {
      return Optional.empty();
    }
  }

  /** Analyses a text as if it were the file's, among the others as they are being edited. Slow. */
  public SourceServices analyse(String text) {
    return services().analyse(name(), text);
  }

  /** Those of the files that it belongs with. */
  public ProjectServices services() {
    return EditedProjects.around(this);
  }

  private boolean has(String scheme) {
    return uri.startsWith(scheme + ":");
  }

  private IPath path() {
    return IPath.forPosix(URI.create(uri).getPath());
  }
}
