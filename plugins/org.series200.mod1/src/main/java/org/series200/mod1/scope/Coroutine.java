package org.series200.mod1.scope;

/**
 * What a version of SCOPE has for one conversion.
 *
 * @param device the device code, which is also the logical drive
 * @param address the terminal device's
 * @param tapeControl the output address of the drive's control
 */
record Coroutine(int device, int address, int tapeControl, OwnCoding ownCoding) {
  /** How far a user's own-coding takes the records out of SCOPE's hands (Section IV). */
  enum OwnCoding {
    NONE,
    /** It may change an item, pass it over, or end the conversion. */
    EDITS,
    /** It also takes the records apart. */
    UNBLOCKS
  }

  boolean hasOwnCoding() {
    return ownCoding != OwnCoding.NONE;
  }
}
