package org.series200.media.tape;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.series200.media.Characters;

/** One record on a reel. Immutable. */
public final class TapeRecord {
  /** To the tape control a tape mark is an ordinary record: the one character 17. */
  public static final TapeRecord TAPE_MARK = new TapeRecord(new byte[] {017}, false);

  private final byte[] characters;
  private final boolean damaged;

  /**
   * Keeps the data bits of the characters.
   *
   * @param damaged whether reading the record sets the error indicator
   */
  public TapeRecord(byte[] characters, boolean damaged) {
    this.characters = new byte[characters.length];
    for (int i = 0; i < characters.length; i++) {
      this.characters[i] = (byte) (characters[i] & Characters.DATA);
    }
    this.damaged = damaged;
  }

  public TapeRecord(byte[] characters) {
    this(characters, false);
  }

  public byte[] characters() {
    return characters.clone();
  }

  public int length() {
    return characters.length;
  }

  public boolean damaged() {
    return damaged;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TapeRecord that
        && damaged == that.damaged
        && Arrays.equals(characters, that.characters);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(characters);
  }

  @Override
  public String toString() {
    return Characters.text(characters);
  }
}
