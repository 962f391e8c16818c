package org.series200.mod1.recovery;

/**
 * A name for a location.
 *
 * @param segment the position of the unit whose cards define it; {@link #OUTSIDE} if none do
 * @param meaning the remark for an EQU, in a source that lacks those cards
 */
record Tag(String name, int value, int segment, String meaning) {
  static final int OUTSIDE = -1;

  /** The expression for an address near it. */
  String at(int address) {
    return name + (address > value ? "+" : "") + (address == value ? "" : address - value);
  }
}
