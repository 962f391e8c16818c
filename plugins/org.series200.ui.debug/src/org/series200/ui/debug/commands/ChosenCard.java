package org.series200.ui.debug.commands;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.TextSelection;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.lsp4j.Position;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.series200.ui.debug.breakpoints.CardBreakpoint;
import org.series200.ui.debug.breakpoints.SourceEditors;
import org.series200.ui.debug.breakpoints.WrittenFields;
import org.series200.ui.workbench.sources.OpenSource;

/**
 * The card that a command is for.
 *
 * @param whole whether it was chosen in the ruler, where no part of it is pointed at
 */
record ChosenCard(ITextEditor editor, IFile file, ITextSelection selection, boolean whole) {
  static Optional<ChosenCard> atCaret(@Nullable Object part) {
    return part instanceof ITextEditor editor
            && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection
        ? SourceEditors.file(editor).map(file -> new ChosenCard(editor, file, selection, false))
        : Optional.empty();
  }

  /** Empty if the ruler was clicked below the last card. */
  Optional<ChosenCard> inRuler() {
    IDocument document = source().document();
    int line = editor.getAdapter(IVerticalRulerInfo.class).getLineOfLastMouseButtonActivity();
    try {
      var start = new TextSelection(document, document.getLineOffset(line), 0);
      return Optional.of(new ChosenCard(editor, file, start, true));
    } catch (BadLocationException e) {
      return Optional.empty();
    }
  }

  /** Counted from 0. */
  int line() {
    return selection.getStartLine();
  }

  /** That of the first card from here on that can be executed, counted from 1. */
  OptionalInt instructionLine() {
    return SourceEditors.instructionLine(editor, line());
  }

  boolean isExecutable() {
    return instructionLine().equals(OptionalInt.of(line() + 1));
  }

  /** Those that Toggle Breakpoint would remove. */
  List<CardBreakpoint> breakpoints() {
    return SourceEditors.breakpointsFor(editor, line());
  }

  /** The selected expression, or the tag or operand at the caret. Empty if the user gives up. */
  Optional<List<String>> pointedAt() {
    OpenSource source = source();
    Position start = source.position(selection.getOffset());
    String selected = selection.getLength() == 0 ? "" : selection.getText();
    return whole
        ? Optional.of(List.of())
        : source.ask(analysis -> WrittenFields.chosen(analysis, start, selected));
  }

  /** Whether the caret is in the first column, where a pause leaves it. */
  boolean isAtStart() {
    return !whole
        && selection.getLength() == 0
        && source().position(selection.getOffset()).getCharacter() == 0;
  }

  /** Whether the caret is on a tag, with nothing selected. */
  boolean isAtTag() {
    Position caret = source().position(selection.getOffset());
    return !whole
        && selection.getLength() == 0
        && source().ask(analysis -> !analysis.tagsAt(caret).isEmpty()).orElse(false);
  }

  /** The fields that the card works on, or defines. Empty if the user gives up. */
  Optional<List<String>> fields() {
    int line = line();
    return source().ask(analysis -> analysis.fieldsOn(line));
  }

  void say(String message) {
    SourceEditors.say(editor, message);
  }

  private OpenSource source() {
    return OpenSource.of(editor).orElseThrow();
  }
}
