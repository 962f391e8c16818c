package org.series200.ui.debug.model;

import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.fields.Field;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardScanner;
import org.series200.easycoder.cards.TokenKind;
import org.series200.media.Characters;

/** While the machine is paused, shows the field that a tag in the editor names. */
public final class FieldHover implements ITextHover, ITextHoverExtension {
  @Override
  public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
    try {
      IDocument document = viewer.getDocument();
      IRegion line = document.getLineInformationOfOffset(offset);
      int column = offset - line.getOffset();
      return CardScanner.scan(
              document.get(line.getOffset(), line.getLength()), CardFormat.of(document.get()))
          .stream()
          .filter(token -> token.start() <= column && column < token.end())
          .filter(
              token ->
                  Set.of(TokenKind.TAG, TokenKind.LOCATION, TokenKind.AREA_TAG, TokenKind.REGISTER)
                      .contains(token.kind()))
          .map(token -> new Region(line.getOffset() + token.start(), token.end() - token.start()))
          .findFirst()
          .orElse(null);
    } catch (BadLocationException e) {
      return null;
    }
  }

  /** Deprecated in favour of a richer form, which plain text does not need. */
  @Deprecated
  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    MachineTarget target =
        ActiveMachine.INSTANCE.target().filter(MachineTarget::isSuspended).orElse(null);
    try {
      String tag =
          Characters.fold(viewer.getDocument().get(region.getOffset(), region.getLength()));
      Field field = target == null ? null : target.pictures().now().fields().field(tag);
      return field == null
          ? null
          : tag
              + " = "
              + field.summary()
              + "\nlocations "
              + field.leftmost()
              + "-"
              + field.rightmost();
    } catch (BadLocationException | ExpressionException e) {
      return null;
    }
  }

  /** With no presenter the text is not taken for HTML: memory may hold anything. */
  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent ->
        new DefaultInformationControl(
            parent, (DefaultInformationControl.IInformationPresenter) null);
  }
}
