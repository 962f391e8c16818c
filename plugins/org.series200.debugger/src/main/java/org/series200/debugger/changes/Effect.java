package org.series200.debugger.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.series200.easycoder.objectcode.TagNames;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.Addresses;
import org.series200.media.Characters;
import org.series200.media.Count;
import org.series200.media.Punctuation;

/** Says what a change has made of a subject. */
final class Effect {
  /** Of a longer subject, only the part that changed is quoted, and no more than this of it. */
  private static final int QUOTED = 40;

  /** More marks than this are counted, and not named. */
  private static final int NAMED = 3;

  private Effect() {}

  static String of(Subject subject, byte[] before, byte[] after, TagNames tags) {
    List<String> parts = new ArrayList<>();
    int[] data = changed(subject, before, after, Characters.DATA);
    if (data.length > 0) {
      int from = before.length > QUOTED ? data[0] : 0;
      int to = before.length > QUOTED ? data[data.length - 1] + 1 : before.length;
      parts.add(
          (from > 0 ? "from " + name(subject.first() + from, tags) + ", " : "")
              + quoted(before, from, to)
              + " became "
              + quoted(after, from, to));
    }
    int[] marks = changed(subject, before, after, Punctuation.RECORD_MARK);
    IntStream.of(marks)
        .limit(NAMED)
        .forEach(at -> parts.add(mark(before[at], after[at], name(subject.first() + at, tags))));
    if (marks.length > NAMED) {
      parts.add(Count.of(marks.length - NAMED, "more mark") + " changed");
    }
    return String.join("; ", parts);
  }

  private static int[] changed(Subject subject, byte[] before, byte[] after, int bits) {
    return IntStream.range(0, before.length)
        .filter(at -> (subject.difference(before[at], after[at]) & bits) != 0)
        .toArray();
  }

  private static String quoted(byte[] characters, int from, int to) {
    return "@"
        + Characters.text(Arrays.copyOfRange(characters, from, Math.min(to, from + QUOTED)))
        + (to - from > QUOTED ? "@..." : "@");
  }

  private static String mark(byte before, byte after, String place) {
    if ((before & Punctuation.RECORD_MARK) == 0) {
      return "the %s at %s was set".formatted(Punctuation.name(after), place);
    }
    return "the %s at %s %s"
        .formatted(
            Punctuation.name(before),
            place,
            (after & Punctuation.RECORD_MARK) == 0
                ? "was cleared"
                : "gave way to the " + Punctuation.name(after));
  }

  private static String name(int location, TagNames tags) {
    return tags.of(location, AddressMode.DIRECT).orElse(Addresses.both(location));
  }
}
