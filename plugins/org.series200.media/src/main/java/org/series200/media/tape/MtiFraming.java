package org.series200.media.tape;

import java.nio.ByteBuffer;
import org.series200.media.Characters;

/** MTI: each record followed by a gap byte. */
final class MtiFraming implements Framing {
  static final int GAP = 0300;

  @Override
  public void scan(byte[] content, Scan scan) {
    int start = 0;
    for (int i = 0; i < content.length; i++) {
      if ((content[i] & GAP) == GAP) {
        int length = i - start;
        boolean mark = length == 0 || (length == 1 && (content[start] & Characters.DATA) == 017);
        scan.record(new TapeRecord(content, start, length, false, mark), start, i + 1);
        start = i + 1;
      }
    }
    if (start < content.length) {
      scan.damage(
          start, content.length, start, "the file is cut short: the last record has no end");
    }
  }

  @Override
  public void put(TapeRecord record, ByteBuffer out) {
    record.putFrames(out);
    out.put((byte) GAP);
  }
}
