package org.series200.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.series200.cli.terminal.Terminal;
import org.series200.media.BadInputException;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.job.Copy;
import org.series200.mod1.job.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code h200 copy}. */
@Command(
    name = "copy",
    sortOptions = false,
    description = "Copy a tape or a deck, to the same format or another, with no machine.")
final class CopyCommand extends Subcommand {
  @Parameters(
      paramLabel = "IN",
      description = "A tape (.brt, .tap, .mti, .e11, .tpc, .p7b) or a deck (.pcd, .txt).")
  Path input = Path.of("");

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The copy. Its extension chooses the format; the same extension keeps it.")
  Path output = Path.of("");

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "simh, e11, tpc or p7b: the form of a copy named .tap or .brt.")
  @Nullable TapeFormat format;

  @Option(
      names = "--code",
      paramLabel = "CODE",
      description = "standard (default) or special: the punch code of a deck's data cards.")
  @Nullable CardCode code;

  @Mixin ReadingOptions reading = new ReadingOptions();

  CopyCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int perform(Job job) throws BadInputException {
    boolean deck = DeckFormat.find(input.toString()).isPresent();
    require(
        !deck || (format == null && reading.format == null),
        "--to and --tape-format are for tapes");
    require(deck || code == null, "--code is for decks");
    require(code != CardCode.TRANSCRIPTION, "--code must be standard or special");
    new Copy(input, output, reading.reading(), format, code).prepare(job);
    write(job);
    return Main.DONE;
  }
}
