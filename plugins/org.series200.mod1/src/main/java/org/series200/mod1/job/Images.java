package org.series200.mod1.job;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.media.Count;
import org.series200.media.brt.Inspection;
import org.series200.media.cards.Card;
import org.series200.media.cards.DeckImage;
import org.series200.media.tape.AmbiguousFormat;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeImage;
import org.series200.media.tape.TapeRecord;

/** Reads a job's tapes and decks: refuses damage or salvages round it, and says which. */
final class Images {
  /** The rest are counted. */
  private static final int MAX_LISTED = 20;

  private final Job job;

  Images(Job job) {
    this.job = job;
  }

  /** All that can be read. Damage is left for the caller to judge. */
  Inspection inspection(Path file, byte[] content, Reading reading) throws BadInputException {
    return reading.isTape(file)
        ? Inspection.of(toTheEnd(file, content, reading))
        : Inspection.ofFile(file.toString(), content);
  }

  private TapeImage toTheEnd(Path file, byte[] content, Reading reading) throws BadInputException {
    TapeImage image = recognized(file.toString(), content, reading.format());
    long beyond = image.recordsPastTheEnd();
    if (reading.salvage()) {
      image = image.readPastTheEnd();
    } else if (beyond > 0) {
      job.warn(
          file,
          "%s beyond the end-of-medium marker, where no drive goes; %s reads on"
              .formatted(
                  Count.of(beyond, "sound record", "lies", "lie"), job.frontEnd().salvage()));
    }
    return image;
  }

  TapeImage tape(Path file, byte[] content, Reading reading) throws BadInputException {
    String name = file.toString();
    TapeImage image = toTheEnd(file, content, reading);
    if (image.damage().isEmpty()) {
      return image;
    }
    long sound =
        image.records().stream().filter(record -> !record.damaged() && !record.isMark()).count();
    if (!reading.salvage() || sound == 0) {
      String doubt =
          image.isFormatCertain()
              ? ""
              : "; it is no whole tape image in any form, and was read as %s; if it is in another, %s says which"
                  .formatted(image.format(), job.frontEnd().tapeFormat());
      throw refusal(image.damage().get(0).in(name), doubt, sound, "record");
    }
    image.damage().stream()
        .limit(MAX_LISTED)
        .map(
            damage ->
                "passed over %s from byte %s, %s: %s"
                    .formatted(
                        Count.of(damage.length(), "byte"),
                        damage.offset(),
                        damage.position() == 0
                            ? "at the beginning"
                            : "after record " + damage.position(),
                        damage.cause()))
        .forEach(stretch -> job.warn(file, stretch));
    countTheRest(file, image.damage().size());
    return image;
  }

  /** The records that a drive is to be given. */
  List<TapeRecord> records(Path file, TapeImage image, Reading reading) {
    image.unseen().forEach(remark -> job.note(file, remark));
    remarkOnErrors(file, image, reading);
    return reading.salvage()
        ? image.records().stream().filter(record -> !record.damaged()).toList()
        : image.records();
  }

  void remarkOnErrors(Path file, TapeImage image, Reading reading) {
    List<Integer> errors = image.errorRecords();
    if (errors.isEmpty()) {
      return;
    }
    String records = Count.listed(errors, "record");
    if (reading.salvage()) {
      job.warn(file, "passed over " + records + ", which the image marks as read with an error");
    } else {
      job.note(
          file,
          "the image marks %s as read with an error; %s passes over such records"
              .formatted(records, job.frontEnd().salvage()));
    }
  }

  DeckImage deck(Path file, byte[] content, Reading reading) throws BadInputException {
    DeckImage image = DeckImage.read(file.toString(), content);
    if (!image.damage().isEmpty() && (!reading.salvage() || image.cards().isEmpty())) {
      throw refusal(image.damage().get(0), "", image.cards().size(), "card");
    }
    image.damage().stream()
        .limit(MAX_LISTED)
        .forEach(damage -> job.warn(damage.place(), "passed over this card: " + damage.cause()));
    countTheRest(file, image.damage().size());
    if (!image.damage().isEmpty()) {
      List<Card> cards = image.cards();
      List<Integer> laced =
          IntStream.range(0, cards.size())
              .filter(i -> cards.get(i).firstIllegalPunch() >= 0)
              .mapToObj(i -> i + 1)
              .toList();
      if (!laced.isEmpty()) {
        job.warn(
            file,
            "there are holes that are no character in "
                + Count.listed(laced, "card")
                + "; if bytes were lost or added before that, the cards from there on are garbled");
      }
    }
    return image;
  }

  private TapeImage recognized(String name, byte[] content, @Nullable TapeFormat format)
      throws BadInputException {
    try {
      return format == null ? TapeImage.read(name, content) : TapeImage.as(format, content);
    } catch (AmbiguousFormat e) {
      throw new BadInputException(
          e.place(), e.cause() + "; " + job.frontEnd().tapeFormat() + " says which");
    }
  }

  private BadInputException refusal(
      BadInputException damage, String doubt, long sound, String noun) {
    String remedy =
        sound == 0
            ? ""
            : "; %s keeps the %s"
                .formatted(job.frontEnd().salvage(), Count.of(sound, "sound " + noun));
    return new BadInputException(damage.place(), damage.cause() + doubt + remedy);
  }

  private void countTheRest(Path file, int damaged) {
    if (damaged > MAX_LISTED) {
      job.warn(
          file,
          "passed over %s, which %s lists"
              .formatted(
                  Count.of(damaged - MAX_LISTED, "more damaged place"),
                  job.frontEnd().wholeRecords()));
    }
  }
}
