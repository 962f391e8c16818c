package org.series200.debugger.views;

import org.series200.debugger.Snapshot;
import org.series200.media.brt.Landmark;

/**
 * A reel, as it looks on its drive.
 *
 * @param underHead the unit or the record that the head has last passed over
 * @param position how many records are on the take-up reel
 * @param wound the share of the tape that they take, from 0 to 1
 */
public record ShownReel(String underHead, int position, int records, double wound) {
  /** An image has no length, so a reel that can be written on is given room for so many more. */
  private static final int BLANK_RECORDS = 500;

  static ShownReel of(Snapshot.Drive drive, boolean permitted) {
    int position = drive.position();
    int records = drive.reel().size();
    return new ShownReel(
        position == 0 ? "load point" : Landmark.of(drive.reel(), position - 1).orElse("data"),
        position,
        records,
        position / (records + (permitted ? BLANK_RECORDS : 1.0)));
  }
}
