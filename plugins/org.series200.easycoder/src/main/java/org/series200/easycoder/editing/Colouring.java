package org.series200.easycoder.editing;

import java.util.ArrayList;
import java.util.List;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardScanner;
import org.series200.easycoder.cards.CardText;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.easycoder.cards.Token;
import org.series200.easycoder.cards.TokenKind;
import org.series200.media.Characters;

/** Says how to colour a card, from the tokens that the parser is given. */
public final class Colouring {
  /** The parts of a card that differ in colour. */
  public enum Style {
    CARD_NUMBER,
    MARK,
    LOCATION,
    INSTRUCTION,
    DIRECTIVE,
    NUMBER,
    TEXT,
    REGISTER,
    REMARKS
  }

  /** A run of the line's characters, counted from 0; {@code end} is just past it. */
  public record Run(Style style, int start, int end) {}

  private Colouring() {}

  /** The coloured runs of one line, from left to right. The rest has the editor's own colour. */
  public static List<Run> of(String written, CardFormat format) {
    String line = CardText.clean(written);
    List<Run> runs = new ArrayList<>();
    Style body = Style.NUMBER;
    for (Token token : CardScanner.scan(line, format)) {
      String text = Characters.fold(line.substring(token.start(), token.end()));
      body = token.kind() == TokenKind.KIND ? (text.equals("A") ? Style.TEXT : Style.NUMBER) : body;
      Style style =
          switch (token.kind()) {
            case CARD_NUMBER -> Style.CARD_NUMBER;
            case TYPE -> CardFormat.isRemarks(line) ? Style.REMARKS : Style.MARK;
            case MARK -> Style.MARK;
            case LOCATION, AREA_TAG -> Style.LOCATION;
            case OP_CODE -> Mnemonic.named(text).isPresent() ? Style.INSTRUCTION : Style.DIRECTIVE;
            case MACHINE_CODE -> Style.INSTRUCTION;
            case FILL -> Style.DIRECTIVE;
            case DIGITS, DECIMAL, FLOATING, LENGTH, KIND, TEXT -> Style.NUMBER;
            case BODY -> body;
            case DELIMITED -> Style.TEXT;
            case REGISTER, ASTERISK, APOSTROPHE -> Style.REGISTER;
            case REMARKS -> Style.REMARKS;
            default -> null;
          };
      if (style != null) {
        runs.add(
            new Run(
                style,
                CardText.index(written, token.start()),
                Math.min(written.length(), CardText.index(written, token.end()))));
      }
    }
    return runs;
  }
}
