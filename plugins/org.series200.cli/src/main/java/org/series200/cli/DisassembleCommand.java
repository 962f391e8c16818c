package org.series200.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.series200.cli.terminal.Terminal;
import org.series200.media.BadInputException;
import org.series200.media.brt.ProgramUnit;
import org.series200.mod1.job.Job;
import org.series200.mod1.recovery.Recovery;
import org.series200.mod1.recovery.SourceFolder;
import org.series200.mod1.workshop.RunFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code h200 disassemble}. */
@Command(
    name = "disassemble",
    sortOptions = false,
    description = "Turn a run tape or run deck back into Easycoder sources.")
final class DisassembleCommand extends Subcommand {
  @Parameters(
      paramLabel = "IMAGE",
      description = "A tape (.brt, .tap, .mti, .e11, .tpc, .p7b) or a deck (.pcd, .txt).")
  Path image = Path.of("");

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder for the sources. It is made if need be; no file in it is replaced.")
  Path folder = Path.of("");

  @Option(names = "--with-monitor", description = "Disassemble a tape's loader-monitor too.")
  boolean withMonitor;

  @Mixin ReadingOptions reading = new ReadingOptions();

  DisassembleCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int perform(Job job) throws BadInputException {
    RunFile file = RunFile.read(job, image, reading.reading());
    List<ProgramUnit> units = new ArrayList<>();
    if (withMonitor) {
      file.monitor().forEach(monitor -> units.add(monitor.unit()));
    }
    if (withMonitor && units.isEmpty()) {
      job.note(
          file.name(), "there is no tape loader-monitor here for --with-monitor to disassemble");
    }
    units.addAll(file.programUnits());
    if (units.isEmpty() && !file.monitor().isEmpty()) {
      throw new BadInputException(
          file.name(), "the tape holds only a loader-monitor; --with-monitor disassembles that");
    }
    Recovery recovery = Recovery.of(file.name(), units);
    SourceFolder.prepare(job, recovery, folder);
    write(job);
    recovery.summary().forEach(line -> terminal.print(line + "\n"));
    return Main.DONE;
  }
}
