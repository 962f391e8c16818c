package org.series200.ui.editor.cards;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.editing.Columns;
import org.series200.media.cards.Card;

/** Rules the editor like the Easycoder coding form, with the fields' names above it. */
public final class CodingForm extends ViewerAddition {
  private static final int GUIDE_ALPHA = 45;
  private static final int CAPTION_ALPHA = 18;
  private static final int OPAQUE = 255;
  private static final int PADDING = 2;

  private CardFormat format = CardFormat.STANDARD;

  @Override
  protected void addTo(ITextViewer viewer) {
    StyledText widget = viewer.getTextWidget();
    Control editor = ((ITextViewerExtension) viewer).getControl();
    // Not in the text's top margin: Eclipse's rulers fail on a text that has one.
    var ruler = new Canvas(editor.getParent(), SWT.DOUBLE_BUFFERED);
    ruler.moveAbove(editor);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(editor.getParent());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(editor);
    fit(ruler, widget);
    ruler.addPaintListener(event -> paintRuler(ruler, widget, event.gc));
    widget.addPaintListener(
        event -> {
          paintGuides(widget, event.gc);
          // Whatever moves the columns or changes the font paints the text.
          fit(ruler, widget);
          ruler.redraw();
        });
    widget.addCaretListener(event -> ruler.redraw());
    onAnalysis(
        viewer,
        (source, analysis) -> {
          if (format != analysis.format()) {
            format = analysis.format();
            widget.redraw();
          }
        });
  }

  private static void fit(Canvas ruler, StyledText widget) {
    int height = widget.getLineHeight() + 2 * PADDING;
    if (!(ruler.getLayoutData() instanceof GridData data) || data.heightHint != height) {
      GridDataFactory.fillDefaults().hint(SWT.DEFAULT, height).applyTo(ruler);
      ruler.requestLayout();
    }
  }

  /** Remarks have no column of their own, so no line is ruled before them. */
  private void paintGuides(StyledText widget, GC gc) {
    gc.setForeground(widget.getForeground());
    gc.setAlpha(GUIDE_ALPHA);
    IntStream.concat(
            Columns.fields(format).stream()
                .mapToInt(Columns.Field::start)
                .filter(start -> start > 0 && start <= format.operands()),
            IntStream.of(Card.COLUMNS))
        .map(column -> left(widget, gc, column) - 1)
        .forEach(x -> gc.drawLine(x, 0, x, widget.getClientArea().height));
    gc.setAlpha(OPAQUE);
  }

  private void paintRuler(Canvas ruler, StyledText widget, GC gc) {
    Rectangle area = ruler.getClientArea();
    int origin = ruler.getDisplay().map(widget, ruler, 0, 0).x;
    gc.setBackground(widget.getBackground());
    gc.fillRectangle(area);
    gc.setClipping(origin, 0, area.width, area.height);
    gc.setForeground(widget.getForeground());
    gc.setBackground(widget.getForeground());
    int caret =
        widget.getCaretOffset()
            - widget.getOffsetAtLine(widget.getLineAtOffset(widget.getCaretOffset()));
    List<Columns.Field> fields = Columns.fields(format);
    for (int i = 0; i < fields.size(); i++) {
      int start = fields.get(i).start();
      int end = i + 1 < fields.size() ? fields.get(i + 1).start() : Card.COLUMNS;
      int from = origin + left(widget, gc, start);
      gc.setAlpha(start <= caret && caret < end ? GUIDE_ALPHA : CAPTION_ALPHA);
      gc.fillRectangle(from, 0, origin + left(widget, gc, end) - from - 1, area.height - 1);
      gc.setAlpha(OPAQUE);
      gc.drawString(fields.get(i).title(), from, PADDING, true);
    }
  }

  /** Where a column begins in the text widget. It leaves the text's font in the GC. */
  private static int left(StyledText widget, GC gc, int column) {
    gc.setFont(widget.getFont());
    return widget.getLeftMargin()
        - widget.getHorizontalPixel()
        + gc.stringExtent("0".repeat(column)).x;
  }
}
