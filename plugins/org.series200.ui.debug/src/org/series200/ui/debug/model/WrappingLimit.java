package org.series200.ui.debug.model;

import java.util.Objects;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsolePageParticipant;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.part.IPageBookViewPage;
import org.jspecify.annotations.Nullable;

/**
 * Ends word wrap in a console that has grown long. Wrapping lays out every new line, and a program
 * that prints without end would freeze the workbench.
 */
public final class WrappingLimit extends PlatformObject
    implements IConsolePageParticipant, IDocumentListener {
  private static final int MOST_LINES = 300;

  private @Nullable IDocument document;
  private @Nullable StyledText text;

  @Override
  public void init(IPageBookViewPage page, IConsole console) {
    if (console instanceof TextConsole shown && page.getControl() instanceof StyledText widget) {
      document = shown.getDocument();
      text = widget;
      shown.getDocument().addPrenotifiedDocumentListener(this);
      limit(shown.getDocument().getNumberOfLines());
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    limit(
        event.getDocument().getNumberOfLines()
            + event
                .getDocument()
                .computeNumberOfLines(Objects.requireNonNullElse(event.getText(), "")));
  }

  private void limit(int lines) {
    if (lines > MOST_LINES
        && text != null
        && Display.getCurrent() != null
        && !text.isDisposed()
        && text.getWordWrap()) {
      text.setWordWrap(false);
    }
  }

  @Override
  public void dispose() {
    if (document != null) {
      document.removePrenotifiedDocumentListener(this);
    }
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    // It would be too late.
  }

  @Override
  public void activated() {
    // A page that is out of sight is laid out too.
  }

  @Override
  public void deactivated() {
    // The same.
  }
}
