package org.series200.ui.tape;

import java.io.IOException;
import java.io.InputStream;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.media.brt.Inspection;

/** Tells a run deck in a {@code .txt} file from any other text, by its first cards. */
public final class TextDeck implements IContentDescriber {
  /** Room for a self-loading monitor, and the units' first cards behind it. */
  private static final int BYTES = 1 << 15;

  @Override
  public int describe(InputStream contents, @Nullable IContentDescription description)
      throws IOException {
    try {
      return Inspection.ofFile("deck.txt", contents.readNBytes(BYTES)).unitSections().isEmpty()
          ? INVALID
          : VALID;
    } catch (BadInputException e) {
      return INVALID;
    }
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[0];
  }
}
