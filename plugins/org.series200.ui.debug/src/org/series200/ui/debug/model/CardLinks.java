package org.series200.ui.debug.model;

import org.eclipse.core.runtime.Adapters;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.IPatternMatchListenerDelegate;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;
import org.series200.debugger.sources.Sources;
import org.series200.debugger.stops.CardReference;

/** Makes each {@code FILE:LINE} in a machine's console a link to that card. */
public final class CardLinks implements IPatternMatchListenerDelegate {
  @Override
  public void connect(TextConsole console) {}

  @Override
  public void disconnect() {}

  @Override
  public void matchFound(PatternMatchEvent event) {
    var console = (TextConsole) event.getSource();
    Object process = console.getAttribute(IDebugUIConstants.ATTR_CONSOLE_PROCESS);
    if (!(Adapters.adapt(process, IDebugTarget.class) instanceof MachineTarget target)) {
      return;
    }
    IDocument document = console.getDocument();
    int end = event.getOffset() + event.getLength();
    try {
      int start = document.getLineInformationOfOffset(event.getOffset()).getOffset();
      Sources sources = target.files().sources();
      CardReference card =
          CardReference.atEndOf(
                  document.get(start, end - start), name -> sources.assembledText(name).isPresent())
              .orElse(null);
      if (card != null) {
        boolean old =
            document
                .get(end, Math.min(CardReference.OLD_LINE.length(), document.getLength() - end))
                .equals(CardReference.OLD_LINE);
        int line =
            sources
                .presentText(card.file())
                .filter(text -> !old)
                .flatMap(text -> sources.assembledLine(card.file(), text, card.line()))
                .orElse(card.line());
        console.addHyperlink(
            new Link(target.files(), card.file(), line),
            start + card.offset(),
            end - start - card.offset());
      }
    } catch (BadLocationException ignored) {
      // The console has been cleared or trimmed since.
    }
  }

  /** It keeps the line as it was assembled, and so finds its card after later edits. */
  private record Link(LaunchFiles files, String file, int assembledLine) implements IHyperlink {
    @Override
    public void linkActivated() {
      files.open(file, assembledLine);
    }

    @Override
    public void linkEntered() {}

    @Override
    public void linkExited() {}
  }
}
