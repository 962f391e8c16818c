package org.series200.media.tape;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.OptionalInt;
import org.series200.media.Count;

/**
 * The form of "SIMH Magtape Representation and Handling", and E11's, which differs only in having
 * no pad after an odd length. Each object begins with a 32-bit word whose top four bits are its
 * class, and a record ends with the same word again. That second word is what lets a reader find
 * its feet after damage.
 */
final class SimhFraming implements Framing {
  private static final int WORD = Integer.BYTES;
  private static final int CLASS_SHIFT = 28;
  private static final int LENGTH = (1 << CLASS_SHIFT) - 1;

  private static final int GOOD_DATA = 0;
  private static final int PRIVATE_MARKER = 7;
  private static final int BAD_DATA = 8;
  private static final int DESCRIPTION = 0xE;
  private static final int RESERVED_MARKER = 0xF;

  private static final int TAPE_MARK = 0;
  private static final int END_OF_MEDIUM = 0xFFFFFFFF;
  private static final int GAP = 0xFFFFFFFE;

  /** A record has overwritten half a gap word, so this is its other half and half of the next. */
  private static final int HALF_GAP = 0xFFFEFFFF;

  /** The limit before the specification was extended. No real record comes near it. */
  private static final int LIKELY_LENGTH = 0x00FFFFFF;

  /** Two equal words this close together also occur by chance, in data that is mostly zeros. */
  private static final int CHANCE_LENGTH = 16;

  private final boolean padded;

  SimhFraming(boolean padded) {
    this.padded = padded;
  }

  /** Whether a file begins as a data record of less than 64K would. */
  static boolean beginsWithLength(byte[] content) {
    return content.length >= WORD && content[2] == 0 && (content[3] & 0x7F) == 0;
  }

  @Override
  public void scan(byte[] content, Scan scan) {
    ByteBuffer in = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    int at = 0;
    // Tape marks and markers are held back, for a record whose first length is spoilt looks like
    // them.
    int held = 0;
    while (at < content.length) {
      int end = endOfObject(in, at);
      boolean bare = end >= 0 && end - at <= WORD && in.getInt(at) != END_OF_MEDIUM;
      at = bare ? end : next(in, content, held, at, scan);
      held = bare ? held : at;
    }
    release(in, content, held, at, scan);
  }

  @Override
  public void put(TapeRecord record, ByteBuffer out) {
    int word = record.length() | (record.damaged() ? BAD_DATA << CLASS_SHIFT : 0);
    if (record.isMark()) {
      out.putInt(TAPE_MARK);
    } else {
      record.putFrames(out.putInt(word));
      close(word, out);
    }
  }

  @Override
  public void put(Marker marker, byte[] source, ByteBuffer out) {
    if (marker.kind().isRecord()) {
      int word = ByteBuffer.wrap(source).order(ByteOrder.LITTLE_ENDIAN).getInt(marker.offset());
      close(word, out.put(source, marker.offset(), WORD + (word & LENGTH)));
    } else if (marker.kind() == Marker.Kind.GAP) {
      // A half gap depends on what follows it, which may not be copied.
      for (int left = marker.length(); left > 0; left -= WORD) {
        out.putInt(GAP);
      }
    } else {
      out.put(source, marker.offset(), marker.length());
    }
  }

  /** Takes what has been held back and the object after it, and returns where that ends. */
  private int next(ByteBuffer in, byte[] content, int held, int at, Scan scan) {
    int end = endOfObject(in, at);
    if (end < 0) {
      end = recover(in, held, at);
      int start = release(in, content, held, startBefore(in, held, at, end).orElse(at), scan);
      damage(in, start, end, scan);
      return end;
    }
    release(in, content, held, at, scan);
    if (in.getInt(at) != END_OF_MEDIUM) {
      object(content, in.getInt(at), at, end, scan);
      return end;
    }
    int more = scan.pastTheEnd ? recover(in, at, at) : in.limit();
    if (more < in.limit()) {
      scan.damage(at, more, at, "an end-of-medium marker stands before more records");
    } else {
      scan.endOfMedium(at, end, more);
    }
    return more;
  }

  private int release(ByteBuffer in, byte[] content, int from, int to, Scan scan) {
    int at = from;
    while (at < to) {
      int end = endOfObject(in, at);
      object(content, in.getInt(at), at, end, scan);
      at = end;
    }
    return at;
  }

  /** Where a damaged record begins, if the word before {@code end} can be its second length. */
  private OptionalInt startBefore(ByteBuffer in, int earliest, int latest, int end) {
    int word = end >= latest + WORD ? in.getInt(end - WORD) : TAPE_MARK;
    int start = end - statedEnd(word, 0);
    boolean fits =
        isData(word) && start >= earliest && start <= latest && (latest - start) % WORD == 0;
    return fits ? OptionalInt.of(start) : OptionalInt.empty();
  }

  private void close(int word, ByteBuffer out) {
    if (padded && (word & 1) != 0) {
      out.put((byte) 0);
    }
    out.putInt(word);
  }

  private static void object(byte[] content, int word, int at, int end, Scan scan) {
    int type = word >>> CLASS_SHIFT;
    if (word == TAPE_MARK) {
      scan.record(TapeRecord.TAPE_MARK, at, end);
    } else if (isData(word)) {
      scan.record(
          new TapeRecord(content, at + WORD, word & LENGTH, type == BAD_DATA, false), at, end);
    } else {
      scan.marker(
          switch (type) {
            case PRIVATE_MARKER -> Marker.Kind.PRIVATE_MARKER;
            case DESCRIPTION -> Marker.Kind.DESCRIPTION;
            case RESERVED_MARKER ->
                word == GAP || word == HALF_GAP ? Marker.Kind.GAP : Marker.Kind.RESERVED_MARKER;
            default ->
                type < PRIVATE_MARKER ? Marker.Kind.PRIVATE_RECORD : Marker.Kind.RESERVED_RECORD;
          },
          at,
          end);
    }
  }

  /** Where the sound object that begins here ends; -1 if none does. */
  private int endOfObject(ByteBuffer in, int at) {
    if (at > in.limit() - WORD) {
      return -1;
    }
    int word = in.getInt(at);
    int type = word >>> CLASS_SHIFT;
    if (word == TAPE_MARK || type == PRIVATE_MARKER || type == RESERVED_MARKER) {
      return at + (word == HALF_GAP ? WORD / 2 : WORD);
    }
    int end = statedEnd(word, at);
    return end <= in.limit() && in.getInt(end - WORD) == word ? end : -1;
  }

  private int statedEnd(int word, int at) {
    return at + WORD + (word & LENGTH) + (padded ? word & 1 : 0) + WORD;
  }

  /**
   * Where sound objects begin again. If either of a damaged record's lengths can be trusted, that
   * is its own end, and the tape marks after it are kept. Otherwise it is the next whole record.
   */
  private int recover(ByteBuffer in, int held, int from) {
    int first = from <= in.limit() - WORD ? in.getInt(from) : TAPE_MARK;
    for (int at = from + 1; at <= in.limit() - WORD; at++) {
      boolean repeated = isData(first) && at >= from + 2 * WORD && in.getInt(at - WORD) == first;
      boolean ownEnd =
          at == statedEnd(first, from) || repeated || startBefore(in, held, from, at).isPresent();
      if (ownEnd ? goesOnSoundly(in, at) : beginsRecord(in, at)) {
        return at;
      }
    }
    return in.limit();
  }

  private boolean beginsRecord(ByteBuffer in, int at) {
    int word = in.getInt(at);
    int end = isData(word) && (word & LENGTH) > 0 ? endOfObject(in, at) : -1;
    return end >= 0 && ((word & LENGTH) >= CHANCE_LENGTH || goesOnSoundly(in, end));
  }

  /** Whether a whole record, or the end, follows after any tape marks and gaps. */
  private boolean goesOnSoundly(ByteBuffer in, int from) {
    int at = from;
    // The bound keeps a file of nothing but zeros from being searched over and over.
    for (int objects = 0; objects < 1000 && at < in.limit(); objects++) {
      int end = endOfObject(in, at);
      if (end < 0 || end - at > WORD || in.getInt(at) == END_OF_MEDIUM) {
        return end >= 0;
      }
      at = end;
    }
    return true;
  }

  private void damage(ByteBuffer in, int at, int end, Scan scan) {
    if (at > in.limit() - WORD) {
      scan.damage(at, end, at, "the file is cut short in a length word");
      return;
    }
    int word = in.getInt(at);
    int stated = statedEnd(word, at);
    if (!isData(word) || (word & LENGTH) > LIKELY_LENGTH) {
      scan.damage(at, end, at, "0x%08X is no record length".formatted(word));
    } else if (stated > in.limit() && end == in.limit()) {
      scan.damage(
          at,
          end,
          at,
          "the file is cut short in a record of " + Count.of(word & LENGTH, "character"));
    } else {
      scan.damage(
          at,
          end,
          stated > in.limit() ? at : stated - WORD,
          "the lengths before and after the record differ");
    }
  }

  private static boolean isData(int word) {
    int type = word >>> CLASS_SHIFT;
    return word != TAPE_MARK && (type == GOOD_DATA || type == BAD_DATA);
  }
}
