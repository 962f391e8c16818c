package org.series200.ui.editor.typing;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Listener;
import org.series200.ui.editor.cards.ViewerAddition;
import org.series200.ui.editor.cards.ViewerEditors;

/**
 * Asks about a read-only file before a key changes it. The editor itself asks only after an edit
 * that keeps the columns has been made, and on Yes it reads the file again, which loses the edit.
 */
public final class ReadOnlyFiles extends ViewerAddition {
  @Override
  protected void addTo(ITextViewer viewer) {
    StyledText widget = viewer.getTextWidget();
    Listener filter =
        event -> {
          if (event.widget == widget && !ViewerEditors.mayChange(viewer)) {
            event.doit = false;
            event.type = SWT.None;
          }
        };
    widget.getDisplay().addFilter(SWT.Verify, filter);
    widget.addDisposeListener(event -> event.display.removeFilter(SWT.Verify, filter));
  }
}
