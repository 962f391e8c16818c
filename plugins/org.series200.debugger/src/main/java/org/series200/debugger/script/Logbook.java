package org.series200.debugger.script;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Execution;
import org.series200.machine.Machine;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.memory.Memory;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.Octal;
import org.series200.mod1.job.Deed;
import org.series200.mod1.running.Runner;

/**
 * What an operator has done to a machine since it was switched on, as a script that does it again.
 * It goes back with the machine. Whichever view stores in memory or a register, the entry is found
 * by comparing the machine before and after.
 */
final class Logbook implements Execution.Follower {
  private static final int REGISTERS = 64;
  private static final int SWITCHES = 8;
  private static final int CHARACTERS_TO_A_LINE = 16;

  /** The entries are linked backwards, so that saving them costs nothing. */
  private record Entry(Deed deed, @Nullable Entry earlier) {}

  private final Machine machine;
  private @Nullable Entry last;

  /** The count of instructions that the entries lead to. */
  private long logged;

  /** Enters how the machine differs from what it was when the act began. */
  private Runnable differences = () -> {};

  Logbook(Machine machine) {
    this.machine = machine;
  }

  /** The command accounts for all that its act has changed. */
  void note(Deed deed) {
    differences = () -> {};
    last = new Entry(deed, last);
  }

  void note(String command) {
    note(new Deed(command, null, List.of()));
  }

  /** {@code naming} gives the name by which the script is to know a file. */
  String script(UnaryOperator<Path> naming) {
    Runnable undo = save();
    catchUp();
    Deque<String> lines = new ArrayDeque<>(List.of("status"));
    for (Entry entry = last; entry != null; entry = entry.earlier) {
      lines.addFirst(line(entry.deed, naming));
    }
    undo.run();
    lines.addFirst("machine " + machine.memory().size() + " " + machine.model().number());
    lines.addFirst("# What the operator did in the machine room, from the switching on.");
    return String.join("\n", lines) + "\n";
  }

  private static String line(Deed deed, UnaryOperator<Path> naming) {
    Stream<String> file =
        Stream.ofNullable(deed.file())
            .map(naming)
            .map(Path::toString)
            .map(name -> name.matches("[^\\s\"]*") ? name : '"' + name + '"');
    return Stream.of(Stream.of(deed.command().stripTrailing()), file, deed.options().stream())
        .flatMap(words -> words)
        .collect(Collectors.joining(" "));
  }

  @Override
  public void follow(Execution.Event event) {
    Stop stop = event.stop();
    if (stop instanceof Stop.Halt || stop instanceof Stop.NotReady || stop instanceof Stop.Fault) {
      // An instruction that fails is not counted, and yet must be tried: it may leave a read
      // waiting.
      long limit = machine.instructions() - logged + 1;
      logged = machine.instructions();
      note(limit < Runner.DEFAULT_LIMIT ? "run" : "run " + limit);
      if (stop instanceof Stop.Halt) {
        note("expect " + stop.explanation());
      }
    }
  }

  @Override
  public void acting() {
    catchUp();
    Registers registers = machine.registers();
    byte[] memory = machine.memory().cells().clone();
    int[] values = IntStream.range(0, REGISTERS).map(registers::get).toArray();
    List<Boolean> sense = IntStream.rangeClosed(1, SWITCHES).mapToObj(registers::sense).toList();
    AddressMode mode = registers.mode();
    differences =
        () -> {
          noteMemory(memory);
          IntStream.range(0, REGISTERS)
              .filter(number -> registers.get(number) != values[number])
              .forEach(
                  number ->
                      note(
                          "enter %s %o"
                              .formatted(RegisterNames.of(number), registers.get(number))));
          IntStream.rangeClosed(1, SWITCHES)
              .filter(number -> registers.sense(number) != sense.get(number - 1))
              .forEach(
                  number -> note("sense " + number + (registers.sense(number) ? " on" : " off")));
          if (registers.mode() != mode) {
            note("admode " + registers.mode().length());
          }
        };
  }

  @Override
  public void actedOn() {
    differences.run();
    differences = () -> {};
  }

  @Override
  public Runnable save() {
    Entry savedLast = last;
    long savedLogged = logged;
    return () -> {
      last = savedLast;
      logged = savedLogged;
    };
  }

  /** Enters the instructions up to a breakpoint, STOP, INSTRUCT, or an act while running. */
  private void catchUp() {
    if (machine.instructions() > logged) {
      note("step " + (machine.instructions() - logged));
      logged = machine.instructions();
    }
  }

  private void noteMemory(byte[] before) {
    Memory memory = machine.memory();
    int address = 0;
    while (address < before.length) {
      int count = 0;
      while (count < CHARACTERS_TO_A_LINE
          && address + count < before.length
          && memory.get(address + count) != (before[address + count] & 0377)) {
        count++;
      }
      if (count > 0) {
        note("enter %o %s".formatted(address, Octal.punctuated(memory.get(address, count))));
      }
      address += Math.max(1, count);
    }
  }
}
