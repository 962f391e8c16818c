package org.series200.easycoder.library;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.syntax.easycoder.LocationField;
import org.series200.media.Characters;

/** What a routine's COND can ask about the program that it is being copied into. */
final class CallingProgram {
  /** Whether one of the source's own cards has this tag. */
  private static final String DEFINES = ":";

  /**
   * Whether this is an op code or an operand, in the source or in a routine that it leads to; or an
   * op code with its first operand, in the source.
   */
  private static final String NAMES = "?";

  private static final Pattern WITH_OFFSETS = Pattern.compile("([^+-]+)((?:[+-][0-9]{1,9}){1,20})");
  private static final Pattern OFFSET = Pattern.compile("[+-][0-9]+");

  /** Whether this is a term of an operand on one of the source's own cards. */
  private static final String USES = "&";

  private final ParsedCopies copies = new ParsedCopies();
  private final List<SourceCard> cards;
  private final Library library;

  /** The questions whose answer is yes, from the cards that have been read so far. */
  private final Set<String> facts = new HashSet<>();

  private final Set<String> searched = new HashSet<>();
  private final Set<SourceCard> taken = new HashSet<>();
  private final Deque<Routine> unread = new ArrayDeque<>();

  CallingProgram(List<SourceCard> cards, Library library) {
    this.cards = cards;
    this.library = library;
  }

  ParsedCopies copies() {
    return copies;
  }

  /** Any text stands for itself, except that a question whose answer is no is empty. */
  String answer(String text) {
    if (!text.startsWith(DEFINES) && !text.startsWith(NAMES) && !text.startsWith(USES)) {
      return text;
    }
    String start = CardFormat.columns(text, 1, 3);
    if (!start.isEmpty() && searched.add(start)) {
      cards.stream().filter(card -> mayAnswer(card, start) && taken.add(card)).forEach(this::read);
      while (!unread.isEmpty()) {
        RoutineCard.of(unread.pop()).forEach(this::read);
      }
    }
    return facts.contains(summed(text)) ? text : "";
  }

  /** Reading every card would be a fifth of the work of a keystroke in a long version of SCOPE. */
  private static boolean mayAnswer(SourceCard card, String start) {
    String opCode = card.statement().getOpCode();
    // A name of one letter may be joined to an operand that stands apart from it on the card.
    boolean joined =
        !Character.isLetterOrDigit(start.charAt(start.length() - 1))
            || (opCode != null && opCode.length() == 1 && start.startsWith(opCode));
    return joined || card.isMacroCall() || Characters.fold(card.text()).contains(start);
  }

  private void read(SourceCard card) {
    LocationField location = card.statement().getLocation();
    if (location != null) {
      facts.add(DEFINES + Characters.fold(location.getName()));
    }
    String opCode = card.statement().getOpCode();
    List<String> operands =
        card.operands().stream().map(operand -> Characters.fold(card.textOf(operand))).toList();
    if (opCode != null) {
      name(opCode);
      operands.stream()
          .findFirst()
          .ifPresent(
              first -> facts.add(NAMES + summed(Characters.fold(opCode).strip() + first.strip())));
    }
    namePair(operands);
    for (String operand : operands) {
      name(operand);
      List.of(operand.split("[-+() ]", -1)).forEach(term -> facts.add(USES + term));
    }
  }

  private void read(RoutineCard card) {
    if (!card.isVerbatim() && !card.isCond() && !card.isTakes()) {
      name(CardFormat.columns(card.text(), card.format().opCode(), card.format().operands()));
      List<String> operands = List.of(card.operandField().split(",", -1));
      operands.forEach(this::name);
      namePair(operands);
    }
  }

  /** A card's first two operands are also named together, as {@code A/B}. */
  private void namePair(List<String> operands) {
    if (operands.size() > 1) {
      name(operands.get(0) + "/" + operands.get(1));
    }
  }

  private void name(String written) {
    String name = Characters.fold(written).strip();
    if (facts.add(NAMES + summed(name))) {
      library.routine(name).ifPresent(unread::push);
    }
  }

  /** So that {@code S2+4+2} and {@code S2+6} are one operand. */
  private static String summed(String operand) {
    if (operand.indexOf('+') < 0 && operand.indexOf('-') < 0) {
      return operand;
    }
    Matcher address = WITH_OFFSETS.matcher(operand);
    return address.matches()
        ? address.group(1)
            + "+"
            + OFFSET
                .matcher(address.group(2))
                .results()
                .mapToLong(offset -> Long.parseLong(offset.group()))
                .sum()
        : operand;
  }
}
