package org.series200.mod1.job;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.media.cards.DeckFormat;
import org.series200.media.tape.TapeFormat;

/**
 * How to read a tape or deck.
 *
 * @param format a tape's form; null to tell it by content
 * @param salvage whether to pass over what is damaged, instead of refusing the image
 */
public record Reading(@Nullable TapeFormat format, boolean salvage) {
  public static final Reading USUAL = new Reading(null, false);

  /** The form that was chosen, whatever the name; or else the one that the name calls for. */
  TapeFormat formatOf(Path file) throws BadInputException {
    return format != null ? format : TapeFormat.of(file.toString());
  }

  /** Whether a file is to be read as a tape. */
  public boolean isTape(Path file) {
    return TapeFormat.find(file.toString()).isPresent()
        || (format != null && DeckFormat.find(file.toString()).isEmpty());
  }
}
