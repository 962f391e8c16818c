package org.series200.ui.editor.cards;

import java.util.function.IntUnaryOperator;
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

/** A strip above an editor's text that keeps to its columns, and lines ruled down the text. */
public abstract class Ruler {
  protected static final int STRONG = 45;
  protected static final int FAINT = 18;
  protected static final int OPAQUE = 255;
  protected static final int PADDING = 2;

  /** The columns, counted from 0, in front of which a line is ruled. */
  protected abstract IntStream guides();

  /**
   * Paints the strip, with the text's font, and its foreground as both colours.
   *
   * @param left where a column begins
   * @param caret the caret's column
   */
  protected abstract void paint(GC gc, IntUnaryOperator left, int height, int caret);

  /** It leaves the viewer in a grid of one column, to which more can be added. */
  public final void addTo(ITextViewer viewer) {
    StyledText widget = viewer.getTextWidget();
    Control editor = ((ITextViewerExtension) viewer).getControl();
    // Not in the text's top margin: Eclipse's rulers fail on a text that has one.
    var strip = new Canvas(editor.getParent(), SWT.DOUBLE_BUFFERED);
    strip.moveAbove(editor);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(editor.getParent());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(editor);
    fit(strip, widget);
    strip.addPaintListener(event -> paintStrip(strip, widget, event.gc));
    widget.addPaintListener(
        event -> {
          paintGuides(widget, event.gc);
          // Whatever moves the columns or changes the font paints the text.
          fit(strip, widget);
          strip.redraw();
        });
    widget.addCaretListener(event -> strip.redraw());
  }

  private static void fit(Canvas strip, StyledText widget) {
    int height = widget.getLineHeight() + 2 * PADDING;
    if (!(strip.getLayoutData() instanceof GridData data) || data.heightHint != height) {
      GridDataFactory.fillDefaults().hint(SWT.DEFAULT, height).applyTo(strip);
      strip.requestLayout();
    }
  }

  private void paintGuides(StyledText widget, GC gc) {
    gc.setFont(widget.getFont());
    gc.setForeground(widget.getForeground());
    gc.setAlpha(STRONG);
    guides()
        .map(column -> left(widget, gc, column) - 1)
        .forEach(x -> gc.drawLine(x, 0, x, widget.getClientArea().height));
    gc.setAlpha(OPAQUE);
  }

  private void paintStrip(Canvas strip, StyledText widget, GC gc) {
    Rectangle area = strip.getClientArea();
    int origin = strip.getDisplay().map(widget, strip, 0, 0).x;
    gc.setBackground(widget.getBackground());
    gc.fillRectangle(area);
    gc.setClipping(origin, 0, area.width, area.height);
    gc.setFont(widget.getFont());
    gc.setForeground(widget.getForeground());
    gc.setBackground(widget.getForeground());
    int caret =
        widget.getCaretOffset()
            - widget.getOffsetAtLine(widget.getLineAtOffset(widget.getCaretOffset()));
    paint(gc, column -> origin + left(widget, gc, column), area.height, caret);
  }

  /** Where a column begins in the text widget. */
  private static int left(StyledText widget, GC gc, int column) {
    return widget.getLeftMargin()
        - widget.getHorizontalPixel()
        + gc.stringExtent("0".repeat(column)).x;
  }
}
