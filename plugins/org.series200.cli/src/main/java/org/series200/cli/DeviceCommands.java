package org.series200.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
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
import org.series200.machine.stops.MachineFault;
import org.series200.media.BadInputException;
import org.series200.media.cards.Card;
import org.series200.media.cards.DeckFormat;
import org.series200.media.tape.Reel;
import org.series200.mod1.operating.OutputFiles;

/** The commands of an operator script that see to the devices of one machine. */
final class DeviceCommands {
  /** A printer file is held in memory until the script ends. */
  private static final int MAX_PRINTED = 1 << 25;

  private final Execution execution;
  private final Peripherals peripherals;
  private final OutputFiles files;

  /** Where the stacker's present file ends, once another has taken over. */
  private AtomicInteger stackerEnd = new AtomicInteger();

  DeviceCommands(Execution execution, OutputFiles files, Consumer<String> standardOutput) {
    this.execution = execution;
    this.files = files;
    peripherals = execution.machine().peripherals();
    Consumer<String> output = text -> standardOutput.accept(execution.replaying() ? "" : text);
    peripherals.printer().printTo(output);
    peripherals.typewriter().printTo(output);
  }

  void obey(String command, ScriptLine line) throws BadInputException {
    switch (command) {
      case "mount" -> mount(line);
      case "hopper" -> {
        Path file = line.file();
        List<Card> deck =
            atLine(
                line, () -> DeckFormat.of(file.toString()).read(file.toString(), files.read(file)));
        act(line, () -> peripherals.reader().add(deck));
      }
      case "stacker" -> stacker(line.file());
      case "printer" -> printer(line.file());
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
    boolean permit = line.endsWith("permit");
    boolean wide = line.endsWith("3/4");
    TapeDrive drive =
        address
            .in(
                peripherals,
                wide ? TapeControl.Width.THREE_QUARTER_INCH : TapeControl.Width.HALF_INCH)
            .orElseThrow(
                () ->
                    line.error(
                        "there can be no "
                            + (wide ? "three-quarter" : "half")
                            + "-inch drive there: the control is of another kind, or has fewer drives"));
    Path file = line.file();
    Reel reel = atLine(line, () -> files.reel(file, permit));
    act(line, () -> drive.mount(reel));
  }

  private void stacker(Path file) throws BadInputException {
    List<Card> all = peripherals.punch().stacker();
    int start = all.size();
    var end = new AtomicInteger(Integer.MAX_VALUE);
    files.deck(file, () -> all.stream().limit(end.get()).skip(start).toList());
    stackerEnd.set(start);
    stackerEnd = end;
  }

  private void printer(Path file) throws BadInputException {
    var printed = new StringBuilder();
    files.text(file, printed);
    execution.include(
        () -> {
          int length = printed.length();
          return () -> printed.setLength(Math.min(length, printed.length()));
        });
    peripherals
        .printer()
        .printTo(
            text -> {
              if (printed.length() > MAX_PRINTED) {
                throw new MachineFault(
                    MachineFault.Kind.NOT_READY,
                    "the printer is out of paper: "
                        + file
                        + " has reached "
                        + (MAX_PRINTED >> 20)
                        + " MB");
              }
              printed.append(text);
            });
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

  private interface FileAccess<T> {
    T get() throws BadInputException;
  }

  /** A fault in a file is reported with the script's line that named the file. */
  private static <T> T atLine(ScriptLine line, FileAccess<T> access) throws BadInputException {
    try {
      return access.get();
    } catch (BadInputException e) {
      throw line.error(e.explanation());
    }
  }
}
