package org.series200.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.series200.media.brt.Fault;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.Section;
import org.series200.media.contents.Contents;
import org.series200.media.contents.DataFile;
import org.series200.media.contents.Interruption;
import org.series200.media.contents.RecordView;
import org.series200.media.tape.TapeImage;

/** What {@code h200 inspect --json} prints. Its keys are a contract: add, but never rename. */
final class InspectJson {
  private final Contents contents;
  private final Inspection image;
  private final boolean withOctal;
  private final Writer text;
  private final JsonWriter out;

  InspectJson(Contents contents, boolean withOctal, Writer text) {
    this.contents = contents;
    this.withOctal = withOctal;
    this.text = text;
    image = contents.inspection();
    out = new JsonWriter(text);
    out.setIndent("  ");
  }

  void write(List<Fault> faults) throws IOException {
    out.beginObject();
    form();
    array("files", contents.files(), this::file);
    labels();
    array("units", image.unitSections(), this::unit);
    records();
    List<Interruption> between = contents.interruptions();
    array("markers", between.stream().filter(each -> !each.damage()).toList(), this::interruption);
    array("damage", between.stream().filter(Interruption::damage).toList(), this::interruption);
    strings("notes", contents.notes());
    array("faults", faults, this::fault);
    out.endObject();
    text.write('\n');
  }

  private void form() throws IOException {
    out.name("medium").value(image.onTape() ? "tape" : "deck");
    out.name("description").value(contents.description());
    out.name("holdsPrograms").value(image.holdsPrograms());
    TapeImage tape = image.tapeImage().orElse(null);
    if (tape != null) {
      out.name("format").value(tape.format().id());
      out.name("formatCertain").value(tape.isFormatCertain());
      out.name("tracks").value(id(tape.tracks()));
    } else {
      out.name("format").value(id(image.deckImage().orElseThrow().format()));
    }
  }

  private void file(DataFile file) throws IOException {
    out.name("file").value(file.number());
    out.name("name").value(file.name());
    out.name("firstRecord").value(file.first() + 1L);
    out.name("lastRecord").value(file.last() + 1L);
    out.name("dataRecords").value(file.records());
    array(
        "lengths",
        file.lengths().entrySet(),
        each -> out.name("length").value(each.getKey()).name("records").value(each.getValue()));
  }

  private void labels() throws IOException {
    List<Integer> labels =
        image.sections().stream()
            .filter(Section::isLabel)
            .flatMap(section -> IntStream.rangeClosed(section.first(), section.last()).boxed())
            .toList();
    array("labels", labels, this::label);
  }

  private void label(int index) throws IOException {
    RecordView label = contents.record(index);
    out.name("record").value(index + 1L);
    out.name("text").value(label.text().stripTrailing());
    array(
        "fields",
        label.fields(),
        field -> out.name("name").value(field.name()).name("value").value(field.value()));
  }

  private void unit(Section section) throws IOException {
    ProgramUnit unit = image.unit(section);
    out.name("program").value(unit.name().program());
    out.name("segment").value(unit.name().segment());
    out.name("revision").value(unit.header().revision());
    out.name("visibility").value(unit.header().visibility().toString());
    out.name("firstRecord").value(section.first() + 1L);
    out.name("lastRecord").value(section.last() + 1L);
    out.name("start").value(unit.start());
    BitSet locations = unit.locations();
    if (!locations.isEmpty()) {
      out.name("lowest").value(locations.nextSetBit(0));
      out.name("highest").value(locations.length() - 1L);
    }
    optional("code", contents.code(section).map(InspectJson::id));
  }

  private void records() throws IOException {
    out.name("records").beginArray();
    for (Section section : image.sections()) {
      for (int i = section.first(); i <= section.last(); i++) {
        out.beginObject().name("record").value(i + 1L).name("part").value(section.title());
        record(contents.record(i));
        out.endObject();
      }
    }
    out.endArray();
  }

  private void record(RecordView record) throws IOException {
    out.name("length").value(record.length());
    out.name("banner").value(record.banner());
    out.name("text").value(record.text());
    if (withOctal) {
      out.name("octal").value(record.octal(0, record.length(), false));
    }
    if (record.isTapeMark()) {
      out.name("tapeMark").value(true);
    }
    if (record.isEightBit()) {
      out.name("bytes").value(record.hexadecimal());
    }
    optional("parity", record.parity());
    List<String> remarks = record.remarks();
    if (!remarks.isEmpty()) {
      strings("notes", remarks);
    }
  }

  private void interruption(Interruption each) throws IOException {
    out.name("kind").value(each.kind());
    out.name("afterRecord").value(each.position());
    out.name("fileOffset").value(each.offset());
    out.name("length").value(each.length());
    if (!each.text().isEmpty()) {
      out.name(each.damage() ? "cause" : "text").value(each.text());
    }
  }

  private void fault(Fault fault) throws IOException {
    out.name("record").value(fault.record() + 1L);
    out.name("offset").value(fault.offset());
    out.name("cause").value(fault.cause());
  }

  private <T> void array(String name, Collection<T> items, Members<T> members) throws IOException {
    out.name(name).beginArray();
    for (T item : items) {
      out.beginObject();
      members.write(item);
      out.endObject();
    }
    out.endArray();
  }

  private void strings(String name, List<String> values) throws IOException {
    out.name(name).beginArray();
    for (String value : values) {
      out.value(value);
    }
    out.endArray();
  }

  private void optional(String name, Optional<String> value) throws IOException {
    if (value.isPresent()) {
      out.name(name).value(value.get());
    }
  }

  private static String id(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  /** Writes the members of one object. */
  private interface Members<T> {
    void write(T item) throws IOException;
  }
}
