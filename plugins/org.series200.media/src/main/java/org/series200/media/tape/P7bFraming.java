package org.series200.media.tape;

import java.nio.ByteBuffer;

/** P7B: seven-track frames with their parity, and bit 7 set in the first of each record. */
final class P7bFraming implements Framing {
  private static final int FIRST = 0200;

  /**
   * With even parity. A capture may have the mark's check character after it, which is the same.
   */
  private static final int MARK = 017;

  @Override
  public void scan(byte[] content, Scan scan) {
    byte[] frames = content.clone();
    int at = 0;
    while (at < content.length) {
      int end = at + 1;
      while (end < content.length && (content[end] & FIRST) == 0) {
        end++;
      }
      frames[at] &= (byte) ~FIRST;
      if ((content[at] & FIRST) == 0) {
        scan.damage(at, end, at, "the file does not begin with the start of a record");
      } else if (end - at <= 2 && frames[at] == MARK && frames[end - 1] == MARK) {
        scan.record(TapeRecord.TAPE_MARK, at, end);
      } else {
        scan.record(new TapeRecord(frames, at, end - at, false, false), at, end);
      }
      at = end;
    }
  }

  @Override
  public void put(TapeRecord record, ByteBuffer out) {
    int first = out.position();
    (record.length() == 0 ? TapeRecord.TAPE_MARK : record).putFrames(out);
    out.put(first, (byte) (out.get(first) | FIRST));
  }
}
