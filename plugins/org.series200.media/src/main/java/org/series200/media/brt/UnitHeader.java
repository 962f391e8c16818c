package org.series200.media.brt;

import java.util.Arrays;
import java.util.Optional;
import org.series200.media.Characters;

/** What the programmer assigns: characters 8 to 24 of a segment header record (Table C-1). */
public record UnitHeader(UnitName name, String revision, Visibility visibility) {
  private static final int REVISION = 7;
  private static final int NAME = 10;
  private static final int VISIBILITY = 18;

  /** The header of a segment header record; empty for any other record. */
  public static Optional<UnitHeader> of(byte[] record) {
    if (record.length < RecordLayout.HEADER_ID_LENGTH
        || !Banner.of(record).map(Banner::first).orElse(false)) {
      return Optional.empty();
    }
    return Optional.of(
        new UnitHeader(
            UnitName.of(record, NAME),
            Characters.text(Arrays.copyOfRange(record, REVISION, NAME)),
            Visibility.of(record, VISIBILITY)));
  }

  public UnitHeader withVisibility(Visibility key) {
    return new UnitHeader(name, revision, key);
  }

  byte[] characters() {
    return Characters.encode(revision + name.padded() + Characters.text(visibility.characters()));
  }
}
