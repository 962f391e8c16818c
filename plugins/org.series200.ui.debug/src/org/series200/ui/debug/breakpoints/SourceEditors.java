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

  static Optional<CardBreakpoint> breakpointAt(IFile file, int line) {
    return MachineBreakpoint.all()
        .flatMap(
            breakpoint ->
                breakpoint instanceof CardBreakpoint card ? Stream.of(card) : Stream.empty())
        .filter(card -> card.getMarker().getResource().equals(file) && card.line() == line)
        .findFirst();
  }
}
