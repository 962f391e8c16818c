package org.series200.mod1.scope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.series200.media.Characters;
import org.series200.media.Count;
import org.series200.media.cards.Card;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.job.Job;

/**
 * Works out what SCOPE leaves out of the records that it prints or punches, for it does not say.
 */
final class Losses {
  private static final int PRINT_POSITIONS = 132;
  private static final int WORD = InputTape.WORD;

  /** Characters 78 and 80 of a header label: how many control characters, and where they begin. */
  private static final int CONTROL_CHARACTERS = 77;

  private static final int CONTROL_POSITION = 79;
  private static final int MAX_CONTROL_CHARACTERS = 4;

  /** From this control character up, the printer only moves the paper. */
  private static final int FIRST_NOT_PRINTING = 050;

  private final Job job;
  private final Conversion conversion;
  private final InputTape tape;
  private final boolean readerLayout;

  /** Whether each record's beginning is taken to say how it is printed. */
  private final boolean controlled;

  /** The most characters in a line or a card. */
  private final int room;

  private final List<Integer> cut = new ArrayList<>();
  private final List<Integer> unprinted = new ArrayList<>();
  private long charactersCut;
  private int longest;
  private boolean allBlocks = true;
  private long undeclared;
  private boolean labelled;

  Losses(Job job, Conversion conversion, InputTape tape) {
    this.job = job;
    this.conversion = conversion;
    this.tape = tape;
    readerLayout = tape.inReaderLayout();
    controlled = conversion.prints() && conversion.spacing().isEmpty();
    room = conversion.prints() ? PRINT_POSITIONS : conversion.code().charactersPerCard();
  }

  void report(List<InputTape.File> files) {
    for (InputTape.File file : files) {
      TapeRecord header = file.label();
      byte[] label =
          Arrays.copyOf(header == null ? new byte[0] : header.characters(), Card.COLUMNS);
      for (int i = file.data(); i < file.to(); i++) {
        if (!tape.record(i).isMark() && !tape.isTerminator(i)) {
          labelled |= header != null;
          examine(i, tape.record(i).characters(), label);
        }
      }
    }
    reportWidth();
    reportControl();
    reportCuts();
  }

  private void reportWidth() {
    if (tape.looksWide().filter(wide -> wide == conversion.halfInch()).isPresent()) {
      job.warn(
          conversion.input(),
          conversion.halfInch()
              ? "the records end as those of three-quarter-inch tape do; if it is one, "
                  + job.frontEnd().tapeWidth("3/4")
                  + " converts it"
              : "no record ends as those of three-quarter-inch tape do, but SCOPE has treated the first 8 characters of each as its control word; if it is half-inch tape, "
                  + job.frontEnd().tapeWidth("1/2")
                  + " converts it");
    }
  }

  private void examine(int index, byte[] record, byte[] label) {
    int stated = label[CONTROL_CHARACTERS];
    boolean declared = stated >= 1 && stated <= MAX_CONTROL_CHARACTERS;
    int from;
    int to;
    if (conversion.halfInch()) {
      from = !controlled ? 0 : declared ? stated : 1;
      // A card-to-tape conversion puts its control characters, which are no data, after the card.
      to =
          record.length
              - (!conversion.prints() && declared && record.length == room + stated ? stated : 0);
      boolean inFront = label[CONTROL_POSITION] == 1 || label[CONTROL_POSITION] == Characters.BLANK;
      undeclared += controlled && !(declared && inFront) ? 1 : 0;
      if (controlled
          && record.length > 0
          && record[0] >= FIRST_NOT_PRINTING
          && hasText(record, from, to)) {
        unprinted.add(index + 1);
      }
    } else {
      // A control word, in front or behind; then two orthowords, and perhaps an end-of-record word.
      from = controlled || !(conversion.prints() || readerLayout) ? WORD : 0;
      boolean closed = InputTape.isClosed(record);
      to = record.length - WORD * (2 + (closed ? 1 : 0) + (readerLayout ? 1 : 0));
      undeclared += controlled && readerLayout ? 1 : 0;
    }
    // The rest of a line's last word is filling.
    int filled = conversion.halfInch() ? room : (room + WORD - 1) / WORD * WORD;
    if (hasText(record, from + filled, to)) {
      cut.add(index + 1);
      charactersCut += to - from - room;
      longest = Math.max(longest, record.length);
      allBlocks &= conversion.halfInch() && record.length % Card.COLUMNS == 0;
    }
  }

  private void reportControl() {
    String notPrinted =
        Count.listed(unprinted, "record")
            + (unprinted.size() == 1 ? " was" : " were")
            + " not printed at all";
    String remedy = "; " + job.frontEnd().spacing() + " prints records whole";
    if (undeclared > 0) {
      String why =
          !conversion.halfInch()
              ? "a card-to-tape conversion wrote this tape, so the records do not begin with a control word"
              : labelled
                  ? "by its label, the records do not begin with a control character"
                  : "no label says that the records begin with a control character";
      job.warn(
          conversion.input(),
          "%s, but SCOPE took the first %s of %s for one%s%s"
              .formatted(
                  why,
                  conversion.halfInch() ? "character" : "8 characters",
                  Count.of(undeclared, "record"),
                  unprinted.isEmpty() ? "" : ", and " + notPrinted,
                  remedy));
    } else if (!unprinted.isEmpty()) {
      job.warn(
          conversion.input(),
          notPrinted + ", as the control character only moves the paper" + remedy);
    }
  }

  private void reportCuts() {
    if (cut.isEmpty()) {
      return;
    }
    long cards =
        cut.stream().mapToLong(number -> tape.record(number - 1).length() / Card.COLUMNS).sum();
    long whole = (long) cut.size() * (room / Card.COLUMNS);
    job.warn(
        conversion.input(),
        "SCOPE cut %s to the %s characters of a %s, losing %s; the longest has %s%s; %s shows every record whole"
            .formatted(
                Count.listed(cut, "record"),
                room,
                conversion.prints() ? "line" : "card",
                Count.of(charactersCut, "character"),
                longest,
                allBlocks
                    ? "; if they are blocks of cards, that is %s of %s cards"
                        .formatted(cards - whole, cards)
                    : "",
                job.frontEnd().wholeRecords()));
  }

  private static boolean hasText(byte[] record, int from, int to) {
    return IntStream.range(from, to).anyMatch(i -> record[i] != Characters.BLANK);
  }
}
