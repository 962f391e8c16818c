package org.series200.mod1.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.machine.Machine;
import org.series200.machine.devices.CardPunch;
import org.series200.machine.devices.CardReader;
import org.series200.machine.devices.Device;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.devices.DeviceAddress.Kind;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.devices.TapeControl;
import org.series200.machine.devices.TapeDrive;
import org.series200.media.BadInputException;
import org.series200.media.Count;
import org.series200.media.Octal;
import org.series200.media.brt.RunDeck;
import org.series200.media.cards.Card;
import org.series200.media.tape.Reel;

/**
 * A job's machine, the files that its devices stand for, and what an operator does at them. A
 * reader, punch or printer is named by its control's address, and giving it a file installs it. An
 * action that is refused has changed nothing. What was written on a reel, punched or printed goes
 * to its file even after the device has been given another.
 */
public final class Devices {
  private interface Step {
    void take() throws BadInputException;
  }

  private final Job job;
  private final Machine machine;
  private final Peripherals peripherals;
  private final DeviceOutputs outputs;

  /** Every reel that has been mounted. Replaced and never changed, so saving it costs nothing. */
  private List<MountedReel> reels = List.of();

  /** The files that devices only show. Replaced and never changed too. */
  private Map<DeviceAddress, Path> labels = Map.of();

  private @Nullable TapeDrive beingMounted;
  private boolean retired;
  private Consumer<Deed> witness = deed -> {};

  Devices(Job job, Machine machine) {
    this.job = job;
    this.machine = machine;
    peripherals = machine.peripherals();
    outputs = new DeviceOutputs(job, machine);
  }

  public Machine machine() {
    return machine;
  }

  /** Says who is to hear of each action, once it has been taken. */
  public void reportTo(Consumer<Deed> hearer) {
    witness = hearer;
  }

  /** Every device, by kind and then by address. */
  public List<DeviceStatus> status() {
    return peripherals.devices().stream()
        .map(
            device ->
                DeviceStatus.of(
                    device,
                    fileOf(device),
                    device instanceof TapeDrive drive && isAlwaysProtected(drive)))
        .toList();
  }

  /** Names the file of a device whose cards, paper or reel a program's operator sees to. */
  public void label(Device device, Path file) {
    Map<DeviceAddress, Path> more = new HashMap<>(labels);
    more.put(device.address(), file);
    labels = more;
  }

  /** A device that the machine has, for its buttons. */
  public Device device(DeviceAddress address) throws BadInputException {
    return peripherals
        .device(address)
        .orElseThrow(
            () ->
                refusal(
                    address,
                    "the machine has no such device; one is installed when it is given a file"));
  }

  /** Whether there is such a drive, or mounting a reel would install one. */
  public boolean canHave(DriveAddress drive, TapeControl.Width width) {
    Runnable undo = peripherals.save();
    boolean possible = drive.in(peripherals, width).isPresent();
    undo.run();
    return possible;
  }

  /** The tape that a drive takes: half-inch, if its control is still to be installed. */
  public TapeControl.Width width(DriveAddress drive) {
    return peripherals.control(drive.control()) instanceof TapeControl control
        ? control.width()
        : TapeControl.Width.HALF_INCH;
  }

  /** Installs a tape control with no reels, as mounting one would. */
  public void addTapeControl(int control, TapeControl.Width width) throws BadInputException {
    if (peripherals.control(control) != null || peripherals.tapeControl(control, width).isEmpty()) {
      throw new BadInputException(
          "tape control " + Octal.digits(control, 2), "another control has that address");
    }
    witness.accept(
        Deed.of(
            "tape-control",
            Octal.digits(control, 2) + (width == TapeControl.Width.HALF_INCH ? "" : " 3/4")));
  }

  /** In place of any reel that is there. A permitted reel starts blank if there is no file. */
  public void mount(Mount mount) throws BadInputException {
    wholly(
        () -> {
          TapeDrive drive =
              mount
                  .drive()
                  .in(peripherals, mount.width())
                  .orElseThrow(
                      () ->
                          new BadInputException(
                              mount.file().toString(),
                              "drive %s is at the address of a control that is not for this tape"
                                  .formatted(mount.drive())));
          Reel reel = fetch(mount, drive);
          accountForRunTape(drive);
          drive.mount(reel);
        });
    witness.accept(Deed.mounting(mount));
  }

  public void dismount(DriveAddress address) throws BadInputException {
    TapeDrive drive = loaded(address);
    accountForRunTape(drive);
    drive.dismount();
    witness.accept(Deed.of("dismount", address));
  }

  /** Also makes the drive ready. */
  public void rewind(DriveAddress address) throws BadInputException {
    loaded(address).rewindByHand();
    witness.accept(Deed.of("rewind", address));
  }

  /**
   * The PERMIT-PROTECT switch. The tape does not move, and its file is checked for its new role.
   */
  public void setPermit(DriveAddress address, boolean permit) throws BadInputException {
    TapeDrive drive = loaded(address);
    if (drive.reel().orElseThrow().permitted() == permit) {
      return;
    }
    if (isAlwaysProtected(drive)) {
      throw refusal(drive.address(), "the run tape is always protected");
    }
    Mount was = reelOn(drive).orElseThrow().mount();
    var now = new Mount(was.drive(), was.width(), was.file(), permit, was.reading());
    wholly(() -> drive.exchange(fetch(now, drive)));
    witness.accept(Deed.of(permit ? "permit" : "protect", address));
  }

  /** Puts a deck behind the cards in a hopper, or in front of them, and returns it. */
  public List<Card> loadHopper(int control, Path file, Reading reading, boolean inFront)
      throws BadInputException {
    List<Card> deck = new ArrayList<>();
    wholly(
        () -> {
          CardReader reader = peripherals.reader(available(Kind.READER.at(control)));
          deck.addAll(RunDeck.interpreted(job.deck(Role.CARDS, file, reading)));
          if (inFront) {
            reader.addInFront(deck);
          } else {
            reader.add(deck);
          }
          label(reader, file);
        });
    witness.accept(Deed.loading(Kind.READER.at(control), file, reading, inFront));
    return deck;
  }

  /** Puts several decks behind the cards in a hopper. If one is refused, none is loaded. */
  public void loadHopper(int control, List<Path> files) throws BadInputException {
    wholly(
        () -> {
          for (Path file : files) {
            job.deck(Role.CARDS, file, Reading.USUAL);
          }
        });
    for (Path file : files) {
      loadHopper(control, file, Reading.USUAL, false);
    }
  }

  /** Takes so many cards from the front of a hopper, unread. With no count it clears the hopper. */
  public void runOut(int control, OptionalInt count) throws BadInputException {
    var reader = (CardReader) device(Kind.READER.at(control));
    int held = reader.unread();
    reader.runOut(atMost(count.orElse(held), held, reader, "hopper"));
    witness.accept(
        Deed.of(Deed.at("runout", reader.address()), count.isPresent() ? count.getAsInt() : ""));
  }

  /** Puts the last cards that were read back in front of the hopper, in their order. */
  public void refeed(int control, int count) throws BadInputException {
    var reader = (CardReader) device(Kind.READER.at(control));
    reader.refeed(atMost(count, reader.stacked(), reader, "stacker"));
    witness.accept(Deed.of(Deed.at("refeed", reader.address()), count));
  }

  /** Throws away the last cards that were punched, so that they are in no file. */
  public void discard(int control, int count) throws BadInputException {
    var punch = (CardPunch) device(Kind.PUNCH.at(control));
    punch.discard(atMost(count, punch.stacked(), punch, "stacker"));
    witness.accept(Deed.of(Deed.at("discard", punch.address()), count));
  }

  /** Keeps the cards that a punch makes from now on. */
  public void punchTo(int control, Path file) throws BadInputException {
    wholly(() -> outputs.punchTo(peripherals.punch(available(Kind.PUNCH.at(control))), file));
    witness.accept(new Deed(Deed.at("stacker", Kind.PUNCH.at(control)), file, List.of()));
  }

  /** Says that a system program's operator sees to the cards that are punched from now on. */
  public void collectCards() {
    outputs.collectCards(peripherals.punch());
  }

  /** Sends what a printer prints from now on to a file. */
  public void printTo(int control, Path file) throws BadInputException {
    wholly(() -> outputs.printTo(peripherals.printer(available(Kind.PRINTER.at(control))), file));
    witness.accept(new Deed(Deed.at("printer", Kind.PRINTER.at(control)), file, List.of()));
  }

  /** A device's own STOP button. */
  public void stop(DeviceAddress address) throws BadInputException {
    device(address).stop();
    witness.accept(Deed.of("stop", Deed.name(address)));
  }

  /** The manuals' "cycle up". */
  public void restart(DeviceAddress address) throws BadInputException {
    device(address).restart();
    witness.accept(Deed.of("restart", Deed.name(address)));
  }

  /** Types a line to which the typewriter has no objection. */
  public void type(String line) {
    peripherals.typewriter().type(line);
    witness.accept(Deed.of("type", line));
  }

  /** Captures what the machine's own state lacks. Running the result puts it back. */
  public Runnable save() {
    List<MountedReel> savedReels = reels;
    // A drive saves only the reel that is on it.
    List<Runnable> contents = reels.stream().map(reel -> reel.reel().save()).toList();
    Map<DeviceAddress, Path> savedLabels = labels;
    Runnable savedOutputs = outputs.save();
    Runnable claims = job.files().save();
    return () -> {
      reels = savedReels;
      contents.forEach(Runnable::run);
      labels = savedLabels;
      savedOutputs.run();
      claims.run();
    };
  }

  void retire() {
    retired = true;
    outputs.retire();
  }

  /** Says what the machine has made that no file keeps. */
  void account() {
    reels.forEach(reel -> reel.account(reels));
    peripherals.tapeDrives().forEach(this::accountForRunTape);
    outputs.account();
  }

  /** The run tape is the one reel that has no file to answer for it. */
  private void accountForRunTape(TapeDrive drive) {
    long refused = drive.reel().map(Reel::refusedWrites).orElse(0L);
    if (refused > 0 && reelOn(drive).isEmpty()) {
      job.tally(
          drive,
          drive.name()
              + ": warning: "
              + Count.of(refused, "record", "was", "were")
              + " not written, because the run tape is always protected; write on another drive");
    }
  }

  /** If the step is refused, takes back its claims on files and any control that it installed. */
  private void wholly(Step step) throws BadInputException {
    List<Runnable> undo = List.of(peripherals.save(), save());
    try {
      step.take();
    } catch (BadInputException e) {
      undo.forEach(Runnable::run);
      throw e;
    }
  }

  /** Claims and reads a reel's file, for a drive whose present reel is about to make way. */
  private Reel fetch(Mount mount, TapeDrive drive) throws BadInputException {
    beingMounted = drive;
    try {
      var reel =
          new MountedReel(job, machine, mount, drive, other -> retired || other == beingMounted);
      reel.displace(reels);
      reels = Stream.concat(reels.stream(), Stream.of(reel)).toList();
      return reel.reel();
    } finally {
      beingMounted = null;
    }
  }

  private TapeDrive loaded(DriveAddress address) throws BadInputException {
    var drive = (TapeDrive) device(DeviceAddress.of(address));
    if (drive.reel().isEmpty()) {
      throw refusal(drive.address(), "there is no reel on it");
    }
    return drive;
  }

  private Optional<MountedReel> reelOn(TapeDrive drive) {
    return drive
        .reel()
        .flatMap(on -> reels.stream().filter(known -> known.reel() == on).findFirst());
  }

  private boolean isAlwaysProtected(TapeDrive drive) {
    return reelOn(drive).map(MountedReel::isRunTape).orElse(drive.reel().isPresent());
  }

  private @Nullable Path fileOf(Device device) {
    Path label = labels.get(device.address());
    if (device instanceof TapeDrive drive) {
      return drive.reel().isEmpty()
          ? null
          : reelOn(drive).map(reel -> reel.mount().file()).orElse(label);
    }
    return outputs.fileOf(device).orElse(label);
  }

  /** The control's address, if the device is there or could be installed there. */
  private int available(DeviceAddress address) throws BadInputException {
    if (peripherals.control(address.control()) != null && peripherals.device(address).isEmpty()) {
      throw refusal(address, "a control of another kind has that address");
    }
    return address.control();
  }

  private static int atMost(int count, int held, Device device, String place)
      throws BadInputException {
    if (count > held) {
      throw refusal(
          device.address(),
          "its %s holds %s, not %s".formatted(place, Count.of(held, "card"), count));
    }
    return count;
  }

  private static BadInputException refusal(DeviceAddress address, String cause) {
    return new BadInputException(address.toString(), cause);
  }
}
