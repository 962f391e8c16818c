package org.series200.ui.debug.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.IDocumentProvider;
import org.eclipse.ui.texteditor.ITextEditor;

/**
 * Marks the active machine's line, and the selected frame's, in whichever editors show them.
 * Eclipse's own marks stay for every paused launch, and are lost when a file is renamed or
 * reloaded. All of it runs on the UI thread.
 */
public enum CurrentLine implements IDocumentListener {
  INSTANCE;

  /** How long after a keystroke the lines are worked out again. */
  private static final int PAUSE_MILLISECONDS = 300;

  private record Mark(
      ITextEditor editor, IAnnotationModel model, IDocument document, Annotation annotation) {}

  private final List<Mark> marks = new ArrayList<>();
  private final Set<IWorkbenchPage> followed = Collections.newSetFromMap(new WeakHashMap<>());
  private final Runnable edited =
      () -> ActiveMachine.INSTANCE.target().ifPresent(MachineTarget::sourcesChanged);

  /** Brings a line into sight, counted from 1. */
  static void reveal(IWorkbenchPage page, IEditorInput input, int line, boolean activate) {
    try {
      IEditorPart part = page.findEditor(input);
      if (part instanceof ITextEditor && !activate) {
        page.bringToTop(part);
      } else {
        part =
            page.openEditor(
                input,
                Presentation.EDITOR,
                activate,
                IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
      }
      if (part instanceof ITextEditor editor) {
        line(editor, line)
            .ifPresent(
                found ->
                    editor.selectAndReveal(found.getOffset(), activate ? found.getLength() : 0));
      }
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }

  /** Brings a frame's line into sight, without taking the focus. */
  public void reveal(ShownFrame frame, IWorkbenchPage page) {
    if (frame.isSuspended()) {
      frame.source().ifPresent(input -> reveal(page, input, frame.getLineNumber(), false));
      update();
    }
  }

  void update() {
    List<Mark> old = List.copyOf(marks);
    marks.clear();
    for (Mark mark : old) {
      mark.model.removeAnnotation(mark.annotation);
    }
    List<ShownFrame> frames = ActiveMachine.INSTANCE.frames();
    for (int i = 0; i < frames.size(); i++) {
      ShownFrame frame = frames.get(i);
      boolean top = i == 0;
      frame
          .source()
          .ifPresent(input -> editorsOf(input).forEach(editor -> mark(editor, frame, top)));
    }
    Stream.concat(old.stream(), marks.stream())
        .map(mark -> mark.editor.getAdapter(ITextViewer.class))
        .distinct()
        .forEach(
            viewer -> {
              if (viewer instanceof ISourceViewerExtension5 notes
                  && viewer.getTextWidget() != null) {
                notes.updateCodeMinings();
              }
            });
  }

  /** The innermost of the marked frames that a document shows. */
  Optional<ShownFrame> frameIn(IDocument document) {
    return marks.stream()
        .filter(mark -> mark.document == document)
        .map(mark -> mark.editor.getEditorInput())
        .findFirst()
        .flatMap(
            input ->
                ActiveMachine.INSTANCE.frames().stream()
                    .filter(frame -> frame.source().equals(Optional.of(input)))
                    .reduce((top, selected) -> selected));
  }

  private void mark(ITextEditor editor, ShownFrame frame, boolean top) {
    line(editor, frame.getLineNumber())
        .ifPresent(
            line -> {
              IDocumentProvider provider = editor.getDocumentProvider();
              IAnnotationModel model = provider.getAnnotationModel(editor.getEditorInput());
              var annotation =
                  new Annotation(
                      top
                          ? IDebugUIConstants.ANNOTATION_TYPE_INSTRUCTION_POINTER_CURRENT
                          : IDebugUIConstants.ANNOTATION_TYPE_INSTRUCTION_POINTER_SECONDARY,
                      false,
                      null);
              if (model != null) {
                IDocument document = provider.getDocument(editor.getEditorInput());
                model.addAnnotation(annotation, new Position(line.getOffset(), line.getLength()));
                // It stays when the mark goes, since an edit may bring the card back.
                document.addDocumentListener(this);
                marks.add(new Mark(editor, model, document, annotation));
              }
            });
  }

  private List<ITextEditor> editorsOf(IEditorInput input) {
    List<ITextEditor> editors = new ArrayList<>();
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      for (IWorkbenchPage page : window.getPages()) {
        follow(page);
        for (IEditorReference reference : page.getEditorReferences()) {
          if (reference.getEditor(false) instanceof ITextEditor editor
              && input.equals(editor.getEditorInput())) {
            editors.add(editor);
          }
        }
      }
    }
    return editors;
  }

  private void follow(IWorkbenchPage page) {
    if (followed.add(page)) {
      page.addPartListener(
          new IPartListener2() {
            @Override
            public void partOpened(IWorkbenchPartReference part) {
              ActiveMachine.INSTANCE.refresh();
            }

            @Override
            public void partInputChanged(IWorkbenchPartReference part) {
              ActiveMachine.INSTANCE.refresh();
            }
          });
    }
  }

  private static Optional<IRegion> line(ITextEditor editor, int line) {
    IDocumentProvider provider = editor.getDocumentProvider();
    IDocument document = provider == null ? null : provider.getDocument(editor.getEditorInput());
    try {
      return document == null
          ? Optional.empty()
          : Optional.of(document.getLineInformation(line - 1));
    } catch (BadLocationException e) {
      // A map of version 1 may name a line that the file does not have.
      return Optional.empty();
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    // The marks move with the text.
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    display.asyncExec(() -> display.timerExec(PAUSE_MILLISECONDS, edited));
  }
}
