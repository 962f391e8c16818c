package org.series200.ui.editor.decks;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.editors.text.IEncodingSupport;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.jspecify.annotations.Nullable;
import org.series200.media.brt.TypedDeck;
import org.series200.media.host.HostFiles;
import org.series200.media.host.HostText;
import org.series200.media.host.TextFault;
import org.series200.ui.editor.problems.LiveFaults;

/**
 * Eclipse's text editor, with a column ruler, the card at the caret, and marks on what cannot be
 * punched. It is an editor of its own because no content type can tell a data deck from other text.
 */
public final class DeckEditor extends TextEditor {
  static final String ID = "org.series200.deckEditor";

  private volatile @Nullable CaretCard card;

  public DeckEditor() {
    setSourceViewerConfiguration(
        new TextSourceViewerConfiguration(getPreferenceStore()) {
          /** In place of the spelling checker. */
          @Override
          public IReconciler getReconciler(ISourceViewer viewer) {
            return new DeckReading();
          }
        });
  }

  @Override
  protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
    ISourceViewer viewer = super.createSourceViewer(parent, ruler, styles);
    new ColumnRuler(viewer.getTextWidget()).addTo(viewer);
    card = new CaretCard(viewer);
    return viewer;
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    parent.getDisplay().asyncExec(this::decodeAsTheReaderDoes);
  }

  /** The Tab key gives blanks, since a tab cannot be punched. */
  @Override
  protected boolean isTabsToSpacesConversionEnabled() {
    return true;
  }

  /** A wrapped line would not be under the ruler. */
  @Override
  protected boolean isWordWrapSupported() {
    return false;
  }

  /** In the wrong encoding a sound character would be marked, and lost on saving. */
  private void decodeAsTheReaderDoes() {
    if (getSourceViewer() != null && !isDirty()) {
      String shown = HostText.trim(getSourceViewer().getDocument().get());
      DeckFiles.bytes(getEditorInput(), HostFiles.MAX_BYTES)
          .filter(bytes -> !HostText.decode(bytes).equals(shown))
          .ifPresent(
              bytes ->
                  getAdapter(IEncodingSupport.class)
                      .setEncoding(HostText.charsetToEdit(bytes).name()));
    }
  }

  private final class DeckReading extends LiveFaults {
    @Override
    protected List<TextFault> faults(String text) {
      var deck = new TypedDeck(text);
      Objects.requireNonNull(card).follow(deck);
      return deck.faults();
    }
  }
}
