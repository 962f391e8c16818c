package org.series200.ui.workbench;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.series200.media.BadInputException;
import org.series200.media.host.FileIdentity;
import org.series200.media.host.Replacement;
import org.series200.mod1.job.Job;

/** Keeps the workspace and its local history up with the outputs of jobs. */
public final class WorkspaceFiles {
  private WorkspaceFiles() {}

  /**
   * Asks, from a job's thread, before a file is replaced.
   *
   * @throws OperationCanceledException if the answer is no, which ends the job with no report
   */
  public static void confirmReplacing(IWorkbenchWindow window, Path file) {
    if (!Files.isRegularFile(file)) {
      return;
    }
    String question =
        "%s exists. Replace it? %s"
            .formatted(
                file,
                fitsHistory(file)
                    ? "The local history will keep what it holds now."
                    : "The local history cannot keep it, so what it holds now will be lost.");
    var agreed = new AtomicBoolean();
    window
        .getWorkbench()
        .getDisplay()
        .syncExec(
            () ->
                agreed.set(
                    MessageDialog.open(
                            MessageDialog.QUESTION,
                            window.getShell(),
                            "Replace File",
                            LegacyActionTools.escapeMnemonics(question),
                            SWT.NONE,
                            "Replace",
                            IDialogConstants.CANCEL_LABEL)
                        == 0));
    if (!agreed.get()) {
      throw new OperationCanceledException();
    }
  }

  /**
   * A job's destination. It writes as the command does, since the workspace's way is not atomic.
   */
  public static void write(Map<Path, byte[]> files) throws BadInputException {
    for (Path file : files.keySet()) {
      inWorkspace(file, true);
    }
    Replacement.write(files);
    for (Path file : files.keySet()) {
      inWorkspace(file, false);
    }
  }

  /**
   * For a launch, which is run too often to ask each time: says which files it may replace, and
   * puts them into the local history. That is done now, since the launch may end as the workspace
   * closes.
   */
  public static void rememberOutputs(Job job) throws BadInputException {
    for (Path file : job.files().replaceable()) {
      // The workspace cannot take in a file that is read-only, and the job cannot replace one.
      boolean kept = fitsHistory(file) && Files.isWritable(file);
      inWorkspace(file, kept);
      job.files().remembered(file);
      job.note(
          file,
          "%s; the local history %s what it holds now"
              .formatted(
                  job.files().isReel(file)
                      ? "the program may write on this reel"
                      : "the output will replace this file",
                  kept ? "keeps" : "cannot keep"));
    }
  }

  /** For an output that may be anywhere, and so may be a link to any project's source. */
  public static void keepSources(Job job) throws BadInputException, CoreException {
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      if (project.isOpen()) {
        new ProjectSources(project).keepIn(job);
      }
    }
  }

  /** Has the workspace notice what a machine has written, without making the machine wait. */
  public static void refresh(List<Path> files) {
    if (PlatformUI.getWorkbench().isClosing()) {
      return;
    }
    ICoreRunnable refresh =
        monitor -> {
          for (Path file : files) {
            for (IFile resource : resources(file)) {
              resource.refreshLocal(IResource.DEPTH_ZERO, monitor);
            }
          }
        };
    org.eclipse.core.runtime.jobs.Job.createSystem("Refresh", refresh).schedule();
  }

  /** The names that the workspace has, or would have, for a file. */
  public static List<IFile> resources(Path file) {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    return Stream.of(FileIdentity.target(file), file.normalize())
        .flatMap(name -> Stream.of(root.findFilesForLocationURI(name.toUri())))
        .filter(resource -> resource.getProject().isOpen())
        .distinct()
        .toList();
  }

  /** No monitor is given, since a job that has been stopped still writes what it has made. */
  private static void inWorkspace(Path file, boolean remember) throws BadInputException {
    try {
      for (IFile resource : resources(file)) {
        resource.refreshLocal(IResource.DEPTH_ZERO, null);
        if (remember && resource.exists()) {
          // The one way into the local history that leaves the content alone.
          resource.appendContents(InputStream.nullInputStream(), true, true, null);
        }
      }
    } catch (CoreException e) {
      throw new BadInputException(file.toString(), e.getStatus().getMessage());
    }
  }

  /** Whether the local history can keep what a file holds now. */
  public static boolean fitsHistory(Path file) {
    return resources(file).stream().anyMatch(resource -> fitsHistory(resource, file));
  }

  private static boolean fitsHistory(IFile resource, Path file) {
    IWorkspaceDescription policy = resource.getWorkspace().getDescription();
    return (!resource.isDerived() || policy.isKeepDerivedState())
        && (!policy.isApplyFileStatePolicy()
            || file.toFile().length() <= policy.getMaxFileStateSize());
  }
}
