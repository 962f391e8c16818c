package org.series200.machine.processor;

import static org.series200.media.Characters.DATA;
import static org.series200.media.Punctuation.ITEM_MARK;
import static org.series200.media.Punctuation.RECORD_MARK;
import static org.series200.media.Punctuation.WORD_MARK;

import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Feature;
import org.series200.machine.stops.MachineFault;

/** Branches, the halt, and the instructions that change modes and control registers. */
final class Control {
  private final Registers r;
  private final Storage storage;
  private final Extraction instruction;
  private final boolean hasSMode;

  Control(Model model, Registers registers, Storage storage, Extraction instruction) {
    this.r = registers;
    this.storage = storage;
    this.instruction = instruction;
    hasSMode = model.has(Feature.OPTIONAL_INSTRUCTIONS);
  }

  /** B and BCT. */
  int branchOnCondition() {
    if ((instruction.addresses == 1 && instruction.variants() == 0) || conditionHolds(r.variant)) {
      r.branch();
    }
    return 2;
  }

  boolean conditionHolds(int v) {
    if (v < 040) {
      int selected = v < 020 ? v : (v & 017) << 4;
      return (r.senseSwitches & selected) == selected;
    }
    boolean holds =
        r.comparisonIn(v) || ((v & 010) != 0 && r.overflow) || ((v & 020) != 0 && r.zeroBalance);
    r.overflow &= (v & 010) == 0;
    return holds;
  }

  int branchOnCharacterCondition() {
    return branchOnCharacter(characterConditionHolds(storage.read(r.bar), r.variant));
  }

  static boolean characterConditionHolds(int character, int variant) {
    int zone = (character >> 4) & 3;
    boolean zoneHolds =
        switch (variant & 7) {
          case 0 -> true;
          case 1 -> (zone & 1) != 0;
          case 2 -> (zone & 2) != 0;
          default -> zone == (variant & 3);
        };
    int marks = character & RECORD_MARK;
    return switch (variant >> 3) {
      case 0 -> zoneHolds;
      case 1 -> zoneHolds && (marks & WORD_MARK) != 0;
      case 2 -> zoneHolds && (marks & ITEM_MARK) != 0;
      case 3 -> zoneHolds && marks == RECORD_MARK;
      case 4 -> zoneHolds && marks == 0;
      case 5 -> zoneHolds && marks == WORD_MARK;
      case 6 -> zoneHolds && marks == ITEM_MARK;
      default -> zoneHolds || (marks & WORD_MARK) != 0;
    };
  }

  int branchIfCharacterEqual() {
    int character = storage.read(r.bar) & DATA;
    if (r.sMode) {
      r.compared(r.variant - character);
    }
    return branchOnCharacter(character == r.variant);
  }

  int branchOnBitEqual() {
    return branchOnCharacter((storage.read(r.bar) & r.variant) != 0);
  }

  private int branchOnCharacter(boolean taken) {
    if (taken) {
      r.branch();
    } else {
      r.bar = storage.down(r.bar);
    }
    return 4;
  }

  /** With one address it branches first; with two they are a halt code for the operator. */
  int halt() {
    if (instruction.addresses == 1) {
      r.branch();
    }
    return 2;
  }

  int storeRegister() {
    int field = returnBorrowedAar();
    storage.writeBinary(field, r.mode.length(), r.get(r.variant) & r.mask);
    return 5;
  }

  int loadRegister() {
    int value = (int) storage.readBinary(returnBorrowedAar(), r.mode.length());
    r.set(r.variant, r.withinBank(r.get(r.variant), value));
    return 5;
  }

  private int returnBorrowedAar() {
    int field = r.aar;
    r.aar = instruction.previousAar;
    return field;
  }

  int changeAddressingMode() {
    boolean sMode = (r.variant & 010) != 0;
    if (sMode && !hasSMode) {
      throw new MachineFault(MachineFault.Kind.OP_CODE, "this model has no S mode");
    }
    r.setMode(AddressMode.ofVariant(r.variant));
    r.trapMode = (r.variant & 04) != 0;
    r.sMode = sMode;
    return 2;
  }

  int changeSequencingMode() {
    r.exchangeSequenceWith(Registers.CSR);
    return 3;
  }
}
