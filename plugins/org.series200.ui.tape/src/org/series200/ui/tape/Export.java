package org.series200.ui.tape;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.media.brt.Inspection;
import org.series200.media.cards.DeckFormat;
import org.series200.media.tape.TapeFormat;

/** Writes an image's records to a file in the workspace, in the format that its name calls for. */
final class Export {
  private Export() {}

  static void ask(Shell shell, Inspection inspection, Path original, @Nullable IFile inWorkspace) {
    IPath own = IPath.fromPath(original);
    String extension =
        !inspection.onTape()
            ? "txt"
            : "mti".equalsIgnoreCase(own.getFileExtension()) ? "tap" : "mti";
    IFile target =
        target(
                shell,
                own.lastSegment(),
                extension,
                inWorkspace,
                inspection.onTape() ? ".brt, .tap or .mti" : ".pcd or .txt")
            .orElse(null);
    if (target == null) {
      return;
    }
    try {
      if (own.equals(target.getLocation())) {
        throw new BadInputException(
            target.getName(), "this is the image itself; choose another name");
      }
      byte[] content =
          inspection.onTape()
              ? TapeFormat.of(target.getName()).write(inspection.tape())
              : DeckFormat.of(target.getName()).write(target.getName(), inspection.deck());
      target.write(content, true, false, true, null);
    } catch (BadInputException e) {
      MessageDialog.openError(shell, "Export", LegacyActionTools.escapeMnemonics(e.explanation()));
    } catch (CoreException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }

  /** Asks for a file, proposing the original's name with another extension. */
  static Optional<IFile> target(
      Shell shell, String original, String extension, @Nullable IFile inWorkspace, String formats) {
    var dialog = new SaveAsDialog(shell);
    String name =
        IPath.fromPortableString(original)
            .removeFileExtension()
            .addFileExtension(extension)
            .lastSegment();
    if (inWorkspace == null) {
      dialog.setOriginalName(name);
    } else {
      // Not beside the original: the builder empties its output folder of other files.
      dialog.setOriginalFile(inWorkspace.getProject().getFile(name));
    }
    dialog.create();
    dialog.setMessage("The name chooses the format: " + formats + ".");
    return dialog.open() == Window.OK
        ? Optional.of(ResourcesPlugin.getWorkspace().getRoot().getFile(dialog.getResult()))
        : Optional.empty();
  }
}
