package org.series200.debugger.panel;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import org.series200.debugger.Snapshot;
import org.series200.debugger.execution.HaltReport;
import org.series200.machine.devices.Device;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.mod1.halts.CodedHalt;
import org.series200.mod1.halts.SystemHalt;
import org.series200.mod1.job.DeviceStatus;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.loader.Loader;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.programs.SelfLoadingDeck;

/** From a cold machine to a running program: Section IV of each loader-monitor's manual. */
record Bootstrapping() implements Guide {
  private static final DeviceAddress DRIVE = DeviceAddress.Kind.DRIVE.usual();
  private static final DeviceAddress READER = DeviceAddress.Kind.READER.usual();

  /** The header label, and the first record of the bootstrap routine. */
  private static final int RECORDS = 2;

  @Override
  public String title() {
    return "Bootstrap and Run";
  }

  @Override
  public Advice step(Panel panel) {
    Snapshot now = panel.snapshots().now();
    if (panel.snapshots().isRunning()) {
      return new Advice(
          null,
          "Running",
          "ADDRESS follows the sequence register, and CONTENTS the op codes. The longer a bit is on, the brighter its lamp.");
    }
    if (!panel.isInitialized() && !panel.isBootstrapped() && now.instructions() > 0) {
      return stopped(now);
    }
    if (!panel.isInitialized()) {
      return Advice.press(
          PanelButton.INITIALIZE,
          "It clears the registers and selects two-character addresses, as a bootstrap routine expects. It also tests the lamps.");
    }
    if (panel.isBootstrapped() && now.loader() == Loader.CARD) {
      return Advice.press(
          PanelButton.RUN, "The first card is in memory, and is a program that reads the others.");
    }
    OptionalInt origin =
        panel.isBootstrapped()
            ? OptionalInt.empty()
            : SelfLoadingDeck.origin(now.nextCard().stream().toList());
    return origin.isPresent() ? cards(panel, origin.getAsInt()) : tape(panel);
  }

  /** The reel on drive 0, which is the first of all drives. */
  static Optional<Snapshot.Drive> runTape(Snapshot now) {
    return now.devices().drives().stream()
        .findFirst()
        .filter(first -> status(now, DRIVE).condition() != Device.Condition.NO_REEL);
  }

  /** Whether the machine stands at halt 3, so that RUN makes a console call. */
  static boolean isAtConsoleCall(Panel panel) {
    Snapshot now = panel.snapshots().now();
    return panel.snapshots().isPaused()
        && !panel.isInitialized()
        && !panel.isBootstrapped()
        && now.currentHalt().map(HaltReport::coded).filter(SystemHalt::isConsoleCall).isPresent();
  }

  private static Advice cards(Panel panel, int origin) {
    return Advice.keying(
            panel, Band.ADDRESS, origin, "The deck's first card is made to run at this location.")
        .or(
            () ->
                Advice.keying(
                    panel, Band.CONTENTS, READER.control(), "That is the card reader's address."))
        .or(() -> restarting(status(panel.snapshots().now(), READER)))
        .orElse(
            Advice.press(
                PanelButton.BOOTSTRAP,
                "It reads one card into memory, and points the sequence register at it."));
  }

  private static Advice tape(Panel panel) {
    Snapshot now = panel.snapshots().now();
    Snapshot.Drive drive = runTape(now).orElse(null);
    if (drive == null || !new RunImage.Tape(drive.reel()).isBootable()) {
      return new Advice(
          DRIVE,
          "Mount a run tape on drive 0",
          (drive == null ? "" : "This reel has no bootstrap routine. ")
              + "Drop a .brt file on the drive, such as first-steps/bin/first-steps.brt. For cards, drop a self-loading deck on the reader.");
    }
    if (status(now, DRIVE).permitted()) {
      return new Advice(DRIVE, "Set drive 0 to PROTECT", "Nothing should write on a run tape.");
    }
    if (drive.position() == RECORDS && panel.isBootstrapped() && now.register(Registers.SR) == 0) {
      return Advice.press(
          PanelButton.RUN,
          "The bootstrap routine's first record is in memory. It reads the rest, and comes to halt 1.");
    }
    if (drive.position() >= RECORDS) {
      return new Advice(
          DRIVE, "Rewind drive 0", "The bootstrap routine is at the beginning of the tape.");
    }
    return Advice.keying(
            panel, Band.ADDRESS, 0, "The bootstrap routine is made to run at location 0.")
        .or(
            () ->
                Advice.keying(
                    panel,
                    Band.CONTENTS,
                    Peripherals.INPUT | Peripherals.TAPE,
                    "That is the tape control's address for reading."))
        .or(() -> restarting(status(now, DRIVE)))
        .orElse(
            Advice.press(
                PanelButton.BOOTSTRAP,
                drive.position() == 0
                    ? "It reads one record into memory. The first is only the tape's label, so this is done twice."
                    : "This time it reads the first record of the bootstrap routine, over the label."));
  }

  private static Advice stopped(Snapshot now) {
    HaltReport halt = now.currentHalt().orElse(null);
    if (halt == null) {
      return now.devices().status().stream()
          .filter(device -> device.needsOperator() && now.pause().stop() instanceof Stop.NotReady)
          .max(Comparator.comparing(DeviceStatus::awaited))
          .map(
              device ->
                  new Advice(
                      device.address(),
                      "See to " + device.address().name(),
                      "The machine waits for it: " + device.summary() + "."))
          .orElse(
              new Advice(
                  null,
                  "Stopped",
                  (now.pause().reason().isEmpty() ? "" : "Reason: " + now.pause().reason() + ". ")
                      + "RUN carries on, and INITIALIZE begins another bootstrap."));
    }
    if (halt.coded() == CodedHalt.VISIBILITY_REQUEST) {
      return Advice.press(
          PanelButton.RUN,
          "Halt 1, B address 17001: the bootstrap routine asks which loader-monitor to load. The usual one needs no entry.");
    }
    if (halt.coded() == CodedHalt.TAPE_CONSOLE_CALL
        || halt.coded() == CodedHalt.CARD_CONSOLE_CALL) {
      return consoleCall(now);
    }
    return new Advice(null, halt.title(), halt.cause() + ". " + halt.action());
  }

  private static Advice consoleCall(Snapshot now) {
    String halt = "Halt 3, B address 17002: the loader-monitor awaits a console call. ";
    boolean tape = now.loader() == Loader.TAPE;
    if (tape && now.communicationArea().number(CommunicationField.ENTRY_METHOD) != 0) {
      return Advice.press(
          PanelButton.RUN,
          halt + "It will take the name that is keyed in, " + now.communicationArea().unit() + ".");
    }
    if (now.nextCard().isEmpty()) {
      return new Advice(
          READER,
          tape ? "Put a call card in the reader" : "Put a run deck in the reader",
          halt
              + (tape
                  ? "The card names a program, whose data goes behind it. Or choose a guide to keying the name in."
                  : "The hopper is empty."));
    }
    return Advice.press(
        PanelButton.RUN,
        halt
            + (tape
                ? "It reads the call card, finds that program on the tape, and starts it."
                : "It loads the next unit in the hopper, and starts it."));
  }

  private static Optional<Advice> restarting(DeviceStatus device) {
    return Optional.of(
            new Advice(
                device.address(),
                "Restart " + device.address().name(),
                "It has been stopped, and must be cycled up."))
        .filter(advice -> device.condition().needsRestart());
  }

  private static DeviceStatus status(Snapshot now, DeviceAddress address) {
    return now.devices().status().stream()
        .filter(device -> device.address().equals(address))
        .findFirst()
        .orElseThrow();
  }
}
