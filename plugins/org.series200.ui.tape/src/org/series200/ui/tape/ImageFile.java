package org.series200.ui.tape;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.media.tape.TapeFormat;

/**
 * An image's file, and how the user wants it read.
 *
 * @param resource null if it is outside the workspace
 * @param format null to tell a tape's form by its content
 */
record ImageFile(Path path, @Nullable IFile resource, @Nullable TapeFormat format) {
  /** A menu has no Tape format of its own, so it follows an inspector that shows the file. */
  static Optional<ImageFile> inspected(IFile file) {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(
            page ->
                Stream.of(
                    page.findEditors(new FileEditorInput(file), null, IWorkbenchPage.MATCH_INPUT)))
        .map(reference -> reference.getEditor(false))
        .filter(ImageEditor.class::isInstance)
        .map(editor -> ((ImageEditor) editor).imageFile())
        .findFirst();
  }

  String name() {
    return IPath.fromPath(path).lastSegment();
  }

  /** The name without its extension. */
  String stem() {
    return IPath.fromPath(path).removeFileExtension().lastSegment();
  }

  /** Where files made from it go: in a project not beside it, since that may be the builder's. */
  Path folder() {
    IPath project = resource == null ? null : resource.getProject().getLocation();
    return (project == null ? IPath.fromPath(path).removeLastSegments(1) : project).toPath();
  }

  BadInputException tooLarge() {
    return new BadInputException(name(), "it is too large for the memory that Java was given");
  }
}
