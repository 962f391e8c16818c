package org.series200.machine.instructions;

import static org.series200.machine.instructions.Feature.ADVANCED_PROGRAMMING;
import static org.series200.machine.instructions.Feature.BASIC;
import static org.series200.machine.instructions.Feature.EDIT;
import static org.series200.machine.instructions.Feature.OPTIONAL_INSTRUCTIONS;
import static org.series200.machine.instructions.Feature.PROGRAM_INTERRUPT;
import static org.series200.machine.instructions.Feature.SCIENTIFIC_UNIT;
import static org.series200.machine.instructions.Feature.STORAGE_PROTECTION;

import org.jspecify.annotations.Nullable;
import org.series200.media.Characters;

/**
 * The instructions, by Easycoder mnemonic. In a form, A and B are addresses, V is a variant and C a
 * control character; the number after the form is how many operands must be written.
 */
public enum OpCode {
  A(036, "A,B", 0, BASIC, "Decimal add"),
  S(037, "A,B", 0, BASIC, "Decimal subtract"),
  BA(034, "A,B", 0, BASIC, "Binary add"),
  BS(035, "A,B", 0, BASIC, "Binary subtract"),
  ZA(016, "A,B", 0, ADVANCED_PROGRAMMING, "Zero and add"),
  ZS(017, "A,B", 0, ADVANCED_PROGRAMMING, "Zero and subtract"),
  M(026, "A,B", 0, BASIC, "Multiply"),
  D(027, "A,B", 0, BASIC, "Divide"),
  EXT(031, "A,B", 0, BASIC, "Extract"),
  HA(030, "A,B", 0, BASIC, "Half add"),
  SST(032, "A,B,V", 0, BASIC, "Substitute"),
  C(033, "A,B", 0, BASIC, "Compare"),
  /** To the processor this is a BCT without its variant. */
  B(065, "A", 1, BASIC, "Branch"),
  BCT(065, "A,V", 0, BASIC, "Branch on condition test"),
  BCC(054, "A,B,V", 0, BASIC, "Branch on character condition"),
  BCE(055, "A,B,V", 0, ADVANCED_PROGRAMMING, "Branch if character equal"),
  BBE(056, "A,B,V", 0, ADVANCED_PROGRAMMING, "Branch on bit equal"),
  SW(022, "A,B", 0, BASIC, "Set word mark"),
  SI(020, "A,B", 0, BASIC, "Set item mark"),
  CW(023, "A,B", 0, BASIC, "Clear word mark"),
  CI(021, "A,B", 0, BASIC, "Clear item mark"),
  H(045, "A,B,V", 0, BASIC, "Halt"),
  /** Its characters are never resolved as addresses, so the last is always its variant. */
  NOP(040, "A,B,V", 0, BASIC, "No operation"),
  MCW(014, "A,B", 0, BASIC, "Move characters to word mark"),
  LCA(015, "A,B", 0, BASIC, "Load characters to A-field word mark"),
  SCR(024, "A,V", 0, BASIC, "Store control register"),
  LCR(025, "A,V", 0, ADVANCED_PROGRAMMING, "Load control register"),
  CAM(042, "V", 0, BASIC, "Change addressing mode"),
  CSM(043, "A,B,V", 0, ADVANCED_PROGRAMMING, "Change sequencing mode"),
  EXM(010, "A,B,V", 0, ADVANCED_PROGRAMMING, "Extended move"),
  MAT(060, "A,B,V1,V2", 3, ADVANCED_PROGRAMMING, "Move and translate"),
  MIT(062, "A,B,V1,V2,V3", 4, ADVANCED_PROGRAMMING, "Move item and translate"),
  LIB(077, "A,B,V", 1, STORAGE_PROTECTION, "Load index/barricade register"),
  SIB(076, "A,B", 1, STORAGE_PROTECTION, "Store index/barricade register"),
  TLU(057, "A,B,V", 0, OPTIONAL_INSTRUCTIONS, "Table look-up"),
  MOS(013, "A,B,V", 0, OPTIONAL_INSTRUCTIONS, "Move or scan"),
  SVI(046, "V", 1, PROGRAM_INTERRUPT, "Store variant and indicators"),
  RVI(067, "A,V", 2, PROGRAM_INTERRUPT, "Restore variant and indicators"),
  MC(044, "", 0, PROGRAM_INTERRUPT, "Monitor call"),
  RNM(041, "A,B", 0, PROGRAM_INTERRUPT, "Resume normal mode"),
  MCE(074, "A,B", 0, EDIT, "Move characters and edit"),
  PDT(066, "A,C1,C2,C3", 2, BASIC, "Peripheral data transfer"),
  PCB(064, "A,C1,C2,C3", 2, BASIC, "Peripheral control and branch"),
  FMA(007, "A,V1,V2", 3, SCIENTIFIC_UNIT, "Floating point, memory and accumulator"),
  FAA(006, "V1,V2", 2, SCIENTIFIC_UNIT, "Floating point, two accumulators"),
  BMS(004, "V1,V2", 2, SCIENTIFIC_UNIT, "Binary mantissa shift"),
  BIM(005, "A,B", 2, SCIENTIFIC_UNIT, "Binary integer multiply");

  private static final @Nullable OpCode[] BY_CODE = new OpCode[64];

  static {
    // BCT follows B, and so is the one that stands for code 65.
    for (OpCode op : values()) {
      BY_CODE[op.code] = op;
    }
  }

  private final int code;
  private final String form;
  private final int required;
  private final Feature feature;
  private final String title;
  private final int addresses;
  private final boolean loadsVariantRegister;

  OpCode(int code, String form, int required, Feature feature, String title) {
    this.code = code;
    this.form = form;
    this.required = required;
    this.feature = feature;
    this.title = title;
    this.addresses = form.startsWith("A,B") ? 2 : form.startsWith("A") ? 1 : 0;
    this.loadsVariantRegister = form.endsWith("V");
  }

  /** The instruction that the processor takes a character for; null if the code is unassigned. */
  public static @Nullable OpCode ofCode(int character) {
    return BY_CODE[character & Characters.DATA];
  }

  public int code() {
    return code;
  }

  /** The full form, such as {@code A,B,V}. */
  public String form() {
    return form;
  }

  public int requiredOperands() {
    return required;
  }

  public Feature feature() {
    return feature;
  }

  public String title() {
    return title;
  }

  public int addresses() {
    return addresses;
  }

  /** How many of so many written operands are addresses: MAT and MIT may name their table. */
  public int addresses(int operands) {
    return translates() && operands == required ? 3 : addresses;
  }

  /** Whether it goes through a table, which two variants or a "C address" name. */
  public boolean translates() {
    return this == MAT || this == MIT;
  }

  public boolean loadsVariantRegister() {
    return loadsVariantRegister;
  }

  /** Whether an A address written alone serves as the B address too. */
  public boolean duplicates() {
    return switch (this) {
      case A, S, BA, BS, ZA, ZS, SW, SI, CW, CI -> true;
      default -> false;
    };
  }
}
