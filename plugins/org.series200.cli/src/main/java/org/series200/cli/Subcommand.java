package org.series200.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.series200.media.host.FileIdentity;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A subcommand that can refuse a combination of arguments as wrong usage. */
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  final void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new CommandLine.ParameterException(spec.commandLine(), otherwise);
    }
  }

  /** No output may replace an input, or another output. */
  final void requireDistinct(List<Path> inputs, List<Path> outputs) {
    List<Path> taken = new ArrayList<>(inputs);
    for (Path output : outputs) {
      require(
          taken.stream().noneMatch(other -> FileIdentity.same(other, output)),
          output + " is named twice, and writing it would lose the other");
      taken.add(output);
    }
  }
}
