package org.series200.ui.tape;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;
import org.osgi.service.prefs.BackingStoreException;
import org.series200.media.BadInputException;
import org.series200.media.Count;
import org.series200.media.brt.Inspection;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Reading;
import org.series200.mod1.job.Role;
import org.series200.mod1.project.RecoveredProject;
import org.series200.mod1.recovery.SourceFolder;
import org.series200.mod1.workshop.RunFile;
import org.series200.ui.workbench.NewProject;
import org.series200.ui.workbench.ProjectSettings;
import org.series200.ui.workbench.forms.FormDialog;
import org.series200.ui.workbench.forms.Forms;

/** Recover Source: makes a project of what {@code h200 disassemble} would write. */
final class RecoverSource {
  private static final String TITLE = "Recover Source";

  private record Request(IProject project, boolean salvage) {}

  /** An image that has been found fit, and the job that read it, with all that it has said. */
  private record Read(Job job, List<String> remarks, RunFile units) {}

  private final IWorkbenchWindow window;
  private final ImageFile image;
  private volatile @Nullable Read read;

  private RecoverSource(IWorkbenchWindow window, ImageFile image) {
    this.window = window;
    this.image = image;
  }

  static void ask(IWorkbenchWindow window, ImageFile image) {
    var recovery = new RecoverSource(window, image);
    FormDialog.ask(window.getShell(), TITLE, recovery::fields, recovery::tryReading)
        .ifPresent(
            request -> recovery.start(request.project(), Objects.requireNonNull(recovery.read)));
  }

  private FormDialog.Reader<Request> fields(Composite form) {
    Forms.show(
        Forms.message(form, 3),
        "Disassembles the programs of %s, as it is saved, into a new project. The image is not changed."
            .formatted(image.name()));
    Text name = Forms.text(form, "Project name:", 2);
    name.setText(proposal());
    Button salvage =
        Forms.button(
            form,
            "&Salvage: recover the sound units, and pass over damage",
            SWT.CHECK,
            selected -> {});
    GridDataFactory.swtDefaults().span(3, 1).applyTo(salvage);
    return () -> new Request(unused(name.getText().strip()), salvage.getSelection());
  }

  private String proposal() {
    String stem = image.stem().strip().replaceAll("[\\\\/:*?\"<>|]", "-");
    return Stream.concat(
            Stream.of(stem, stem + "-recovered"),
            Stream.iterate(2, n -> n + 1).map(n -> stem + "-recovered-" + n))
        .filter(name -> !name.isEmpty() && holder(name).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  private static IProject unused(String name) throws BadInputException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IStatus valid = workspace.validateName(name, IResource.PROJECT);
    if (name.isEmpty() || !valid.isOK()) {
      throw new BadInputException(
          "Project name", name.isEmpty() ? "one is needed" : valid.getMessage());
    }
    Optional<String> holder = holder(name);
    if (holder.isPresent()) {
      throw new BadInputException("Project name", holder.get() + "; choose another name");
    }
    return workspace.getRoot().getProject(name);
  }

  /** What has a name already. A deleted project may have left its folder, with someone's work. */
  private static Optional<String> holder(String name) {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    if (Stream.of(root.getProjects(IContainer.INCLUDE_HIDDEN))
        .anyMatch(project -> project.getName().equalsIgnoreCase(name))) {
      return Optional.of("there is a project " + name + " already");
    }
    return root.getLocation().append(name).toFile().exists()
        ? Optional.of("the workspace's folder has " + name + " in it already")
        : Optional.empty();
  }

  /** The dialog stays open if the image is refused, so that Salvage can be chosen there. */
  private CompletionStage<String> tryReading(Request request) {
    var refusal = new CompletableFuture<String>();
    org.eclipse.core.runtime.jobs.Job.create(
            "Reading " + image.name(),
            (ICoreRunnable) monitor -> refusal.complete(readUnits(request.salvage())))
        .schedule();
    return refusal;
  }

  /** Returns why they cannot be read, or else an empty text. */
  private String readUnits(boolean salvage) {
    List<String> remarks = new ArrayList<>();
    var job = new Job(FrontEnd.WORKBENCH, remarks::add);
    try {
      Inspection whole =
          job.inspect(Role.IMAGE, image.path(), new Reading(image.format(), salvage));
      read = new Read(job, remarks, RunFile.of(job, image.name(), whole, salvage));
      return "";
    } catch (BadInputException e) {
      return e.explanation();
    } catch (OutOfMemoryError e) {
      return image.tooLarge().explanation();
    }
  }

  private void start(IProject project, Read sound) {
    var background =
        org.eclipse.core.runtime.jobs.Job.create(
            "Recovering the source of " + image.name(),
            (ICoreRunnable)
                monitor ->
                    Report.later(window, recover(project, sound, SubMonitor.convert(monitor))));
    background.setUser(true);
    background.schedule();
  }

  /** Returns how to tell the user. Cancelling leaves no project. */
  private Runnable recover(IProject project, Read sound, SubMonitor progress) {
    String failure;
    try {
      progress.setWorkRemaining(2 * sound.units().units().size() + 1);
      RecoveredProject recovered =
          RecoveredProject.of(
              sound.job(), sound.units(), unit -> progress.split(1).subTask(unit.toString()));
      project
          .getWorkspace()
          .run(
              monitor -> create(project, recovered, sound.job(), monitor),
              progress.setWorkRemaining(1).split(1));
      return () -> show(project, recovered, sound.remarks());
    } catch (BadInputException e) {
      failure = e.explanation();
    } catch (CoreException e) {
      failure = e.getStatus().getMessage();
    } catch (OutOfMemoryError e) {
      failure = image.tooLarge().explanation();
    }
    List<String> lines = Stream.concat(Stream.of(failure), sound.remarks().stream()).toList();
    return () -> Report.notWritten(window, TITLE, lines);
  }

  private static void create(
      IProject project, RecoveredProject recovered, Job job, IProgressMonitor monitor)
      throws CoreException {
    try {
      // The name may have been taken while the image was being disassembled.
      NewProject.create(unused(project.getName()).getName(), null);
    } catch (BadInputException e) {
      throw new CoreException(Status.error(e.explanation()));
    }
    try {
      new ProjectSettings(project).write(recovered::setting);
      SourceFolder.prepare(
          job, recovered.recovery(), Objects.requireNonNull(project.getLocation()).toPath());
      job.write();
      project.refreshLocal(IResource.DEPTH_INFINITE, null);
    } catch (BadInputException | BackingStoreException e) {
      project.delete(true, true, null);
      throw new CoreException(Status.error(String.valueOf(e.getMessage())));
    }
    if (monitor.isCanceled()) {
      project.delete(true, true, null);
      throw new OperationCanceledException();
    }
  }

  private void show(IProject project, RecoveredProject recovered, List<String> remarks) {
    try {
      NewProject.open(project.getFile(recovered.recovery().sources().get(0).name()));
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
    Report.made(
        window,
        TITLE,
        "Project %s has %s from %s. Its monitor is %s."
            .formatted(
                project.getName(),
                Count.of(recovered.recovery().sources().size(), "source"),
                image.name(),
                recovered.monitor().id()),
        Stream.concat(remarks.stream(), recovered.recovery().summary().stream()).toList());
  }
}
