package org.series200.ui.editor.cards;

import java.util.Objects;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.editing.Colouring;
import org.series200.ui.workbench.Colour;

/** Colours each card by its fields. */
public final class FieldColouring extends PresentationReconciler {
  /** Only the first statement can select the format, but remarks may come before it. */
  private static final int FORMAT_LOOKAHEAD = 1 << 16;

  public FieldColouring() {
    var cards = new Cards();
    setDamager(cards, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(cards, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void install(ITextViewer installed) {
    super.install(installed);
    Colour.onChange(installed.getTextWidget(), installed::invalidateTextPresentation);
  }

  static CardFormat format(IDocument document) throws BadLocationException {
    return CardFormat.of(document.get(0, Math.min(document.getLength(), FORMAT_LOOKAHEAD)));
  }

  /** A card's colours depend on nothing but the card and the program's format. */
  private static final class Cards implements IPresentationDamager, IPresentationRepairer {
    private @Nullable IDocument document;
    private CardFormat format = CardFormat.STANDARD;

    @Override
    public void setDocument(IDocument document) {
      this.document = document;
    }

    @Override
    public IRegion getDamageRegion(
        ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
      IDocument changed = event.getDocument();
      try {
        int start = changed.getLineInformationOfOffset(event.getOffset()).getOffset();
        IRegion last =
            changed.getLineInformationOfOffset(
                event.getOffset() + (event.getText() == null ? 0 : event.getText().length()));
        return format(changed) == format
            ? new Region(start, last.getOffset() + last.getLength() - start)
            : partition;
      } catch (BadLocationException e) {
        return partition;
      }
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      IDocument text = Objects.requireNonNull(document);
      int end = damage.getOffset() + damage.getLength();
      try {
        format = format(text);
        presentation.setDefaultStyleRange(
            new StyleRange(damage.getOffset(), damage.getLength(), null, null));
        for (int line = text.getLineOfOffset(damage.getOffset());
            line <= text.getLineOfOffset(end);
            line++) {
          IRegion card = text.getLineInformation(line);
          for (Colouring.Run run :
              Colouring.of(text.get(card.getOffset(), card.getLength()), format)) {
            int from = Math.max(damage.getOffset(), card.getOffset() + run.start());
            int to = Math.min(end, card.getOffset() + run.end());
            if (from < to) {
              presentation.addStyleRange(style(run.style(), from, to));
            }
          }
        }
      } catch (BadLocationException e) {
        ILog.get().error("Cannot colour the cards", e);
      }
    }

    private static StyleRange style(Colouring.Style style, int from, int to) {
      boolean bold =
          style == Colouring.Style.INSTRUCTION
              || style == Colouring.Style.DIRECTIVE
              || style == Colouring.Style.LOCATION;
      return new StyleRange(
          from, to - from, Colour.valueOf(style.name()).get(), null, bold ? SWT.BOLD : SWT.NORMAL);
    }
  }
}
