package org.series200.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.machine.Machine;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.Typewriter;
import org.series200.machine.memory.Memory;
import org.series200.machine.processor.Model;
import org.series200.media.BadInputException;
import org.series200.mod1.operating.Installation;
import org.series200.mod1.operating.OutputFiles;
import picocli.CommandLine.Option;

/** The options of {@code h200 run} that describe the machine and what is on its devices. */
final class MachineOptions {
  @Option(
      names = "--tape",
      paramLabel = "DRIVE=FILE",
      description = "Mount a reel, protected. DRIVE is 0-7, or CONTROL:DRIVE. May be repeated.")
  Map<DriveAddress, Path> tapes = new LinkedHashMap<>();

  @Option(
      names = "--permit",
      paramLabel = "DRIVE",
      description = "Let the program write on that reel, creating its file if need be.")
  List<DriveAddress> permitted = new ArrayList<>();

  @Option(
      names = "--punch",
      paramLabel = "FILE",
      description = "Where punched cards go (.txt, .pcd).")
  @Nullable Path punch;

  @Option(
      names = "--type",
      paramLabel = "TEXT",
      description = "A line for the console typewriter. May be repeated.")
  List<String> typed = new ArrayList<>();

  @Option(
      names = "--sense",
      paramLabel = "N",
      split = ",",
      description = "SENSE switches to turn on.")
  List<Integer> sense = new ArrayList<>();

  @Option(names = "--model", paramLabel = "MODEL", description = "200, 1200 or 2200 (default).")
  Model model = Model.H2200;

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description = "Characters of memory, such as 32768 or 32K. Default: 262144.")
  String memory = Integer.toString(Memory.MAX_SIZE);

  void check(Subcommand command, List<Path> inputs) {
    command.require(Memory.parseSize(memory).isPresent(), "--memory must be " + Memory.SIZES);
    command.require(
        sense.stream().allMatch(number -> number >= 1 && number <= 8),
        "SENSE switches are numbered from 1 to 8");
    command.require(
        tapes.keySet().containsAll(permitted), "--permit needs a --tape for the same drive");
    typed.forEach(
        line ->
            Typewriter.objection(line)
                .ifPresent(objection -> command.require(false, "--type: " + objection)));
    List<Path> read = new ArrayList<>(inputs);
    List<Path> written = new ArrayList<>(Stream.ofNullable(punch).toList());
    tapes.forEach((drive, file) -> (permitted.contains(drive) ? written : read).add(file));
    command.requireDistinct(read, written);
  }

  Machine machine(OutputFiles files) throws BadInputException {
    List<Installation.Mount> reels =
        tapes.entrySet().stream()
            .map(
                tape ->
                    new Installation.Mount(
                        tape.getKey(), tape.getValue(), permitted.contains(tape.getKey())))
            .toList();
    Machine machine =
        new Installation(model, Memory.parseSize(memory).orElseThrow(), sense, reels, punch)
            .machine(files);
    typed.forEach(machine.peripherals().typewriter()::type);
    return machine;
  }

  void reportLostCards(Machine machine, Terminal terminal) {
    int punched = machine.peripherals().punch().stacker().size();
    if (punch == null && punched > 0) {
      terminal.explain(
          "note: " + punched + " punched cards were not kept; --punch FILE keeps them");
    }
  }
}
