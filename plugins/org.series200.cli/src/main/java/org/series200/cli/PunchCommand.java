package org.series200.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.series200.cli.terminal.Terminal;
import org.series200.media.BadInputException;
import org.series200.mod1.job.Job;
import org.series200.mod1.operating.Call;
import org.series200.mod1.punch.PunchOperator;
import org.series200.mod1.punch.PunchRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code h200 punch}. */
@Command(
    name = "punch",
    sortOptions = false,
    description = "Run BRT Punch C, to make a run deck from units on run tapes.")
final class PunchCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "BRT",
      description = "Up to six run tapes. Directors number them from 1.")
  List<Path> tapes = new ArrayList<>();

  @Option(
      names = "--select",
      arity = "1..*",
      paramLabel = "UNIT",
      description =
          "PROGRAM:SEGMENT, or PROGRAM for all its segments, from the first tape that has it.")
  List<Call> selected = new ArrayList<>();

  @Option(
      names = "--directors",
      paramLabel = "FILE",
      description = "A director file of your own (.txt, .pcd).")
  @Nullable Path directors;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DECK",
      description = "The deck to write (.pcd, .txt).")
  Path output = Path.of("");

  @Mixin ReadingOptions reading = new ReadingOptions();

  PunchCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int perform(Job job) throws BadInputException {
    require(selected.isEmpty() == (directors != null), "give either --select or --directors");
    require(tapes.size() <= PunchOperator.MAX_INPUTS, "BRT Punch C takes at most six tapes");
    var request = new PunchRequest(tapes, selected, directors, output, reading.reading());
    return report(carryOut(request.setUp(job), PunchOperator.LIMIT));
  }
}
