package org.series200.ui.editor.places;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.series200.ui.workbench.ProjectSources;
import org.series200.ui.workbench.sources.OpenSource;
import org.series200.ui.workbench.sources.SourceFile;

/** Finds and opens the editors of sources. */
public final class Editors {
  private static final String GENERIC_EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

  private Editors() {}

  /** Empty, and the user has been told why, if the source cannot be opened. */
  public static Optional<ITextEditor> open(IWorkbenchPage page, SourceFile file, boolean activate) {
    try {
      IEditorPart editor =
          Stream.concat(Stream.ofNullable(page.getActiveEditor()), in(page))
              .filter(open -> OpenSource.of(open).map(OpenSource::file).equals(Optional.of(file)))
              .findFirst()
              .orElse(null);
      if (editor == null) {
        editor =
            page.openEditor(
                input(file),
                GENERIC_EDITOR,
                activate,
                IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
      } else if (activate) {
        page.activate(editor);
      } else {
        page.bringToTop(editor);
      }
      return editor instanceof ITextEditor text ? Optional.of(text) : Optional.empty();
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
      return Optional.empty();
    }
  }

  /** Says in the status line why a command did nothing. */
  public static void say(IEditorPart editor, String message) {
    editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(message);
  }

  /** The offset of the caret, or of the start of the selection. */
  public static int caret(IEditorPart editor) {
    return editor.getAdapter(ITextViewer.class).getSelectedRange().x;
  }

  private static Stream<IEditorPart> in(IWorkbenchPage page) {
    return Stream.of(page.getEditorReferences())
        .flatMap(reference -> Stream.ofNullable(reference.getEditor(false)));
  }

  /** The builder's copy of a built-in source is preferred, since it can have breakpoints. */
  private static IEditorInput input(SourceFile file) throws PartInitException {
    return file.resource()
        .filter(resource -> !file.isBuiltIn() || isTrueCopy(resource, file))
        .<IEditorInput>map(FileEditorInput::new)
        .or(() -> file.store().map(FileStoreEditorInput::new))
        .or(() -> Optional.of(file).filter(SourceFile::isBuiltIn).map(BuiltInInput::new))
        .orElseThrow(() -> new PartInitException(file.name() + " is no longer there."));
  }

  private static boolean isTrueCopy(IFile copy, SourceFile builtIn) {
    try {
      return builtIn.text().equals(Optional.of(ProjectSources.text(copy)));
    } catch (CoreException e) {
      return false;
    }
  }
}
