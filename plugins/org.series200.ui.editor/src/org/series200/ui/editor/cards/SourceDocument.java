package org.series200.ui.editor.cards;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.library.Library;
import org.series200.media.host.HostFiles;
import org.series200.mod1.loader.Monitor;
import org.series200.ui.editor.project.EasycoderProject;

/** The document of an Easycoder source, as cards, with its latest analysis. */
public record SourceDocument(IDocument document) {
  private static final Map<IDocument, Analysis> ANALYSES =
      Collections.synchronizedMap(new WeakHashMap<>());
  private static final ListenerList<BiConsumer<SourceDocument, Analysis>> FOLLOWERS =
      new ListenerList<>();

  /** Empty unless the part is an editor of Easycoder source. */
  public static Optional<SourceDocument> of(@Nullable Object part) {
    if (part instanceof ITextEditor editor
        && editor.getEditorInput() != null
        && editor.getDocumentProvider() != null
        && HostFiles.extension(editor.getEditorInput().getName()).equals("ezc")) {
      return Optional.ofNullable(editor.getDocumentProvider().getDocument(editor.getEditorInput()))
          .map(SourceDocument::new);
    }
    return Optional.empty();
  }

  /**
   * Tells a follower, on the UI thread, of each new analysis of any source until the widget goes.
   */
  public static void follow(Widget widget, BiConsumer<SourceDocument, Analysis> follower) {
    FOLLOWERS.add(follower);
    widget.addDisposeListener(event -> FOLLOWERS.remove(follower));
  }

  /** Empty for a file outside the workspace. */
  Optional<IFile> file() {
    return buffer()
        .map(ITextFileBuffer::getLocation)
        .map(FileBuffers::getWorkspaceFileAtLocation)
        .filter(IFile::exists);
  }

  Optional<ITextFileBuffer> buffer() {
    return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document));
  }

  /** The analysis of the present text, made now if need be. */
  public Analysis analysis() {
    return ready().orElseGet(() -> publish(analyse()));
  }

  /** The analysis of the present text, for those who would rather wait for it than make it. */
  public Optional<Analysis> ready() {
    return Optional.ofNullable(ANALYSES.get(document))
        .filter(known -> known.text().equals(document.get()));
  }

  /** Analyses afresh, since the project's library or settings may have changed too. */
  Analysis analyse() {
    String text = document.get();
    return file()
        .map(file -> EasycoderProject.analyse(file, text))
        .orElseGet(() -> new Analysis(Monitor.TAPE_3C.assembler(Library.EMPTY), "", text));
  }

  /** Makes an analysis the ready one, unless typing has overtaken it, and returns it. */
  Analysis publish(Analysis analysis) {
    if (!analysis.text().equals(document.get())) {
      return analysis;
    }
    // Followers are on the UI thread, and must find the slow part done.
    analysis.segments();
    ANALYSES.put(document, analysis);
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(
              () ->
                  ready()
                      .ifPresent(
                          latest -> FOLLOWERS.forEach(follower -> follower.accept(this, latest))));
    }
    return analysis;
  }

  /** The line of an offset, from 0. An offset that typing has left behind counts as the end. */
  public int line(int offset) {
    try {
      return document.getLineOfOffset(offset);
    } catch (BadLocationException e) {
      return document.getNumberOfLines() - 1;
    }
  }

  public int column(int offset) {
    return offset - start(line(offset));
  }

  /** Where a line begins; for one past the last, the end of the text. */
  public int start(int line) {
    try {
      return document.getLineOffset(line);
    } catch (BadLocationException e) {
      return document.getLength();
    }
  }

  /** Empty past the last line. */
  public String card(int line) {
    try {
      return document.get(start(line), document.getLineInformation(line).getLength());
    } catch (BadLocationException e) {
      return "";
    }
  }

  public CardFormat format() {
    try {
      return FieldColouring.format(document);
    } catch (BadLocationException e) {
      return CardFormat.STANDARD;
    }
  }

  public IRegion region(Range range) {
    return new Region(start(range.line()) + range.start(), range.end() - range.start());
  }

  public Optional<Occurrences.Tag> tagAt(int offset) {
    return analysis().occurrences().at(line(offset), column(offset));
  }

  /** Gives lines new texts, as one step for Undo. */
  public void edit(ITextViewer viewer, Map<Integer, String> cards) {
    IRewriteTarget target = ((ITextViewerExtension) viewer).getRewriteTarget();
    target.beginCompoundChange();
    try {
      for (var card : new TreeMap<>(cards).descendingMap().entrySet()) {
        LineChange change = change(card.getKey(), card.getValue());
        document.replace(change.offset(), change.length(), change.text());
      }
    } catch (BadLocationException e) {
      ILog.get().error("Cannot change the cards", e);
    } finally {
      target.endCompoundChange();
    }
  }

  LineChange change(int line, String card) {
    return LineChange.between(start(line), card(line), withDelimiters(card));
  }

  String withDelimiters(String cards) {
    return cards.replace("\n", TextUtilities.getDefaultLineDelimiter(document));
  }
}
