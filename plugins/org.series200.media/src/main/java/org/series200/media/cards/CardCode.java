package org.series200.media.cards;

import java.util.Arrays;
import org.series200.media.Characters;

/** How a reader or punch translates between holes and characters. */
public enum CardCode {
  STANDARD,
  /** Binary run decks and call cards use this one. It differs in four characters. */
  SPECIAL,
  /** No translation: two characters hold the twelve rows of a column. */
  TRANSCRIPTION;

  /** What {@link #character} returns for holes that mean nothing. */
  public static final int ILLEGAL = -1;

  /** The standard code, in order of character. R is row 12 and X is row 11, as in the manuals. */
  private static final String STANDARD_PUNCHES =
      "0,1,2,3,4,5,6,7,8,9,82,83,84,,86,87,"
          + "R0,R1,R2,R3,R4,R5,R6,R7,R8,R9,R82,R83,R84,R85,R86,R,"
          + "X0,X1,X2,X3,X4,X5,X6,X7,X8,X9,X82,X83,X84,X85,X86,X,"
          + "85,01,02,03,04,05,06,07,08,09,082,083,084,085,086,087";

  private static final String ROWS_FROM_LOW_BIT = "9876543210XR";
  private static final int[] PUNCHES = new int[64];
  private static final byte[] CHARACTERS = new byte[1 << 12];

  static {
    Arrays.fill(CHARACTERS, (byte) ILLEGAL);
    String[] columns = STANDARD_PUNCHES.split(",", -1);
    for (int character = 0; character < 64; character++) {
      PUNCHES[character] =
          columns[character].chars().map(row -> 1 << ROWS_FROM_LOW_BIT.indexOf(row)).sum();
      CHARACTERS[PUNCHES[character]] = (byte) character;
    }
  }

  /** The characters that one card holds. */
  public int charactersPerCard() {
    return this == TRANSCRIPTION ? 2 * Card.COLUMNS : Card.COLUMNS;
  }

  /** What the holes that gave these characters in the special code give in the standard one. */
  public static byte[] asStandard(byte[] special) {
    byte[] standard = new byte[special.length];
    for (int i = 0; i < standard.length; i++) {
      standard[i] = (byte) SPECIAL.exchanged(special[i]);
    }
    return standard;
  }

  /** The holes for a character: row 12 is bit 11 and row 9 is bit 0. */
  int punches(int character) {
    return PUNCHES[exchanged(character & Characters.DATA)];
  }

  int character(int punches) {
    return exchanged(CHARACTERS[punches]);
  }

  private int exchanged(int character) {
    if (this != SPECIAL) {
      return character;
    }
    return switch (character) {
      case 020, 037, 040, 057 -> character ^ 017;
      default -> character;
    };
  }
}
