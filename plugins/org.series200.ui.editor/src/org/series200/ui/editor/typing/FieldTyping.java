package org.series200.ui.editor.typing;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.series200.easycoder.editing.Splice;

/** Typing, deleting, cutting and pasting, where there is one caret or selection. */
public final class FieldTyping implements IAutoEditStrategy {
  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    String text = Objects.requireNonNullElse(command.text, "");
    var selected = new SelectedCards(document, command.offset, command.length);
    Splice splice;
    if (List.of(document.getLegalLineDelimiters()).contains(text)) {
      splice = selected.enter();
    } else if (ActiveEditor.selectsBlocks() && text.lines().count() == 1) {
      // A block arrives a line at a time, and the widget counts on no line being added.
      splice = selected.putInCard(text);
    } else {
      splice = selected.put(text);
    }
    selected.report(splice);
    if (!splice.equals(new Splice(command.offset, command.offset + command.length, text))) {
      command.offset = splice.start();
      command.length = splice.end() - splice.start();
      command.text = splice.text();
      command.caretOffset = splice.caret();
      command.shiftsCaret = false;
    }
  }
}
