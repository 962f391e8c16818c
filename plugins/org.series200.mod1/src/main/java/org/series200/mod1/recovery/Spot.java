package org.series200.mod1.recovery;

/**
 * A location as one block loads it. Overlays and patches have the same addresses, in other blocks.
 */
record Spot(Block block, int address) {
  int character() {
    return block.at(address);
  }

  /** So many locations higher, which may be beyond the block. */
  Spot plus(int locations) {
    return new Spot(block, address + locations);
  }

  boolean beginsWord() {
    return block.isBoundary(address);
  }

  boolean endsWord() {
    return block.isBoundary(address + 1);
  }
}
