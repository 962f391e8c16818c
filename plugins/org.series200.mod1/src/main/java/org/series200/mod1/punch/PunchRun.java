package org.series200.mod1.punch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.series200.machine.Machine;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.tape.Reel;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.halts.SystemHalt;
import org.series200.mod1.operating.Job;
import org.series200.mod1.operating.Operator;
import org.series200.mod1.programs.SystemProgram;

/** Operates a machine through one run of BRT Punch C, from the bootstrap to the finished deck. */
public final class PunchRun {
  public static final int MAX_INPUTS = 6;

  /** The first input is on drive 2, as in the standard configurations, and the others follow. */
  private static final int FIRST_DRIVE = 2;

  private static final int CONFIGURATION_NUMBER = 4;
  private static final long SLICE = 1_000_000;

  /** A card takes about 2,000 instructions, and passing a record about 200. */
  private static final long LIMIT = 2_000_000_000;

  /** The run did not finish. The message says why. */
  public static final class Stopped extends Exception {
    private static final long serialVersionUID = 1;

    Stopped(String message) {
      super(message);
    }
  }

  private PunchRun() {}

  /** Returns the deck, with the 1ERI card that the manual has the programmer add. */
  public static List<Card> punch(
      List<List<TapeRecord>> inputs, List<Card> directors, BooleanSupplier cancelled)
      throws Stopped, BadInputException {
    var machine = new Machine();
    for (int i = 0; i < inputs.size(); i++) {
      machine.peripherals().tape(FIRST_DRIVE + i).mount(Reel.protect(inputs.get(i)));
    }
    List<Card> cards = new ArrayList<>(directors);
    if (directors.isEmpty() || !isEcd(directors.get(0))) {
      cards.add(0, ecd(inputs.size()));
    }
    var operator =
        new Operator(
            machine, Job.ofSystemProgram("BRT Punch C", SystemProgram.BRT_PUNCH.units(), cards));
    operator.begin();
    Stop stop;
    do {
      stop = machine.panel().run(SLICE);
    } while (stop instanceof Stop.Limit
        ? machine.instructions() < LIMIT && !cancelled.getAsBoolean()
        : operator.attend(stop));
    SystemHalt known = operator.decode(stop).orElse(null);
    if (known == null) {
      boolean starved = machine.peripherals().reader().awaitedAddress().isPresent();
      throw new Stopped(
          "stop: "
              + stop.explanation()
              + (starved ? "; the directors must end with a 1EOF card" : ""));
    }
    if (!known.isConsoleCall()) {
      int read = directors.size() - machine.peripherals().reader().hopper().size();
      String card =
          read < 1
              ? ""
              : "; director card "
                  + read
                  + " is "
                  + Characters.text(directors.get(read - 1).read(CardCode.SPECIAL)).strip();
      throw new Stopped(
          "halt: " + stop.explanation() + " (" + known.meaning((Stop.Halt) stop) + ")" + card);
    }
    List<Card> deck = new ArrayList<>(machine.peripherals().punch().stacker());
    deck.add(Card.ofText("1ERI"));
    return deck;
  }

  private static boolean isEcd(Card card) {
    String text = Characters.text(card.read(CardCode.SPECIAL));
    return text.substring(0, CONFIGURATION_NUMBER).isBlank()
        && text.charAt(CONFIGURATION_NUMBER + 1) == 'E';
  }

  /** A full ECD card (Table 3-5): the standard configuration, with as many inputs as needed. */
  private static Card ecd(int inputs) {
    return Card.ofText(
        "     E R#$        02100200JJ0   K10   "
            + IntStream.range(0, inputs)
                .mapToObj(i -> "10" + (FIRST_DRIVE + i))
                .collect(Collectors.joining()));
  }
}
