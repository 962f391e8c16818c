package org.series200.ui.editor.navigation;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.language.Analysis;
import org.series200.ui.editor.cards.SourceDocument;

/**
 * Lists the uses of the tag at the caret in the Search view. A tag is known only in its program.
 */
public final class FindReferences extends AbstractHandler {
  /** A card that uses the tag; its line counts from 0. */
  record Use(IEditorInput input, String editorId, int line, String card) {}

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IEditorPart editor = HandlerUtil.getActiveEditor(event);
    SourceDocument.of(editor)
        .ifPresent(
            source ->
                source
                    .tagAt(editor.getAdapter(ITextViewer.class).getSelectedRange().x)
                    .ifPresentOrElse(
                        tag ->
                            NewSearchUI.runQueryInBackground(
                                new References(editor, source, tag.name())),
                        () ->
                            editor
                                .getEditorSite()
                                .getActionBars()
                                .getStatusLineManager()
                                .setMessage("Put the caret on a tag to find its references")));
    return null;
  }

  /** The query, and its own result. */
  static final class References extends AbstractTextSearchResult implements ISearchQuery {
    private final IEditorInput input;
    private final String editorId;
    private final SourceDocument source;
    private final String tag;

    References(IEditorPart editor, SourceDocument source, String tag) {
      input = editor.getEditorInput();
      editorId = editor.getSite().getId();
      this.source = source;
      this.tag = tag;
    }

    @Override
    public IStatus run(IProgressMonitor monitor) {
      removeAll();
      Analysis analysis = source.analysis();
      for (Range use :
          analysis.occurrences().named(tag).map(Occurrences.Tag::uses).orElse(List.of())) {
        IRegion region = source.region(use);
        addMatch(
            new Match(
                new Use(input, editorId, use.line(), analysis.card(use.line())),
                region.getOffset(),
                region.getLength()));
      }
      return Status.OK_STATUS;
    }

    @Override
    public String getLabel() {
      return tag
          + " - "
          + getMatchCount()
          + (getMatchCount() == 1 ? " reference in " : " references in ")
          + input.getName();
    }

    @Override
    public String getTooltip() {
      return getLabel();
    }

    @Override
    public boolean canRerun() {
      return true;
    }

    @Override
    public boolean canRunInBackground() {
      return true;
    }

    @Override
    public ISearchResult getSearchResult() {
      return this;
    }

    @Override
    public ISearchQuery getQuery() {
      return this;
    }

    @Override
    public @Nullable ImageDescriptor getImageDescriptor() {
      return null;
    }

    @Override
    public @Nullable IEditorMatchAdapter getEditorMatchAdapter() {
      return null;
    }

    @Override
    public @Nullable IFileMatchAdapter getFileMatchAdapter() {
      return null;
    }
  }
}
