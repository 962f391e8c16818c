package org.series200.easycoder.cards;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.series200.media.Characters;

/** Where the fields of a source card begin. Columns count from 0 here, and from 1 in messages. */
public enum CardFormat {
  STANDARD(14, 6),
  /** Assembler D's, selected by an A in column 75 of the PROG card. */
  ALTERNATE(18, 10);

  public static final int TYPE = 5;
  public static final int MARK = 6;
  public static final int LOCATION = 7;
  public static final int OP_CODE_WIDTH = 6;
  public static final int COLUMNS = 80;

  /** Where a deck's identification or sequence number may begin. */
  public static final int IDENTIFICATION = 72;

  /** The column of the PROG card that selects the format. */
  public static final int SELECTOR = 74;

  /** The names of the index registers. */
  public static final Pattern REGISTER = Pattern.compile("[XY]([1-9]|1[0-5])");

  /** The statements that only a library routine has. */
  public static final Set<String> ROUTINE_OP_CODES = Set.of("COND", "SETP", "TAKES");

  private static final Pattern TAG = Pattern.compile("[A-Z][A-Z0-9]*");
  private static final Pattern OTHER_OP_CODE =
      Pattern.compile("(?i)RESV,.| {4}[0-7]{2}|COND  |SETP  |TAKES |[A-Z]*\\$[0-9]{2}\\S* *");

  private final int opCode;
  private final int maxTagLength;

  CardFormat(int opCode, int maxTagLength) {
    this.opCode = opCode;
    this.maxTagLength = maxTagLength;
  }

  /** The format that a program's PROG card selects. */
  public static CardFormat of(String source) {
    boolean alternate =
        source
            .lines()
            .filter(line -> !isRemarks(line) && !columns(line, TYPE, COLUMNS).isBlank())
            .limit(1)
            .anyMatch(
                line ->
                    ofProgCard(line).isPresent()
                        && Characters.fold(columns(line, SELECTOR, SELECTOR + 1)).equals("A"));
    return alternate ? ALTERNATE : STANDARD;
  }

  /** The layout of a PROG card, which is accepted in either; empty for any other card. */
  public static Optional<CardFormat> ofProgCard(String line) {
    for (CardFormat format : values()) {
      if (line.regionMatches(true, format.opCode, "PROG", 0, 4)
          && columns(line, LOCATION, format.operands()).strip().length() == 4) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  public static boolean isRemarks(String line) {
    // After a tab, the sixth character is not in column 6.
    return line.length() > TYPE
        && "*Tt".indexOf(line.charAt(TYPE)) >= 0
        && line.lastIndexOf('\t', TYPE) < 0;
  }

  /** As much of a run of columns as the line has. */
  public static String columns(String line, int start, int end) {
    return line.substring(Math.min(start, line.length()), Math.min(end, line.length()));
  }

  public int opCode() {
    return opCode;
  }

  public int operands() {
    return opCode + OP_CODE_WIDTH;
  }

  public int maxTagLength() {
    return maxTagLength;
  }

  /** A tag as the symbol table knows it while an SFX is in force. */
  public String suffixed(String tag, String suffix) {
    return tag.length() < maxTagLength ? tag + suffix : tag;
  }

  /** A PROG card that selects this format. */
  public String progCard(String name) {
    return ("%-" + SELECTOR + "s%s")
        .formatted(" ".repeat(opCode) + "PROG  " + name, this == ALTERNATE ? "A" : "");
  }

  /** A card with these fields, and no tag. */
  public String card(String number, String opCode, String operands) {
    return ("%-" + this.opCode + "s%-6s%s").formatted(number, opCode, operands).stripTrailing();
  }

  public static boolean isOpCode(String word) {
    String name = Characters.fold(word);
    return Mnemonic.named(name).isPresent() || Directive.named(name).isPresent();
  }

  /** The op code field of a card, filled out with blanks. */
  public String opCodeField(String card) {
    String field = columns(card, opCode, operands());
    return field + " ".repeat(OP_CODE_WIDTH - field.length());
  }

  /** Whether an op code field is properly filled, for a program or for a library routine. */
  public static boolean holdsOpCode(String field) {
    return isOpCode(field.stripTrailing()) || OTHER_OP_CODE.matcher(field).matches();
  }

  /** Why a name cannot be a tag, if it cannot. */
  public Optional<String> objectionToTag(String tag) {
    if (!TAG.matcher(tag).matches()) {
      return Optional.of("'" + tag + "' is not a tag: a tag is a letter, then letters and digits");
    }
    if (tag.length() > maxTagLength) {
      return Optional.of("tag " + tag + " is longer than " + maxTagLength + " characters");
    }
    return REGISTER.matcher(tag).matches()
        ? Optional.of(tag + " is an index register, and cannot be a tag")
        : Optional.empty();
  }

  /** The name on a source's PROG card; empty if it has none. */
  public static String programName(Stream<String> lines) {
    return lines
        .map(CardText::clean)
        .filter(line -> !isRemarks(line))
        .flatMap(
            line ->
                ofProgCard(line).map(format -> columns(line, format.operands(), COLUMNS)).stream())
        .findFirst()
        .map(operands -> Characters.fold(operands).split("[ ,]", -1)[0])
        .orElse("");
  }
}
