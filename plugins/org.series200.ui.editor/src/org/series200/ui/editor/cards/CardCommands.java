package org.series200.ui.editor.cards;

import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.editing.CardEdits;

/** The commands that change whole cards: Toggle Remark, Format, Renumber Cards and Rename Tag. */
public final class CardCommands extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IEditorPart editor = HandlerUtil.getActiveEditor(event);
    SourceDocument source = SourceDocument.of(editor).orElse(null);
    if (source != null
        && editor instanceof ITextEditorExtension2 editable
        && editable.validateEditorInputState()) {
      ITextViewer viewer = editor.getAdapter(ITextViewer.class);
      Point selected = viewer.getSelectedRange();
      int first = source.line(selected.x);
      int column = source.column(selected.x);
      source.edit(
          viewer,
          switch (event.getCommand().getId()) {
            // A selection of whole lines ends at the start of the next, which is not meant.
            case "org.series200.toggleRemark" ->
                CardEdits.toggleRemarks(
                    source.analysis(),
                    first,
                    source.line(selected.x + Math.max(0, selected.y - 1)));
            case "org.series200.format" -> CardEdits.format(source.analysis());
            case "org.series200.renumber" -> CardEdits.renumber(source.analysis());
            default -> rename(editor, source, selected.x);
          });
      if (selected.y == 0) {
        viewer.setSelectedRange(
            source.start(first) + Math.min(column, source.card(first).length()), 0);
      }
    }
    return null;
  }

  private static Map<Integer, String> rename(
      IEditorPart editor, SourceDocument source, int offset) {
    Analysis analysis = source.analysis();
    Occurrences.Tag tag = source.tagAt(offset).orElse(null);
    if (tag == null) {
      editor
          .getEditorSite()
          .getActionBars()
          .getStatusLineManager()
          .setMessage("Put the caret on a tag to rename it");
      return Map.of();
    }
    var dialog =
        new InputDialog(
            editor.getSite().getShell(),
            "Rename Tag",
            "New name:",
            tag.name(),
            name ->
                CardEdits.objection(analysis, tag, name)
                    .map(LegacyActionTools::escapeMnemonics)
                    .orElse(null));
    return dialog.open() == Window.OK && analysis.text().equals(source.document().get())
        ? CardEdits.rename(analysis, tag, dialog.getValue())
        : Map.of();
  }
}
