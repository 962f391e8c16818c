package org.series200.mod1.job;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.media.brt.DeckCopy;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;
import org.series200.media.host.HostFiles;
import org.series200.media.tape.TapeCopy;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeImage;

/**
 * Copying a tape to a tape, or a deck to a deck, with no machine.
 *
 * @param format the form of the new tape; null for the one that its name calls for
 * @param code the code of a deck's cards that are not a unit's; null for the standard code
 */
public record Copy(
    Path input,
    Path output,
    Reading reading,
    @Nullable TapeFormat format,
    @Nullable CardCode code) {
  /** Gives the job its output, and says what is not carried over. */
  public void prepare(Job job) throws BadInputException {
    String from = input.toString();
    boolean tape = reading.isTape(input);
    if (!tape && DeckFormat.find(from).isEmpty()) {
      throw new BadInputException(
          from,
          "an image's name must end in "
              + TapeFormat.EXTENSIONS
              + " for a tape, or .pcd or .txt for a deck");
    }
    job.files().keep(Role.IMAGE, input);
    Output copy = job.files().output(Role.OUTPUT, output);
    if ((tape ? DeckFormat.find(output.toString()) : TapeFormat.find(output.toString()))
        .isPresent()) {
      throw new BadInputException(
          output.toString(),
          "a copy of a "
              + (tape ? "tape must be a tape" : "deck must be a deck")
              + "; SCOPE converts between cards and tape");
    }
    copy.set(tape ? tape(job) : deck(job));
  }

  private byte[] tape(Job job) throws BadInputException {
    TapeFormat named = TapeFormat.of(output.toString());
    TapeImage image = job.images().tape(input, job.files().content(input), reading);
    // A name such as .tap says nothing of the form, so a copy with the same extension keeps it.
    boolean sameName =
        HostFiles.extension(input.toString()).equals(HostFiles.extension(output.toString()));
    if (format != null
        && format != named
        && (named != TapeFormat.SIMH || format == TapeFormat.MTI)) {
      throw new BadInputException(
          output.toString(),
          "under this name, an image in "
              + format
              + " form would not be recognized; name it ."
              + (format == TapeFormat.SIMH ? "tap" : format.id()));
    }
    var copy =
        new TapeCopy(
            output.toString(),
            image,
            Objects.requireNonNullElse(format, sameName ? image.format() : named),
            reading.salvage());
    job.images().remarkOnErrors(input, image, reading);
    copy.losses().forEach(loss -> job.warn(output, loss));
    return copy.content();
  }

  private byte[] deck(Job job) throws BadInputException {
    DeckFormat named = DeckFormat.of(output.toString());
    var copy =
        new DeckCopy(
            output.toString(),
            job.images().deck(input, job.files().content(input), reading),
            named,
            code);
    copy.losses().forEach(loss -> job.warn(output, loss));
    return copy.content();
  }
}
