package org.series200.ui.debug.breakpoints;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelListener;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.series200.easycoder.editing.CardTrace;
import org.series200.ui.workbench.sources.SourceFile;

/**
 * Where the breakpoints of an open source are in its present text. Their markers keep the lines of
 * the saved text, so that nothing is wrong when changes are thrown away.
 *
 * <p>Eclipse's own positions will not do: it deletes one that is inside a replacement, and puts one
 * back on its marker's line whenever the marker changes. They are kept in step from here, since the
 * ruler shows them and Save stores them. Lines count from 1.
 */
final class EditedSource implements IDocumentListener, IAnnotationModelListener {
  private record Place(CardTrace card, int line) {}

  private final IFile file;
  private final ITextFileBuffer buffer;
  private final IDocument document;
  private final AbstractMarkerAnnotationModel ruler;
  private final Map<IMarker, Place> places = new ConcurrentHashMap<>();
  private String removed = "";
  private volatile boolean changing;
  private volatile boolean reverting;

  EditedSource(IFile file, ITextFileBuffer buffer, AbstractMarkerAnnotationModel ruler) {
    this.file = file;
    this.buffer = buffer;
    this.ruler = ruler;
    document = buffer.getDocument();
  }

  void connect() {
    document.addDocumentListener(this);
    ruler.addAnnotationModelListener(this);
  }

  /** The breakpoints go back to their markers' lines. */
  void disconnect() {
    document.removeDocumentListener(this);
    ruler.removeAnnotationModelListener(this);
    places.keySet().forEach(EditedSource::announce);
  }

  int line(IMarker marker) {
    return place(marker).line;
  }

  /** The line of the saved text that comes nearest to one of the present text. */
  int savedLine(int line) {
    return olderText()
        .map(saved -> CardTrace.lineIn(saved, document.get(), line - 1) + 1)
        .orElse(line);
  }

  void put(IMarker marker, int line) {
    places.put(marker, new Place(CardTrace.of(document.get(), line - 1), line));
    modelChanged(ruler);
    announce(marker);
  }

  /** The text is about to be read from the file. */
  void reloading() {
    reverting = buffer.isDirty();
  }

  /** The text is the file's again: saved, reverted, or changed from outside. */
  void settled() {
    if (reverting) {
      reverting = false;
      Set<IMarker> known = Set.copyOf(places.keySet());
      places.clear();
      modelChanged(ruler);
      known.forEach(EditedSource::announce);
    } else if (!places.isEmpty()) {
      var now = new HashMap<>(places);
      // The workspace may be locked, if it is telling of the change.
      Job.createSystem("Store breakpoints", (ICoreRunnable) progress -> store(now)).schedule();
    }
  }

  /** The breakpoint of a deleted card passes to the next, unless that has one of its own. */
  private static void store(Map<IMarker, Place> places) throws CoreException {
    var entries = new ArrayList<>(places.entrySet());
    entries.sort(Comparator.comparing(entry -> entry.getValue().card.isLost()));
    Set<Integer> taken = new HashSet<>();
    for (var entry : entries) {
      IMarker marker = entry.getKey();
      if (marker.exists() && taken.add(entry.getValue().line)) {
        marker.setAttribute(IMarker.LINE_NUMBER, entry.getValue().line);
      } else {
        marker.delete();
      }
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    findAll();
    changing = true;
    try {
      removed = places.isEmpty() ? "" : document.get(event.getOffset(), event.getLength());
      for (IMarker marker : places.keySet()) {
        // There, the replacement does not delete it.
        move(marker, 0);
      }
    } catch (BadLocationException e) {
      ILog.get().error("Cannot follow the breakpoints", e);
    }
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    Map<IMarker, Place> before = Map.copyOf(places);
    String inserted = event.getText() == null ? "" : event.getText();
    places.replaceAll((marker, old) -> at(old.card.after(event.getOffset(), removed, inserted)));
    changing = false;
    show();
    before.forEach(
        (marker, old) -> {
          if (old.line != line(marker)) {
            announce(marker);
          }
        });
  }

  @Override
  public void modelChanged(IAnnotationModel model) {
    if (!changing) {
      findAll();
      show();
    }
  }

  private void findAll() {
    try {
      List<IMarker> markers =
          List.of(file.findMarkers(CardBreakpoint.MARKER, false, IResource.DEPTH_ZERO));
      places.keySet().retainAll(markers);
      markers.forEach(this::place);
    } catch (CoreException e) {
      // The file has been moved or deleted, and its markers with it.
      places.clear();
    }
  }

  private Place place(IMarker marker) {
    Place known = places.get(marker);
    if (known != null) {
      return known;
    }
    int line = marker.getAttribute(IMarker.LINE_NUMBER, 1) - 1;
    String text = document.get();
    Place found =
        at(
            olderText()
                .map(saved -> CardTrace.of(saved, line).after(0, saved, text))
                .orElseGet(() -> CardTrace.of(text, line)));
    return places.computeIfAbsent(marker, first -> found);
  }

  /** The saved text, if the present one differs. */
  private Optional<String> olderText() {
    return buffer.isDirty() ? SourceFile.of(file).savedText() : Optional.empty();
  }

  private Place at(CardTrace card) {
    try {
      return new Place(card, document.getLineOfOffset(card.start()) + 1);
    } catch (BadLocationException e) {
      return new Place(card, document.getNumberOfLines());
    }
  }

  private void show() {
    try {
      for (var entry : places.entrySet()) {
        IMarker marker = entry.getKey();
        int offset = document.getLineOffset(entry.getValue().line - 1);
        // Eclipse shows no marker whose line is past the end.
        if (!move(marker, offset)
            && marker.getAttribute(IMarker.LINE_NUMBER, 0) > document.getNumberOfLines()) {
          ruler.addAnnotation(new MarkerAnnotation(marker), new Position(offset));
        }
      }
    } catch (BadLocationException e) {
      // Another thread has just changed the text, and will show them itself.
    }
  }

  /** Tells nobody, since the ruler is about to be drawn. False if it does not show the marker. */
  private boolean move(IMarker marker, int offset) throws BadLocationException {
    Position position = ruler.getMarkerPosition(marker);
    if (position != null && position.getOffset() != offset) {
      document.removePosition(position);
      position.setOffset(offset);
      document.addPosition(position);
    }
    return position != null;
  }

  private static void announce(IMarker marker) {
    IBreakpointManager manager = DebugPlugin.getDefault().getBreakpointManager();
    Optional.ofNullable(manager.getBreakpoint(marker)).ifPresent(manager::fireBreakpointChanged);
  }
}
