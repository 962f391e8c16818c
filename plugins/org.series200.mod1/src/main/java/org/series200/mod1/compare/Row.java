package org.series200.mod1.compare;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Disassembler;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.Punctuation;

/** An instruction, a field or a part of a long one, as a unit loads it. */
public final class Row {
  /** A longer field takes several rows, unless it repeats one character. */
  static final int FIELD_LENGTH = 12;

  private final int address;
  private final String values;
  private final AddressMode mode;
  private final boolean instruction;
  private final List<Integer> addressOffsets;

  /**
   * @param values as {@link UnitMemory} has them
   * @param mode an instruction's own, and for a field that of the instruction before it
   */
  Row(int address, String values, AddressMode mode, boolean instruction) {
    this.address = address;
    this.values = values;
    this.mode = mode;
    this.instruction = instruction;
    addressOffsets = findAddresses();
  }

  public int address() {
    return address;
  }

  public int length() {
    return values.length();
  }

  /** As in a source: an instruction with decimal addresses, or text between at signs. */
  public String reading() {
    if (isOnlyMarked()) {
      return Punctuation.name(values.charAt(0)) + " only";
    }
    if (instruction) {
      return Disassembler.at(characters(values), 0, mode).text();
    }
    return isFill()
        ? length() + " of @" + Characters.ascii(values.charAt(0)) + "@"
        : "@" + Characters.text(characters(values)) + "@";
  }

  /** Four columns to a location: the letter of its mark, two digits, and a blank. */
  public String octal() {
    if (isOnlyMarked()) {
      return Punctuation.letter(values.charAt(0)) + "..";
    }
    return isFill()
        ? Octal.marked(characters(values.substring(0, 2))) + " ..."
        : Octal.marked(characters(values));
  }

  /** The columns of {@link #octal} that are not as in another row of the same length. */
  public BitSet columnsUnlike(Row other) {
    var columns = new BitSet();
    String own = octal();
    String others = other.octal();
    if (length() == other.length() && own.length() == others.length()) {
      IntStream.range(0, own.length())
          .filter(i -> own.charAt(i) != others.charAt(i))
          .forEach(columns::set);
    }
    return columns;
  }

  boolean hasSameCharacters(Row other) {
    return values.equals(other.values);
  }

  /** What stays the same when the things that it refers to are shifted. */
  String shape() {
    char[] shape = values.toCharArray();
    for (int offset : addressOffsets) {
      byte[] blanked = mode.encode(0, mode.modifier(stored(offset)));
      for (int i = 0; i < blanked.length; i++) {
        shape[offset + i] = (char) ((shape[offset + i] & Punctuation.RECORD_MARK) | blanked[i]);
      }
    }
    return new String(shape);
  }

  /** The locations that it refers to, or would if a field is what it looks like. */
  int[] references() {
    int bank = address & ~mode.mask();
    return addressOffsets.stream()
        .mapToInt(offset -> bank | (stored(offset) & mode.mask()))
        .toArray();
  }

  private int stored(int offset) {
    return (int) Characters.binary(characters(values), offset, mode.length());
  }

  /** A field may be an address constant, or an instruction that the flow was not seen to reach. */
  private List<Integer> findAddresses() {
    int size = mode.length();
    if (isOnlyMarked() || isFill()) {
      return List.of();
    }
    if (!instruction && (length() == size || length() == 2 * size)) {
      return length() == size ? List.of(0) : List.of(0, size);
    }
    OpCode op = OpCode.ofCode(values.charAt(0));
    if (op == null || !(instruction || Punctuation.hasWordMark(values.charAt(0)))) {
      return List.of();
    }
    int most = op.translates() ? op.addresses() + 1 : op.addresses();
    return IntStream.range(0, Math.min(most, (length() - 1) / size))
        .mapToObj(i -> 1 + i * size)
        .toList();
  }

  private boolean isOnlyMarked() {
    return values.charAt(0) >= UnitMemory.ONLY_MARKED;
  }

  private boolean isFill() {
    return !instruction && length() > FIELD_LENGTH;
  }

  private static byte[] characters(String values) {
    return values.getBytes(StandardCharsets.ISO_8859_1);
  }
}
