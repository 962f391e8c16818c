package org.series200.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.series200.cli.terminal.Terminal;
import org.series200.media.BadInputException;
import org.series200.media.cards.CardCode;
import org.series200.mod1.job.Job;
import org.series200.mod1.loader.MonitorChoice;
import org.series200.mod1.loader.MonitorName;
import org.series200.mod1.workshop.UnitPattern;
import org.series200.mod1.workshop.Update;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code h200 update}. */
@Command(
    name = "update",
    sortOptions = false,
    description = "Make one run tape or deck from the units of several, without assembling.",
    footer =
        "%nA UNIT is PROGRAM:SEGMENT, or PROGRAM for all its segments. With /CODES after it, only the units of that visibility are meant.")
final class UpdateCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "IMAGE",
      description =
          "Run tapes and decks. A unit with the names and visibility of an earlier image's replaces it; others follow.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A tape (.brt, .tap, .mti, .e11, .tpc, .p7b) or a deck (.pcd, .txt).")
  Path output = Path.of("");

  @Option(
      names = "--monitor",
      paramLabel = "M",
      description =
          "tape-3c, tape-4c, card, none, self-loading, or a monitor's source. Default: the first image's.")
  @Nullable MonitorName monitor;

  @Option(
      names = "--select",
      paramLabel = "UNIT",
      description = "Keep only these units, in this order. May be repeated.")
  List<UnitPattern> selected = new ArrayList<>();

  @Option(names = "--delete", paramLabel = "UNIT", description = "Leave out. May be repeated.")
  List<UnitPattern> deleted = new ArrayList<>();

  @Option(
      names = "--visibility",
      paramLabel = "UNIT=CODES",
      description =
          "A new key: letters and digits written together, or * for none. May be repeated.")
  List<Update.Key> keys = new ArrayList<>();

  @Option(
      names = "--code",
      paramLabel = "CODE",
      description =
          "standard or special: the punch code of the new deck's units. Default: what its monitor reads.")
  @Nullable CardCode code;

  @Option(
      names = "--map",
      paramLabel = "FILE",
      description = "Write a source map, from those beside the images.")
  @Nullable Path map;

  @Mixin ReadingOptions reading = new ReadingOptions();

  @Mixin Sources sources = new Sources();

  UpdateCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int perform(Job job) throws BadInputException {
    boolean tape = namesTape(output);
    require(!tape || code == null, "--code is for decks");
    require(code != CardCode.TRANSCRIPTION, "--code must be standard or special");
    MonitorChoice chosen = null;
    if (monitor != null) {
      chosen = sources.monitor(job, monitor, terminal).orElse(null);
      if (chosen == null) {
        return Main.BAD_INPUT;
      }
      requireFit(chosen, tape);
    }
    new Update(
            inputs,
            reading.reading(),
            new Update.Changes(selected, deleted, keys),
            output,
            chosen,
            code,
            map)
        .prepare(job);
    write(job);
    return Main.DONE;
  }
}
