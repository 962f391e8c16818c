package org.series200.machine.devices;

import java.util.Arrays;
import java.util.List;

/**
 * Collects what a printer prints. It keeps the box that is being filled and the one before, so that
 * an endless report cannot fill the host's memory. Its saved states can be put back in any order.
 */
final class PaperStack {
  /** Only ever added to. Saved states share it, each knowing how much of it is theirs. */
  private static final class Box {
    Impression[] impressions = new Impression[0];
    int size;

    /** Saved states hold on to a box, so one that is thrown away has to be emptied. */
    boolean thrownAway;

    List<Impression> first(int count) {
      return Arrays.asList(impressions).subList(0, thrownAway ? 0 : count);
    }
  }

  private Box full = new Box();
  private Box box = new Box();
  private int count;
  private long printed;
  private long line;
  private long lastPrinted;
  private List<String> strikes = List.of();

  /** Prints a text, and then moves on by so many lines. */
  void print(String text, String motion, int lines) {
    var impression = new Impression(line, text, motion, Impression.over(strikes, text));
    if (count == Paper.KEPT || box.thrownAway) {
      full.thrownAway = true;
      full.impressions = new Impression[0];
      full = box;
      box = new Box();
      count = 0;
    }
    boolean replayed = count < box.size && box.impressions[count].equals(impression);
    if (!replayed) {
      add(impression);
    }
    count++;
    printed++;
    lastPrinted = impression.strikes().isEmpty() ? lastPrinted : line;
    line += lines;
    strikes = lines == 0 ? impression.strikes() : List.of();
  }

  private void add(Impression impression) {
    if (count < box.size) {
      var own = new Box();
      own.impressions = Arrays.copyOf(box.impressions, count);
      box = own;
    }
    if (count == box.impressions.length) {
      box.impressions = Arrays.copyOf(box.impressions, Math.min(Paper.KEPT, 2 * count + 1));
    }
    box.impressions[count] = impression;
    box.size = count + 1;
  }

  Paper paper() {
    return new Paper(full.first(full.size), box.first(count), printed, line, lastPrinted);
  }

  Runnable save() {
    Box savedFull = full;
    Box savedBox = box;
    int savedCount = count;
    long savedPrinted = printed;
    long savedLine = line;
    long savedLastPrinted = lastPrinted;
    List<String> savedStrikes = strikes;
    return () -> {
      full = savedFull;
      box = savedBox;
      count = savedCount;
      printed = savedPrinted;
      line = savedLine;
      lastPrinted = savedLastPrinted;
      strikes = savedStrikes;
    };
  }
}
