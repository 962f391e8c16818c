package org.series200.mod1.recovery;

/** What an instruction takes an address for. */
enum Use {
  BRANCH,
  /** The right end of a field that may hold anything. */
  FIELD,
  DECIMAL,
  BINARY,
  /** A field of separate bits. */
  BITS,
  FLOATING,
  /** The right end of an address, such as one that goes to or from a control register. */
  REGISTER,
  /** The left end of a field. */
  LEFTMOST,
  /** The left end of an area for input or output. */
  TRANSFER,
  TABLE,
  /** The left end of an address that is followed. */
  POINTER,
  CHARACTER,
  PUNCTUATION,
  /** A place at which nothing is done, for now. */
  MENTION,
  /** No place at all, but a number for the operator to read at a halt. */
  CODE;

  boolean isAtRightEnd() {
    return switch (this) {
      case FIELD, DECIMAL, BINARY, BITS, FLOATING, REGISTER -> true;
      default -> false;
    };
  }

  boolean isAtLeftEnd() {
    return switch (this) {
      case BRANCH, LEFTMOST, TRANSFER, TABLE, POINTER -> true;
      default -> false;
    };
  }
}
