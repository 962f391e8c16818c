package org.series200.debugger.script;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.series200.debugger.execution.Execution;
import org.series200.machine.devices.CardDevice;
import org.series200.machine.devices.CardReader;
import org.series200.machine.devices.Device;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.Faults;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.devices.Printer;
import org.series200.machine.devices.TapeControl;
import org.series200.machine.devices.TapeDrive;
import org.series200.media.BadInputException;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Mount;
import org.series200.mod1.job.Reading;

/** Carries out the commands of an operator script that see to the devices of one machine. */
final class DeviceCommands {
  interface Action {
    void take(Devices devices) throws BadInputException;
  }

  private final Execution execution;
  private final Peripherals peripherals;
  private final Devices devices;
  private final Job job;
  private final ScriptFiles files;
  private final Media media;

  /** The line that last put an end-of-tape marker on each drive. */
  private final Map<Faults, ScriptLine> markers = new LinkedHashMap<>();

  DeviceCommands(Execution execution, Devices devices, Job job, ScriptFiles files, Media media) {
    this.execution = execution;
    this.devices = devices;
    this.job = job;
    this.files = files;
    this.media = media;
    peripherals = devices.machine().peripherals();
  }

  void loadHopper(int control, Path named, Reading reading, boolean inFront, ScriptLine line)
      throws BadInputException {
    Path file = files.input(job, files.folder().resolve(named));
    act(line, unused -> media.loadHopper(control, file, reading, inFront));
  }

  void punchTo(int control, Path named, ScriptLine line) throws BadInputException {
    act(line, unused -> devices.punchTo(control, files.folder().resolve(named)));
  }

  void printTo(int control, Path named, ScriptLine line) throws BadInputException {
    act(line, unused -> devices.printTo(control, files.folder().resolve(named)));
  }

  void setType(NamedDevice printer, Printer.Type type, ScriptLine line) throws BadInputException {
    ((Printer) installed(printer, line)).setType(type);
    execution.actedOn();
  }

  /** With no count it asks for no particular card, so the script goes on if there is none. */
  void refeed(int control, OptionalInt count, ScriptLine line) throws BadInputException {
    if (count.isEmpty()
        && peripherals.control(control) instanceof CardReader reader
        && reader.stacked() == 0) {
      job.note(line.place(), "no card has been read, so none is put back");
    } else {
      act(line, unused -> devices.refeed(control, count.orElse(1)));
    }
  }

  /** The file is as the script names it. */
  void mount(Mount written, Word drive, ScriptLine line) throws BadInputException {
    if (!devices.canHave(written.drive(), written.width())) {
      throw line.error(
          drive,
          "there can be no "
              + (written.width() == TapeControl.Width.HALF_INCH ? "half" : "three-quarter")
              + "-inch drive there: the control is of another kind, or has fewer drives");
    }
    Path named = files.folder().resolve(written.file());
    Path file = written.permit() ? named : files.input(job, named);
    act(
        line,
        unused ->
            media.mount(
                new Mount(
                    written.drive(), written.width(), file, written.permit(), written.reading())));
  }

  void fault(Faults.Kind kind, NamedDevice device, int after, int times, ScriptLine line)
      throws BadInputException {
    Faults faults =
        switch (kind) {
          case READ, WRITE, END_OF_TAPE -> drive(device, line).faults();
          case HOLE_COUNT, ILLEGAL_PUNCH -> ((CardDevice) installed(device, line)).faults();
          case PRINT -> ((Printer) installed(device, line)).faults();
        };
    faults.inject(kind, after, times);
    execution.actedOn();
    if (kind == Faults.Kind.END_OF_TAPE) {
      markers.put(faults, line);
    }
  }

  /** Notes each end-of-tape marker that was meant for a tape that has not been written on. */
  void finish() {
    markers.forEach(
        (faults, line) -> {
          if (faults.isUntried(Faults.Kind.END_OF_TAPE)) {
            job.note(
                line.place(),
                "this had no effect: end-of-tape strikes only in writing, and the drive wrote nothing; a tape that is read ends where its image does");
          }
        });
  }

  /** A fault may be planned before any reel is mounted, so this installs the control. */
  private TapeDrive drive(NamedDevice drive, ScriptLine line) throws BadInputException {
    return Stream.of(TapeControl.Width.values())
        .flatMap(width -> drive.address().asDrive().in(peripherals, width).stream())
        .findFirst()
        .orElseThrow(
            () ->
                line.error(
                    drive.word(),
                    "'" + line.textOf(drive.word()) + "' is not " + DriveAddress.FORM));
  }

  private Device installed(NamedDevice device, ScriptLine line) throws BadInputException {
    try {
      return devices.device(device.address());
    } catch (BadInputException e) {
      throw line.error(device.word(), e.explanation());
    }
  }

  /** A refusal is reported with the script's line, at the word that was read last. */
  void act(ScriptLine line, Action action) throws BadInputException {
    try {
      action.take(devices);
      execution.actedOn();
    } catch (BadInputException e) {
      throw line.error(e.explanation());
    }
  }
}
