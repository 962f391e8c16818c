package org.series200.ui.editor.cards;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.series200.easycoder.editing.Columns;

/** Keeps later fields in their columns while one is typed in, and begins each new card. */
public final class FieldTyping implements IAutoEditStrategy {
  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    var source = new SourceDocument(document);
    int line = source.line(command.offset);
    String card = source.card(line);
    int start = source.column(command.offset);
    int end = start + command.length;
    String typed = Objects.requireNonNullElse(command.text, "");
    if (end > card.length()) {
      return;
    }
    if (List.of(document.getLegalLineDelimiters()).contains(typed)) {
      if (!card.isBlank() && start == card.length()) {
        command.text = typed + Columns.startOfNextCard(card, source.card(line + 1));
      }
    } else if (typed.chars().noneMatch(Character::isISOControl)) {
      Optional<String> kept = Columns.replace(card, source.format(), start, end, typed);
      if (kept.isEmpty() && command.length == 0 && typed.length() == 1 && !typed.isBlank()) {
        // The field is full. Only a blank or pasted text may push, for lining up a card.
        Display.getCurrent().beep();
        replace(command, new LineChange(command.offset, 0, ""), command.offset);
      } else if (kept.isPresent()
          && !kept.get().equals(card.substring(0, start) + typed + card.substring(end))) {
        replace(command, source.change(line, kept.get()), command.offset + typed.length());
      }
    }
  }

  private static void replace(DocumentCommand command, LineChange change, int caret) {
    command.offset = change.offset();
    command.length = change.length();
    command.text = change.text();
    command.caretOffset = caret;
    command.shiftsCaret = false;
  }
}
