package org.series200.media.cards;

import org.series200.media.Characters;

/** One 80-column card. Immutable. */
public final class Card {
  public static final int COLUMNS = 80;

  private final short[] punches;

  /** The code in which the card is written to a text file. */
  private final CardCode ownCode;

  /** A line of text stands for the same characters in the standard and the special code. */
  private final boolean typed;

  private Card(short[] punches, CardCode ownCode, boolean typed) {
    this.punches = punches;
    this.ownCode = ownCode;
    this.typed = typed;
  }

  /** A card with the given holes: row 12 is bit 11 and row 9 is bit 0. */
  public static Card ofPunches(short[] columns) {
    short[] punches = new short[COLUMNS];
    for (int i = 0; i < columns.length; i++) {
      punches[i] = (short) (columns[i] & 07777);
    }
    return new Card(punches, CardCode.STANDARD, false);
  }

  /** A line of a text deck. It must fit, and have no foreign character. */
  public static Card ofText(String line) {
    return new Card(
        punched(Characters.encode(line), CardCode.STANDARD).punches, CardCode.STANDARD, true);
  }

  /** The card that a punch makes of these characters. Columns not reached stay blank. */
  public static Card punched(byte[] characters, CardCode code) {
    short[] punches = new short[COLUMNS];
    for (int i = 0; i < characters.length; i++) {
      if (code == CardCode.TRANSCRIPTION) {
        punches[i / 2] |= (short) (reversed(characters[i]) << (i % 2 * 6));
      } else {
        punches[i] = (short) code.punches(characters[i]);
      }
    }
    return new Card(punches, code == CardCode.SPECIAL ? code : CardCode.STANDARD, false);
  }

  /**
   * The same holes, standing for what they mean in this code whichever of the standard and special
   * codes a reader is set to. A card that already stands for its characters is unchanged.
   */
  public Card interpreted(CardCode code) {
    return typed ? this : new Card(punches, code, true);
  }

  /** The characters of {@link #text}, punched in this code. Illegal punches stay as they are. */
  public Card repunched(CardCode code) {
    short[] holes = punches.clone();
    for (int i = 0; i < COLUMNS; i++) {
      int character = ownCode.character(holes[i]);
      if (character != CardCode.ILLEGAL) {
        holes[i] = (short) code.punches(character);
      }
    }
    return new Card(holes, code, false);
  }

  /** The holes of a column, counted from 0. */
  public int punches(int column) {
    return punches[column];
  }

  /** What a reader delivers. An illegal punch reads as 00. */
  public byte[] read(CardCode code) {
    byte[] characters = new byte[code.charactersPerCard()];
    for (int i = 0; i < COLUMNS; i++) {
      if (code == CardCode.TRANSCRIPTION) {
        // Unlike the punch, the reader delivers all the lower halves first.
        characters[i] = (byte) reversed(punches[i]);
        characters[COLUMNS + i] = (byte) reversed(punches[i] >> 6);
      } else {
        characters[i] = (byte) Math.max(0, (typed ? ownCode : code).character(punches[i]));
      }
    }
    return characters;
  }

  /** The first column, counted from 0, whose holes are no character; or -1. */
  public int firstIllegalPunch() {
    for (int i = 0; i < COLUMNS; i++) {
      if (ownCode.character(punches[i]) == CardCode.ILLEGAL) {
        return i;
      }
    }
    return -1;
  }

  /** The card as a line of a text deck, without trailing blanks. */
  public String text() {
    return Characters.text(read(ownCode)).stripTrailing();
  }

  /** A transcribed character has row 9 in its high bit, the opposite of the order of the holes. */
  private static int reversed(int sixBits) {
    return Integer.reverse(sixBits & Characters.DATA) >>> 26;
  }
}
