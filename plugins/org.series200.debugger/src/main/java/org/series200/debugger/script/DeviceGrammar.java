package org.series200.debugger.script;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.devices.DeviceAddress.Kind;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.Faults;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.devices.Printer;
import org.series200.machine.devices.TapeControl;
import org.series200.machine.devices.Typewriter;
import org.series200.media.BadInputException;
import org.series200.media.cards.DeckFormat;
import org.series200.media.host.HostFiles;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.job.Mount;
import org.series200.mod1.job.Reading;

/** Reads the operands of the commands that see to the devices. */
final class DeviceGrammar {
  private static final String WIDE = "3/4";
  private static final int DRIVES = 8;

  private static final Term DRIVE = devices(Kind.DRIVE);
  private static final Term CONTROL = Term.of(Word.Style.DEVICE, "The tape control's address");
  private static final Term WIDTH =
      Term.keyword(WIDE, "Three-quarter-inch tape, and not half-inch");
  private static final Term PERMIT =
      Term.keyword("permit", "Lets the program write on it. A missing file is a blank reel");
  private static final Term SALVAGE =
      Term.keyword("salvage", "Reads what is sound in a damaged file");
  private static final Term FRONT =
      Term.keyword("front", "In front of the cards that are there, and not behind them");
  private static final Term FORMAT =
      Term.of(Word.Style.KEYWORD, "The form of the image")
          .or(
              Stream.of(TapeFormat.values())
                  .map(
                      format ->
                          new Term.Choice(
                              format.id(), "Takes the image to be in the form " + format)));
  private static final Term TAPE =
      Term.file("A tape image", name -> TapeFormat.find(name).isPresent());
  private static final Term DECK =
      Term.file("A card deck", name -> DeckFormat.find(name).isPresent());
  private static final Term PAPER =
      Term.file("A text file for the printing", name -> HostFiles.extension(name).equals("txt"));
  private static final Term CARDS = Term.number("A number of cards, in decimal");
  private static final Term PRINTER_TYPE =
      Term.number("The printer's type")
          .or("206", "The Type 206 printer")
          .or("222", "The Type 222 printer");
  private static final Term TYPED = Term.of(Word.Style.TEXT, "The line to be typed");
  private static final Term FAULT =
      Term.of(Word.Style.KEYWORD, "The kind of fault")
          .or(
              Stream.of(Faults.Kind.values())
                  .map(kind -> new Term.Choice(Term.wordFor(kind), help(kind))));
  private static final Term AFTER =
      Term.keyword("after", "So many operations succeed first. Otherwise none does");
  private static final Term TIMES =
      Term.keyword("times", "So many operations in a row fail. Otherwise one does");
  private static final Term OPERATIONS = Term.number("A number of operations, in decimal");

  private DeviceGrammar() {}

  static Order operands(ScriptCommand command, ScriptLine line) throws BadInputException {
    if (command.device().isPresent()) {
      Word word = line.last();
      return atDevice(
          command,
          new NamedDevice(addressed(command.device().get(), line.textOf(word), line), word),
          line);
    }
    return switch (command) {
      case MOUNT -> mount(line);
      case DISMOUNT, REWIND, PERMIT, PROTECT -> {
        DriveAddress drive = drive(line).address().asDrive();
        yield onDevices(
            line,
            switch (command) {
              case DISMOUNT -> devices -> devices.dismount(drive);
              case REWIND -> devices -> devices.rewind(drive);
              default -> devices -> devices.setPermit(drive, command == ScriptCommand.PERMIT);
            });
      }
      case TAPE_CONTROL -> {
        int control = line.octal(CONTROL, "a tape control's address", 077) & ~Peripherals.INPUT;
        TapeControl.Width width = width(line.optional(WIDTH).isPresent());
        yield onDevices(line, devices -> devices.addTapeControl(control, width));
      }
      case STOP, RESTART -> {
        DeviceAddress device =
            device(line, "reader, punch, printer, typewriter or a drive", Kind.values()).address();
        yield onDevices(
            line,
            command == ScriptCommand.STOP
                ? devices -> devices.stop(device)
                : devices -> devices.restart(device));
      }
      case TYPE -> {
        String text = line.text(TYPED);
        Optional<String> objection = Typewriter.objection(text);
        if (objection.isPresent()) {
          throw line.error(objection.get());
        }
        yield onDevices(line, devices -> devices.type(text));
      }
      case FAULT -> fault(line);
      default -> throw new IllegalArgumentException(command.word());
    };
  }

  private static Order atDevice(ScriptCommand command, NamedDevice device, ScriptLine line)
      throws BadInputException {
    int control = device.address().control();
    return switch (command) {
      case HOPPER -> {
        Set<String> words = line.lastWords(List.of(FRONT, SALVAGE));
        var reading = new Reading(null, words.contains("salvage"));
        Path file = line.file(DECK);
        yield to -> to.devices().loadHopper(control, file, reading, words.contains("front"), line);
      }
      case RUNOUT -> {
        OptionalInt count = cards(line);
        yield onDevices(line, devices -> devices.runOut(control, count));
      }
      case REFEED -> {
        OptionalInt count = cards(line);
        yield to -> to.devices().refeed(control, count, line);
      }
      case STACKER -> {
        Path file = line.file(DECK);
        yield to -> to.devices().punchTo(control, file, line);
      }
      case DISCARD -> {
        int count = cards(line).orElse(1);
        yield onDevices(line, devices -> devices.discard(control, count));
      }
      case PRINTER -> {
        Path file = line.file(PAPER);
        yield to -> to.devices().printTo(control, file, line);
      }
      case PRINTER_TYPE -> {
        Printer.Type type =
            line.choice(PRINTER_TYPE, "206 or 222").equals("206")
                ? Printer.Type.TYPE_206
                : Printer.Type.TYPE_222;
        yield to -> to.devices().setType(device, type, line);
      }
      default -> throw new IllegalArgumentException(command.word());
    };
  }

  private static Order mount(ScriptLine line) throws BadInputException {
    NamedDevice drive = drive(line);
    Set<String> words = line.lastWords(List.of(WIDTH, PERMIT, SALVAGE, FORMAT));
    List<TapeFormat> formats =
        words.stream().flatMap(word -> TapeFormat.withId(word).stream()).toList();
    if (formats.size() > 1) {
      throw line.error("an image has only one format");
    }
    var mount =
        new Mount(
            drive.address().asDrive(),
            width(words.contains(WIDE)),
            line.file(TAPE),
            words.contains("permit"),
            new Reading(formats.isEmpty() ? null : formats.get(0), words.contains("salvage")));
    return to -> to.devices().mount(mount, drive.word(), line);
  }

  private static Order fault(ScriptLine line) throws BadInputException {
    Faults.Kind kind =
        line.word(
            FAULT,
            "read, write, end-of-tape, hole-count, illegal-punch or print",
            word ->
                Stream.of(Faults.Kind.values())
                    .filter(each -> Term.wordFor(each).equals(word))
                    .findFirst());
    NamedDevice device =
        switch (kind) {
          case READ, WRITE, END_OF_TAPE -> drive(line);
          case HOLE_COUNT -> device(line, "reader or punch", Kind.READER, Kind.PUNCH);
          case ILLEGAL_PUNCH -> device(line, "reader", Kind.READER);
          case PRINT -> device(line, "printer", Kind.PRINTER);
        };
    int after = operations(line, AFTER, 0);
    int times = operations(line, TIMES, 1);
    return to -> to.devices().fault(kind, device, after, times, line);
  }

  private static String help(Faults.Kind kind) {
    return switch (kind) {
      case READ -> "A drive has an error in reading";
      case WRITE -> "A drive has an error in writing";
      case END_OF_TAPE -> "A drive meets the end-of-tape marker in writing";
      case HOLE_COUNT -> "The reader or the punch has a hole-count error";
      case ILLEGAL_PUNCH -> "The reader finds an illegal punch";
      case PRINT -> "The printer has an error";
    };
  }

  private static Order onDevices(ScriptLine line, DeviceCommands.Action action) {
    return to -> to.devices().act(line, action);
  }

  private static NamedDevice drive(ScriptLine line) throws BadInputException {
    DriveAddress drive = line.word(DRIVE, DriveAddress.FORM, DriveAddress::parse);
    return new NamedDevice(DeviceAddress.of(drive), line.last());
  }

  /** The device that the next word names: a drive, or a kind with or without an address. */
  private static NamedDevice device(ScriptLine line, String what, Kind... kinds)
      throws BadInputException {
    Kind kind =
        line.word(
            devices(kinds),
            what,
            word -> Stream.of(kinds).filter(each -> names(word, each)).findFirst());
    String word = line.textOf(line.last());
    return new NamedDevice(
        kind == Kind.DRIVE
            ? DeviceAddress.of(DriveAddress.parse(word).orElseThrow())
            : addressed(kind, word, line),
        line.last());
  }

  private static boolean names(String word, Kind kind) {
    return kind == Kind.DRIVE
        ? DriveAddress.parse(word).isPresent()
        : word.replaceFirst(":.*", "").equals(Term.wordFor(kind));
  }

  private static Term devices(Kind... kinds) {
    return Term.of(Word.Style.DEVICE, "A device, with the octal address of its control")
        .or(Stream.of(kinds).flatMap(DeviceGrammar::usual));
  }

  private static Stream<Term.Choice> usual(Kind kind) {
    return kind == Kind.DRIVE
        ? IntStream.range(0, DRIVES)
            .mapToObj(drive -> new Term.Choice(Integer.toString(drive), "Tape drive " + drive))
        : Stream.of(new Term.Choice(Term.wordFor(kind), "The " + kind));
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

  private static TapeControl.Width width(boolean wide) {
    return wide ? TapeControl.Width.THREE_QUARTER_INCH : TapeControl.Width.HALF_INCH;
  }

  private static OptionalInt cards(ScriptLine line) throws BadInputException {
    return line.has(CARDS)
        ? OptionalInt.of((int) line.decimal(CARDS, "a number of cards", 1, Integer.MAX_VALUE))
        : OptionalInt.empty();
  }

  private static int operations(ScriptLine line, Term keyword, int byDefault)
      throws BadInputException {
    return line.optional(keyword).isPresent()
        ? (int) line.decimal(OPERATIONS, "a count", 0, Integer.MAX_VALUE)
        : byDefault;
  }
}
