package org.series200.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.series200.media.brt.Fault;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.Section;
import org.series200.media.cards.CardCode;
import org.series200.media.contents.Contents;
import org.series200.media.contents.DataFile;
import org.series200.media.contents.Interruption;
import org.series200.media.contents.LabelField;
import org.series200.media.contents.RecordView;

/** What {@code h200 inspect} prints for a person to read. */
final class InspectText {
  private static final int ROW = 20;

  private final Contents contents;
  private final Inspection image;
  private final boolean whole;
  private final Writer out;
  private final Queue<Interruption> interruptions;

  InspectText(Contents contents, boolean whole, Writer out) {
    this.contents = contents;
    this.whole = whole;
    this.out = out;
    image = contents.inspection();
    interruptions = new ArrayDeque<>(contents.interruptions());
  }

  void write(List<Fault> faults) throws IOException {
    line(contents.description());
    for (Section section : image.sections()) {
      interruptionsBefore(section.first());
      line(section.title() + (section.header() == null ? "" : unit(section)));
      for (int i = section.first(); i <= section.last(); i++) {
        interruptionsBefore(i);
        record(section, i);
      }
    }
    interruptionsBefore(image.size());
    for (DataFile file : image.onTape() ? contents.files() : List.<DataFile>of()) {
      line(file(file));
    }
    for (String note : contents.notes()) {
      line("note: " + note);
    }
    for (Fault fault : faults) {
      line(
          "fault: record "
              + (fault.record() + 1)
              + ", offset "
              + fault.offset()
              + ": "
              + fault.cause());
    }
    line(
        image.size()
            + (image.onTape() ? " records, " : " cards, ")
            + (image.unitSections().size() + " units, ")
            + (faults.size() + " faults"));
  }

  private void interruptionsBefore(int record) throws IOException {
    while (!interruptions.isEmpty() && interruptions.element().position() <= record) {
      line("  -- " + interruptions.remove().summary());
    }
  }

  private void record(Section section, int index) throws IOException {
    RecordView record = contents.record(index);
    String name = (image.onTape() ? "  record " : "  card ") + right(index + 1, 6) + "  ";
    if (record.isTapeMark()) {
      line(name + "tape mark");
      return;
    }
    boolean code = section.header() != null || section.kind() == Section.Kind.BOOTSTRAP;
    line(
        name
            + right(record.length(), 3)
            + (record.isEightBit() ? " eight-bit bytes  " : " characters  ")
            + (code ? "banner " + record.banner() : record.content(whole)));
    for (String remark : record.remarks()) {
      line("    note: " + remark);
    }
    List<LabelField> fields = section.isLabel() ? record.fields() : List.of();
    for (LabelField field : fields) {
      line("    " + field.name() + ": " + field.value());
    }
    if (whole) {
      rows(record, code);
    }
  }

  private void rows(RecordView record, boolean code) throws IOException {
    String text = record.text();
    boolean wholeBytes = record.isEightBit();
    if (code || wholeBytes) {
      line("    characters: " + text.stripTrailing());
    }
    Optional<String> parity = record.parity();
    if (parity.isPresent()) {
      line("    parity: " + parity.get());
    }
    for (int from = 0; from < text.length(); from += ROW) {
      int to = Math.min(from + ROW, text.length());
      String filling = " ".repeat((from + ROW - to) * (wholeBytes ? 4 : 3));
      line(
          right(from, 9)
              + "  "
              + record.octal(from, to, wholeBytes)
              + filling
              + "  |"
              + text.substring(from, to)
              + "|");
    }
  }

  private String unit(Section section) {
    ProgramUnit unit = image.unit(section);
    BitSet locations = unit.locations();
    String loads =
        locations.isEmpty() ? "nothing" : locations.nextSetBit(0) + "-" + (locations.length() - 1);
    boolean standard = contents.code(section).equals(Optional.of(CardCode.STANDARD));
    return "  revision %s, visibility %s, loads %s, %s"
            .formatted(
                unit.header().revision(),
                unit.header().visibility(),
                loads,
                image.hasStart(section) ? "starts at " + unit.start() : "its start is lost")
        + (standard ? ", punched in the standard code" : "");
  }

  private static String file(DataFile file) {
    String place =
        file.first() == file.last()
            ? "record " + (file.first() + 1)
            : "records " + (file.first() + 1) + "-" + (file.last() + 1);
    String name = file.name().isEmpty() ? "" : " " + file.name();
    return "file " + file.number() + name + ", " + place + ": " + file.summary();
  }

  /** A format string would take most of the time that a long tape needs. */
  private static String right(int number, int width) {
    String digits = Integer.toString(number);
    return " ".repeat(Math.max(0, width - digits.length())) + digits;
  }

  private void line(String text) throws IOException {
    out.write(text);
    out.write('\n');
  }
}
