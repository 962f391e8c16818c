package org.series200.machine.instructions;

import java.util.Optional;
import java.util.stream.Stream;
import org.series200.media.Characters;

/** The three lengths of an address, and how each divides into modifier and address bits. */
public enum AddressMode {
  TWO(2, 12, 020),
  THREE(3, 15, 000),
  FOUR(4, 19, 060);

  /** Modifiers are numbered as in four-character mode: 1-15 are X1-X15 and 17-31 are Y1-Y15. */
  public static final int DIRECT = 0;

  public static final int INDIRECT = 16;

  private static final int SHORT_INDIRECT = 7;

  private final int length;
  private final int bits;
  private final int variant;

  AddressMode(int length, int bits, int variant) {
    this.length = length;
    this.bits = bits;
    this.variant = variant;
  }

  public static Optional<AddressMode> ofLength(long length) {
    return Stream.of(values()).filter(mode -> mode.length == length).findFirst();
  }

  /** The mode that a CAM variant selects. */
  public static AddressMode ofVariant(int variant) {
    return switch (variant & 060) {
      case 020 -> TWO;
      case 060 -> FOUR;
      default -> THREE;
    };
  }

  public int length() {
    return length;
  }

  public int variant() {
    return variant;
  }

  /** The address bits: they reach a bank, a sector, or everything. */
  public int mask() {
    return (1 << bits) - 1;
  }

  public boolean has(int modifier) {
    return switch (this) {
      case TWO -> modifier == DIRECT;
      case THREE -> modifier < SHORT_INDIRECT || modifier == INDIRECT;
      case FOUR -> true;
    };
  }

  /** The modifier of an address as it is stored. */
  public int modifier(int stored) {
    int modifier = stored >> bits;
    return this == THREE && modifier == SHORT_INDIRECT ? INDIRECT : modifier;
  }

  /** The characters of an address. Bits that do not fit are dropped. */
  public byte[] encode(long address, int modifier) {
    long field = this == THREE && modifier == INDIRECT ? SHORT_INDIRECT : modifier;
    return Characters.ofBinary((field << bits) | (address & mask()), length);
  }

  /** {@code X3} or {@code Y1}. */
  public static String registerName(int modifier) {
    return modifier < INDIRECT ? "X" + modifier : "Y" + (modifier - INDIRECT);
  }
}
