package org.series200.ui.workbench.sources;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.ide.SourceServices;
import org.series200.media.host.HostFiles;

/** The document of an Easycoder source, with its latest analysis. */
public record OpenSource(IDocument document) {
  private static final Map<IDocument, SourceServices> ANALYSES =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** The documents that are not of a workspace file. */
  private static final Map<IDocument, SourceFile> OTHERS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private static final ListenerList<BiConsumer<OpenSource, SourceServices>> FOLLOWERS =
      new ListenerList<>();

  /** Empty unless the part is an editor of Easycoder source. */
  public static Optional<OpenSource> of(@Nullable Object part) {
    if (!(part instanceof ITextEditor editor)
        || editor.getEditorInput() == null
        || editor.getDocumentProvider() == null
        || !HostFiles.extension(editor.getEditorInput().getName()).equals("ezc")) {
      return Optional.empty();
    }
    IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    SourceFile builtIn = editor.getEditorInput().getAdapter(SourceFile.class);
    if (document != null && builtIn != null) {
      OTHERS.put(document, builtIn);
    }
    return Optional.ofNullable(document).map(OpenSource::new);
  }

  /**
   * Tells a follower, on the UI thread, of each new analysis of any source until the widget goes.
   */
  public static void follow(Widget widget, BiConsumer<OpenSource, SourceServices> follower) {
    FOLLOWERS.add(follower);
    widget.addDisposeListener(event -> FOLLOWERS.remove(follower));
  }

  /** A closed document stays in the map until it is collected, but its buffer is gone. */
  static Optional<IDocument> documentOf(SourceFile file) {
    List<IDocument> known;
    synchronized (OTHERS) {
      known = OTHERS.keySet().stream().filter(open -> file.equals(OTHERS.get(open))).toList();
    }
    return known.stream()
        .filter(open -> file.store().isEmpty() || new OpenSource(open).buffer().isPresent())
        .findFirst();
  }

  public SourceFile file() {
    Optional<ITextFileBuffer> buffer = buffer();
    return buffer
        .map(ITextFileBuffer::getLocation)
        .map(FileBuffers::getWorkspaceFileAtLocation)
        .filter(IFile::exists)
        .map(SourceFile::of)
        .orElseGet(
            () -> {
              SourceFile lone =
                  buffer
                      .map(ITextFileBuffer::getFileStore)
                      .map(store -> new SourceFile(store.toURI().toString()))
                      .orElseGet(SourceFile::untitled);
              return OTHERS.computeIfAbsent(document, key -> lone);
            });
  }

  private Optional<ITextFileBuffer> buffer() {
    return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document));
  }

  /** The analysis of the present text, for those who would rather go without than wait. */
  public Optional<SourceServices> ready() {
    return Optional.ofNullable(ANALYSES.get(document)).filter(this::isPresentIn);
  }

  /**
   * Puts a question to the analysis of the present text, never on the UI thread, and waits for the
   * answer. Empty if the user gives up, or the text changes meanwhile.
   */
  public <T> Optional<T> ask(Function<SourceServices, T> question) {
    String text = document.get();
    SourceFile file = file();
    return Background.get(() -> question.apply(file.analyse(text)))
        .filter(answer -> text.equals(document.get()));
  }

  /** Makes an analysis the ready one, unless typing has overtaken it. */
  public void publish(SourceServices analysis) {
    if (!isPresentIn(analysis)) {
      return;
    }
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
  }

  /** Whether an analysis is of the present text. */
  public boolean isPresentIn(SourceServices analysis) {
    return analysis.text().equals(document.get());
  }

  /** Whether it is analysed as it is typed, which it is not in a plain text editor. */
  public boolean isLive() {
    return ANALYSES.containsKey(document);
  }

  /** What is written in a range of one line. */
  public String text(Range range) {
    IRegion region = region(range);
    return document.get().substring(region.getOffset(), region.getOffset() + region.getLength());
  }

  public Position position(int offset) {
    return Positions.at(document, offset);
  }

  public IRegion region(Range range) {
    return Positions.region(document, range);
  }
}
