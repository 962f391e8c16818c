package org.series200.ui.editor.cards;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.graphics.GC;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.editing.Columns;
import org.series200.media.cards.Card;

/** Rules the editor like the Easycoder coding form, with the fields' names above it. */
public final class CodingForm extends ViewerAddition {

  private CardFormat format = CardFormat.STANDARD;

  @Override
  protected void addTo(ITextViewer viewer) {
    new Fields().addTo(viewer);
    onAnalysis(
        viewer,
        (source, analysis) -> {
          if (format != analysis.format()) {
            format = analysis.format();
            viewer.getTextWidget().redraw();
          }
        });
  }

  private final class Fields extends Ruler {
    /** Remarks have no column of their own, so no line is ruled before them. */
    @Override
    protected IntStream guides() {
      return IntStream.concat(
          Columns.fields(format).stream()
              .mapToInt(Columns.Field::start)
              .filter(start -> start > 0 && start <= format.operands()),
          IntStream.of(Card.COLUMNS));
    }

    @Override
    protected void paint(GC gc, IntUnaryOperator left, int height, int caret) {
      List<Columns.Field> fields = Columns.fields(format);
      for (int i = 0; i < fields.size(); i++) {
        int start = fields.get(i).start();
        int end = i + 1 < fields.size() ? fields.get(i + 1).start() : Card.COLUMNS;
        int from = left.applyAsInt(start);
        gc.setAlpha(start <= caret && caret < end ? STRONG : FAINT);
        gc.fillRectangle(from, 0, left.applyAsInt(end) - from - 1, height - 1);
        gc.setAlpha(OPAQUE);
        gc.drawString(fields.get(i).title(), from, PADDING, true);
      }
    }
  }
}
