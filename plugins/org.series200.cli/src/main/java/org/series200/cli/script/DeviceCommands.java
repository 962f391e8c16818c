package org.series200.cli.script;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.series200.debugger.execution.Execution;
import org.series200.machine.devices.CardDevice;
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
import org.series200.mod1.job.Mount;
import org.series200.mod1.job.Reading;

/** The commands of an operator script that see to the devices of one machine. */
final class DeviceCommands {
  private static final List<String> MOUNT_WORDS =
      Stream.concat(
              Stream.of("3/4", "permit", "salvage"),
              Stream.of(TapeFormat.values()).map(TapeFormat::id))
          .toList();

  private final Execution execution;
  private final Peripherals peripherals;
  private final Devices devices;

  DeviceCommands(Execution execution, Devices devices) {
    this.execution = execution;
    this.devices = devices;
    peripherals = devices.machine().peripherals();
  }

  void obey(String command, ScriptLine line) throws BadInputException {
    switch (command) {
      case "mount" -> mount(line);
      case "hopper" -> {
        var reading = new Reading(null, line.endsWith("salvage"));
        withFile(line, file -> devices.loadHopper(file, reading));
      }
      case "stacker" -> withFile(line, devices::punchTo);
      case "printer" -> withFile(line, devices::printTo);
      case "printer-type" -> {
        Printer.Type type =
            choice(
                line,
                "206 or 222",
                Map.of("206", Printer.Type.TYPE_206, "222", Printer.Type.TYPE_222));
        act(line, () -> peripherals.printer().setType(type));
      }
      case "type" -> {
        String text = line.text();
        Optional<String> objection = Typewriter.objection(text);
        if (objection.isPresent()) {
          throw line.error(objection.get());
        }
        act(line, () -> peripherals.typewriter().type(text));
      }
      case "refeed" -> act(line, peripherals.reader()::refeed);
      case "restart" -> act(line, cardDevice(line)::restart);
      case "fault" -> fault(line);
      default ->
          throw line.error("unknown command '" + command + "'; h200 operate --help lists them");
    }
  }

  private void mount(ScriptLine line) throws BadInputException {
    DriveAddress address = line.word(DriveAddress.FORM, DriveAddress::parse);
    Set<String> words = line.lastWords(MOUNT_WORDS);
    boolean wide = words.contains("3/4");
    TapeControl.Width width =
        wide ? TapeControl.Width.THREE_QUARTER_INCH : TapeControl.Width.HALF_INCH;
    if (address.in(peripherals, width).isEmpty()) {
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
    withFile(
        line,
        file -> devices.mount(new Mount(address, width, file, words.contains("permit"), reading)));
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
          case HOLE_COUNT -> cardDevice(line).faults();
          case ILLEGAL_PUNCH ->
              choice(line, "reader", Map.of("reader", peripherals.reader().faults()));
          case PRINT -> choice(line, "printer", Map.of("printer", peripherals.printer().faults()));
        };
    int after = optionalCount(line, "after", 0);
    int times = optionalCount(line, "times", 1);
    act(line, () -> faults.inject(kind, after, times));
  }

  private Optional<TapeDrive> drive(String text) {
    return DriveAddress.parse(text)
        .flatMap(
            address ->
                Stream.of(TapeControl.Width.values())
                    .flatMap(width -> address.in(peripherals, width).stream())
                    .findFirst());
  }

  private CardDevice cardDevice(ScriptLine line) throws BadInputException {
    return choice(
        line,
        "reader or punch",
        Map.of("reader", peripherals.reader(), "punch", peripherals.punch()));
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

  private void act(ScriptLine line, Runnable action) throws BadInputException {
    line.finish();
    execution.act(machine -> action.run());
  }

  private interface FileAction {
    void take(Path file) throws BadInputException;
  }

  /** A fault in a file is reported with the script's line that named the file. */
  private void withFile(ScriptLine line, FileAction action) throws BadInputException {
    Path file = line.file();
    try {
      action.take(file);
      execution.actedOn();
    } catch (BadInputException e) {
      throw line.error(e.explanation());
    }
  }
}
