package org.series200.easycoder.forms;

import static org.series200.easycoder.cards.CardFormat.LOCATION;
import static org.series200.easycoder.cards.CardFormat.MARK;
import static org.series200.easycoder.cards.CardFormat.TYPE;
import static org.series200.easycoder.cards.CardFormat.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardText;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.media.Characters;

/** Lays out the lines whose fields are not in their columns: a few slips, or a whole source. */
final class Slips {
  private static final int MANY = 5;

  /** A tab in a constant stands for nobody knows how many blanks. */
  private static final Pattern TAB_IN_TEXT = Pattern.compile("^[^@*]*@[^@]*\t[^@]*@");

  private static final Pattern COUNTED_TEXT =
      Pattern.compile("((?<=[ \t])[#=]([0-9]{1,2})[Aa])([^\t]*)\t+");

  private final Draft draft;
  private final Names names;
  private final Habits habits;
  private final List<Line> statements = new ArrayList<>();
  private final List<Line> remarks = new ArrayList<>();
  private final List<FreeCard> read = new ArrayList<>();
  private boolean inArea;

  private Slips(Draft draft, Habits habits) {
    this.draft = draft;
    this.habits = habits;
    names = habits.names();
  }

  /** Whether so many faulty cards are a habit of the source, to be named once. */
  static boolean areMany(int faulty, int all) {
    return faulty >= MANY || (faulty > 1 && 4 * faulty >= all);
  }

  static void mend(Draft draft, Names names) {
    CardFormat format = draft.format();
    List<Line> astray = new ArrayList<>();
    int inPlace = 0;
    int faulty = 0;
    int early = 0;
    for (Line line : draft.lines()) {
      String card = line.text();
      if (isTagBegunEarly(card, format, names) || isTagInNumberField(card, format, names)) {
        early++;
      } else if (hasOpCodeInPlace(card, format)
          || aligned(card, format).filter(laid -> hasOpCodeInPlace(laid, format)).isPresent()) {
        inPlace++;
        early -= Shapes.at(card, MARK) == ' ' && Shapes.at(card, LOCATION) != ' ' ? 1 : 0;
      } else if (!isRemarksCard(card) && Words.mayBeStatement(card)) {
        astray.add(line);
        faulty += isFaulty(card, format, names) ? 1 : 0;
      }
    }
    Habits habits =
        early > 1
            ? Habits.of(draft.lines(), names)
            : (faulty > 0 || !Bounds.hasProgCard(draft.lines())) && astray.size() > inPlace
                ? Habits.of(astray, names)
                : Habits.ofCards(format, names);
    new Slips(draft, habits).layOut(inPlace + astray.size());
  }

  /** One card by itself. Empty if it cannot be read, or can be read in two ways. */
  static Optional<String> reflow(String written, CardFormat format) {
    if (isRemarksCard(written)) {
      return Optional.of(CardText.clean(written).stripTrailing());
    }
    String line = regular(written);
    return aligned(line, format)
        .or(
            () ->
                FreeCard.read(line, Habits.ofCards(format, Names.UNKNOWN), false)
                    .flatMap(card -> card.card(format)));
  }

  /** Without a colon after the tag, and with a counted text that a tab cuts short filled out. */
  private static String regular(String line) {
    return COUNTED_TEXT
        .matcher(Words.withoutColon(line))
        .replaceFirst(
            text ->
                Matcher.quoteReplacement(
                    text.group(1)
                        + Shapes.padded(text.group(3), Integer.parseInt(text.group(2)))
                        + " "));
  }

  private void layOut(int all) {
    if (!habits.onCards() && draft.lines().stream().anyMatch(this::hasLongTag)) {
      draft.layOutIn(CardFormat.ALTERNATE);
    }
    draft.change(this::laidOut);
    if (areMany(statements.size(), all)) {
      long tabbed = statements.stream().filter(line -> line.text().contains("\t")).count();
      draft.found(2 * tabbed > statements.size() ? Form.TABS : Form.FREE, statements.get(0));
    }
    // One star in the card number is told exactly by the assembler.
    if (remarks.size() > 1
        || (remarks.size() == 1
            && !columns(remarks.get(0).text(), 0, TYPE).strip().startsWith("*"))) {
      draft.found(Form.REMARKS, remarks.get(0));
    }
    if (!habits.onCards()
        && !statements.isEmpty()
        && read.stream().noneMatch(card -> card.indented() && card.tag().length() < 6)
        && read.stream()
            .anyMatch(card -> !card.tag().isEmpty() && card.opCode().matches("DCW?|DSA|RESV.*"))) {
      draft.doubt(
          statements.get(0),
          "the tags are put in column 8, so that of a constant or area names its right end; indent any that should name the left");
    }
  }

  private boolean hasLongTag(Line line) {
    return FreeCard.read(line.text(), habits, false)
        .filter(
            card ->
                card.tag().length() > CardFormat.STANDARD.maxTagLength() && names.uses(card.tag()))
        .isPresent();
  }

  private Line laidOut(Line line) {
    CardFormat format = draft.format();
    String text = line.text();
    String card = text;
    if (needsLayingOut(text)) {
      text = regular(text);
      Optional<String> aligned = aligned(text, format);
      Optional<FreeCard> free =
          aligned.isPresent() ? Optional.empty() : FreeCard.read(text, habits, inArea);
      card = aligned.or(() -> free.flatMap(fields -> fields.card(format))).orElse(line.text());
      if (!card.equals(line.text().stripTrailing()) && !card.equals(line.text())) {
        (CardFormat.isRemarks(card) ? remarks : statements).add(line);
        free.ifPresent(read::add);
        free.ifPresent(fields -> fields.doubts().forEach(doubt -> draft.doubt(line, doubt)));
      } else if (!Shapes.isSound(card, format) && !isMisspelt(card, format)) {
        draft.doubt(line, "the fields of this line cannot be told, so it is left as it is");
      }
    }
    if (!CardFormat.isRemarks(card) && !format.opCodeField(card).isBlank()) {
      inArea = Shapes.opCode(card, format).equals("DA");
    }
    return line.with(card);
  }

  private boolean needsLayingOut(String card) {
    CardFormat format = draft.format();
    if (card.isBlank() || isRemarksCard(card)) {
      return !habits.onCards()
          && habits.tag() == TYPE
          && Character.isLetter(Shapes.at(card, MARK))
          && Shapes.at(card, TYPE) != '*';
    }
    if (habits.onCards()) {
      return isFaulty(card, format, names);
    }
    boolean early = habits.tag() == MARK && Shapes.at(card, MARK) != ' ';
    // The last letter of a tag may fall in the op code field, and pass for an op code.
    boolean touching =
        habits.opCode() != format.opCode()
            && Shapes.at(card, format.opCode() - 1) != ' '
            && Words.of(card).stream()
                .anyMatch(
                    word -> word.column() == habits.opCode() && CardFormat.isOpCode(word.text()));
    if (early || touching || !Shapes.isSound(card, format)) {
      return true;
    }
    // So far right that it passes for remarks, or for the parameters of a continued call.
    return format.opCodeField(card).isBlank()
        ? Words.of(card).stream().anyMatch(word -> word.column() == habits.opCode())
            || (habits.opCode() == Habits.ANYWHERE && Words.mayBeStatement(card))
        : !Shapes.isInPlace(card, format)
            || (Shapes.isProg(card) && Shapes.at(card, format.opCode()) == ' ');
  }

  private static boolean hasOpCodeInPlace(String card, CardFormat format) {
    return Shapes.isInPlace(card, format) && !format.opCodeField(card).isBlank();
  }

  private static boolean isRemarksCard(String card) {
    return CardFormat.isRemarks(card) && Shapes.hasNumberField(card);
  }

  /** The fields are in their columns, so the assembler's own message is the one to read. */
  private static boolean isMisspelt(String card, CardFormat format) {
    return Shapes.opCode(card, format).matches("\\S+")
        && Shapes.at(card, format.opCode()) != ' '
        && Shapes.isSound(card.substring(0, format.opCode()) + "NOP", format);
  }

  /** The card, if only its tabs or blanks before its number keep it from being one. */
  private static Optional<String> aligned(String line, CardFormat format) {
    String card = Shapes.expanded(line, Margins.USUAL_TAB);
    if (Shapes.isNumbered(card.stripLeading())
        && card.length() - card.stripLeading().length() < TYPE) {
      card = card.stripLeading();
    }
    if (card.equals(line) || TAB_IN_TEXT.matcher(line).find()) {
      return Optional.empty();
    }
    boolean bare =
        columns(card, format.operands(), format.operands() + Remarks.INDENT / 2).isBlank()
            && !Shapes.needsOperands(Shapes.opCode(card, format))
            && (!format.opCodeField(card).isBlank() || !Words.mayBeStatement(card));
    return Shapes.isInPlace(card, format)
            || isRemarksCard(card)
            || (bare && Shapes.isSound(card, format))
        ? Optional.of(card.stripTrailing())
        : Optional.empty();
  }

  /** Whether the assembler would refuse the card, or miss a tag that is meant. */
  private static boolean isFaulty(String line, CardFormat format, Names names) {
    if (!Shapes.isSoundAfterNumber(line, format)) {
      return true;
    }
    String card = CardText.clean(line);
    if (!Shapes.hasNumberField(card)) {
      return card.stripLeading().startsWith("*") || isTagInNumberField(card, format, names);
    }
    if (CardFormat.isRemarks(card) || Shapes.isMacroCall(card)) {
      return false;
    }
    CardFormat own = CardFormat.ofProgCard(card).orElse(format);
    String opCode = Shapes.opCode(card, own);
    String operands = columns(card, own.operands(), card.length());
    int blank = operands.indexOf(' ');
    return isTagBegunEarly(card, format, names)
        || (blank == 0 && !operands.isBlank() && Shapes.needsOperands(opCode))
        || (blank > 0
            && operands.charAt(blank - 1) == ','
            && !operands.substring(0, blank).matches(".*[@#=].*")
            && Mnemonic.named(opCode).isPresent());
  }

  private static boolean isTagInNumberField(String card, CardFormat format, Names names) {
    return !Shapes.hasNumberField(card)
        && CardFormat.holdsOpCode(format.opCodeField(card))
        && Words.of(card).stream().limit(1).anyMatch(word -> names.uses(word.text()));
  }

  private static boolean isTagBegunEarly(String card, CardFormat format, Names names) {
    if (Shapes.at(card, TYPE) != ' '
        || Shapes.at(card, MARK) == ' '
        || Shapes.at(card, LOCATION) == ' '
        || !CardFormat.holdsOpCode(format.opCodeField(card))) {
      return false;
    }
    String word = Characters.fold(columns(card, MARK, format.opCode())).strip();
    return Shapes.isMark(word.charAt(0))
        ? names.uses(word) && !names.uses(word.substring(1))
        : Character.isLetter(word.charAt(0));
  }
}
