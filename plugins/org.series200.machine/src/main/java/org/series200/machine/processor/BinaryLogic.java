package org.series200.machine.processor;

import static org.series200.media.Characters.DATA;
import static org.series200.media.Punctuation.hasWordMark;

/** BA, BS, EXT, HA, SST, C and TLU: the instructions that treat all six data bits alike. */
final class BinaryLogic {
  private final Registers r;
  private final Storage storage;

  BinaryLogic(Registers registers, Storage storage) {
    this.r = registers;
    this.storage = storage;
  }

  /** B := B + sign × A. */
  int add(int sign) {
    int a = r.aar;
    int b = r.bar;
    int cycles = 1;
    int carry = 0;
    boolean aEnded = false;
    int bCharacter;
    do {
      if (!aEnded) {
        int aCharacter = storage.read(a);
        carry += sign * (aCharacter & DATA);
        aEnded = hasWordMark(aCharacter);
        a = storage.down(a);
        cycles++;
      }
      bCharacter = storage.read(b);
      carry += bCharacter & DATA;
      storage.writeData(b, bCharacter, carry);
      carry >>= 6;
      b = storage.down(b);
      cycles += 2;
    } while (!hasWordMark(bCharacter));
    r.aar = a;
    r.bar = b;
    return cycles;
  }

  /** EXT is AND, and HA is exclusive OR. */
  int combine(boolean halfAdd) {
    int cycles = 1;
    int aCharacter;
    int bCharacter;
    do {
      aCharacter = storage.read(r.aar);
      bCharacter = storage.read(r.bar);
      storage.writeData(
          r.bar, bCharacter, halfAdd ? aCharacter ^ bCharacter : aCharacter & bCharacter);
      r.aar = storage.down(r.aar);
      r.bar = storage.down(r.bar);
      cycles += 3;
    } while (!hasWordMark(aCharacter | bCharacter));
    return cycles;
  }

  int substitute() {
    storage.writeBits(r.bar, storage.read(r.aar), r.variant);
    r.aar = storage.down(r.aar);
    r.bar = storage.down(r.bar);
    return 4;
  }

  int compare() {
    int a = r.aar;
    int b = r.bar;
    int cycles = 2;
    int result = 0;
    boolean aEnded = false;
    int bCharacter;
    do {
      bCharacter = storage.read(b);
      int difference = bCharacter & DATA;
      if (!aEnded) {
        int aCharacter = storage.read(a);
        difference -= aCharacter & DATA;
        aEnded = hasWordMark(aCharacter);
        a = storage.down(a);
        cycles++;
      }
      result = difference != 0 ? difference : result;
      b = storage.down(b);
      cycles++;
    } while (!hasWordMark(bCharacter));
    r.compared(result);
    r.aar = a;
    r.bar = b;
    return cycles;
  }

  /** Searches leftwards for a key that meets the variant's condition, leaving BAR on its value. */
  int tableLookUp() {
    int argument = r.aar;
    int cycles = 1;
    while (true) {
      r.aar = argument;
      int result = 0;
      int aCharacter;
      int bCharacter;
      do {
        aCharacter = storage.read(r.aar);
        bCharacter = storage.read(r.bar);
        int difference = (bCharacter & DATA) - (aCharacter & DATA);
        result = difference != 0 ? difference : result;
        r.aar = storage.offset(r.aar, -1);
        r.bar = storage.down(r.bar);
        cycles += 2;
      } while (!hasWordMark(aCharacter | bCharacter));
      boolean tableEnded = !hasWordMark(aCharacter);
      r.compared(tableEnded ? 1 : result);
      if (tableEnded || r.comparisonIn(r.variant)) {
        return cycles;
      }
      for (; !hasWordMark(bCharacter); cycles++) {
        bCharacter = storage.read(r.bar);
        r.bar = storage.down(r.bar);
      }
    }
  }
}
