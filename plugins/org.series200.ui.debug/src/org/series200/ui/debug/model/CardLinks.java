package org.series200.ui.debug.model;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.console.FileLink;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.console.IPatternMatchListenerDelegate;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;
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
      CardReference card =
          CardReference.atEndOf(
                  document.get(start, end - start), name -> file(target, name).isPresent())
              .orElse(null);
      if (card != null) {
        console.addHyperlink(
            new FileLink(file(target, card.file()).orElseThrow(), null, -1, -1, card.line()),
            start + card.offset(),
            end - start - card.offset());
      }
    } catch (BadLocationException ignored) {
      // The console has been cleared or trimmed since.
    }
  }

  private static Optional<IFile> file(MachineTarget target, String name) {
    return target.files().file(name);
  }
}
