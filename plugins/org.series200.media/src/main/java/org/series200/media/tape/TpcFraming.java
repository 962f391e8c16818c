package org.series200.media.tape;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.series200.media.Count;

/** TPC: a 16-bit length in front of each record, which is padded to an even length. */
final class TpcFraming implements Framing {
  private static final int END_OF_MEDIUM = 0xFFFF;
  static final int MAX_LENGTH = END_OF_MEDIUM - 1;

  @Override
  public void scan(byte[] content, Scan scan) {
    ByteBuffer in = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    int at = 0;
    while (at <= content.length - Short.BYTES) {
      int length = Short.toUnsignedInt(in.getShort(at));
      int data = at + Short.BYTES;
      int end = data + length + length % 2;
      if (end > content.length) {
        if (length == END_OF_MEDIUM) {
          scan.endOfMedium(at, data, content.length);
        } else {
          // Nothing follows a record to check its length by, so there is no way on from here.
          scan.damage(
              at,
              content.length,
              at,
              "the file is cut short in a record of " + Count.of(length, "character"));
        }
        return;
      }
      scan.record(
          length == 0 ? TapeRecord.TAPE_MARK : new TapeRecord(content, data, length, false, false),
          at,
          end);
      at = end;
    }
    if (at < content.length) {
      scan.damage(at, content.length, at, "the file is cut short in a length word");
    }
  }

  @Override
  public void put(TapeRecord record, ByteBuffer out) {
    int length = record.isMark() ? 0 : record.length();
    if (length > MAX_LENGTH) {
      throw new IllegalArgumentException("a TPC record of " + length);
    }
    out.putShort((short) length);
    if (length > 0) {
      record.putFrames(out);
      out.put(new byte[length % 2]);
    }
  }
}
