package org.series200.media.brt;

import java.util.ArrayList;
import java.util.List;
import org.series200.media.BadInputException;
import org.series200.media.cards.DeckImage;
import org.series200.media.tape.Damage;
import org.series200.media.tape.TapeImage;

/** Puts a host file's damage among the other faults, each at the record that comes after it. */
final class FileFaults {
  private FileFaults() {}

  static List<Fault> of(TapeImage image) {
    List<Fault> faults = new ArrayList<>();
    for (Damage damage : image.damage()) {
      String doubt =
          image.isFormatCertain() || !faults.isEmpty()
              ? ""
              : "; the image is sound in no form, and was read as " + image.format();
      faults.add(fault(damage.position(), damage.cause(), "byte " + damage.faultOffset(), doubt));
    }
    return faults;
  }

  static List<Fault> of(String file, DeckImage image) {
    List<Fault> faults = new ArrayList<>();
    for (BadInputException damage : image.damage()) {
      String place =
          damage
              .place()
              .substring(file.length() + 1)
              .strip()
              .replaceFirst("record \\d+, offset", "byte");
      faults.add(fault(image.cardsBefore(faults.size()), damage.cause(), place, ""));
    }
    return faults;
  }

  private static Fault fault(int record, String cause, String place, String more) {
    return new Fault(record, 0, cause + " (at " + place + " of the file)" + more);
  }
}
