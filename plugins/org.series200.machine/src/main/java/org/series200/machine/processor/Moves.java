package org.series200.machine.processor;

import static org.series200.media.Characters.DATA;
import static org.series200.media.Punctuation.ITEM_MARK;
import static org.series200.media.Punctuation.WORD_MARK;
import static org.series200.media.Punctuation.hasWordMark;

/** MCW, LCA, EXM and MOS, and the four instructions that set and clear marks. */
final class Moves {
  /** What MOS copies, by the right digit of its variant. */
  private static final int[] MOS_BITS = {0, 017, 060, 0277, 0100, 0117, 0160, 0377};

  // The characters that end a left-to-right MOS. Recalled, and doubtful.
  private static final int MOS_RECORD_END = 072;
  private static final int MOS_GROUP_END = WORD_MARK | 032;

  private final Registers r;
  private final Storage storage;

  Moves(Registers registers, Storage storage) {
    this.r = registers;
    this.storage = storage;
  }

  int punctuate(int mark, boolean set) {
    storage.writeBits(r.aar, set ? mark : 0, mark);
    storage.writeBits(r.bar, set ? mark : 0, mark);
    step(false);
    return 3;
  }

  /** Moves data and item marks until either field has a word mark. */
  int moveToWordMark() {
    int a = r.aar;
    int b = r.bar;
    int cycles = 1;
    int aCharacter;
    int bCharacter;
    do {
      aCharacter = storage.read(a);
      bCharacter = storage.read(b);
      storage.write(b, (aCharacter & ~WORD_MARK) | (bCharacter & WORD_MARK));
      a = storage.down(a);
      b = storage.down(b);
      cycles += 2;
    } while (!hasWordMark(aCharacter | bCharacter));
    r.aar = a;
    r.bar = b;
    return cycles;
  }

  /** Moves everything until the A field has a word mark. */
  int loadToWordMark() {
    return move(0377, false, WORD_MARK);
  }

  int extendedMove() {
    return move(copiedByExtendedMove(r.variant), (r.variant & 010) != 0, (r.variant & 060) << 2);
  }

  static int copiedByExtendedMove(int v) {
    return ((v & 01) != 0 ? DATA : 0)
        | ((v & 02) != 0 ? WORD_MARK : 0)
        | ((v & 04) != 0 ? ITEM_MARK : 0);
  }

  int moveOrScan() {
    int ending = r.variant >> 3;
    int cycles = 1;
    boolean ended;
    do {
      int a = storage.read(r.aar);
      int b = storage.read(r.bar);
      storage.writeBits(r.bar, a, MOS_BITS[r.variant & 7]);
      step(ending % 2 == 1);
      cycles += 3;
      boolean recordEnd = (a & DATA) == MOS_RECORD_END;
      boolean groupEnd = (a & ~ITEM_MARK) == MOS_GROUP_END;
      ended =
          switch (ending) {
            case 0 -> true;
            case 1, 6 -> hasWordMark(a | b);
            case 2 -> hasWordMark(a);
            case 3 -> recordEnd;
            case 4 -> hasWordMark(b);
            case 5 -> groupEnd;
            default -> recordEnd || groupEnd;
          };
    } while (!ended);
    return cycles;
  }

  /** Copies the selected bits, up to and including the first A character with all these marks. */
  private int move(int bits, boolean rightwards, int endingMarks) {
    int cycles = 1;
    int character;
    do {
      character = storage.read(r.aar);
      storage.writeBits(r.bar, character, bits);
      step(rightwards);
      cycles += 2;
    } while ((character & endingMarks) != endingMarks);
    return cycles;
  }

  private void step(boolean rightwards) {
    r.aar = rightwards ? storage.up(r.aar) : storage.down(r.aar);
    r.bar = rightwards ? storage.up(r.bar) : storage.down(r.bar);
  }
}
