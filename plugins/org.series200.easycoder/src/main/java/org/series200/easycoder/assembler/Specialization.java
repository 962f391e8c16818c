package org.series200.easycoder.assembler;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.series200.easycoder.cards.CardFormat;
import org.series200.media.Characters;

/** One copy of a library routine, with a call's parameters put in and its CONDs obeyed. */
final class Specialization {
  static final int MAX_PARAMETER = 63;

  /** A card of the copy, and the line of the routine's file that it came from. */
  record Copied(String text, int line) {}

  private final Library.Routine routine;
  private final Map<Integer, String> parameters;
  private final CardFormat format;
  private final Consumer<String> errors;
  private char designator = '$';
  private int index;

  /** The copy is laid out in the calling program's format. */
  Specialization(
      Library.Routine routine,
      Map<Integer, String> parameters,
      CardFormat format,
      Consumer<String> errors) {
    this.routine = routine;
    this.parameters = parameters;
    this.format = format;
    this.errors = errors;
  }

  List<Copied> cards() {
    List<Copied> copy = new ArrayList<>();
    CardFormat own = routine.format();
    for (; index < routine.cards().size(); index++) {
      String card = routine.cards().get(index);
      String opCode =
          Characters.fold(CardFormat.columns(card, own.opCode(), own.operands()).stripTrailing());
      String operands = CardFormat.columns(card, own.operands(), card.length());
      if (CardFormat.isRemarks(card) || card.contains("\t")) {
        copy.add(new Copied(card, line()));
      } else if (opCode.equals("SETP")) {
        setDesignator(firstWord(operands));
      } else if (opCode.equals("COND")) {
        condition(firstWord(operands).split(",", -1));
      } else {
        String text =
            fitted("", CardFormat.columns(card, 0, CardFormat.LOCATION), CardFormat.LOCATION)
                + fitted(
                    "location",
                    substituted(CardFormat.columns(card, CardFormat.LOCATION, own.opCode()), true),
                    format.opCode() - CardFormat.LOCATION)
                + fitted("op code", substituted(opCode, false), CardFormat.OP_CODE_WIDTH)
                + substituted(operands, false);
        copy.add(new Copied(text.stripTrailing(), line()));
      }
    }
    return copy;
  }

  private void setDesignator(String operand) {
    if (operand.matches("[0-7]{2}")) {
      designator = Characters.ascii(Integer.parseInt(operand, 8));
    } else if (operand.length() == 1) {
      designator = operand.charAt(0);
    } else {
      error("SETP takes one character, or two octal digits");
    }
  }

  private void condition(String[] operands) {
    if (operands.length != 4 || !operands[3].matches("[0-7]")) {
      error("COND takes a card number, a parameter, a value and a test from 0 to 7");
      return;
    }
    int order = compare(substituted(operands[1], false), substituted(operands[2], false));
    if ((Integer.parseInt(operands[3]) & (order > 0 ? 1 : order == 0 ? 2 : 4)) == 0) {
      return;
    }
    String target = withoutLeadingZeros(operands[0]);
    int end = index + 1;
    while (end < routine.cards().size()
        && !withoutLeadingZeros(CardFormat.columns(routine.cards().get(end), 0, CardFormat.TYPE))
            .equals(target)) {
      end++;
    }
    if (end == routine.cards().size() && !withoutLeadingZeros(routine.endNumber()).equals(target)) {
      error("COND names card " + operands[0] + ", but no later card has that number");
    }
    index = end - 1;
  }

  private String substituted(String field, boolean location) {
    Matcher reference =
        Pattern.compile(Pattern.quote(String.valueOf(designator)) + "([0-9]{2})").matcher(field);
    return reference.replaceAll(
        found -> {
          int number = Integer.parseInt(found.group(1));
          if (number > MAX_PARAMETER) {
            return Matcher.quoteReplacement(found.group());
          }
          String value = parameters.getOrDefault(number, "");
          // Parameter 0 keeps its indentation, which decides the end that it names.
          return Matcher.quoteReplacement(
              number > 0 || (location && found.start() == 0) ? value : value.strip());
        });
  }

  private String fitted(String name, String field, int width) {
    String text = field.stripTrailing();
    if (text.length() > width) {
      error("'" + text + "' does not fit the " + name + " field");
    }
    return (text + " ".repeat(width)).substring(0, width);
  }

  /** As blank-filled text, in the order of the machine's codes. */
  private static int compare(String one, String other) {
    for (int i = 0; i < Math.max(one.length(), other.length()); i++) {
      int order = codeAt(one, i) - codeAt(other, i);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  private static int codeAt(String text, int index) {
    return index < text.length() ? Characters.code(text.charAt(index)) : Characters.BLANK;
  }

  private static String firstWord(String operands) {
    return Characters.fold(operands).split(" ", -1)[0];
  }

  private static String withoutLeadingZeros(String number) {
    return number.strip().replaceFirst("^0+(?=.)", "");
  }

  private int line() {
    return routine.firstLine() + index;
  }

  private void error(String message) {
    errors.accept(message + " (in " + routine.file() + ", line " + line() + ")");
  }
}
