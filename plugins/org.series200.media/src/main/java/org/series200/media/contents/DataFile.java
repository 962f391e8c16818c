package org.series200.media.contents;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.series200.media.Count;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Label;
import org.series200.media.brt.Section;

/**
 * Data records up to a tape mark or a label, with the labels that belong to them.
 *
 * @param number counted from 1
 * @param name its header label's; empty if it has none
 * @param first its first record, counted from 0; this and {@code last} take in its labels
 * @param lengths how many data records it has of each length, shortest first
 */
public record DataFile(
    int number, String name, int first, int last, SortedMap<Integer, Integer> lengths) {
  private static final int LENGTHS_NAMED = 5;

  public DataFile {
    lengths = Collections.unmodifiableSortedMap(new TreeMap<>(lengths));
  }

  /** The files of an image. Programs and their labels are none. */
  public static List<DataFile> of(Inspection image) {
    var division = new Division(image);
    image.sections().forEach(division::take);
    division.close();
    return division.files;
  }

  /** How many data records it has. */
  public int records() {
    return lengths.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** Such as "3 data records of 80 characters". */
  public String summary() {
    String records = Count.of(records(), "data record");
    if (lengths.isEmpty()) {
      return records;
    }
    if (lengths.size() == 1) {
      return records + " of " + Count.of(lengths.firstKey(), "character");
    }
    return records
        + (" of " + lengths.firstKey() + " to " + lengths.lastKey() + " characters")
        + (lengths.size() > LENGTHS_NAMED
            ? ", in " + lengths.size() + " lengths"
            : lengths.entrySet().stream()
                .map(length -> length.getValue() + " of " + length.getKey())
                .collect(Collectors.joining(", ", " (", ")")));
  }

  /** A mark between a file's labels and its data does not divide them. */
  private static final class Division {
    private final Inspection image;
    private final List<DataFile> files = new ArrayList<>();
    private final SortedMap<Integer, Integer> lengths = new TreeMap<>();
    private int first = -1;
    private int last;
    private boolean dataEnded;
    private boolean programs;

    Division(Inspection image) {
      this.image = image;
    }

    void take(Section section) {
      if (section.isTapeMarks()) {
        dataEnded |= !lengths.isEmpty();
        return;
      }
      boolean trailer = section.kind() == Section.Kind.TRAILER;
      if (section.kind() == Section.Kind.LABEL || (dataEnded && !trailer)) {
        close();
      }
      if (first < 0 && trailer) {
        return;
      }
      first = first < 0 ? section.first() : first;
      last = section.last();
      dataEnded |= trailer;
      programs |= !section.isLabel() && !section.isData();
      for (int i = section.first(); section.isData() && i <= last; i++) {
        lengths.merge(image.length(i), 1, Integer::sum);
      }
    }

    void close() {
      if (first >= 0 && !programs) {
        String name = image.sectionOf(first).isLabel() ? Label.fileName(image.record(first)) : "";
        files.add(new DataFile(files.size() + 1, name, first, last, lengths));
      }
      first = -1;
      lengths.clear();
      dataEnded = false;
      programs = false;
    }
  }
}
