package org.series200.debugger.script;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.series200.debugger.execution.Execution;
import org.series200.machine.devices.CardDevice;
import org.series200.machine.devices.CardReader;
import org.series200.machine.devices.Device;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.devices.DeviceAddress.Kind;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.Faults;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.devices.Printer;
import org.series200.machine.devices.TapeControl;
import org.series200.machine.devices.TapeDrive;
import org.series200.machine.devices.Typewriter;
import org.series200.media.BadInputException;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Mount;
import org.series200.mod1.job.Reading;

/** The commands of an operator script that see to the devices of one machine. */
final class DeviceCommands {
  private static final String ANY_DEVICE = "reader, punch, printer, typewriter or a drive";

  private static final List<String> MOUNT_WORDS =
      Stream.concat(
              Stream.of("3/4", "permit", "salvage"),
              Stream.of(TapeFormat.values()).map(TapeFormat::id))
          .toList();

  private static final Map<String, Kind> DEVICES =
      Map.of(
          "reader", Kind.READER,
          "punch", Kind.PUNCH,
          "printer", Kind.PRINTER,
          "typewriter", Kind.TYPEWRITER);

  /**
   * The commands that are for one kind of device, and so can take an address: {@code refeed:43}.
   */
  private static final Map<String, Kind> COMMANDS =
      Map.of(
          "hopper", Kind.READER,
          "runout", Kind.READER,
          "refeed", Kind.READER,
          "stacker", Kind.PUNCH,
          "discard", Kind.PUNCH,
          "printer", Kind.PRINTER,
          "printer-type", Kind.PRINTER);

  private interface Action {
    void take() throws BadInputException;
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

  void obey(String command, ScriptLine line) throws BadInputException {
    switch (command) {
      case "mount" -> mount(line);
      case "dismount", "rewind", "permit", "protect" -> obeyAtDrive(command, line);
      case "stop" -> act(line, device(line, ANY_DEVICE, Kind.values())::stop);
      case "restart" -> act(line, device(line, ANY_DEVICE, Kind.values())::restart);
      case "type" -> {
        String text = line.text();
        Optional<String> objection = Typewriter.objection(text);
        if (objection.isPresent()) {
          throw line.error(objection.get());
        }
        act(line, () -> peripherals.typewriter().type(text));
      }
      case "tape-control" -> {
        int control = line.octal("a tape control's address", 077) & ~Peripherals.INPUT;
        TapeControl.Width width =
            line.optional(Map.of("3/4", TapeControl.Width.THREE_QUARTER_INCH))
                .orElse(TapeControl.Width.HALF_INCH);
        act(line, () -> devices.addTapeControl(control, width));
      }
      case "fault" -> fault(line);
      default -> {
        Kind kind = COMMANDS.get(stem(command));
        if (kind == null) {
          throw line.error("unknown command '" + command + "'; h200 operate --help lists them");
        }
        obeyAt(addressed(kind, command, line), stem(command), line);
      }
    }
  }

  private void obeyAt(DeviceAddress device, String command, ScriptLine line)
      throws BadInputException {
    int control = device.control();
    switch (command) {
      case "hopper" -> {
        Set<String> words = line.lastWords(List.of("front", "salvage"));
        var reading = new Reading(null, words.contains("salvage"));
        Path file = files.input(job, line.file(files.folder()));
        act(line, () -> media.loadHopper(control, file, reading, words.contains("front")));
      }
      case "runout" -> {
        OptionalInt count = cards(line);
        act(line, () -> devices.runOut(control, count));
      }
      case "refeed" -> refeed(control, line);
      case "stacker" -> {
        Path file = line.file(files.folder());
        act(line, () -> devices.punchTo(control, file));
      }
      case "discard" -> {
        int count = cards(line).orElse(1);
        act(line, () -> devices.discard(control, count));
      }
      case "printer" -> {
        Path file = line.file(files.folder());
        act(line, () -> devices.printTo(control, file));
      }
      default -> {
        var printer = (Printer) installed(device, line);
        Printer.Type type =
            choice(
                line,
                "206 or 222",
                Map.of("206", Printer.Type.TYPE_206, "222", Printer.Type.TYPE_222));
        act(line, () -> printer.setType(type));
      }
    }
  }

  private void obeyAtDrive(String command, ScriptLine line) throws BadInputException {
    DriveAddress drive = line.word(DriveAddress.FORM, DriveAddress::parse);
    act(
        line,
        switch (command) {
          case "dismount" -> () -> devices.dismount(drive);
          case "rewind" -> () -> devices.rewind(drive);
          default -> () -> devices.setPermit(drive, command.equals("permit"));
        });
  }

  /** With no count it asks for no particular card, so the script goes on if there is none. */
  private void refeed(int control, ScriptLine line) throws BadInputException {
    OptionalInt count = cards(line);
    if (count.isEmpty()
        && peripherals.control(control) instanceof CardReader reader
        && reader.stacked() == 0) {
      job.note(line.place(), "no card has been read, so none is put back");
    } else {
      act(line, () -> devices.refeed(control, count.orElse(1)));
    }
  }

  private void mount(ScriptLine line) throws BadInputException {
    DriveAddress address = line.word(DriveAddress.FORM, DriveAddress::parse);
    Set<String> words = line.lastWords(MOUNT_WORDS);
    boolean wide = words.contains("3/4");
    TapeControl.Width width =
        wide ? TapeControl.Width.THREE_QUARTER_INCH : TapeControl.Width.HALF_INCH;
    if (!devices.canHave(address, width)) {
      throw line.error(
          "there can be no "
              + (wide ? "three-quarter" : "half")
              + "-inch drive there: the control is of another kind, or has fewer drives");
    }
    List<TapeFormat> formats =
        words.stream().flatMap(word -> TapeFormat.withId(word).stream()).toList();
    if (formats.size() > 1) {
      throw line.error("an image has only one format");
    }
    var reading = new Reading(formats.isEmpty() ? null : formats.get(0), words.contains("salvage"));
    Path named = line.file(files.folder());
    boolean permit = words.contains("permit");
    Path file = permit ? named : files.input(job, named);
    act(line, () -> media.mount(new Mount(address, width, file, permit, reading)));
  }

  private void fault(ScriptLine line) throws BadInputException {
    Map<String, Faults.Kind> kinds =
        Stream.of(Faults.Kind.values())
            .collect(
                Collectors.toMap(
                    kind -> kind.name().toLowerCase(Locale.ROOT).replace('_', '-'), kind -> kind));
    Faults.Kind kind =
        choice(line, "read, write, end-of-tape, hole-count, illegal-punch or print", kinds);
    Faults faults =
        switch (kind) {
          case READ, WRITE, END_OF_TAPE -> line.word(DriveAddress.FORM, this::drive).faults();
          case HOLE_COUNT ->
              ((CardDevice) device(line, "reader or punch", Kind.READER, Kind.PUNCH)).faults();
          case ILLEGAL_PUNCH -> ((CardDevice) device(line, "reader", Kind.READER)).faults();
          case PRINT -> ((Printer) device(line, "printer", Kind.PRINTER)).faults();
        };
    int after = optionalCount(line, "after", 0);
    int times = optionalCount(line, "times", 1);
    act(line, () -> faults.inject(kind, after, times));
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
  private Optional<TapeDrive> drive(String text) {
    return DriveAddress.parse(text)
        .flatMap(
            address ->
                Stream.of(TapeControl.Width.values())
                    .flatMap(width -> address.in(peripherals, width).stream())
                    .findFirst());
  }

  /** The device that the next word names: a drive, or a kind with or without an address. */
  private Device device(ScriptLine line, String what, Kind... kinds) throws BadInputException {
    String word = line.word(what);
    Optional<DriveAddress> drive = DriveAddress.parse(word);
    Kind kind = drive.isPresent() ? Kind.DRIVE : DEVICES.get(stem(word));
    if (kind == null || !List.of(kinds).contains(kind)) {
      throw line.error("'" + word + "' is not " + what);
    }
    return installed(
        drive.isPresent() ? DeviceAddress.of(drive.get()) : addressed(kind, word, line), line);
  }

  private Device installed(DeviceAddress address, ScriptLine line) throws BadInputException {
    try {
      return devices.device(address);
    } catch (BadInputException e) {
      throw line.error(e.explanation());
    }
  }

  private static String stem(String word) {
    return word.replaceFirst(":.*", "");
  }

  /** The usual device of a kind, unless the word ends in a colon and an address. */
  private static DeviceAddress addressed(Kind kind, String word, ScriptLine line)
      throws BadInputException {
    int colon = word.indexOf(':');
    String digits = word.substring(colon + 1);
    return colon < 0
        ? kind.usual()
        : kind.at(digits).orElseThrow(() -> line.error("'" + digits + "' is not " + kind.form()));
  }

  private static OptionalInt cards(ScriptLine line) throws BadInputException {
    return line.hasMore()
        ? OptionalInt.of((int) line.decimal("a number of cards", 1, Integer.MAX_VALUE))
        : OptionalInt.empty();
  }

  private static int optionalCount(ScriptLine line, String keyword, int byDefault)
      throws BadInputException {
    return line.optional(Map.of(keyword, true)).isPresent()
        ? (int) line.decimal("a count", 0, Integer.MAX_VALUE)
        : byDefault;
  }

  private static <T> T choice(ScriptLine line, String what, Map<String, T> choices)
      throws BadInputException {
    return line.word(what, word -> Optional.ofNullable(choices.get(word)));
  }

  /** A refusal is reported with the script's line, at the word that was read last. */
  private void act(ScriptLine line, Action action) throws BadInputException {
    line.finish();
    try {
      action.take();
      execution.actedOn();
    } catch (BadInputException e) {
      throw line.error(e.explanation());
    }
  }
}
