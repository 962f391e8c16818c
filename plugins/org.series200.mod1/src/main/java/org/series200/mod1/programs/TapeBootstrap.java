package org.series200.mod1.programs;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.Punctuation;
import org.series200.media.brt.Banner;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RecordLayout;
import org.series200.media.tape.TapeRecord;

/** Cuts the bootstrap routine into its 15 records, in the form that TAPEBOOT.ezc lays out. */
final class TapeBootstrap {
  static final int RECORDS = 15;

  private static final AddressMode MODE = AddressMode.TWO;

  private TapeBootstrap() {}

  static List<TapeRecord> records(Assembly assembly) {
    byte[] first = assembly.units().get(0).image();
    ProgramUnit body = assembly.units().get(1);
    int slot = SystemSources.tag(assembly, 0, "SLOT").value();
    int target = SystemSources.tag(assembly, 0, "TARGET").leftmost();
    SourceMap.Tag slice = SystemSources.tag(assembly, 0, "SLICE");
    int marks = SystemSources.tag(assembly, 0, "MARKS").value();
    SourceMap.Tag onward = SystemSources.tag(assembly, 0, "ONWARD");
    int end = body.start() + (RECORDS - 1) * slice.length();
    if (body.image().length > end) {
      throw new IllegalStateException("the bootstrap routine does not fit its records");
    }
    byte[] image = Arrays.copyOf(body.image(), end);

    List<TapeRecord> records = new ArrayList<>(List.of(new TapeRecord(first)));
    for (int from = body.start(); from < end; from += slice.length()) {
      var area = ByteBuffer.wrap(first.clone());
      area.put(target, MODE.encode(from, AddressMode.DIRECT));
      area.put(slice.leftmost(), image, from, slice.length());
      int[] marked =
          IntStream.range(from, from + slice.length())
              .filter(at -> Punctuation.hasWordMark(image[at]))
              .toArray();
      for (int i = 0; i < marked.length; i++) {
        // Each SW is an op code and two addresses.
        int place = marks + i / 2 * (1 + 2 * MODE.length()) + 1 + i % 2 * MODE.length();
        if (place >= onward.leftmost()) {
          throw new IllegalStateException("too many word marks from location " + from);
        }
        area.put(place, MODE.encode(marked[i], AddressMode.DIRECT));
      }
      if (from + slice.length() == end) {
        area.put(onward.leftmost() + 1, MODE.encode(body.start(), AddressMode.DIRECT));
      }
      byte[] record = Arrays.copyOfRange(area.array(), slot, onward.value() + 1);
      RecordLayout.identify(record, Banner.BOOTSTRAP, 0);
      records.add(new TapeRecord(record));
    }
    return records;
  }
}
