package org.series200.ui.tape;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.assembler.SourceMap;
import org.series200.media.BadInputException;
import org.series200.media.brt.Section;
import org.series200.mod1.project.ProjectLayout;

/** The inspector: the editor for tape and deck images. It never changes them. */
public final class ImageEditor extends EditorPart {
  private final IResourceChangeListener watcher = this::fileChanged;
  private @Nullable Composite body;
  private @Nullable OpenImage image;

  /** Counts readings, so that a slow one does not replace a later one. */
  private int readings;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IURIEditorInput located)
        || located.getURI() == null
        || !"file".equals(located.getURI().getScheme())) {
      throw new PartInitException(
          "The inspector opens only local files, which " + input.getName() + " is not");
    }
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    var created = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(created);
    new Label(created, SWT.NONE).setText("Reading...");
    body = created;
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(watcher, IResourceChangeEvent.POST_CHANGE);
    read();
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(watcher);
    super.dispose();
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(body).setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // It is never dirty.
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    if (image != null) {
      Export.ask(getSite().getShell(), image.inspection(), path(), file().orElse(null));
    }
  }

  private Optional<IFile> file() {
    return Optional.ofNullable(ResourceUtil.getFile(getEditorInput()));
  }

  private Path path() {
    return Path.of(((IURIEditorInput) getEditorInput()).getURI());
  }

  private void fileChanged(IResourceChangeEvent event) {
    file()
        .map(file -> event.getDelta().findMember(file.getFullPath()))
        .ifPresent(
            change -> {
              if (change.getKind() == IResourceDelta.REMOVED) {
                later(() -> getSite().getPage().closeEditor(this, false));
              } else if ((change.getFlags() & IResourceDelta.CONTENT) != 0) {
                later(() -> file().filter(IFile::exists).ifPresent(file -> read()));
              }
            });
  }

  private void read() {
    int reading = ++readings;
    Path path = path();
    Job.create(
            "Reading " + getPartName(),
            (ICoreRunnable)
                monitor -> {
                  try {
                    OpenImage read = OpenImage.read(path);
                    later(() -> fill(reading, parent -> show(parent, read)));
                  } catch (BadInputException e) {
                    later(
                        () ->
                            fill(
                                reading,
                                parent ->
                                    new Label(parent, SWT.WRAP)
                                        .setText(
                                            LegacyActionTools.escapeMnemonics(e.explanation()))));
                  }
                })
        .schedule();
  }

  private void fill(int reading, Consumer<Composite> filler) {
    Composite parent = Objects.requireNonNull(body);
    if (reading == readings) {
      Stream.of(parent.getChildren()).forEach(Control::dispose);
      filler.accept(parent);
      parent.layout(true, true);
    }
  }

  private void show(Composite parent, OpenImage read) {
    Spot firstUnit =
        new Spot(
            read.inspection().sections().stream()
                .filter(section -> section.kind() == Section.Kind.UNIT)
                .mapToInt(Section::first)
                .findFirst()
                .orElse(0),
            Spot.SECTION);
    Spot spot = Optional.ofNullable(image).flatMap(OpenImage::selected).orElse(firstUnit);
    image = read;
    new InspectorPage(
        parent,
        read,
        this::doSaveAs,
        units ->
            PunchToCards.ask(
                getSite().getWorkbenchWindow(),
                read.inspection(),
                getPartName(),
                file().orElse(null),
                units),
        this::openSource);
    parent.layout(true, true);
    read.select(spot);
  }

  /** The builder's maps name sources from the project; the command's, from where it was run. */
  private void openSource(SourceMap.Place place) {
    IPath mapped = IPath.fromPortableString(ProjectLayout.pathOf(place.file()));
    IFile source =
        file().stream()
            .flatMap(own -> Stream.of(own.getProject(), own.getParent()))
            .map(folder -> folder.findMember(mapped))
            .filter(IFile.class::isInstance)
            .map(IFile.class::cast)
            .findFirst()
            .orElse(null);
    if (source == null) {
      getEditorSite()
          .getActionBars()
          .getStatusLineManager()
          .setMessage(
              LegacyActionTools.escapeMnemonics(place.file() + " is not in this image's project"));
      return;
    }
    try {
      IMarker line = source.createMarker(IMarker.TEXT, Map.of(IMarker.LINE_NUMBER, place.line()));
      try {
        IDE.openEditor(getSite().getPage(), line);
      } finally {
        line.delete();
      }
    } catch (CoreException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }

  /** Runs an action on the UI thread, unless the editor has been closed by then. */
  private void later(Runnable action) {
    Composite parent = Objects.requireNonNull(body);
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              if (!parent.isDisposed()) {
                action.run();
              }
            });
  }
}
