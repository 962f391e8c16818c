package org.series200.ui.tape;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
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
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.sources.Sources;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.BadInputException;
import org.series200.media.brt.Section;
import org.series200.media.host.HostFiles;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.project.ProjectLayout;
import org.series200.mod1.workshop.WorkingCopy;
import org.series200.ui.workbench.MovedResources;
import org.series200.ui.workbench.WorkspaceFiles;
import org.series200.ui.workbench.forms.Forms;
import org.series200.ui.workbench.sources.SourceFile;

/** The inspector: the editor for tape and deck images. It changes one only when asked to save. */
public final class ImageEditor extends EditorPart implements ISaveablePart2 {
  private final IResourceChangeListener watcher = this::fileChanged;

  /** One job for every reading, so that no two hold a long tape in memory at once. */
  private final Job reader = Job.create("Reading an image", (ICoreRunnable) monitor -> read());

  private final SaveRequests requests = new SaveRequests();
  private @Nullable InspectorBar bar;
  private @Nullable Composite body;
  private @Nullable Label notice;
  private @Nullable InspectorPage page;
  private @Nullable UnitCommands commands;

  /** Both are null unless the image has units that can be changed. */
  private @Nullable UnitEditing editing;

  private @Nullable Saving saving;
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
    take(input, Path.of(located.getURI()));
  }

  private void take(IEditorInput input, Path location) {
    setInputWithNotify(input);
    file = ResourceUtil.getFile(input);
    path = location;
    setPartName(input.getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    var whole = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(whole);
    bar =
        new InspectorBar(
            whole,
            this::readAfresh,
            this::punch,
            this::export,
            () -> RecoverSource.ask(getSite().getWorkbenchWindow(), imageFile()));
    commands = new UnitCommands(this, whole);
    // The site takes it off again when the editor is closed.
    getSite().getService(ICommandService.class).addExecutionListener(requests);
    var created = new Composite(whole, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(created);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(created);
    body = created;
    // Below the tree, whose rows would otherwise move from under the pointer at the first change.
    notice = Forms.message(whole, 1);
    notice.setFont(JFaceResources.getBannerFont());
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(watcher, IResourceChangeEvent.POST_CHANGE);
    reader.setName("Reading " + getPartName());
    readAfresh();
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(watcher);
    reader.cancel();
    super.dispose();
  }

  @Override
  public void setFocus() {
    tree().<Control>map(StructureTree::control).orElse(Objects.requireNonNull(body)).setFocus();
  }

  @Override
  public boolean isDirty() {
    return editing != null && editing.working().isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    boolean requested = requests.isRequested();
    Optional<Saving.Saved> written =
        saving == null || !requests.take() ? Optional.empty() : saving.save(imageFile(), requested);
    // A launch goes on in any case, and cancelling would leave its sources unsaved.
    monitor.setCanceled(requested && written.isEmpty());
    written.ifPresent(this::saved);
  }

  /** Any saving is done here, so the workbench is left with none to do. */
  @Override
  public int promptToSaveOnClose() {
    // The workbench also comes this way in the course of Save and Save All.
    if (requests.isRequested()) {
      doSave(new NullProgressMonitor());
      return isDirty() ? CANCEL : NO;
    }
    return saving == null || saving.mayClose(imageFile(), this::saved) ? NO : CANCEL;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    if (saving == null) {
      export();
    } else {
      saving.saveAs(imageFile(), "").ifPresent(this::saved);
    }
  }

  Optional<UnitEditing> editing() {
    return Optional.ofNullable(editing);
  }

  Optional<StructureTree> tree() {
    return Optional.ofNullable(page).map(InspectorPage::tree);
  }

  /** Gives up any changes, and reads the file in the form that is chosen. */
  void readAfresh() {
    format = Objects.requireNonNull(bar).format();
    say("Reading...");
    reader.schedule();
  }

  private void saved(Saving.Saved saved) {
    if (saved.inPlace()) {
      showState();
      return;
    }
    Path written = saved.file();
    // The same extension has kept the form that was chosen.
    if (!HostFiles.extension(written.toString()).equals(HostFiles.extension(path.toString()))) {
      Objects.requireNonNull(bar).forgetFormat();
    }
    take(
        WorkspaceFiles.resources(written).stream()
            .findFirst()
            .<IEditorInput>map(FileEditorInput::new)
            .orElseGet(
                () -> new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(written.toUri()))),
        written);
    readAfresh();
  }

  private void export() {
    if (page != null) {
      Export.ask(getSite().getWorkbenchWindow(), page.image());
    }
  }

  ImageFile imageFile() {
    return new ImageFile(path, file, format);
  }

  private void punch() {
    if (page != null) {
      PunchToCards.ask(getSite().getWorkbenchWindow(), page.image(), page.tree().selectedUnits());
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
      later(this::fileRemoved);
    } else if ((change != null && change.getKind() == IResourceDelta.ADDED)
        || has(change, IResourceDelta.CONTENT)
        // The project may be in another folder now.
        || has(project, IResourceDelta.DESCRIPTION)) {
      later(this::readIfPresent);
    }
  }

  /** Unsaved units may now be the only copy. */
  private void fileRemoved() {
    if (keepsWork(null)) {
      showState();
    } else {
      getSite().getPage().closeEditor(this, false);
    }
  }

  private static boolean has(@Nullable IResourceDelta change, int flag) {
    return change != null && (change.getFlags() & flag) != 0;
  }

  private void follow(IFile moved) {
    setInputWithNotify(new FileEditorInput(moved));
    setPartName(moved.getName());
    if (!moved.exists() && !isDirty()) {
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

  private void read() {
    ImageFile image = imageFile();
    Runnable outcome;
    try {
      byte[] content = HostFiles.read(image.path());
      OpenImage opened = OpenImage.read(image, content);
      var outline = new Outline(opened);
      Optional<WorkingCopy> working = WorkingCopy.of(image.path(), content, opened.inspection());
      outcome = () -> arrived(content, opened, outline, working);
    } catch (BadInputException e) {
      outcome = () -> failed(e);
    } catch (OutOfMemoryError e) {
      outcome = () -> failed(image.tooLarge());
    }
    Runnable shown = outcome;
    later(
        () -> {
          // Otherwise another reading is on its way.
          if (image.format() == format && image.path().equals(path)) {
            shown.run();
          }
        });
  }

  /**
   * A reading never takes the place of unsaved changes, nor our own saving that of their history.
   */
  private void arrived(
      byte[] content, OpenImage image, Outline outline, Optional<WorkingCopy> fresh) {
    if (keepsWork(content)) {
      if (page != null && page.image().file().equals(image.file())) {
        showState();
      } else {
        showWorkingCopy();
      }
      return;
    }
    editing =
        fresh.map(own -> new UnitEditing(getEditorSite(), own, this::showWorkingCopy)).orElse(null);
    saving = fresh.map(own -> new Saving(getSite().getWorkbenchWindow(), own)).orElse(null);
    show(
        image,
        outline,
        Optional.ofNullable(page)
            .flatMap(earlier -> earlier.image().selected())
            .orElseGet(image::firstSpot));
  }

  private void failed(BadInputException cause) {
    if (keepsWork(null)) {
      showState();
    } else {
      say(cause.explanation());
    }
  }

  private boolean keepsWork(byte @Nullable [] content) {
    return editing != null && editing.working().outlasts(content);
  }

  /** Puts a message in place of the image. */
  private void say(String message) {
    editing = null;
    saving = null;
    Composite parent = cleared();
    Forms.show(Forms.message(parent, 1), message);
    showState();
  }

  private void showWorkingCopy() {
    if (editing == null) {
      return;
    }
    WorkingCopy working = editing.working();
    var image = new OpenImage(imageFile(), working.inspection(), working.map(imageFile().folder()));
    List<Section> touched = working.touched().stream().map(working.sections()::get).toList();
    show(
        image,
        new Outline(image),
        touched.isEmpty() ? image.firstSpot() : new Spot(touched.get(0).first(), Spot.SECTION));
    tree().filter(tree -> touched.size() > 1).ifPresent(tree -> tree.select(touched));
  }

  private void show(OpenImage image, Outline outline, Spot spot) {
    Consumer<InspectorPage> arrange = page == null ? first -> {} : page.arrangement();
    Composite parent = cleared();
    try {
      var shown =
          new InspectorPage(parent, image, outline, place -> openSource(image.map(), place));
      page = shown;
      if (editing != null) {
        Objects.requireNonNull(commands).addMenu(shown.tree().control());
        UnitDragging.install(editing, shown.tree(), () -> getSite().getPage().activate(this));
      }
      showState();
      parent.getParent().layout(true, true);
      arrange.accept(shown);
      image.select(spot);
      if (ownsFocus()) {
        setFocus();
      }
    } catch (OutOfMemoryError e) {
      say(image.file().tooLarge().explanation());
    }
  }

  private void showState() {
    Objects.requireNonNull(bar).offerFor(page == null ? null : page.image(), !isDirty());
    Label label = Objects.requireNonNull(notice);
    Forms.show(label, saving != null && isDirty() ? saving.notice(imageFile()) : "");
    Forms.include(label, isDirty());
    firePropertyChange(IEditorPart.PROP_DIRTY);
  }

  private Composite cleared() {
    Composite parent = Objects.requireNonNull(body);
    page = null;
    // No key works at all once the control with the focus is gone.
    if (ownsFocus()) {
      parent.forceFocus();
    }
    Stream.of(parent.getChildren()).forEach(Control::dispose);
    return parent;
  }

  /** Just after a dialog, no control has the focus. */
  private boolean ownsFocus() {
    Composite parent = Objects.requireNonNull(body);
    Control focus = parent.getDisplay().getFocusControl();
    return equals(getSite().getPage().getActivePart())
        && (focus == null || UnitCommands.isIn(focus, parent));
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
