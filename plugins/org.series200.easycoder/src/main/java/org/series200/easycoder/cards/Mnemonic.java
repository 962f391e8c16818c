package org.series200.easycoder.cards;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Octal;

/**
 * A name for a machine instruction. An extended mnemonic supplies the last variant itself; those
 * names are recalled or our own, though the variants are right for the machine.
 *
 * @param op null for a machine op code that no instruction has
 * @param implied the variant supplied, or {@link #NONE}
 */
public record Mnemonic(String name, int code, @Nullable OpCode op, int implied, String title) {
  public static final int NONE = -1;

  private static final Map<String, Mnemonic> BY_NAME = new TreeMap<>();

  static {
    for (OpCode op : OpCode.values()) {
      define(op.name(), op, NONE, op.title());
    }
    extend(
        OpCode.BCT,
        "Branch on ",
        "BL 41 B low,BE 42 equal,BLE 43 B low or equal,BH 44 B high,BU 45 unequal,"
            + "BHE 46 B high or equal,BO 50 overflow,BZ 60 zero balance,BSS1 01 SENSE switch 1,BSS2 02 SENSE switch 2,"
            + "BSS3 04 SENSE switch 3,BSS4 10 SENSE switch 4");
    extend(
        OpCode.BCC,
        "Branch on ",
        "BW 10 word mark,BI 20 item mark,BR 30 record mark,BM 06 minus sign");
    extend(
        OpCode.FMA,
        "Floating point: ",
        "TAM 00 store,TML 01 load low-order result,TMA 02 load,DTB 03 decimal to binary,"
            + "FBA 04 branch on accumulator,FBI 05 branch on indicator,BTD 06 binary to decimal,"
            + "TLM 07 store low-order result,AMA 10 add,SMA 11 subtract,DMA 12 divide,MAM 13 multiply");
    extend(
        OpCode.FAA,
        "Floating accumulators: ",
        "TAL 01 copy to low-order result,TAA 02 copy,"
            + "TLA 07 copy from low-order result,AAA 10 add,SAA 11 subtract,DAA 12 divide,MAA 13 multiply");
    List<String> moved = List.of("N", "D", "W", "DW", "I", "DI", "R", "DR");
    for (int variant = 0; variant < 64; variant++) {
      String name =
          "M"
              + "LR".charAt((variant >> 3) & 1)
              + "SWIR".charAt(variant >> 4)
              + moved.get(variant & 7);
      define(name, OpCode.EXM, variant, "Extended move with variant " + Octal.digits(variant, 2));
    }
  }

  public static Optional<Mnemonic> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  /** An op code written as two octal digits. */
  public static Mnemonic ofMachineCode(String digits) {
    int code = Integer.parseInt(digits, 8);
    return new Mnemonic(digits, code, OpCode.ofCode(code), NONE, "Machine op code");
  }

  /** In alphabetical order. */
  public static Collection<Mnemonic> all() {
    return Collections.unmodifiableCollection(BY_NAME.values());
  }

  /** How many of so many written operands are addresses. */
  public int addresses(int operands) {
    return op == null ? 2 : op.addresses(operands);
  }

  /** The operands to write, such as {@code A,B,V}. */
  public String form() {
    String full = op == null ? "A,B,V" : op.form();
    return implied == NONE ? full : full.substring(0, full.lastIndexOf(','));
  }

  public int requiredOperands() {
    if (implied != NONE) {
      // The supplied variant comes last, so nothing before it can be left off.
      return form().split(",", -1).length;
    }
    return op == null ? 0 : op.requiredOperands();
  }

  private static void extend(OpCode op, String titlePrefix, String entries) {
    for (String entry : entries.split(",", -1)) {
      String[] parts = entry.split(" ", 3);
      define(parts[0], op, Integer.parseInt(parts[1], 8), titlePrefix + parts[2]);
    }
  }

  private static void define(String name, OpCode op, int implied, String title) {
    BY_NAME.put(name, new Mnemonic(name, op.code(), op, implied, title));
  }
}
