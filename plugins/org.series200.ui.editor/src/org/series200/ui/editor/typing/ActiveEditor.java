package org.series200.ui.editor.typing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditorExtension5;

/** The editor that the user is working in, for the hooks that are given only its document. */
final class ActiveEditor {
  private static final int LINES_NAMED = 8;

  private ActiveEditor() {}

  static boolean selectsBlocks() {
    return editor().orElse(null) instanceof ITextEditorExtension5 editor
        && editor.isBlockSelectionModeEnabled();
  }

  static boolean shows(ITextViewer viewer) {
    return editor().filter(editor -> editor.getAdapter(ITextViewer.class) == viewer).isPresent();
  }

  static void sayFull() {
    say("The field is full.");
  }

  /** Lines count from 0. */
  static void sayPushed(List<Integer> lines) {
    say(
        "Too long for its field: %s %s%s now out of the columns. Undo takes it back."
            .formatted(
                lines.size() == 1 ? "line" : "lines",
                lines.stream()
                    .limit(LINES_NAMED)
                    .map(line -> String.valueOf(line + 1))
                    .collect(Collectors.joining(", ")),
                lines.size() == 1
                    ? " is"
                    : lines.size() > LINES_NAMED
                        ? " and " + (lines.size() - LINES_NAMED) + " more are"
                        : " are"));
  }

  /** In a later turn, since Find and the caret's own move write to the status line first. */
  private static void say(String message) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    display.asyncExec(
        () -> {
          display.beep();
          editor()
              .map(editor -> editor.getAdapter(IEditorStatusLine.class))
              .ifPresent(line -> line.setMessage(true, message, null));
        });
  }

  private static Optional<IEditorPart> editor() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage)
        .map(IWorkbenchPage::getActiveEditor);
  }
}
