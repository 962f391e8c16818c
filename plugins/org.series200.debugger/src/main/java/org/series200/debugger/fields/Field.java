package org.series200.debugger.fields;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.StringJoiner;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.Punctuation;

/** The contents of a run of locations at one moment. */
public final class Field {
  /** Longer fields are not shown as numbers in binary. */
  private static final int MAX_BINARY = 10;

  /** A field that no mark has ended is cut off after this many characters. */
  public static final int MAX_UNMARKED = 132;

  private final int leftmost;
  private final byte[] characters;

  /** Copies a field out of the whole of memory. */
  public Field(byte[] memory, int leftmost, int length) {
    this.leftmost = leftmost;
    characters = Arrays.copyOfRange(memory, leftmost, leftmost + length);
  }

  /** How many characters there are from a location leftwards to a word mark. */
  static int lengthTo(byte[] memory, int rightmost) {
    int leftmost = rightmost;
    while (leftmost > 0
        && rightmost - leftmost + 1 < MAX_UNMARKED
        && !Punctuation.hasWordMark(memory[leftmost])) {
      leftmost--;
    }
    return rightmost - leftmost + 1;
  }

  public int leftmost() {
    return leftmost;
  }

  public int rightmost() {
    return leftmost + characters.length - 1;
  }

  /** Data and punctuation. */
  public byte[] characters() {
    return characters.clone();
  }

  public String text() {
    return Characters.text(characters);
  }

  /** The value as the decimal instructions read it; empty unless it is digits with a sign. */
  public Optional<BigInteger> decimal() {
    var digits = new StringBuilder();
    int units = characters[characters.length - 1] & Characters.DATA;
    for (int i = 0; i < characters.length; i++) {
      int data =
          characters[i]
              & (i == characters.length - 1 && units != Characters.BLANK ? 017 : Characters.DATA);
      if (data > 9 && data != Characters.BLANK) {
        return Optional.empty();
      }
      digits.append(data == Characters.BLANK ? 0 : data);
    }
    return text().isBlank()
        ? Optional.empty()
        : Optional.of(new BigInteger(((units & 060) == 040 ? "-" : "") + digits));
  }

  public BigInteger binary() {
    return new BigInteger(Octal.data(characters).replace(" ", ""), 8);
  }

  /** The field as text, decimal and binary, as far as those make sense. */
  public String summary() {
    var summary = new StringJoiner("  ").add("@" + text() + "@");
    decimal().ifPresent(value -> summary.add("decimal " + value));
    if (characters.length <= MAX_BINARY) {
      summary.add("binary " + binary());
    }
    return summary.toString();
  }

  /** The bits that differ, in any of its locations, between then and now. */
  public int changedBits(byte[] memory) {
    int changed = 0;
    for (int i = 0; i < characters.length; i++) {
      changed |= characters[i] ^ memory[leftmost + i];
    }
    return changed & 0377;
  }
}
