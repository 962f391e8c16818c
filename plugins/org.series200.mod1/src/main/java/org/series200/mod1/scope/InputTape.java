package org.series200.mod1.scope;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.cards.CardCode;
import org.series200.media.tape.TapeRecord;

/** A tape that is to be printed or punched, and how it divides into SCOPE's files. */
final class InputTape {
  /** A card-to-tape conversion writes the terminating card, and this many more records like it. */
  static final int REPEATS = 2;

  /** The characters in a word of three-quarter-inch tape. */
  static final int WORD = 8;

  private static final byte[] END_OF_RECORD = Octal.parse("52 40 03 56 73 55 67 35");
  private static final int SAMPLE = 100;

  /**
   * The records of one file, its terminating record or tape mark included.
   *
   * @param label the header label that governs it, if any
   * @param borrowed whether that is an earlier file's, as when a tape mark follows a label
   */
  record File(int from, int to, @Nullable TapeRecord label, boolean borrowed) {
    /** The same file, as far as a position on the reel that it was given on. */
    File endingAt(int position) {
      return new File(from, from + Math.max(0, position - (borrowed ? 1 : 0)), label, borrowed);
    }

    /** Where its data begins. */
    int data() {
      return label == null || borrowed ? from : from + 1;
    }
  }

  private final Conversion conversion;
  private final List<TapeRecord> records;

  /** For each position, how many records that are not tape marks follow it. */
  private final int[] following;

  InputTape(Conversion conversion, List<TapeRecord> records) {
    this.conversion = conversion;
    this.records = records;
    following = new int[records.size() + 1];
    for (int i = records.size() - 1; i >= 0; i--) {
      following[i] = following[i + 1] + (records.get(i).isMark() ? 0 : 1);
    }
  }

  TapeRecord record(int index) {
    return records.get(index);
  }

  int recordsFrom(int position) {
    return following[position];
  }

  File fileAt(int from, @Nullable TapeRecord earlierLabel) {
    boolean labelled = conversion.halfInch() && from < records.size() && begins(from, "1HDR ");
    return new File(
        from, from, labelled ? records.get(from) : earlierLabel, !labelled && earlierLabel != null);
  }

  /** The rest of the tape from a file on, behind its label. It is a view, for files may be many. */
  List<TapeRecord> reel(File file) {
    int label = file.borrowed ? 1 : 0;
    return new AbstractList<>() {
      @Override
      public TapeRecord get(int index) {
        return index < label
            ? Objects.requireNonNull(file.label)
            : records.get(file.from + index - label);
      }

      @Override
      public int size() {
        return label + records.size() - file.from;
      }
    };
  }

  /** Where the next file begins: past the repeats of a terminating record, and any tape marks. */
  int after(File file) {
    int next = Math.min(records.size(), Math.max(file.to, file.from + 1));
    int repeats = Math.min(records.size(), next + REPEATS);
    TapeRecord last = next == 0 ? TapeRecord.TAPE_MARK : records.get(next - 1);
    while (!last.isMark()
        && next < repeats
        && (isTerminator(next) || records.get(next).equals(last))) {
      next++;
    }
    while (next < records.size() && records.get(next).isMark()) {
      next++;
    }
    return next;
  }

  boolean isTerminator(int index) {
    return begins(index, conversion.endRun());
  }

  /** Whether a card-to-tape conversion wrote it, in a layout that differs from the punch's. */
  boolean inReaderLayout() {
    int end = records.size();
    while (end > 0 && records.get(end - 1).isMark()) {
      end--;
    }
    return (!conversion.halfInch() || conversion.code() == CardCode.TRANSCRIPTION)
        && end > REPEATS
        && IntStream.range(end - REPEATS - 1, end).allMatch(this::isTerminator);
  }

  /** Whether the first records end as those of three-quarter-inch tape do, if that is plain. */
  Optional<Boolean> looksWide() {
    List<TapeRecord> sample =
        records.stream().filter(record -> !record.isMark()).limit(SAMPLE).toList();
    long closed =
        sample.stream()
            .map(TapeRecord::characters)
            .filter(record -> isClosed(record) || orthocountChecks(record))
            .count();
    // A card of eighty like characters passes the orthocount by chance, so a few prove nothing.
    return sample.isEmpty() || (closed > 0 && 2 * closed <= sample.size())
        ? Optional.empty()
        : Optional.of(closed > 0);
  }

  /** Whether a record ends with the end-of-record word. */
  static boolean isClosed(byte[] record) {
    return Arrays.equals(
        record, Math.max(0, record.length - WORD), record.length, END_OF_RECORD, 0, WORD);
  }

  /**
   * The words of a record with orthowords half-add to zero. So do an even number of blank words.
   */
  private static boolean orthocountChecks(byte[] record) {
    byte[] sum = new byte[WORD];
    for (int i = 0; i < record.length; i++) {
      sum[i % WORD] ^= record[i];
    }
    return record.length > 2 * WORD
        && record.length % WORD == 0
        && Arrays.equals(sum, new byte[WORD])
        && record[record.length - 1] != Characters.BLANK;
  }

  /** SCOPE fills its buffer with blanks, so a shorter record can match. */
  private boolean begins(int index, String text) {
    return (records.get(index) + " ").startsWith(text);
  }
}
