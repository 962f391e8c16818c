package org.series200.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.media.cards.Card;
import org.series200.media.cards.DeckFormat;
import org.series200.media.host.FileIdentity;
import org.series200.media.host.Replacement;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.operating.Call;
import org.series200.mod1.punch.Directors;
import org.series200.mod1.punch.PunchRun;
import picocli.CommandLine.Command;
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

  private final Terminal terminal;

  PunchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws BadInputException {
    require(selected.isEmpty() == (directors != null), "give either --select or --directors");
    require(tapes.size() <= PunchRun.MAX_INPUTS, "BRT Punch C takes at most six tapes");
    require(
        Stream.concat(tapes.stream(), Stream.ofNullable(directors))
            .noneMatch(input -> FileIdentity.same(input, output)),
        "the output would replace an input");
    DeckFormat format = DeckFormat.of(output.toString());
    List<List<TapeRecord>> inputs = new ArrayList<>();
    for (Path tape : tapes) {
      inputs.add(TapeFormat.load(tape));
    }
    var written = new Directors(inputs);
    selected.forEach(written::select);
    try {
      List<Card> deck =
          PunchRun.punch(
              inputs,
              directors == null ? written.cards() : DeckFormat.load(directors),
              () -> false);
      Replacement.write(output, format.write(output.toString(), deck));
      return Main.DONE;
    } catch (PunchRun.Stopped e) {
      terminal.explain(String.valueOf(e.getMessage()));
      return Main.STOPPED_SHORT;
    }
  }
}
