package org.series200.ui.editor.cards;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.editing.Colouring;
import org.series200.ui.workbench.Colour;

/** Colours each card by its fields. */
public final class FieldColouring extends LineColouring {
  /** Only the first statement can select the format, but remarks may come before it. */
  private static final int FORMAT_LOOKAHEAD = 1 << 16;

  private CardFormat format = CardFormat.STANDARD;

  static CardFormat format(IDocument document) throws BadLocationException {
    return CardFormat.of(document.get(0, Math.min(document.getLength(), FORMAT_LOOKAHEAD)));
  }

  /** A card's colours depend on nothing but the card and the program's format. */
  @Override
  protected Function<String, List<Run>> colouring(IDocument document) throws BadLocationException {
    format = format(document);
    return card -> Colouring.of(card, format).stream().map(FieldColouring::coloured).toList();
  }

  @Override
  protected boolean isAllOutdated(IDocument changed) throws BadLocationException {
    return format(changed) != format;
  }

  private static Run coloured(Colouring.Run run) {
    Colouring.Style style = run.style();
    boolean bold =
        style == Colouring.Style.INSTRUCTION
            || style == Colouring.Style.DIRECTIVE
            || style == Colouring.Style.LOCATION;
    return new Run(run.start(), run.end(), Colour.valueOf(style.name()), bold);
  }
}
