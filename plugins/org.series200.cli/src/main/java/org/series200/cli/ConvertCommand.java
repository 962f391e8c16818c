package org.series200.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.series200.cli.terminal.Terminal;
import org.series200.debugger.execution.Execution;
import org.series200.machine.devices.TapeControl;
import org.series200.media.BadInputException;
import org.series200.media.cards.CardCode;
import org.series200.mod1.job.Job;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.scope.Conversion;
import org.series200.mod1.scope.ScopeOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code h200 convert}. */
@Command(
    name = "convert",
    sortOptions = false,
    description = "Run SCOPE, to convert between cards, tape and print.")
final class ConvertCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "CONVERSION",
      description = "card-to-tape, tape-to-printer or tape-to-punch.")
  Conversion.Kind kind = Conversion.Kind.CARD_TO_TAPE;

  @Parameters(index = "1", paramLabel = "IN", description = "A deck or a tape.")
  Path input = Path.of("");

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The tape, printer file or deck to write.")
  Path output = Path.of("");

  @Option(
      names = "--tape-width",
      paramLabel = "WIDTH",
      description = "1/2 (default) for Series 200 format, or 3/4 for H-800/1800 format.")
  TapeControl.Width width = TapeControl.Width.HALF_INCH;

  @Option(
      names = "--code",
      paramLabel = "CODE",
      description = "standard (default), special or transcription.")
  CardCode code = CardCode.STANDARD;

  @Option(
      names = "--spacing",
      paramLabel = "N",
      description =
          "Print a tape that has no control characters, spacing N lines (0-15) after each record.")
  @Nullable Integer spacing;

  @Option(
      names = "--all-files",
      description = "Go on past tape marks and terminating records, to the end of the input.")
  boolean allFiles;

  @Mixin ReadingOptions reading = new ReadingOptions();
  @Mixin ProfileOptions profile = new ProfileOptions();

  ConvertCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int perform(Job job) throws BadInputException {
    require(
        spacing == null || kind == Conversion.Kind.TAPE_TO_PRINTER,
        "--spacing is for tape-to-printer");
    require(
        spacing == null || (spacing >= 0 && spacing <= Conversion.MAX_SPACING),
        "--spacing must be from 0 to 15");
    var conversion =
        new Conversion(
            kind,
            input,
            output,
            width,
            code,
            spacing == null ? OptionalInt.empty() : OptionalInt.of(spacing),
            allFiles,
            reading.reading());
    ReadyJob ready = ScopeOperator.setUp(job, List.of(conversion), operation -> {});
    if (profile.file == null) {
      return report(carryOut(ready, ScopeOperator.LIMIT));
    }
    Execution execution = Execution.of(ready);
    profile.attach(job, execution, "SCOPE, " + kind.id() + " of " + input);
    execution.reportTo(attend());
    return report(execution.carryOut(job, ScopeOperator.LIMIT));
  }

  /** Scripts rely on this command's status for it. */
  @Override
  boolean clashIsBadInput() {
    return true;
  }
}
