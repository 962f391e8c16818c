package org.series200.machine.devices;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.series200.machine.memory.Clock;
import org.series200.media.Characters;
import org.series200.media.Count;

/** The Type 220 console typewriter. */
public final class Typewriter extends PeripheralControl implements Device {
  /** The most that the operator can type for one transfer. */
  private static final int MAX_INPUT = 1024;

  public static final int POSITIONS = 64;

  /** How many characters are remembered: a dozen full lines. */
  private static final int SHEET = 12 * (POSITIONS + 1);

  private static final double SECONDS_PER_CHARACTER = 0.1;
  private static final String NO_INPUT =
      "the console typewriter is waiting for the operator to type";

  private final Activity motion;
  private final Deque<String> typedAhead = new ArrayDeque<>();
  private Consumer<String> output = text -> {};
  private String sheet = "";
  private int column;
  private @Nullable Transfer waiting;

  Typewriter(Clock clock) {
    super(clock);
    motion = new Activity(clock);
  }

  /** Sends what machine and operator type, with a line feed for each carriage return. */
  public void printTo(Consumer<String> output) {
    this.output = output;
  }

  /** Why a line cannot be typed, if it cannot. */
  public static Optional<String> objection(String line) {
    int foreign = Characters.firstForeign(line);
    if (foreign >= 0) {
      return Optional.of(Characters.foreignMessage(line.codePointAt(foreign)));
    }
    return line.length() > MAX_INPUT
        ? Optional.of("a line has at most " + MAX_INPUT + " characters")
        : Optional.empty();
  }

  /** Queues a line for the next input. There must be no {@link #objection} to it. */
  public void type(String line) {
    if (objection(line).isPresent()) {
      throw new IllegalArgumentException(line);
    }
    typedAhead.add(line);
    finishWaitingRead();
  }

  /**
   * The last lines that were typed. The carriage stands at the end of the last, which may be empty.
   */
  public List<String> sheet() {
    return List.of(sheet.split("\n", -1));
  }

  /** Whether the TYPE light is on. */
  public boolean awaitingInput() {
    return waiting != null && !motion.stopped();
  }

  @Override
  public DeviceAddress address() {
    return DeviceAddress.Kind.TYPEWRITER.usual();
  }

  @Override
  public boolean isAwaited() {
    return motion.awaited();
  }

  @Override
  public Condition condition() {
    return motion.condition(Condition.AWAITING_TYPING);
  }

  @Override
  public String media() {
    return typedAhead.isEmpty() ? "" : Count.of(typedAhead.size(), "line") + " typed ahead";
  }

  @Override
  public void stop() {
    motion.stop(address());
  }

  @Override
  public void restart() {
    motion.start();
    finishWaitingRead();
  }

  @Override
  public void start(Transfer transfer) {
    if (transfer.c3() > 1) {
      throw transfer.meaningless("console typewriter");
    }
    motion.await();
    if (transfer.isInput()) {
      read(transfer);
    } else {
      print(transfer, transfer.take(Integer.MAX_VALUE), transfer.c3() == 1);
    }
  }

  private void finishWaitingRead() {
    if (waiting != null && !motion.stopped() && !typedAhead.isEmpty()) {
      read(waiting);
    }
  }

  /** A record mark ends the input early, and the rest of that line is not typed. */
  private void read(Transfer transfer) {
    if (typedAhead.isEmpty()) {
      transfer.hold(MAX_INPUT, NO_INPUT);
      motion.holdFor(NO_INPUT);
      waiting = transfer;
      return;
    }
    byte[] keys = Characters.encode(typedAhead.element());
    int length = transfer.store(keys);
    typedAhead.remove();
    waiting = null;
    print(
        transfer,
        Arrays.copyOf(keys, length),
        !transfer.endedByRecordMark(length) || transfer.c3() == 1);
  }

  private void print(Transfer transfer, byte[] characters, boolean carriageReturn) {
    var text = new StringBuilder();
    for (byte character : characters) {
      text.append(column == POSITIONS ? "\n" : "").append(Characters.ascii(character));
      column = column % POSITIONS + 1;
    }
    if (carriageReturn) {
      text.append('\n');
      column = 0;
    }
    output.accept(text.toString());
    sheet += text;
    sheet =
        sheet.length() > SHEET
            ? sheet.substring(sheet.indexOf('\n', sheet.length() - SHEET) + 1)
            : sheet;
    double seconds = text.length() * SECONDS_PER_CHARACTER;
    occupy(transfer, seconds, this, motion, seconds);
  }

  @Override
  public @Nullable Activity neededFor(int c3) {
    return c3 == 010 ? motion : null;
  }

  @Override
  boolean testOrCommand(boolean input, int c3) {
    return false;
  }

  @Override
  List<Activity> activities() {
    return List.of(motion);
  }

  @Override
  void withdrawWaitingRead() {
    if (waiting != null) {
      waiting.channel().release();
      motion.release();
      waiting = null;
    }
  }

  @Override
  void initialize() {
    super.initialize();
    waiting = null;
    motion.release();
  }

  @Override
  Runnable saveDevices() {
    List<String> savedLines = List.copyOf(typedAhead);
    String savedSheet = sheet;
    int savedColumn = column;
    Transfer savedWaiting = waiting;
    Runnable savedMotion = motion.save();
    return () -> {
      typedAhead.clear();
      typedAhead.addAll(savedLines);
      sheet = savedSheet;
      column = savedColumn;
      waiting = savedWaiting;
      savedMotion.run();
    };
  }
}
