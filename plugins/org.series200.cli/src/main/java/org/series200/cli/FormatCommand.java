package org.series200.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.series200.cli.terminal.Terminal;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.editing.Formatting;
import org.series200.easycoder.forms.Recovery;
import org.series200.media.BadInputException;
import org.series200.media.Count;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Role;
import org.series200.mod1.job.SourceFiles;
import org.series200.mod1.loader.Monitor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code h200 format}. */
@Command(
    name = "format",
    sortOptions = false,
    description = "Put a source into its columns, from whatever form it is in.")
final class FormatCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A program or a library routine.")
  Path input = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "It may be FILE; .pcd gives a punched deck. Default: standard output.")
  @Nullable Path output;

  @Mixin Sources sources = new Sources();

  FormatCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int perform(Job job) throws BadInputException {
    require(
        output == null || TapeFormat.find(output.toString()).isEmpty(),
        output + ": that is a tape's name; a source is .ezc, .txt or .pcd");
    String name = input.toString();
    SourceFiles.Content source = SourceFiles.read(job, Role.SOURCE, input);
    Assembler assembler = Monitor.NONE.assembler(sources.soundRoutines(job));
    String objection = Formatting.objection(source.text()).orElse(null);
    if (objection != null) {
      throw new BadInputException(name, objection);
    }
    Formatting.Result result = Formatting.formatted(assembler, name, source.text());
    if (output == null) {
      terminal.print(result.text());
    } else {
      job.files().formatted(input, output).set(source.encode(output, result.text()));
      write(job);
    }
    List<String> lines = source.text().lines().toList();
    for (Recovery.Doubt doubt : result.doubts()) {
      Messages.print(terminal, name, doubt.line(), lines.get(doubt.line()), doubt.message());
    }
    countErrors(job, assembler, result.text());
    return Main.DONE;
  }

  /** A routine has none to count, since it is not Easycoder until its parameters are in. */
  private void countErrors(Job job, Assembler assembler, String text) {
    long errors = Sources.errors(assembler.assemble(input.toString(), text));
    if (errors > 0
        && !Formatting.hasParameters(text)
        && assembler.library().inFile(input.toString()).isEmpty()) {
      job.note(
          output == null ? input : output,
          "as a program it has %s that formatting cannot mend; h200 asm tells more"
              .formatted(Count.of(errors, "error")));
    }
  }
}
