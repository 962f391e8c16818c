package org.series200.machine.devices;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.machine.memory.Clock;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;

/** What the card reader and the card punch share: their modes and their PCB control characters. */
public abstract class CardDevice extends PeripheralControl implements Device {
  private static final int TEST_BUSY = 010;
  private static final int FIRST_MODE = 020;
  private static final int STOP_ON_HOLE_COUNT = 023;
  private static final int STOP_ON_ILLEGAL_PUNCH = 024;
  private static final int TRANSCRIPTION = 025;
  private static final int SPECIAL_CODE = 026;
  private static final int STANDARD_CODE = 027;
  private static final int TEST_HOLE_COUNT = 041;
  private static final int TEST_ILLEGAL_PUNCH = 042;

  private record State(CardCode code, boolean stopOnHoleCount, boolean stopOnIllegalPunch) {}

  private static final State INITIAL = new State(CardCode.STANDARD, false, false);

  final Activity motion;
  private final DeviceAddress address;
  private final double secondsPerCard;
  private final Faults faults = new Faults();
  private State state = INITIAL;
  private boolean holeCountError;
  private boolean illegalPunch;

  CardDevice(Clock clock, DeviceAddress address, int cardsPerMinute) {
    super(clock);
    this.address = address;
    motion = new Activity(clock);
    secondsPerCard = 60.0 / cardsPerMinute;
  }

  /** Takes HOLE_COUNT errors and, on the reader, ILLEGAL_PUNCH. */
  public final Faults faults() {
    return faults;
  }

  /** How many cards are in its stacker. */
  public abstract int stacked();

  /** The card on top of the stacker. */
  public abstract Optional<Card> lastCard();

  public final CardCode code() {
    return state.code;
  }

  @Override
  public final DeviceAddress address() {
    return address;
  }

  @Override
  public boolean isAwaited() {
    return motion.awaited();
  }

  @Override
  public Condition condition() {
    return motion.condition(Condition.CARD_ERROR);
  }

  @Override
  public final void stop() {
    motion.stop(address);
  }

  @Override
  public void restart() {
    motion.start();
    if (motion.held()) {
      motion.release();
    }
  }

  /** Whether a PCB selects a code and then tests for busy, as only one before a transfer does. */
  static boolean preparesTransfer(int first, int c3) {
    return first >= TRANSCRIPTION && first <= STANDARD_CODE && c3 == TEST_BUSY;
  }

  /** Ends the cycle of one card, whose data has been moved whatever was wrong with it. */
  final void cycle(Transfer transfer, boolean illegal) {
    holeCountError = faults.strikes(Faults.Kind.HOLE_COUNT);
    illegalPunch = faults.strikes(Faults.Kind.ILLEGAL_PUNCH) || illegal;
    // The channel is free before the card has left, so that the next PDT keeps the device going.
    occupy(transfer, 0.75 * secondsPerCard, this, motion, secondsPerCard);
    if ((holeCountError && state.stopOnHoleCount) || (illegalPunch && state.stopOnIllegalPunch)) {
      motion.holdFor(
          address.name()
              + " has stopped on "
              + (holeCountError ? "a hole-count error" : "an illegal punch"));
    }
  }

  @Override
  public final @Nullable Activity neededFor(int c3) {
    return c3 == TEST_BUSY || (c3 >= FIRST_MODE && c3 <= STANDARD_CODE) ? motion : null;
  }

  @Override
  final boolean testOrCommand(boolean input, int c3) {
    state =
        switch (c3) {
          case STANDARD_CODE -> INITIAL;
          case SPECIAL_CODE ->
              new State(CardCode.SPECIAL, state.stopOnHoleCount, state.stopOnIllegalPunch);
          case TRANSCRIPTION ->
              new State(CardCode.TRANSCRIPTION, state.stopOnHoleCount, state.stopOnIllegalPunch);
          case STOP_ON_HOLE_COUNT -> new State(state.code, true, state.stopOnIllegalPunch);
          case STOP_ON_ILLEGAL_PUNCH -> new State(state.code, state.stopOnHoleCount, true);
          default -> state;
        };
    return (c3 == TEST_HOLE_COUNT && holeCountError) || (c3 == TEST_ILLEGAL_PUNCH && illegalPunch);
  }

  @Override
  final List<Activity> activities() {
    return List.of(motion);
  }

  @Override
  void initialize() {
    super.initialize();
    state = INITIAL;
    holeCountError = false;
    illegalPunch = false;
    motion.release();
  }

  @Override
  final Runnable saveDevices() {
    State savedState = state;
    boolean savedHoleCount = holeCountError;
    boolean savedIllegal = illegalPunch;
    List<Runnable> parts = List.of(motion.save(), faults.save(), saveCards());
    return () -> {
      state = savedState;
      holeCountError = savedHoleCount;
      illegalPunch = savedIllegal;
      parts.forEach(Runnable::run);
    };
  }

  abstract Runnable saveCards();
}
