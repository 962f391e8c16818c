package org.series200.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.Callable;
import org.series200.cli.terminal.Terminal;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.brt.Fault;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Label;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.Section;
import org.series200.media.host.HostFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code h200 inspect}. Records count from 1, and offsets within them from 0. */
@Command(
    name = "inspect",
    description = "List the labels, units, records and faults of a tape or deck.")
final class InspectCommand implements Callable<Integer> {
  private static final int TEXT_SHOWN = 60;

  @Parameters(
      paramLabel = "IMAGE",
      description = "A tape (.brt, .tap, .mti) or a deck (.pcd, .txt).")
  Path file = Path.of("");

  @Option(names = "--json", description = "The same findings as JSON.")
  boolean json;

  private final Terminal terminal;

  InspectCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws BadInputException, IOException {
    Inspection image = Inspection.ofFile(file.toString(), HostFiles.read(file));
    if (json) {
      json(image);
    } else {
      text(image);
    }
    image
        .faults()
        .forEach(fault -> terminal.explain(String.valueOf(fault.in(file.toString()).getMessage())));
    return image.faults().isEmpty() ? Main.DONE : Main.BAD_INPUT;
  }

  private void text(Inspection image) {
    for (Section section : image.sections()) {
      terminal.print(
          section.title() + (section.header() == null ? "" : describe(image.unit(section))) + "\n");
      for (int i = section.first(); i <= section.last(); i++) {
        byte[] record = image.record(i);
        String content =
            section.header() == null && section.kind() != Section.Kind.BOOTSTRAP
                ? start(record)
                : "banner " + Octal.data(Arrays.copyOf(record, Math.min(1, record.length)));
        terminal.print(
            "  %s %6s  %3s characters  %s\n"
                .formatted(image.onTape() ? "record" : "card", i + 1, record.length, content));
      }
    }
    image
        .faults()
        .forEach(
            fault ->
                terminal.print(
                    "fault: record "
                        + (fault.record() + 1)
                        + ", offset "
                        + fault.offset()
                        + ": "
                        + fault.cause()
                        + "\n"));
    int units = image.unitSections().size();
    terminal.print(
        image.size()
            + (image.onTape() ? " records, " : " cards, ")
            + units
            + " units, "
            + image.faults().size()
            + " faults\n");
  }

  private static String describe(ProgramUnit unit) {
    BitSet locations = unit.locations();
    String loads =
        locations.isEmpty() ? "nothing" : locations.nextSetBit(0) + "-" + (locations.length() - 1);
    return "  revision %s, visibility %s, loads %s, starts at %s"
        .formatted(unit.header().revision(), unit.header().visibility(), loads, unit.start());
  }

  private static String start(byte[] record) {
    return Characters.text(Arrays.copyOf(record, Math.min(record.length, TEXT_SHOWN)))
        .stripTrailing();
  }

  private void json(Inspection image) throws IOException {
    var text = new StringWriter();
    var out = new JsonWriter(text);
    out.setIndent("  ");
    out.beginObject()
        .name("medium")
        .value(image.onTape() ? "tape" : "deck")
        .name("labels")
        .beginArray();
    for (int i = 0; i < image.size(); i++) {
      if (Label.of(image.record(i)).isPresent()) {
        out.beginObject()
            .name("record")
            .value(i + 1L)
            .name("text")
            .value(Characters.text(image.record(i)).stripTrailing())
            .endObject();
      }
    }
    out.endArray().name("units").beginArray();
    for (Section section : image.unitSections()) {
      unit(out, section, image.unit(section));
    }
    out.endArray().name("records").beginArray();
    for (int i = 0; i < image.size(); i++) {
      byte[] record = image.record(i);
      out.beginObject()
          .name("record")
          .value(i + 1L)
          .name("part")
          .value(image.sectionOf(i).title())
          .name("length")
          .value(record.length);
      out.name("banner")
          .value(Octal.data(Arrays.copyOf(record, Math.min(1, record.length))))
          .endObject();
    }
    out.endArray().name("faults").beginArray();
    for (Fault fault : image.faults()) {
      out.beginObject()
          .name("record")
          .value(fault.record() + 1L)
          .name("offset")
          .value(fault.offset())
          .name("cause")
          .value(fault.cause())
          .endObject();
    }
    out.endArray().endObject().flush();
    terminal.print(text + "\n");
  }

  private static void unit(JsonWriter out, Section section, ProgramUnit unit) throws IOException {
    BitSet locations = unit.locations();
    out.beginObject()
        .name("program")
        .value(unit.name().program())
        .name("segment")
        .value(unit.name().segment());
    out.name("revision")
        .value(unit.header().revision())
        .name("visibility")
        .value(unit.header().visibility().toString());
    out.name("firstRecord")
        .value(section.first() + 1L)
        .name("lastRecord")
        .value(section.last() + 1L)
        .name("start")
        .value(unit.start());
    if (!locations.isEmpty()) {
      out.name("lowest")
          .value(locations.nextSetBit(0))
          .name("highest")
          .value(locations.length() - 1L);
    }
    out.endObject();
  }
}
