package org.series200.ui.editor.typing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.eclipse.core.filebuffers.IDocumentSetupParticipant;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.DocumentRewriteSessionEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.editing.ChangedCard;
import org.series200.easycoder.editing.FieldEdit;
import org.series200.easycoder.editing.Splice;
import org.series200.ui.editor.cards.SourceDocument;

/**
 * Puts the fields back after those of the user's edits that pass no auto-edit strategy. It waits
 * for the end of the operation, so that Replace All never matches blanks that were added here, and
 * acts before the operation's step for Undo is closed.
 */
public final class DirectEdits implements IDocumentListener {
  private static final Map<IDocument, DirectEdits> OF_DOCUMENT =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final NavigableMap<Integer, ChangedCard> changed = new TreeMap<>();

  /** Lines that the operation split or joined, which are laid out as the user wrote them. */
  private final Set<Integer> broken = new HashSet<>();

  private CardFormat format = CardFormat.STANDARD;
  private Author author = Author.OTHER;

  // A file that no editor has open is changed on other threads too.
  private volatile boolean finishing;
  private volatile boolean ownsUndoStep;

  /**
   * @param plain the cards that the operation changed, as it left them, by line
   * @param refused whether it typed a character in a full field, and so was taken back on every
   *     card
   */
  record Outcome(Map<Integer, String> plain, boolean refused) {}

  /**
   * Runs before any viewer has the document, so its listener is the first to hear a session end.
   */
  public static final class Setup implements IDocumentSetupParticipant {
    @Override
    public void setup(IDocument document) {
      var edits = new DirectEdits();
      if (document instanceof IDocumentExtension4 rewritable
          && OF_DOCUMENT.putIfAbsent(document, edits) == null) {
        document.addDocumentListener(edits);
        rewritable.addDocumentRewriteSessionListener(
            event -> {
              if (DocumentRewriteSessionEvent.SESSION_STOP.equals(event.getChangeType())) {
                edits.finish(event.getDocument());
              }
            });
      }
    }
  }

  static Optional<DirectEdits> of(IDocument document) {
    return Optional.ofNullable(OF_DOCUMENT.get(document));
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    author = finishing ? Author.OTHER : Author.current();
    if (author == Author.OTHER) {
      forget();
      return;
    }
    var source = new SourceDocument(event.getDocument());
    if (changed.isEmpty()) {
      format = source.format();
    }
    int line = source.line(event.getOffset());
    int start = source.column(event.getOffset());
    int added = event.getDocument().computeNumberOfLines(event.getText());
    int removed = source.line(event.getOffset() + event.getLength()) - line;
    if (added > 0 || removed > 0) {
      renumberAfter(line, added, removed);
    } else if (!broken.contains(line)) {
      changed
          .computeIfAbsent(line, key -> new ChangedCard(source.card(line)))
          .add(new FieldEdit(start, start + event.getLength(), event.getText()));
    }
    if (!ownsUndoStep && !changed.isEmpty() && !isInSession(event.getDocument())) {
      ownsUndoStep = true;
      undo(event.getDocument()).ifPresent(IDocumentUndoManager::beginCompoundChange);
    }
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    if (author == Author.COMMAND && !isInSession(event.getDocument())) {
      ((IDocumentExtension) event.getDocument())
          .registerPostNotificationReplace(this, (document, owner) -> finish(document));
    }
  }

  /** Whether the change that is being made is the platform's, in the selections of a viewer. */
  boolean isInSelections() {
    return author == Author.SELECTIONS;
  }

  /** Ends the operation. */
  Outcome finish(IDocument document) {
    var source = new SourceDocument(document);
    Map<Integer, ChangedCard> cards = new TreeMap<>(changed);
    Map<Integer, String> wanted = new TreeMap<>();
    List<Integer> pushed = new ArrayList<>();
    cards.forEach(
        (line, card) -> {
          FieldEdit.Result result = card.fitted(format);
          wanted.put(line, result.card());
          if (result.pushed() && !card.addsOnlyBlanks()) {
            pushed.add(line);
          }
        });
    boolean refused =
        !pushed.isEmpty() && cards.values().stream().allMatch(ChangedCard::wasTypedIn);
    if (refused) {
      cards.forEach((line, card) -> wanted.put(line, card.original()));
      ActiveEditor.sayFull();
    } else if (!pushed.isEmpty()) {
      ActiveEditor.sayPushed(pushed);
    }
    forget();
    Map<Integer, String> plain = new TreeMap<>();
    finishing = true;
    try {
      wanted.forEach(
          (line, card) -> {
            plain.put(line, source.card(line));
            if (!card.equals(source.card(line))) {
              apply(document, Splice.between(source.card(line), card).shifted(source.start(line)));
            }
          });
    } finally {
      finishing = false;
      if (ownsUndoStep) {
        ownsUndoStep = false;
        undo(document).ifPresent(IDocumentUndoManager::endCompoundChange);
      }
    }
    return new Outcome(plain, refused);
  }

  static void apply(IDocument document, Splice splice) {
    try {
      document.replace(splice.start(), splice.end() - splice.start(), splice.text());
    } catch (BadLocationException e) {
      ILog.get().error("Cannot change the cards", e);
    }
  }

  private void renumberAfter(int line, int added, int removed) {
    Map<Integer, ChangedCard> later = new TreeMap<>(changed.tailMap(line + removed, false));
    changed.tailMap(line, true).clear();
    later.forEach((old, card) -> changed.put(old + added - removed, card));
    broken.add(line);
    broken.add(line + added);
  }

  private void forget() {
    changed.clear();
    broken.clear();
  }

  /** Replace All makes its changes in a session, which is one step for Undo already. */
  private static boolean isInSession(IDocument document) {
    return ((IDocumentExtension4) document).getActiveRewriteSession() != null;
  }

  private static Optional<IDocumentUndoManager> undo(IDocument document) {
    return Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
  }
}
