package org.series200.ui.debug.breakpoints;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardScanner;

/** Tells whether a part is an editor on an Easycoder source, and finds its lines. */
public final class SourceEditors extends PropertyTester {
  public static final String NO_INSTRUCTION = "There is no instruction on this card or after it";

  @Override
  public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
    return file(receiver).isPresent();
  }

  public static Optional<IFile> file(@Nullable Object part) {
    return Optional.ofNullable(
            part instanceof ITextEditor editor
                ? ResourceUtil.getFile(editor.getEditorInput())
                : null)
        .filter(SourceEditors::isSource);
  }

  static boolean isSource(IFile file) {
    return "ezc".equalsIgnoreCase(file.getFileExtension());
  }

  /** The first line, from a selected one on, that can be executed. The result counts from 1. */
  public static OptionalInt instructionLine(IWorkbenchPart part, int selected) {
    var editor = (ITextEditor) part;
    String text = editor.getDocumentProvider().getDocument(editor.getEditorInput()).get();
    CardFormat format = CardFormat.of(text);
    List<String> lines = text.lines().toList();
    return IntStream.range(Math.max(0, selected), lines.size())
        .filter(line -> CardScanner.isExecutable(lines.get(line), format))
        .map(line -> line + 1)
        .findFirst();
  }

  /** Those on a selected line; or, if it has none, on its {@link #instructionLine}. */
  public static List<CardBreakpoint> breakpointsFor(IWorkbenchPart part, int selected) {
    IFile file = file(part).orElseThrow();
    List<CardBreakpoint> own = breakpointsAt(file, selected + 1);
    return own.isEmpty() ? breakpointsAt(file, instructionLine(part, selected).orElse(-1)) : own;
  }

  /** Says in the status line why a command did nothing. */
  public static void say(IWorkbenchPart part, String message) {
    ((ITextEditor) part).getEditorSite().getActionBars().getStatusLineManager().setMessage(message);
  }

  private static List<CardBreakpoint> breakpointsAt(IFile file, int line) {
    return MachineBreakpoint.all()
        .flatMap(
            breakpoint ->
                breakpoint instanceof CardBreakpoint card ? Stream.of(card) : Stream.empty())
        .filter(card -> card.file().equals(file) && card.line() == line)
        .toList();
  }
}
