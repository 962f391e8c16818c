package org.series200.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.TapeControl;
import org.series200.machine.devices.Typewriter;
import org.series200.machine.memory.Memory;
import org.series200.machine.processor.Model;
import org.series200.mod1.job.Installation;
import org.series200.mod1.job.Mount;
import org.series200.mod1.job.Reading;
import picocli.CommandLine.Option;

/** The options of {@code h200 run} that describe the machine and what is on its devices. */
final class MachineOptions {
  /** The value of {@code --tape}. */
  record Tape(DriveAddress drive, Path file) {}

  @Option(
      names = "--tape",
      paramLabel = "DRIVE=FILE",
      description = "Mount a reel, protected. DRIVE is 0-7, or CONTROL:DRIVE. May be repeated.")
  List<Tape> tapes = new ArrayList<>();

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

  void check(Subcommand command) {
    command.require(Memory.parseSize(memory).isPresent(), "--memory must be " + Memory.SIZES);
    command.require(
        sense.stream().allMatch(number -> number >= 1 && number <= 8),
        "SENSE switches are numbered from 1 to 8");
    Set<DriveAddress> drives = new HashSet<>();
    for (Tape tape : tapes.stream().distinct().toList()) {
      command.require(drives.add(tape.drive()), "--tape puts two reels on drive " + tape.drive());
    }
    command.require(drives.containsAll(permitted), "--permit needs a --tape for the same drive");
    typed.forEach(
        line ->
            Typewriter.objection(line)
                .ifPresent(objection -> command.require(false, "--type: " + objection)));
  }

  Installation installation(Reading reading) {
    List<Mount> reels =
        tapes.stream()
            .distinct()
            .map(
                tape ->
                    new Mount(
                        tape.drive(),
                        TapeControl.Width.HALF_INCH,
                        tape.file(),
                        permitted.contains(tape.drive()),
                        reading))
            .toList();
    return new Installation(model, Memory.parseSize(memory).orElseThrow(), sense, reels, punch);
  }
}
