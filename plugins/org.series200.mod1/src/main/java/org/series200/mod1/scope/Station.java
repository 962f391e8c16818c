package org.series200.mod1.scope;

import java.util.Optional;
import org.series200.machine.devices.Device;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.devices.TapeDrive;
import org.series200.machine.stops.Stop;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Output;

/**
 * A conversion's place on the machine: its device code, its terminal device and its tape drive.
 * SCOPE converts one file for each control message, so a station is started once for each file.
 */
abstract sealed class Station permits CardStation, TapeStation {
  private enum Phase {
    WAITING,
    ACTIVE,
    TERMINATED,
    FAILED
  }

  final Job job;
  final Peripherals peripherals;
  final Coroutine coroutine;
  final TapeDrive drive;
  final Device terminal;
  private final Conversion conversion;
  private final Output output;
  private Phase phase = Phase.WAITING;
  private String failure = "";

  Station(
      Job job, Conversion conversion, Peripherals peripherals, Coroutine coroutine, Output output) {
    this.job = job;
    this.conversion = conversion;
    this.peripherals = peripherals;
    this.coroutine = coroutine;
    this.output = output;
    drive =
        new DriveAddress(coroutine.tapeControl(), coroutine.device())
            .in(peripherals, conversion.width())
            .orElseThrow();
    // A second device of a kind is installed now, so that the machine's first saved state has it.
    terminal = conversion.kind().terminal(peripherals, coroutine.address());
  }

  /** Mounts the reel for the next file, and readies the terminal device. */
  abstract void load();

  /** Takes note of a file that has been converted. Returns whether to go on to another. */
  abstract boolean next();

  /** How many records of the whole tape have been read or written. */
  abstract int passed();

  /** The output file's content as of now, whatever the machine does afterwards. */
  abstract Output.Content result();

  /** Says what has been cut or left, of as much as has been converted. */
  abstract void account(boolean terminated);

  abstract Runnable saveFiles();

  /** Whether its cards are to be punched from records that are laid out as the reader's. */
  boolean punchesReaderLayout() {
    return false;
  }

  final int device() {
    return coroutine.device();
  }

  final Conversion conversion() {
    return conversion;
  }

  final boolean isWaiting() {
    return phase == Phase.WAITING;
  }

  final boolean isActive() {
    return phase == Phase.ACTIVE;
  }

  final boolean isOver() {
    return !isWaiting() && !isActive();
  }

  final void start() {
    load();
    phase = Phase.ACTIVE;
  }

  final void terminated() {
    phase = next() ? Phase.WAITING : Phase.TERMINATED;
  }

  final void fail(String cause) {
    phase = Phase.FAILED;
    failure = cause;
  }

  /**
   * Keeps the output of a conversion that has terminated, or that the user has interrupted. Returns
   * why it did not terminate, if it did not.
   */
  final Optional<String> end(Stop stop) {
    boolean interrupted = !isOver() && stop instanceof Stop.Pressed && passed() > 0;
    if (phase == Phase.TERMINATED || interrupted) {
      output.from(result(), () -> true);
      account(!interrupted);
    } else {
      job.note(output.file(), "not written, because the conversion did not finish");
    }
    return switch (phase) {
      case TERMINATED -> Optional.empty();
      case FAILED ->
          Optional.of(
              "stop: SCOPE has stopped the conversion of " + conversion.input() + ": " + failure);
      default ->
          Optional.of(
              "stop: %s; the conversion of %s was at record %s of the tape, which may not have been finished"
                  .formatted(stop.explanation(), conversion.input(), passed()));
    };
  }

  final Runnable save() {
    Phase savedPhase = phase;
    String savedFailure = failure;
    Runnable files = saveFiles();
    return () -> {
      phase = savedPhase;
      failure = savedFailure;
      files.run();
    };
  }
}
