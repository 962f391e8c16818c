package org.series200.debugger.panel;

import java.util.List;
import java.util.stream.IntStream;
import org.series200.media.Characters;
import org.series200.media.Punctuation;

/** The control panel's three rows of bits. */
public enum Band {
  CONTENTS(
      "One bit of the character that DISPLAY shows and ENTER stores, or of the control's address for BOOTSTRAP."),
  ADDRESS("One bit of the location for DISPLAY, ENTER and BOOTSTRAP, or of a register's value."),
  CONTROL(
      "One bit of a register's number: 77 sequence, 74 A address, 70 B address. With 00, +1 and -1 step ADDRESS alone.");

  /** {@code value} has the one bit on. */
  public record Bit(Band band, int value) implements PanelKey {
    /** Such as "ADDRESS 400", in octal. */
    @Override
    public String title() {
      return isMark()
          ? (value == Punctuation.WORD_MARK ? "WORD" : "ITEM")
          : band + " " + Integer.toOctalString(value);
    }

    @Override
    public String help() {
      return isMark()
          ? "The character's "
              + Punctuation.name(value)
              + ". ENTER stores it too, and ITEM with WORD makes a record mark."
          : band.help;
    }

    public boolean isMark() {
      return band == CONTENTS && value > Characters.DATA;
    }
  }

  private final String help;

  Band(String help) {
    this.help = help;
  }

  /** How many buttons it has, on a machine with so much memory. */
  public int width(int memory) {
    return switch (this) {
      case CONTENTS -> 8;
      case ADDRESS -> memory > 1 << 15 ? 18 : 15;
      case CONTROL -> 6;
    };
  }

  /** From the left. */
  public List<Bit> bits(int memory) {
    int width = width(memory);
    return IntStream.rangeClosed(1, width)
        .mapToObj(place -> new Bit(this, 1 << (width - place)))
        .toList();
  }
}
