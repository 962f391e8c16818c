package org.series200.ui.editor.decks;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IEditorAssociationOverride;
import org.eclipse.ui.ide.ResourceUtil;
import org.jspecify.annotations.Nullable;
import org.series200.media.brt.TypedDeck;
import org.series200.media.cards.DeckFormat;
import org.series200.media.host.HostText;
import org.series200.mod1.project.ProjectLayout;

/**
 * Chooses the {@code .txt} files that open as decks: run decks anywhere, and what is likely to be
 * cards in an Easycoder project. Open With offers the editor for the others, and Eclipse remembers
 * a choice made there without asking here.
 */
public final class DeckFiles implements IEditorAssociationOverride {
  private static final String RUN_DECK = "org.series200.textDeck";
  private static final Set<String> PLAIN_EDITORS =
      Set.of(EditorsUI.DEFAULT_TEXT_EDITOR_ID, "org.eclipse.ui.genericeditor.GenericEditor");

  /** Enough to judge by. */
  private static final int BEGINNING = 1 << 13;

  @Override
  public IEditorDescriptor[] overrideEditors(
      IEditorInput input, @Nullable IContentType type, IEditorDescriptor[] editors) {
    return overrideEditors(input.getName(), type, editors);
  }

  @Override
  public IEditorDescriptor[] overrideEditors(
      String name, @Nullable IContentType type, IEditorDescriptor[] editors) {
    return isText(name)
        ? Stream.concat(Stream.of(editors), Stream.of(deckEditor()))
            .distinct()
            .toArray(IEditorDescriptor[]::new)
        : editors;
  }

  @Override
  public @Nullable IEditorDescriptor overrideDefaultEditor(
      IEditorInput input, @Nullable IContentType type, @Nullable IEditorDescriptor editor) {
    return isText(input.getName()) && isPlain(editor) && isLikelyDeck(input)
        ? deckEditor()
        : overrideDefaultEditor(input.getName(), type, editor);
  }

  @Override
  public @Nullable IEditorDescriptor overrideDefaultEditor(
      String name, @Nullable IContentType type, @Nullable IEditorDescriptor editor) {
    return type != null && type.getId().equals(RUN_DECK) && isPlain(editor) ? deckEditor() : editor;
  }

  /** The first bytes of an input's file. Empty if it cannot be read, which its editor will say. */
  static Optional<byte[]> bytes(IEditorInput input, int most) {
    if (!(input instanceof IURIEditorInput located) || located.getURI() == null) {
      return Optional.empty();
    }
    try (InputStream in = EFS.getStore(located.getURI()).openInputStream(EFS.NONE, null)) {
      return Optional.of(in.readNBytes(most));
    } catch (CoreException | IOException e) {
      return Optional.empty();
    }
  }

  private static boolean isLikelyDeck(IEditorInput input) {
    IFile file = ResourceUtil.getFile(input);
    try {
      return file != null
          && file.getProject().hasNature(ProjectLayout.NATURE)
          && bytes(input, BEGINNING)
              .filter(bytes -> TypedDeck.isLikely(file.getName(), HostText.decode(bytes)))
              .isPresent();
    } catch (CoreException e) {
      // The project is closed.
      return false;
    }
  }

  private static boolean isText(String name) {
    return DeckFormat.find(name).equals(Optional.of(DeckFormat.TEXT));
  }

  /** Any other editor is the user's own choice for such files. */
  private static boolean isPlain(@Nullable IEditorDescriptor editor) {
    return editor == null || PLAIN_EDITORS.contains(editor.getId());
  }

  private static IEditorDescriptor deckEditor() {
    return PlatformUI.getWorkbench().getEditorRegistry().findEditor(DeckEditor.ID);
  }
}
