package org.series200.ui.editor.navigation;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.series200.ui.editor.cards.ViewerAddition;

/**
 * Takes the caret to where the mouse asks for the menu, since the menu's commands are about what is
 * at the caret. A click within the selection keeps it.
 */
public final class MenuCaret extends ViewerAddition {
  @Override
  protected void addTo(ITextViewer viewer) {
    viewer.getTextWidget().addListener(SWT.MenuDetect, event -> follow(viewer, event));
  }

  private static void follow(ITextViewer viewer, Event event) {
    if (event.detail != SWT.MENU_MOUSE) {
      return;
    }
    StyledText text = viewer.getTextWidget();
    int offset = offsetAt(text, text.toControl(event.x, event.y));
    if (!isSelected(text, offset)) {
      viewer.setSelectedRange(
          viewer instanceof ITextViewerExtension5 folded
              ? folded.widgetOffset2ModelOffset(offset)
              : offset,
          0);
    }
  }

  /** Beyond the text of a line, it is the line's end. */
  private static int offsetAt(StyledText text, Point point) {
    int offset = text.getOffsetAtPoint(point);
    int line = text.getLineIndex(point.y);
    return offset >= 0 ? offset : text.getOffsetAtLine(line) + text.getLine(line).length();
  }

  private static boolean isSelected(StyledText text, int offset) {
    int[] ranges = text.getSelectionRanges();
    for (int i = 0; i < ranges.length; i += 2) {
      if (offset >= ranges[i] && offset <= ranges[i] + ranges[i + 1]) {
        return true;
      }
    }
    return false;
  }
}
