package org.series200.mod1.scope;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.series200.media.Characters;
import org.series200.media.cards.CardCode;
import org.series200.media.tape.TapeRecord;

/** Looks over a tape that is to be printed or punched, for what SCOPE would silently get wrong. */
final class InputTape {
  private static final int CONTROL_CHARACTERS = 77;
  private static final int CONTROL_POSITION = 79;

  /** A card-to-tape conversion writes the terminating card, and two more records like it. */
  private static final int TERMINATORS = 3;

  private InputTape() {}

  /** How a card-to-tape conversion's terminating card begins. */
  static String endRun(Conversion conversion) {
    return conversion.halfInch() ? "1ERI " : "00004+00";
  }

  /** Whether a card-to-tape conversion wrote it, in a layout that differs from the punch's. */
  static boolean inReaderLayout(Conversion conversion, List<TapeRecord> tape) {
    return (!conversion.halfInch() || conversion.code() == CardCode.TRANSCRIPTION)
        && tape.size() >= TERMINATORS
        && tape.stream()
            .skip(tape.size() - TERMINATORS)
            .allMatch(
                record -> Characters.text(record.characters()).startsWith(endRun(conversion)));
  }

  static void check(Conversion conversion, List<TapeRecord> tape, Consumer<String> log) {
    boolean prints = conversion.kind() == Conversion.Kind.TAPE_TO_PRINTER;
    // Half-inch: the most control characters. Three-quarter-inch: the four words that are not data.
    int longest =
        (prints ? 132 : conversion.code().charactersPerCard())
            + (!conversion.halfInch() ? 36 : prints ? 4 : 1);
    IntStream.range(0, tape.size())
        .filter(i -> tape.get(i).length() > longest)
        .findFirst()
        .ifPresent(
            i ->
                log.accept(
                    "%s: warning: record %s has %s characters, and SCOPE will cut it short"
                        .formatted(conversion.input(), i + 1, tape.get(i).length())));
    byte[] label = tape.isEmpty() ? new byte[0] : tape.get(0).characters();
    if (prints
        && conversion.halfInch()
        && conversion.spacing().isEmpty()
        && label.length > CONTROL_POSITION
        && Characters.text(label).startsWith("1HDR ")
        && (label[CONTROL_CHARACTERS] == 0
            || (label[CONTROL_POSITION] != 1 && label[CONTROL_POSITION] != Characters.BLANK))) {
      log.accept(
          conversion.input()
              + ": warning: by its label, the records do not begin with a control character; give a spacing to print them whole");
    }
  }
}
