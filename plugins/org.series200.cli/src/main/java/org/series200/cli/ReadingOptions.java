package org.series200.cli;

import org.jspecify.annotations.Nullable;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.job.Reading;
import picocli.CommandLine.Option;

/** The options that say how tapes and decks are to be read. */
final class ReadingOptions {
  @Option(
      names = "--salvage",
      description = "Pass over whatever is damaged, and keep every sound record.")
  boolean salvage;

  @Option(
      names = "--tape-format",
      paramLabel = "FORMAT",
      description =
          "simh, e11, tpc, p7b or mti: the form of the tapes to be read. Default: told by content.")
  @Nullable TapeFormat format;

  Reading reading() {
    return new Reading(format, salvage);
  }
}
