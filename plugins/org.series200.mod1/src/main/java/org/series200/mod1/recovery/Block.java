package org.series200.mod1.recovery;

import java.util.Arrays;
import org.series200.media.Punctuation;

/** Characters that a unit loads into consecutive locations. It is equal only to itself. */
final class Block {
  private final int segment;
  private final int first;
  private final byte[] characters;

  /** {@code segment} is the unit's position in its program. */
  Block(int segment, int first, byte[] characters) {
    this.segment = segment;
    this.first = first;
    this.characters = characters;
  }

  int segment() {
    return segment;
  }

  int first() {
    return first;
  }

  int last() {
    return first + characters.length - 1;
  }

  int length() {
    return characters.length;
  }

  boolean has(int address) {
    return address >= first && address <= last();
  }

  int at(int address) {
    return characters[address - first] & 0377;
  }

  byte[] characters(int from, int length) {
    return Arrays.copyOfRange(characters, from - first, from - first + length);
  }

  void mark(int address, int punctuation) {
    characters[address - first] |= (byte) punctuation;
  }

  /** Whether a location begins a word. The block's own ends count as such. */
  boolean isBoundary(int address) {
    return address <= first || address > last() || Punctuation.hasWordMark(at(address));
  }

  /** Where the word after a location begins. */
  int nextWord(int address) {
    int next = address + 1;
    while (!isBoundary(next)) {
      next++;
    }
    return next;
  }
}
