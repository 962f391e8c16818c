package org.series200.ui.editor.cards;

import java.util.List;
import java.util.function.Function;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.ide.SourceServices;
import org.series200.ui.workbench.sources.OpenSource;

/** The commands that change whole cards: Toggle Remark, Format and Renumber Cards. */
public final class CardCommands extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IEditorPart editor = HandlerUtil.getActiveEditor(event);
    OpenSource source = OpenSource.of(editor).orElse(null);
    if (source == null || !ViewerEditors.mayChange(editor)) {
      return null;
    }
    ITextViewer viewer = editor.getAdapter(ITextViewer.class);
    var cards = new SourceDocument(source.document());
    Point selected = viewer.getSelectedRange();
    int first = cards.line(selected.x);
    // A selection of whole lines ends at the start of the next, which is not meant.
    int last = cards.line(selected.x + Math.max(0, selected.y - 1));
    int column = cards.column(selected.x);
    Function<SourceServices, List<TextEdit>> command =
        switch (event.getCommand().getId()) {
          case "org.series200.toggleRemark" -> analysis -> analysis.toggleRemarks(first, last);
          case "org.series200.format" -> SourceServices::formatting;
          default -> SourceServices::renumbering;
        };
    source.ask(command).ifPresent(edits -> cards.edit(viewer, edits));
    if (selected.y == 0) {
      viewer.setSelectedRange(cards.start(first) + Math.min(column, cards.card(first).length()), 0);
    }
    return null;
  }
}
