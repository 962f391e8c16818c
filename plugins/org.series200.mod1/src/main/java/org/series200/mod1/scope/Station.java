package org.series200.mod1.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
  /** Where the project puts its three-quarter-inch tape control. */
  private static final int WIDE_CONTROL = 005;

  /** The device code, and the terminal device's address. */
  record Place(Peripherals peripherals, int device, int address) {}

  private enum Phase {
    WAITING,
    ACTIVE,
    TERMINATED,
    FAILED
  }

  final Job job;
  final Place place;
  final TapeDrive drive;
  private final Conversion conversion;
  private final Output output;
  private final int tapeControl;
  private Phase phase = Phase.WAITING;
  private String failure = "";

  Station(Job job, Conversion conversion, Place place, Output output) {
    this.job = job;
    this.conversion = conversion;
    this.place = place;
    this.output = output;
    tapeControl = conversion.halfInch() ? Peripherals.TAPE : WIDE_CONTROL;
    drive =
        new DriveAddress(tapeControl, place.device)
            .in(place.peripherals, conversion.width())
            .orElseThrow();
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

  /** Own-coding for the terminal device's coroutine: its entry, and the macro call that has it. */
  List<String> ownCoding(String format) {
    return List.of();
  }

  final int device() {
    return place.device;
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

  /** The macro calls for its tape coroutine and its terminal device's. */
  final List<String> calls() {
    String format = conversion.halfInch() ? "200" : "800";
    String tape = "%s,%02o,%02o".formatted(device(), Peripherals.INPUT | tapeControl, tapeControl);
    String terminal =
        "%s%s,%s,%02o".formatted(conversion.kind().routine(), device(), format, place.address);
    List<String> own = ownCoding(format);
    List<String> calls =
        new ArrayList<>(List.of(conversion.halfInch() ? "SCHALF" + tape + ",6" : "SCWIDE" + tape));
    calls.addAll(
        own.isEmpty() ? List.of(terminal) : List.of(terminal + "," + own.get(0), own.get(1)));
    return calls;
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
