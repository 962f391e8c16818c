package org.series200.ui.tape;

import java.util.ArrayList;
import java.util.List;
import org.series200.media.Count;
import org.series200.media.brt.Inspection;
import org.series200.media.contents.Contents;

/**
 * What is said of an image as a whole, above the strip.
 *
 * @param summary what it is, and how much it holds
 * @param notes what the machine will not see, and what to do about damage
 */
record Overview(String summary, List<String> notes, boolean hasUnits) {
  /** The tree and the strip mark the rest. */
  static final int MAX_FAULTS_LISTED = 1000;

  static Overview of(Contents contents) {
    Inspection image = contents.inspection();
    String noun = image.onTape() ? "record" : "card";
    int units = image.unitSections().size();
    List<String> notes = new ArrayList<>();
    contents.notes().forEach(note -> notes.add("Note: " + note + "."));
    if (image.tapeImage().filter(tape -> !tape.isFormatCertain()).isPresent()) {
      notes.add("If it is in another form, choose that as the Tape format.");
    }
    if (contents.needsSalvage() && image.size() > 0) {
      notes.add("Salvage, in Export, keeps every sound " + noun + ".");
    }
    if (image.faults().size() > MAX_FAULTS_LISTED) {
      notes.add("The first " + MAX_FAULTS_LISTED + " faults are listed.");
    }
    return new Overview(
        "%s; %s, %s, %s."
            .formatted(
                contents.description(),
                count(image.size(), noun),
                count(units, "unit"),
                count(image.faults().size(), "fault")),
        List.copyOf(notes),
        units > 0);
  }

  private static String count(int number, String noun) {
    return number == 0 ? "no " + noun + "s" : Count.of(number, noun);
  }
}
