package org.series200.media.tape;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Collects what a {@link Framing} finds in a file. */
final class Scan {
  final List<TapeRecord> records = new ArrayList<>();
  final List<Marker> markers = new ArrayList<>();
  final List<Damage> damage = new ArrayList<>();

  /** Where each record begins and ends in the file, by turns. */
  final IntStream.Builder bounds = IntStream.builder();

  /** Whether to look for records beyond an end-of-medium marker. */
  boolean pastTheEnd;

  void record(TapeRecord record, int from, int to) {
    records.add(record);
    bounds.add(from).add(to);
  }

  void marker(Marker.Kind kind, int from, int to) {
    Marker last = markers.isEmpty() ? null : markers.get(markers.size() - 1);
    int start = from;
    if (kind == Marker.Kind.GAP && last != null && last.kind() == kind && last.end() == from) {
      start = markers.remove(markers.size() - 1).offset();
    }
    markers.add(new Marker(kind, records.size(), start, to - start));
  }

  /** The marker, and whatever the file has after it. */
  void endOfMedium(int from, int to, int endOfFile) {
    marker(Marker.Kind.END_OF_MEDIUM, from, to);
    if (to < endOfFile) {
      marker(Marker.Kind.BEYOND_THE_END, to, endOfFile);
    }
  }

  void damage(int from, int to, int faultOffset, String cause) {
    damage.add(new Damage(records.size(), from, to - from, faultOffset, cause));
  }
}
