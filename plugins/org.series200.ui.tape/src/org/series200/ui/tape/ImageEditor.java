package org.series200.ui.tape;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.sources.Sources;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.BadInputException;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.project.ProjectLayout;
import org.series200.ui.workbench.MovedResources;
import org.series200.ui.workbench.WorkspaceFiles;
import org.series200.ui.workbench.forms.Forms;
import org.series200.ui.workbench.sources.SourceFile;

/** The inspector: the editor for tape and deck images. It never changes them. */
public final class ImageEditor extends EditorPart {
  private final IResourceChangeListener watcher = this::fileChanged;

  /** One job for every reading, so that no two hold a long tape in memory at once. */
  private final Job reader = Job.create("Reading an image", (ICoreRunnable) monitor -> read());

  private @Nullable InspectorBar bar;
  private @Nullable Composite body;
  private @Nullable InspectorPage page;
  private volatile @Nullable TapeFormat format;

  /** Null outside the workspace. After a move it is ahead of the input for a moment. */
  private volatile @Nullable IFile file;

  private volatile Path path = Path.of("");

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
    file = ResourceUtil.getFile(input);
    path = Path.of(located.getURI());
    setPartName(input.getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    var whole = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(whole);
    bar =
        new InspectorBar(
            whole,
            this::formatChosen,
            this::punch,
            this::doSaveAs,
            () -> RecoverSource.ask(getSite().getWorkbenchWindow(), imageFile()));
    var created = new Composite(whole, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(created);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(created);
    body = created;
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(watcher, IResourceChangeEvent.POST_CHANGE);
    reader.setName("Reading " + getPartName());
    formatChosen();
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(watcher);
    reader.cancel();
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
    if (page != null) {
      Export.ask(getSite().getWorkbenchWindow(), page.image());
    }
  }

  ImageFile imageFile() {
    return new ImageFile(path, file, format);
  }

  private void punch() {
    if (page != null) {
      PunchToCards.ask(getSite().getWorkbenchWindow(), page.image(), page.selectedUnits());
    }
  }

  private Optional<IFile> file() {
    return Optional.ofNullable(file);
  }

  private void fileChanged(IResourceChangeEvent event) {
    IFile shown = file;
    if (shown == null) {
      return;
    }
    IPath target = new MovedResources(event.getDelta()).targetOf(shown.getFullPath());
    IResourceDelta change = event.getDelta().findMember(shown.getFullPath());
    IResourceDelta project = event.getDelta().findMember(shown.getProject().getFullPath());
    if (!target.equals(shown.getFullPath())) {
      IFile moved = shown.getWorkspace().getRoot().getFile(target);
      file = moved;
      later(() -> follow(moved));
    } else if (change != null && change.getKind() == IResourceDelta.REMOVED) {
      later(() -> getSite().getPage().closeEditor(this, false));
    } else if ((change != null && change.getKind() == IResourceDelta.ADDED)
        || has(change, IResourceDelta.CONTENT)
        // The project may be in another folder now.
        || has(project, IResourceDelta.DESCRIPTION)) {
      later(this::readIfPresent);
    }
  }

  private static boolean has(@Nullable IResourceDelta change, int flag) {
    return change != null && (change.getFlags() & flag) != 0;
  }

  private void follow(IFile moved) {
    setInputWithNotify(new FileEditorInput(moved));
    setPartName(moved.getName());
    if (!moved.exists()) {
      say("Waiting for the build to write " + moved.getName());
    }
    readIfPresent();
  }

  private void readIfPresent() {
    file()
        .filter(IFile::exists)
        .map(IFile::getLocation)
        .ifPresent(
            location -> {
              path = location.toPath();
              reader.schedule();
            });
  }

  private void formatChosen() {
    format = Objects.requireNonNull(bar).format();
    say("Reading...");
    reader.schedule();
  }

  private void read() {
    ImageFile image = imageFile();
    Runnable outcome;
    try {
      OpenImage opened = OpenImage.read(image);
      var outline = new Outline(opened);
      outcome = () -> show(opened, outline);
    } catch (BadInputException e) {
      outcome = () -> say(e.explanation());
    } catch (OutOfMemoryError e) {
      outcome = () -> say(image.tooLarge().explanation());
    }
    Runnable shown = outcome;
    later(
        () -> {
          // Otherwise another reading is on its way.
          if (image.format() == format) {
            shown.run();
          }
        });
  }

  /** Puts a message in place of the image. */
  private void say(String message) {
    Composite parent = cleared();
    Forms.show(Forms.message(parent, 1), message);
    Objects.requireNonNull(bar).offerFor(null);
  }

  private void show(OpenImage image, Outline outline) {
    Spot spot =
        Optional.ofNullable(page)
            .flatMap(earlier -> earlier.image().selected())
            .orElseGet(image::firstSpot);
    Composite parent = cleared();
    try {
      page = new InspectorPage(parent, image, outline, place -> openSource(image.map(), place));
      Objects.requireNonNull(bar).offerFor(image);
      parent.layout(true, true);
      image.select(spot);
    } catch (OutOfMemoryError e) {
      say(image.file().tooLarge().explanation());
    }
  }

  private Composite cleared() {
    Composite parent = Objects.requireNonNull(body);
    page = null;
    Stream.of(parent.getChildren()).forEach(Control::dispose);
    return parent;
  }

  /** The source may have been edited since the image was made. */
  private void openSource(SourceMap map, SourceMap.Place place) {
    String name = ProjectLayout.pathOf(place.file());
    IFile source =
        Stream.concat(
                file().stream()
                    .map(own -> own.getProject().findMember(IPath.forPosix(name)))
                    .filter(IFile.class::isInstance)
                    .map(IFile.class::cast),
                WorkspaceFiles.resources(imageFile().folder().resolve(name)).stream())
            .filter(IFile::exists)
            .findFirst()
            .orElse(null);
    if (source == null) {
      getEditorSite()
          .getActionBars()
          .getStatusLineManager()
          .setMessage(LegacyActionTools.escapeMnemonics(place.file() + " is not in the workspace"));
      return;
    }
    var sources =
        new Sources(
            mapped -> SourceFile.of(source).text().filter(text -> mapped.equals(place.file())));
    sources.add(map);
    try {
      IMarker line =
          source.createMarker(
              IMarker.TEXT,
              Map.of(IMarker.LINE_NUMBER, sources.position(place.file(), place.line()).line()));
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
