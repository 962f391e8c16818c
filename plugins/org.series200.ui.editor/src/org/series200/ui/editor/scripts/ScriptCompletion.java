package org.series200.ui.editor.scripts;

import java.nio.file.Path;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.script.ScriptText;
import org.series200.ui.editor.cards.PlainCompletion;

/** Offers the commands, keywords, devices or files that can stand at the caret. */
public final class ScriptCompletion implements PlainCompletion {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    IDocument document = viewer.getDocument();
    try {
      int line = document.getLineInformationOfOffset(offset).getOffset();
      return ScriptText.proposals(document.get(line, offset - line), folderOf(document)).stream()
          .map(proposal -> new ScriptProposal(viewer, line + proposal.start(), proposal))
          .toArray(ICompletionProposal[]::new);
    } catch (BadLocationException e) {
      // This runs off the UI thread, and typing has overtaken it.
      return new ICompletionProposal[0];
    }
  }

  private static @Nullable Path folderOf(IDocument document) {
    ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    IFileStore store = buffer == null ? null : buffer.getFileStore();
    return store != null && EFS.SCHEME_FILE.equals(store.toURI().getScheme())
        ? Path.of(store.toURI()).getParent()
        : null;
  }
}
