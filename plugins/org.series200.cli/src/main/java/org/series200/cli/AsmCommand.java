package org.series200.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.series200.cli.terminal.Terminal;
import org.series200.easycoder.assembler.Assembly;
import org.series200.media.BadInputException;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.MapFiles;
import org.series200.mod1.job.Output;
import org.series200.mod1.job.Role;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.loader.MonitorChoice;
import org.series200.mod1.loader.MonitorName;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.programs.SelfLoadingDeck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code h200 asm}. */
@Command(
    name = "asm",
    sortOptions = false,
    description = "Assemble programs onto one run tape or run deck, or only check them.")
final class AsmCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "SOURCE",
      description = "Easycoder sources, in the order wanted.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "IMAGE",
      description =
          "A tape (.brt, .tap, .mti, .e11, .tpc, .p7b) or a deck (.pcd, .txt). Default: only check.")
  @Nullable Path output;

  @Option(
      names = "--monitor",
      paramLabel = "M",
      description =
          "tape-3c (default for a tape), tape-4c, card (default for a deck), none, self-loading, or a monitor's source.")
  @Nullable MonitorName monitor;

  @Option(names = "--listing", paramLabel = "FILE", description = "Write the assembly listing.")
  @Nullable Path listing;

  @Option(names = "--map", paramLabel = "FILE", description = "Write the source map.")
  @Nullable Path map;

  @Mixin Sources sources = new Sources();

  AsmCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int perform(Job job) throws BadInputException {
    boolean tape = output == null || namesTape(output);
    MonitorChoice chosen =
        monitor == null
            ? (tape ? Monitor.TAPE_3C : Monitor.CARD)
            : sources.monitor(job, monitor, terminal).orElse(null);
    if (chosen == null) {
      return Main.BAD_INPUT;
    }
    if (output != null) {
      requireFit(chosen, tape);
    }
    // Claimed before the outputs, so that a clash is named as one.
    for (Path file : files) {
      job.files().keep(Role.SOURCE, file);
    }
    Output imageFile = output == null ? null : job.files().output(Role.OUTPUT, output);
    Output listingFile = listing == null ? null : job.files().output(Role.LISTING, listing);
    Output mapFile = map == null ? null : job.files().output(Role.MAP, map);

    List<Assembly> assemblies = sources.assemble(job, files, chosen, terminal).orElse(null);
    if (assemblies == null) {
      return Main.BAD_INPUT;
    }
    RunImage image = imageFile == null ? null : fill(imageFile, chosen, assemblies);
    if (listingFile != null) {
      listingFile.set(
          assemblies.stream()
              .map(assembly -> assembly.listing().text())
              .collect(Collectors.joining("\f")));
    }
    if (mapFile != null) {
      mapFile.set(MapFiles.text(chosen.map(Sources.map(assemblies)), mapFile.file()));
    }
    write(job);
    if (imageFile != null && image instanceof RunImage.Deck deck) {
      SelfLoadingDeck.advice(deck.cards()).ifPresent(advice -> job.note(imageFile.file(), advice));
    }
    return Main.DONE;
  }

  private RunImage fill(Output file, MonitorChoice chosen, List<Assembly> assemblies)
      throws BadInputException {
    String name = file.file().toString();
    List<ProgramUnit> units = Sources.units(assemblies);
    RunImage image =
        TapeFormat.find(name).isPresent()
            ? RunImage.tape(chosen, units)
            : RunImage.deck(files.get(0).toString(), chosen, units, Sources.map(assemblies));
    file.set(image.write(name));
    return image;
  }
}
