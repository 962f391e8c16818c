package org.series200.debugger.views;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.series200.debugger.Session;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.devices.DriveAddress;
import org.series200.media.BadInputException;
import org.series200.mod1.job.DeviceStatus;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.Mount;
import org.series200.mod1.job.Reading;

/** Something done at a job's devices. It is for {@link Session#act}, where it can be undone. */
public interface DeviceEdit {
  void to(Devices devices) throws BadInputException;

  /** Asks what an action needs, and has it carried out unless the user cancels. */
  static void ask(DeviceAction action, DeviceStatus device, DeviceQuestions user) {
    DeviceAddress address = device.address();
    int control = address.control();
    DriveAddress drive = address.asDrive();
    int held = device.hopper();
    switch (action) {
      case LOAD_HOPPER ->
          user.deck(
              address,
              deck ->
                  devices ->
                      devices.loadHopper(control, deck.file(), Reading.USUAL, deck.inFront()));
      case REFEED ->
          user.cards(
              action,
              address,
              "Cards to put back, counting from the last read",
              1,
              device.stacker(),
              count -> devices -> devices.refeed(control, count));
      case RUN_OUT ->
          user.cards(
              action,
              address,
              "Cards to take out of the hopper, unread",
              held,
              held,
              count ->
                  devices ->
                      devices.runOut(
                          control, count == held ? OptionalInt.empty() : OptionalInt.of(count)));
      case DISCARD ->
          user.cards(
              action,
              address,
              "Cards to throw away, counting from the last punched",
              1,
              device.stacker(),
              count -> devices -> devices.discard(control, count));
      case CHANGE_FILE -> user.output(address, file -> givingFile(address, file));
      case MOUNT -> user.reel(drive, DeviceEdit::mounting);
      case DISMOUNT -> user.none(devices -> devices.dismount(drive));
      case REWIND -> user.none(devices -> devices.rewind(drive));
      case PERMIT, PROTECT ->
          user.none(devices -> devices.setPermit(drive, action == DeviceAction.PERMIT));
      case STOP -> user.none(devices -> devices.stop(address));
      case RESTART -> user.none(devices -> devices.restart(address));
    }
  }

  /**
   * What files that are dropped on a reader or a drive do. Decks go behind those in the hopper, all
   * or none of them. A reel is protected, since it may be the only copy.
   */
  static DeviceEdit dropping(DeviceAddress device, List<Path> files) {
    return devices -> {
      if (device.kind() == DeviceAddress.Kind.READER) {
        devices.loadHopper(device.control(), files);
      } else if (files.size() == 1) {
        mounting(new Mount(device.asDrive(), files.get(0), false)).to(devices);
      } else {
        throw new BadInputException(device.toString(), "it takes one reel at a time");
      }
    };
  }

  /** Installs a further reader, punch, printer or tape control. */
  static DeviceEdit installing(DeviceQuestions.Addition addition) {
    Path file = addition.file();
    return file == null
        ? devices -> devices.addTapeControl(addition.address().control(), addition.width())
        : givingFile(addition.address(), file);
  }

  private static DeviceEdit mounting(Mount reel) {
    return devices ->
        devices.mount(
            new Mount(
                reel.drive(),
                devices.width(reel.drive()),
                reel.file(),
                reel.permit(),
                reel.reading()));
  }

  /** Gives a reader a deck, or a punch or a printer the file for its output. */
  static DeviceEdit givingFile(DeviceAddress address, Path file) {
    return devices -> {
      switch (address.kind()) {
        case READER -> devices.loadHopper(address.control(), file, Reading.USUAL, false);
        case PUNCH -> devices.punchTo(address.control(), file);
        default -> devices.printTo(address.control(), file);
      }
    };
  }
}
