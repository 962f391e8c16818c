package org.series200.ui.editor.cards;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditorExtension;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/** The editor that a viewer is in, and whether its file may be changed. */
public final class ViewerEditors {
  private ViewerEditors() {}

  /** Empty for a viewer that is in no editor of its own, as in a comparison. */
  public static Optional<IEditorPart> of(ITextViewer viewer) {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(page -> Stream.of(page.getEditorReferences()))
        .flatMap(reference -> Stream.ofNullable(reference.getEditor(false)))
        .filter(editor -> editor.getAdapter(ITextViewer.class) == viewer)
        .findFirst();
  }

  /** Asks about a file that is read-only. */
  public static boolean mayChange(IEditorPart editor) {
    return editor instanceof ITextEditorExtension2 editable
        && editable.validateEditorInputState()
        && editable.isEditorInputModifiable();
  }

  /** The same, for a change that is about to be made straight in a viewer's document. */
  public static boolean mayChange(ITextViewer viewer) {
    return of(viewer)
        .filter(editor -> editor instanceof ITextEditorExtension own && own.isEditorInputReadOnly())
        .map(ViewerEditors::mayChange)
        .orElse(true);
  }
}
