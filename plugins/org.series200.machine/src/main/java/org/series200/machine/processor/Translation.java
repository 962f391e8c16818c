package org.series200.machine.processor;

import static org.series200.media.Characters.DATA;
import static org.series200.media.Punctuation.hasWordMark;

import org.series200.machine.instructions.AddressMode;
import org.series200.media.Punctuation;

/** MAT and MIT: moves through a table. */
final class Translation {
  /** An entry supplies the data and the item mark; the B field keeps its word marks. */
  private static final int ENTRY_BITS = DATA | Punctuation.ITEM_MARK;

  private final Registers r;
  private final Storage storage;
  private final Extraction instruction;

  Translation(Registers registers, Storage storage, Extraction instruction) {
    this.r = registers;
    this.storage = storage;
    this.instruction = instruction;
  }

  int moveAndTranslate() {
    int table = table(instruction.variants());
    int cycles = 0;
    int character;
    int entry;
    do {
      character = storage.read(r.aar);
      entry = storage.read(table + (character & DATA));
      storage.writeBits(r.bar, entry, ENTRY_BITS);
      r.aar = storage.down(r.aar);
      r.bar = storage.down(r.bar);
      cycles += 3;
    } while (!hasWordMark(character | entry));
    return cycles;
  }

  int moveItemAndTranslate() {
    int tableCharacters = Math.max(2, instruction.variants() - 1);
    int table = table(tableCharacters);
    int units = instruction.variant(tableCharacters);
    int aLength = 1 + (units & 1);
    int bLength = 1 + ((units >> 1) & 1);
    int cycles = 0;
    int marks;
    do {
      int value = 0;
      marks = 0;
      for (int i = 0; i < aLength; i++) {
        int character = storage.read(r.aar);
        value = (value << 6) | (character & DATA);
        marks |= character;
        r.aar = storage.up(r.aar);
        cycles++;
      }
      int entry = table + value * bLength;
      if (hasWordMark(storage.read(entry) | storage.read(entry + bLength - 1))) {
        r.exchangeSequenceWith(Registers.CSR);
        break;
      }
      for (int i = 0; i < bLength; i++) {
        storage.writeBits(r.bar, storage.read(entry + i), ENTRY_BITS);
        r.bar = storage.up(r.bar);
        cycles += 2;
      }
    } while (!Punctuation.hasItemMark(marks));
    return cycles;
  }

  /** The table's address, from two variants or from a whole "C address" in their place. */
  private int table(int characters) {
    boolean whole = characters > 2 && characters == r.mode.length();
    int address = 0;
    for (int i = 0; i < (whole ? characters - 1 : 2); i++) {
      address = (address | instruction.variant(i)) << 6;
    }
    int given =
        r.mode != AddressMode.FOUR ? AddressMode.THREE.mask() : whole ? r.mask : r.mask >> 1;
    return (r.aar & ~given) | (address & given);
  }
}
