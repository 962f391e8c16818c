package org.series200.mod1.punch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.machine.Machine;
import org.series200.machine.devices.CardReader;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.Count;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;
import org.series200.media.tape.Reel;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.halts.SystemHalt;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.Installation;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Output;
import org.series200.mod1.operating.MonitorOperator;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.operating.RunSheet;
import org.series200.mod1.programs.SystemProgram;
import org.series200.mod1.running.Ending;

/** Operates BRT Punch C, from the bootstrap to the finished deck. */
public final class PunchOperator extends MonitorOperator {
  public static final int MAX_INPUTS = 6;

  /** A card takes about 2,000 instructions, and passing a record about 200. */
  public static final long LIMIT = 2_000_000_000;

  /** The first input is on drive 2, as in the standard configurations, and the others follow. */
  static final int FIRST_DRIVE = 2;

  /**
   * An ECD has a standard number or a blank in column 5, and E in column 6. Columns 1-4 are not
   * used, so only its action code tells a director from one.
   */
  private static final Pattern ECD = Pattern.compile("(?!SEL|POS).{4}[ 0-9]E");

  private final List<Card> directors;
  private final Output output;
  private final DeckFormat format;

  private PunchOperator(Machine machine, List<Card> directors, int inputs, Output output)
      throws BadInputException {
    super(
        machine,
        RunSheet.ofSystemProgram(
            "BRT Punch C",
            SystemProgram.BRT_PUNCH.units(),
            SystemProgram.BRT_PUNCH.map(),
            withEcd(directors, inputs)));
    this.directors = directors;
    this.output = output;
    format = DeckFormat.of(output.file().toString());
  }

  /**
   * Makes a run ready. The tapes and the directors are the job's inputs, and the deck its output.
   */
  public static ReadyJob setUp(
      Job job, List<List<TapeRecord>> tapes, List<Card> directors, Output deck)
      throws BadInputException {
    Devices devices = job.install(Installation.STANDARD);
    devices.collectCards();
    devices.label(devices.machine().peripherals().punch(), deck.file());
    for (int i = 0; i < tapes.size(); i++) {
      devices.machine().peripherals().tape(FIRST_DRIVE + i).mount(Reel.protect(tapes.get(i)));
    }
    return new ReadyJob(
        job, devices, new PunchOperator(devices.machine(), directors, tapes.size(), deck));
  }

  @Override
  public String progress() {
    return Count.of(stacker().size(), "card") + " punched";
  }

  @Override
  public Optional<String> circumstance(Stop stop) {
    if (stop instanceof Stop.NotReady && reader().awaitedAddress().isPresent()) {
      return Optional.of("the directors must end with a 1EOF card");
    }
    // At a typewriter, the program reports an error and then waits for G.
    boolean stalled = machine().peripherals().typewriter().awaitingInput();
    return stalled || decode(stop).isPresent() ? lastDirector() : Optional.empty();
  }

  @Override
  public boolean collectsOutputs() {
    return true;
  }

  /** After an error no deck is written, since it would pass for the one asked for. */
  @Override
  public Ending end(Stop stop, Job job) {
    SystemHalt known = decode(stop).orElse(null);
    if (known != null && known.isConsoleCall()) {
      // The manual has the programmer add this card.
      keep(List.of(Card.ofText("1ERI")));
      long left = reader().hopper().stream().filter(card -> !card.text().isEmpty()).count();
      if (left > 0) {
        job.note(
            Count.of(left, "director card")
                + " after the 1EOF card went unread; put them in front of it");
      }
      return new Ending(stop, true, List.of());
    }
    if (stop instanceof Stop.Pressed && !stacker().isEmpty()) {
      keep(List.of());
    } else {
      job.note(
          output.file(),
          "not written; " + Count.of(stacker().size(), "card") + " had been punched");
    }
    String cause =
        known == null
            ? "stop: " + stop.explanation()
            : "halt: " + stop.explanation() + " (" + known.meaning((Stop.Halt) stop) + ")";
    return Ending.stoppedShort(stop, cause + circumstance(stop).map("; "::concat).orElse(""));
  }

  private void keep(List<Card> behind) {
    List<Card> deck = Stream.concat(stacker().stream(), behind.stream()).toList();
    output.from(() -> format.write(output.file().toString(), deck), () -> true);
  }

  private Optional<String> lastDirector() {
    int read = directors.size() - reader().hopper().size();
    return read < 1
        ? Optional.empty()
        : Optional.of(
            "director card "
                + read
                + " is "
                + Characters.text(directors.get(read - 1).read(CardCode.SPECIAL)).strip());
  }

  private List<Card> stacker() {
    return machine().peripherals().punch().stacker();
  }

  private CardReader reader() {
    return machine().peripherals().reader();
  }

  private static List<Card> withEcd(List<Card> directors, int inputs) {
    List<Card> cards = new ArrayList<>(directors);
    if (directors.isEmpty() || !isEcd(directors.get(0))) {
      cards.add(0, ecd(inputs));
    }
    return cards;
  }

  private static boolean isEcd(Card card) {
    return ECD.matcher(Characters.text(card.read(CardCode.SPECIAL))).lookingAt();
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
