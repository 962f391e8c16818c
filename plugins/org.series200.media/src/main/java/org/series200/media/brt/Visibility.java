package org.series200.media.brt;

import java.util.Optional;
import org.series200.media.Characters;
import org.series200.media.cards.CardCode;

/** A visibility key or mask: one bit for each of the 36 codes of Table A-1. */
public record Visibility(long bits) {
  public static final int LENGTH = 6;
  private static final String CODES = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
  private static final long FIRST = 1L << 35;

  public static final Visibility A = new Visibility(FIRST);

  /** Reads codes written together, such as {@code AC}; {@code *} is none. */
  public static Optional<Visibility> parse(String codes) {
    if (!codes.matches("\\*|[A-Z0-9]+")) {
      return Optional.empty();
    }
    long bits = 0;
    for (int i = 0; i < CODES.length(); i++) {
      bits |= codes.indexOf(CODES.charAt(i)) >= 0 ? FIRST >> i : 0;
    }
    return Optional.of(new Visibility(bits));
  }

  public static Visibility of(byte[] characters, int from) {
    return new Visibility(Characters.binary(characters, from, LENGTH));
  }

  public byte[] characters() {
    return Characters.ofBinary(bits, LENGTH);
  }

  /** What the same holes give in the other punch code: A and ACDEF are exchanged, for one. */
  public Visibility inOtherCode() {
    return of(CardCode.asStandard(characters()), 0);
  }

  /** A match needs one code in common. */
  public boolean matches(Visibility other) {
    return (bits & other.bits) != 0;
  }

  @Override
  public String toString() {
    var codes = new StringBuilder();
    for (int i = 0; i < CODES.length(); i++) {
      if ((bits & (FIRST >> i)) != 0) {
        codes.append(CODES.charAt(i));
      }
    }
    return bits == 0 ? "*" : codes.toString();
  }
}
