package org.series200.machine.processor;

import static org.series200.media.Characters.BLANK;
import static org.series200.media.Characters.DATA;

import org.series200.media.Punctuation;

/** MCE: puts the digits of the A field into the control word in the B field. */
final class Editing {
  private static final int ZERO = 000;
  private static final int LETTER_C = 023;
  private static final int POINT = 033;
  private static final int FIXED_BLANK = 037;
  private static final int HYPHEN = 040;
  private static final int LETTER_R = 051;
  private static final int DOLLAR = 053;
  private static final int ASTERISK = 054;
  private static final int COMMA = 073;
  private static final int CREDIT = 075;

  private final Registers r;
  private final Storage storage;
  private int digitsUsed;
  private boolean digitsEnded;

  Editing(Registers registers, Storage storage) {
    this.r = registers;
    this.storage = storage;
  }

  int edit() {
    boolean minus = DecimalArithmetic.isMinus(storage.read(r.aar));
    digitsUsed = 0;
    digitsEnded = false;
    int length = 0;
    // Positions count leftwards from 0. The rightmost zero is the limit of zero suppression.
    int limit = -1;
    int fill = BLANK;
    int old;
    do {
      old = storage.read(r.bar);
      int control = old & DATA;
      boolean asksForFill =
          limit >= 0 && length == limit + 1 && (control == ASTERISK || control == DOLLAR);
      fill = asksForFill ? control : fill;
      limit = limit < 0 && control == ZERO ? length : limit;
      int edited =
          switch (asksForFill ? BLANK : control) {
            case BLANK, ZERO -> nextDigit();
            case FIXED_BLANK -> BLANK;
            case HYPHEN, LETTER_C, LETTER_R, CREDIT -> minus ? control : BLANK;
            default -> control;
          };
      storage.writeData(r.bar, old, edited);
      r.bar = storage.down(r.bar);
      length++;
    } while (!Punctuation.hasWordMark(old));
    int rescanned = limit < 0 ? 0 : suppressZeros(length - limit, fill);
    return 1 + digitsUsed + 2 * length + 2 * rescanned;
  }

  private int nextDigit() {
    if (digitsEnded) {
      return BLANK;
    }
    int character = storage.read(r.aar);
    r.aar = storage.down(r.aar);
    digitsEnded = Punctuation.hasWordMark(character);
    return digitsUsed++ == 0 ? character & ~DecimalArithmetic.ZONE : character;
  }

  /** The second pass, from the left. Returns how many characters it passed. */
  private int suppressZeros(int most, int fill) {
    int passed = 0;
    for (; passed < most; passed++) {
      int address = storage.offset(r.bar, passed + 1);
      int character = storage.read(address) & DATA;
      if ((character >= 1 && character <= 9) || character == POINT) {
        break;
      }
      if (fill == ASTERISK) {
        storage.writeBits(address, ASTERISK, DATA);
      } else if (character == ZERO || character == COMMA) {
        storage.writeBits(address, BLANK, DATA);
      }
    }
    if (fill == DOLLAR) {
      storage.writeBits(storage.offset(r.bar, passed), DOLLAR, DATA);
    }
    return passed;
  }
}
