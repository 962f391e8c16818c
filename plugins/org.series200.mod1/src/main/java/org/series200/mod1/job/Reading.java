package org.series200.mod1.job;

import org.jspecify.annotations.Nullable;
import org.series200.media.tape.TapeFormat;

/**
 * How to read a tape or deck.
 *
 * @param format a tape's form; null to tell it by content
 * @param salvage whether to pass over what is damaged, instead of refusing the image
 */
public record Reading(@Nullable TapeFormat format, boolean salvage) {
  public static final Reading USUAL = new Reading(null, false);
}
