package org.series200.media.tape;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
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
    while (at < content.length) {
      int end = endOfObject(in, at);
      if (end < 0) {
        end = recover(in, at);
        damage(in, at, end, scan);
      } else if (in.getInt(at) == END_OF_MEDIUM) {
        scan.endOfMedium(at, end, content.length);
        end = content.length;
      } else {
        object(content, in.getInt(at), at, end, scan);
      }
      at = end;
    }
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
  private int recover(ByteBuffer in, int from) {
    int stated = from <= in.limit() - WORD ? statedEnd(in.getInt(from), from) : -1;
    for (int at = from + 1; at <= in.limit() - WORD; at++) {
      int before = at > from + 2 * WORD ? in.getInt(at - WORD) : TAPE_MARK;
      boolean ownEnd = at == stated || (isData(before) && statedEnd(before, from) == at);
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
