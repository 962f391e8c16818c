package org.series200.mod1.halts;

import static org.series200.mod1.loader.Loader.CARD;
import static org.series200.mod1.loader.Loader.TAPE;

import java.util.Optional;
import java.util.stream.Stream;
import org.series200.machine.stops.Stop;
import org.series200.mod1.loader.Loader;

/** The halts of Table 4-1 in each loader-monitor's manual, known by their B address. */
public enum CodedHalt implements SystemHalt {
  VISIBILITY_REQUEST(
      TAPE,
      1,
      017001,
      false,
      "the bootstrap routine asks which loader-monitor to load",
      "For a visibility other than A, enter its six-character key from octal 124. Press RUN."),
  NO_SUCH_MONITOR(
      TAPE,
      2,
      014002,
      true,
      "the tape has no loader-monitor of the requested visibility",
      "Check the reel and the visibility, rewind, and bootstrap again."),
  TAPE_CONSOLE_CALL(
      TAPE,
      3,
      017002,
      false,
      "the loader-monitor awaits a console call",
      "Put a call card in the reader, or enter 01 at octal 100 and the unit's name from octal 104. Press RUN."),
  /** Listed before halt 4, whose code for control 1 it would otherwise match. */
  ILLEGAL_PUNCH(
      TAPE,
      5,
      010110,
      true,
      "illegal punch on the call card",
      "Correct the card, obtain halt 3 by fixed start 0 (octal 126), and read it again."),
  READ_ERROR(
      TAPE,
      4,
      010010,
      true,
      "uncorrectable read error on the run tape",
      "Check the tape for dirt and damage, then press RUN and repeat the console call. During the bootstrap, RUN reads the record again."),
  TAPE_HALT_NAME(
      TAPE,
      6,
      014000,
      false,
      "the unit named in the halt name has been loaded",
      "Do what the programmer asks, then press RUN to start it."),
  NOT_FOUND_BACKWARD(
      TAPE,
      7,
      014010,
      true,
      "the called unit was not found on a backward search",
      "Press RUN to search forward."),
  TAPE_NOT_IN_PROGRAM(
      TAPE,
      8,
      014012,
      true,
      "the called segment was not found within the current program in this direction",
      "Press RUN to search in the opposite direction."),
  CARD_CONSOLE_CALL(
      CARD,
      3,
      017002,
      false,
      "the loader-monitor awaits a console call",
      "Press RUN to load the next unit, or first enter a name from octal 104 and 20 at octal 157."),
  HOLE_COUNT(
      CARD,
      5,
      010110,
      true,
      "hole-count error on an input card",
      "Run the cards out, correct the card and feed it again. Press RUN."),
  CARD_HALT_NAME(
      CARD,
      6,
      014000,
      false,
      "the unit named in the halt name has been loaded",
      "Do what the programmer asks, then press RUN to start it."),
  END_OF_DECK(
      CARD,
      8,
      014011,
      true,
      "the called unit was not found before the end-of-file card",
      "Put another run deck in the reader, and press RUN to search it."),
  CARD_NOT_IN_PROGRAM(
      CARD,
      9,
      014012,
      true,
      "the called segment was not found within the current program",
      "Press RUN to go on searching, with another run deck if need be.");

  /** In halt 4, 10p1d, these digits are the tape control and the drive. */
  private static final int CONTROL_AND_DRIVE = 0707;

  private final Loader loader;
  private final int number;
  private final int code;
  private final boolean error;
  private final String cause;
  private final String action;

  CodedHalt(Loader loader, int number, int code, boolean error, String cause, String action) {
    this.loader = loader;
    this.number = number;
    this.code = code;
    this.error = error;
    this.cause = cause;
    this.action = action;
  }

  /** What a halt means to one loader-monitor: the same code can mean different things. */
  public static Optional<CodedHalt> of(Loader loader, Stop.Halt halt) {
    return Stream.of(values())
        .filter(
            coded ->
                coded.loader == loader
                    && coded.code
                        == (halt.bAddress() & ~(coded == READ_ERROR ? CONTROL_AND_DRIVE : 0)))
        .findFirst();
  }

  @Override
  public String title() {
    return "Halt " + number;
  }

  public int number() {
    return number;
  }

  @Override
  public boolean isError() {
    return error;
  }

  @Override
  public boolean isConsoleCall() {
    return this == TAPE_CONSOLE_CALL || this == CARD_CONSOLE_CALL;
  }

  /** Such as "halt 3 of Tape Loader-Monitor C: the loader-monitor awaits a console call". */
  @Override
  public String meaning(Stop.Halt halt) {
    return "halt " + number + " of " + loader.title() + ": " + cause(halt);
  }

  @Override
  public String cause(Stop.Halt halt) {
    int b = halt.bAddress();
    return cause
        + (this == READ_ERROR ? " (control " + ((b >> 6) & 7) + ", drive " + (b & 7) + ")" : "");
  }

  @Override
  public String action() {
    return action;
  }
}
