package org.series200.debugger.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.debugger.changes.Subject;
import org.series200.debugger.script.ScriptOperator.Kind;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.memory.Memory;
import org.series200.machine.processor.Model;
import org.series200.machine.processor.Registers;
import org.series200.media.BadInputException;
import org.series200.media.Octal;
import org.series200.mod1.job.Installation;
import org.series200.mod1.running.Runner;

/**
 * Reads the lines of an operator script, for the interpreter and for the editor alike. Reading
 * changes nothing and opens no file. It finds every fault that can be told from the text and the
 * size of memory; the rest are for the {@link Order} to find. {@link DeviceGrammar} is its other
 * half.
 */
final class Grammar {
  /** Gives the address that a tag stands for, or the line's error. */
  interface TagValues {
    Tags.Address of(Tags.Written tag, ScriptLine line) throws BadInputException;
  }

  private static final int MAX_TRACED = 100_000;

  private static final Term COMMAND =
      Term.of(Word.Style.COMMAND, "A command")
          .or(
              Stream.of(ScriptCommand.values())
                  .map(command -> new Term.Choice(command.word(), command.help())));

  private static final Term SIZE =
      Term.number("The size of memory, " + Memory.SIZES)
          .or(
              IntStream.of(4, 8, 16, 32, 64, 128, 256)
                  .mapToObj(size -> new Term.Choice(size + "k", size * 1024 + " characters")));
  private static final Term MODEL =
      Term.number("The model")
          .or(
              Stream.of(Model.values())
                  .map(model -> new Term.Choice(model.number(), "Model " + model.number())));
  private static final Term CONTROL =
      Term.of(Word.Style.DEVICE, "The control to read from")
          .or(Octal.digits(Peripherals.TAPE | Peripherals.INPUT, 2), "Tape drive 0")
          .or(Octal.digits(Peripherals.CARD_READER, 2), "The card reader");
  private static final Term MODE =
      Term.number("The addressing mode")
          .or(
              Stream.of(AddressMode.values())
                  .map(
                      mode ->
                          new Term.Choice(
                              Integer.toString(mode.length()),
                              "Addresses of " + mode.length() + " characters")));
  private static final Term SWITCH = Term.number("A SENSE switch, from 1 to 8");
  private static final Term ON_OFF =
      Term.keyword("on", "Turns the switch on").or("off", "Turns the switch off");
  private static final Term ASPECT =
      Term.keyword("data", "Only a change of the data bits")
          .or("marks", "Only a change of the punctuation");
  private static final Term ADDRESS = Term.number("An address");
  private static final Term VALUE = Term.number("The register's value");
  private static final Term CHARACTER =
      Term.number(
          "A character, in octal. A third digit in front is 0 for no mark, 1 for a word mark, 2 for an item mark or 3 for a record mark");
  private static final Term LOCATIONS = Term.number("A number of locations, in decimal");
  private static final Term INSTRUCTIONS = Term.number("A number of instructions, in decimal");
  private static final Term EXPECTED =
      Term.of(Word.Style.TEXT, "The text to look for in the output");

  private final TagValues tags;
  private int memorySize;

  Grammar(int memorySize, TagValues tags) {
    this.memorySize = memorySize;
    this.tags = tags;
  }

  /** The line must not be a comment. After {@code machine}, later lines are read for its memory. */
  Order read(ScriptLine line) throws BadInputException {
    String word = line.word(COMMAND, "a command");
    ScriptCommand command =
        ScriptCommand.named(word)
            .orElseThrow(
                () -> line.error("unknown command '" + word + "'; h200 operate --help lists them"));
    line.accept(COMMAND.style(), command.explanation());
    Order order = operands(command, line);
    line.finish();
    return order;
  }

  private Order operands(ScriptCommand command, ScriptLine line) throws BadInputException {
    return switch (command) {
      case MACHINE -> machine(line);
      case INITIALIZE -> to -> to.act(machine -> machine.panel().initialize());
      case INTERRUPT -> to -> to.act(machine -> machine.panel().interrupt());
      case BOOTSTRAP -> {
        int control = line.octal(CONTROL, "a control's address", 077);
        Tags.Address address = address(line);
        yield to -> to.bootstrap(control, to.locate(address, line));
      }
      case ADMODE -> {
        AddressMode mode = mode(line);
        yield to -> to.act(machine -> machine.registers().setMode(mode));
      }
      case SENSE -> {
        int number = (int) line.decimal(SWITCH, "a SENSE switch", 1, 8);
        boolean on = line.choice(ON_OFF, "on or off").equals("on");
        yield to -> to.act(machine -> machine.registers().setSense(number, on));
      }
      case ENTER -> enter(line);
      case DISPLAY -> display(line);
      case DISASSEMBLE -> disassemble(line);
      case LAST -> last(line);
      case TRACE -> {
        int most = (int) instructions(line, 1, MAX_TRACED);
        yield to -> to.trace(most);
      }
      case DUMP -> line.has(ADDRESS) ? dump(line) : Interpreter::dump;
      case STATUS -> Interpreter::status;
      case BREAK, UNBREAK -> {
        Tags.Address address = address(line);
        yield to -> to.breakpoint(address, command == ScriptCommand.BREAK);
      }
      case RUN -> {
        boolean limited = line.has(INSTRUCTIONS);
        long limit = limited ? instructions(line, 0, Long.MAX_VALUE) : Runner.DEFAULT_LIMIT;
        yield to -> to.operator().press(limited ? Kind.LIMITED_RUN : Kind.RUN, line.place(), limit);
      }
      case STEP -> {
        long count = instructions(line, 0, Long.MAX_VALUE);
        yield to -> to.operator().press(Kind.STEP, line.place(), count);
      }
      case BACK -> {
        long count = instructions(line, 0, Long.MAX_VALUE);
        yield to -> to.back(count, line);
      }
      case EXPECT -> expect(line);
      default -> DeviceGrammar.operands(command, line);
    };
  }

  private Order machine(ScriptLine line) throws BadInputException {
    int size = line.word(SIZE, "a memory size: " + Memory.SIZES, Memory::parseSize);
    Model model =
        line.has(MODEL)
            ? line.word(MODEL, "a model: 200, 1200 or 2200", Model::ofNumber)
            : Model.H2200;
    memorySize = size;
    return to -> to.install(Installation.bare(model, size));
  }

  private Order enter(ScriptLine line) throws BadInputException {
    Optional<Integer> register = RegisterNames.read(line);
    if (register.isPresent()) {
      Tags.Address value = address(line, VALUE, "a register's value", Registers.MAX_VALUE);
      return to -> {
        int located = to.locate(value, line);
        to.act(machine -> machine.registers().set(register.get(), located));
      };
    }
    Tags.Address address = address(line);
    List<String> characters = new ArrayList<>();
    do {
      characters.add(
          line.word(
              CHARACTER,
              "a character: three octal digits with the punctuation (0-3) first, or two",
              word -> Optional.of(word).filter(digits -> digits.matches("[0-3]?[0-7]{2}"))));
      if (address.value() + characters.size() > memorySize) {
        throw line.error("this character would be beyond memory");
      }
    } while (line.has(CHARACTER));
    return to -> to.enter(to.locate(address, line), characters);
  }

  private Order display(ScriptLine line) throws BadInputException {
    Optional<Integer> register = RegisterNames.read(line);
    if (register.isPresent()) {
      return to -> to.displayRegister(register.get());
    }
    Tags.Address address = address(line);
    int count = locations(line, address);
    return to -> to.display(to.locate(address, line), count);
  }

  private Order disassemble(ScriptLine line) throws BadInputException {
    Tags.Address address = address(line);
    int count = (int) instructions(line, 1, Memory.MAX_SIZE);
    AddressMode mode = line.has(MODE) ? mode(line) : null;
    return to -> to.disassemble(to.locate(address, line), count, mode);
  }

  private Order last(ScriptLine line) throws BadInputException {
    Subject.Aspect aspect =
        line.lastWord(ASPECT)
            .map(word -> word.equals("marks") ? Subject.Aspect.MARKS : Subject.Aspect.DATA)
            .orElse(Subject.Aspect.ANY);
    Tags.Address address = address(line);
    int count = locations(line, address);
    return to -> to.last(to.locate(address, line), count, aspect);
  }

  private Order dump(ScriptLine line) throws BadInputException {
    Tags.Address address = address(line);
    int count = locations(line, address);
    return to -> to.dumpLocations(to.locate(address, line), count);
  }

  private static Order expect(ScriptLine line) throws BadInputException {
    String text = line.text(EXPECTED).strip();
    if (text.isEmpty()) {
      throw line.error("the text to expect is missing");
    }
    return to -> to.expect(text, line);
  }

  /**
   * A tag's value is held against the count only afterwards, so that the first message needs none.
   */
  private int locations(ScriptLine line, Tags.Address first) throws BadInputException {
    if (!line.has(LOCATIONS)) {
      return 1;
    }
    String what = "a count within memory";
    int most = memorySize - first.value();
    int count = (int) line.decimal(LOCATIONS, what, 1, first.tag().isEmpty() ? most : memorySize);
    if (count > most) {
      throw line.error("'" + count + "' is not " + ScriptLine.range(what, 1, most));
    }
    return count;
  }

  private Tags.Address address(ScriptLine line) throws BadInputException {
    return address(line, ADDRESS, "an address", memorySize - 1);
  }

  private Tags.Address address(ScriptLine line, Term term, String what, int most)
      throws BadInputException {
    if (!line.nextBeginsWithLetter()) {
      return new Tags.Address(line.octal(term, what, most));
    }
    Tags.Written tag = Tags.Written.read(line, term, what, most);
    line.accept(
        Word.Style.TAG, "A tag or an index register. Its value is looked up when the script runs");
    return tags.of(tag, line);
  }

  private static AddressMode mode(ScriptLine line) throws BadInputException {
    return AddressMode.ofLength(line.decimal(MODE, "an addressing mode", 2, 4)).orElseThrow();
  }

  /** One, if there is no count. */
  private static long instructions(ScriptLine line, long least, long most)
      throws BadInputException {
    return line.has(INSTRUCTIONS) ? line.decimal(INSTRUCTIONS, "a count", least, most) : 1;
  }
}
