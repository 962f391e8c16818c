package org.series200.media.tape;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.media.Characters;

/**
 * What a drive meets between two gaps: a record or a tape mark. It holds the image's own bytes, one
 * to a frame of tape, and the machine's six-bit characters are a view of them. Immutable.
 *
 * <p>Two records are equal if the machine reads the same from both.
 */
public final class TapeRecord {
  private static final int MARK_CHARACTER = 017;

  /** To the tape control a tape mark is an ordinary record: the one character 17. */
  public static final TapeRecord TAPE_MARK = new TapeRecord(new byte[] {MARK_CHARACTER});

  /** Where a seven-track image keeps each frame's parity. */
  static final int PARITY = 0100;

  /** Usually the whole image, which all its records share. */
  private final byte[] bytes;

  private final int from;
  private final int length;
  private final boolean damaged;
  private final boolean mark;

  TapeRecord(byte[] bytes, int from, int length, boolean damaged, boolean mark) {
    this.bytes = bytes;
    this.from = from;
    this.length = length;
    this.damaged = damaged;
    this.mark = mark;
  }

  /**
   * What the machine writes: the data bits of these characters. None, or a lone 17, is a tape mark.
   *
   * @param damaged whether reading the record sets the error indicator
   */
  public TapeRecord(byte[] characters, boolean damaged) {
    this(
        Characters.data(characters),
        0,
        characters.length,
        damaged,
        !damaged && spellsMark(characters));
  }

  public TapeRecord(byte[] characters) {
    this(characters, false);
  }

  /** The six data bits of each frame. */
  public byte[] characters() {
    byte[] characters = new byte[length];
    for (int i = 0; i < length; i++) {
      characters[i] = (byte) (bytes[from + i] & Characters.DATA);
    }
    return characters;
  }

  /** Each frame as the image has it, with its parity or all its eight bits. */
  public byte[] frames() {
    return Arrays.copyOfRange(bytes, from, from + length);
  }

  public int length() {
    return length;
  }

  /** Whether the image says that the record was read with an error. */
  public boolean damaged() {
    return damaged;
  }

  public boolean isMark() {
    return mark;
  }

  /** The record with the parity that most frames of another have, on a seven-track tape. */
  public TapeRecord withParityOf(TapeRecord other) {
    long even =
        IntStream.range(other.from, other.from + other.length)
            .filter(i -> isEven(other.bytes[i]))
            .count();
    return withParity(2 * even > other.length);
  }

  /** The record as a seven-track drive records it. A tape mark's parity is always even. */
  TapeRecord withParity(boolean even) {
    byte[] frames = characters();
    for (int i = 0; i < length && !mark; i++) {
      frames[i] |= (byte) (isEven(frames[i]) == even ? 0 : PARITY);
    }
    return new TapeRecord(frames, 0, length, damaged, mark);
  }

  /** Whether all its frames have the same parity, odd or even. */
  boolean keepsParity() {
    return badFrames() == 0;
  }

  /** How many of its frames differ in parity from the rest. */
  int badFrames() {
    int even = 0;
    for (int i = from; i < from + length; i++) {
      even += isEven(bytes[i]) ? 1 : 0;
    }
    return Math.min(even, length - even);
  }

  /** How many of its frames have bit 6 set. */
  int parityBits() {
    int set = 0;
    for (int i = from; i < from + length; i++) {
      set += (bytes[i] & PARITY) >> 6;
    }
    return set;
  }

  /** The bits above the six of data that are set in any frame. */
  int highBits() {
    int all = 0;
    for (int i = from; i < from + length; i++) {
      all |= bytes[i];
    }
    return all & 0300;
  }

  void putFrames(ByteBuffer out) {
    out.put(bytes, from, length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TapeRecord that
        && damaged == that.damaged
        && length == that.length
        && Arrays.equals(characters(), that.characters());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(characters());
  }

  @Override
  public String toString() {
    return Characters.text(characters());
  }

  private static boolean spellsMark(byte[] characters) {
    return characters.length == 0
        || (characters.length == 1 && (characters[0] & Characters.DATA) == MARK_CHARACTER);
  }

  private static boolean isEven(byte frame) {
    return Integer.bitCount(frame & 0377) % 2 == 0;
  }
}
