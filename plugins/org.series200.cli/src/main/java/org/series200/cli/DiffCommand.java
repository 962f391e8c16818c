package org.series200.cli;

import java.nio.file.Path;
import org.series200.cli.terminal.Terminal;
import org.series200.media.BadInputException;
import org.series200.mod1.compare.Comparison;
import org.series200.mod1.compare.ComparisonText;
import org.series200.mod1.job.Job;
import org.series200.mod1.workshop.RunFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code h200 diff}. */
@Command(
    name = "diff",
    sortOptions = false,
    description =
        "Show the units added, removed, moved and changed between two run tapes or decks.")
final class DiffCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "IMAGE", description = "A run tape or run deck.")
  Path first = Path.of("");

  @Parameters(index = "1", paramLabel = "IMAGE", description = "Another, taken as the later.")
  Path second = Path.of("");

  @Option(
      names = "--all",
      description = "Also show the rows that were only shifted or readdressed.")
  boolean all;

  @Option(
      names = "--monitors",
      description = "Compare two tapes' loader-monitors instead of their programs.")
  boolean monitors;

  @Mixin ReadingOptions reading = new ReadingOptions();

  DiffCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int perform(Job job) throws BadInputException {
    RunFile before = read(job, first);
    RunFile after = read(job, second);
    Comparison comparison =
        monitors ? Comparison.ofMonitors(before, after) : Comparison.of(before, after);
    ComparisonText.of(comparison, all).forEach(line -> terminal.print(line + "\n"));
    if (!terminal.flush()) {
      return Main.BAD_INPUT;
    }
    return comparison.loadsTheSame() ? Main.DONE : Main.IMAGES_DIFFER;
  }

  private RunFile read(Job job, Path image) throws BadInputException {
    RunFile file = RunFile.read(job, image, reading.reading());
    if (monitors && file.monitor().isEmpty()) {
      throw new BadInputException(
          file.name(), "there is no tape loader-monitor here for --monitors to compare");
    }
    return file;
  }
}
