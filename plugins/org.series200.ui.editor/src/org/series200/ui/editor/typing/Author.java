package org.series200.ui.editor.typing;

import java.util.stream.Stream;

/**
 * Who is changing a document. Replace and the block selection write straight to it, as a quick fix
 * or a refactoring does, and the platform has no hook or event that tells them apart. So the call
 * stack is asked. Should the platform rename a class, its edits are merely left as they come.
 */
enum Author {
  /**
   * Replace and Replace All, from the overlay or the dialog; and the deletion of part of a line.
   */
  COMMAND,
  /** An edit in a block selection or at several carets; and Cut. */
  SELECTIONS,
  OTHER;

  /** The author of the change, or of the new selection, that a listener is now hearing of. */
  static Author current() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .map(StackWalker.StackFrame::getClassName)
                    .filter(name -> of(name) != OTHER || !isMessenger(name))
                    .findFirst()
                    .map(Author::of)
                    .orElse(OTHER));
  }

  private static Author of(String className) {
    return switch (className) {
      case "org.eclipse.jface.text.FindReplaceDocumentAdapter",
          "org.eclipse.ui.texteditor.TextViewerDeleteLineTarget" ->
          COMMAND;
      case "org.eclipse.jface.internal.text.SelectionProcessor" -> SELECTIONS;
      default -> OTHER;
    };
  }

  /** The classes that only carry a change from its author to the listeners. */
  private static boolean isMessenger(String className) {
    return Stream.of(
            "org.series200.ui.editor.typing.",
            "org.eclipse.jface.text.",
            "org.eclipse.jface.util.",
            "org.eclipse.jface.viewers.",
            "org.eclipse.text.edits.",
            "org.eclipse.core.")
        .anyMatch(className::startsWith);
  }
}
