package org.series200.media.contents;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.series200.media.Count;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Section;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;
import org.series200.media.tape.TapeImage;
import org.series200.media.tape.TapeRecord;
import org.series200.media.tape.Tracks;

/** What there is to say of an inspected image as a whole, and the way to each of its records. */
public final class Contents {
  private final Inspection image;
  private final Tracks tracks;

  public Contents(Inspection image) {
    this.image = image;
    tracks = image.tapeImage().map(TapeImage::tracks).orElse(Tracks.SIX);
  }

  public Inspection inspection() {
    return image;
  }

  public RecordView record(int index) {
    return new RecordView(image, index, tracks);
  }

  /** Such as "Data tape in SIMH form: six-bit characters" or "Run deck in the standard code". */
  public String description() {
    return image.onTape() ? tape() : deck();
  }

  public List<DataFile> files() {
    return DataFile.of(image);
  }

  /** Empty for a deck, whose bad lines are only faults. */
  public List<Interruption> interruptions() {
    return image.tapeImage().map(Interruption::of).orElse(List.of());
  }

  /** What is in the image that the machine will not see as it is. None of it is a fault. */
  public List<String> notes() {
    List<String> notes =
        new ArrayList<>(image.tapeImage().map(TapeImage::unseen).orElse(List.of()));
    long beyond = image.tapeImage().map(TapeImage::recordsPastTheEnd).orElse(0L);
    if (beyond > 0) {
      notes.add(
          Count.of(beyond, "sound record", "lies", "lie")
              + " beyond the end-of-medium marker; a salvaged copy has them");
    }
    return notes;
  }

  /** Whether a salvaging copy would leave anything out. */
  public boolean needsSalvage() {
    return !image.fileFaults().isEmpty() || image.tape().stream().anyMatch(TapeRecord::damaged);
  }

  /** The code in which a unit is punched. A tape or a text has characters, and so no code. */
  public Optional<CardCode> code(Section unit) {
    boolean text = image.deckImage().filter(deck -> deck.format() == DeckFormat.TEXT).isPresent();
    return image.onTape() || text ? Optional.empty() : Optional.of(image.code(unit.first()));
  }

  private String tape() {
    String kind = image.holdsPrograms() ? "Run tape" : image.size() == 0 ? "Tape" : "Data tape";
    return kind
        + image
            .tapeImage()
            .map(
                tape ->
                    (tape.isFormatCertain() ? " in " : ", taken to be in ")
                        + tape.format()
                        + " form: "
                        + tracks.title())
            .orElse("");
  }

  private String deck() {
    if (!image.holdsPrograms()) {
      boolean loads = image.size() > 0 && image.sectionOf(0).kind() == Section.Kind.BOOTSTRAP;
      return loads ? "Self-loading deck" : "Data deck";
    }
    List<CardCode> codes =
        image.unitSections().stream().flatMap(unit -> code(unit).stream()).distinct().toList();
    if (codes.size() != 1) {
      return codes.isEmpty() ? "Run deck" : "Run deck in both the standard and the special code";
    }
    return "Run deck"
        + (image.isCodeCertain() ? " in the " : ", taken to be in the ")
        + codes.get(0).name().toLowerCase(Locale.ROOT)
        + " code";
  }
}
