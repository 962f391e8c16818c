package org.series200.mod1.recovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.media.BadInputException;
import org.series200.media.Count;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitName;

/**
 * Easycoder sources for some units, each of which has been assembled and found to load as they do.
 */
public final class Recovery {
  /**
   * One program, or those of its segments that stand together on the tape under one revision and
   * visibility.
   *
   * @param name a file name, with its extension; the names sort in the order of the units
   */
  public record Source(String name, String text, List<UnitName> units, Tally tally) {}

  private final List<Source> sources;

  private Recovery(List<Source> sources) {
    this.sources = sources;
  }

  /**
   * Disassembles units, and checks the result.
   *
   * @param image where they came from, for messages
   * @throws BadInputException if there are none, or one is beyond the assembler's limits
   */
  public static Recovery of(String image, List<ProgramUnit> units) throws BadInputException {
    return of(image, units, unit -> {});
  }

  /**
   * The same, for a caller that shows progress.
   *
   * @param progress hears of each unit twice, as it is read and as it is checked, and may throw to
   *     give up
   */
  public static Recovery of(String image, List<ProgramUnit> units, Consumer<UnitName> progress)
      throws BadInputException {
    if (units.isEmpty()) {
      throw new BadInputException(image, "there is no program to disassemble");
    }
    List<SourceCards> drafts = drafts(units, progress);
    String number = "%0" + Math.max(2, Integer.toString(drafts.size()).length()) + "d";
    List<Source> sources = new ArrayList<>();
    for (SourceCards draft : drafts) {
      List<UnitName> names = draft.units().stream().map(ProgramUnit::name).toList();
      String program = names.get(0).program().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "_");
      String name =
          String.format(Locale.ROOT, number, sources.size() + 1)
              + (program.isEmpty() ? "" : "-" + program)
              + ".ezc";
      var source = new Source(name, draft.text(), names, draft.tally());
      names.forEach(progress);
      check(image, source, draft.units());
      sources.add(source);
    }
    return new Recovery(List.copyOf(sources));
  }

  /** In the order of the units. */
  public List<Source> sources() {
    return sources;
  }

  /** A line for each source, and one for the whole. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    sources.forEach(
        source ->
            lines.add(
                source.name + ": " + Count.of(source.units.size(), "unit") + ", " + source.tally));
    if (sources.size() > 1) {
      lines.add(
          "In all: "
              + Count.of(sources.stream().mapToInt(source -> source.units.size()).sum(), "unit")
              + ", "
              + sources.stream().map(Source::tally).reduce(Tally.NOTHING, Tally::plus));
    }
    lines.add(
        "Checked: "
            + (sources.size() == 1 ? "the source assembles" : "the sources assemble")
            + " to the same memory, marks, starts, names and visibility.");
    return List.copyOf(lines);
  }

  private static List<SourceCards> drafts(List<ProgramUnit> units, Consumer<UnitName> progress) {
    Map<Overlays, List<SegmentCards>> programs = new HashMap<>();
    List<SourceCards> drafts = new ArrayList<>();
    for (Overlays.Member member : Overlays.of(units)) {
      progress.accept(member.segment().unit().name());
      Overlays program = member.program();
      SegmentCards segment =
          programs.computeIfAbsent(program, Recovery::cards).get(member.segment().index());
      if (drafts.isEmpty() || !drafts.get(drafts.size() - 1).add(program, segment)) {
        var draft = new SourceCards(program);
        draft.add(program, segment);
        drafts.add(draft);
      }
    }
    return drafts;
  }

  private static List<SegmentCards> cards(Overlays program) {
    var fields = new Fields(Flow.of(program));
    var tags = new Tags(fields);
    return program.segments().stream()
        .map(segment -> new SegmentCards(segment, fields, tags))
        .toList();
  }

  private static void check(String image, Source source, List<ProgramUnit> units)
      throws BadInputException {
    Assembly assembly = new Assembler(Library.EMPTY, null).assemble(source.name, source.text);
    Diagnostic error =
        assembly.diagnostics().stream().filter(Diagnostic::isError).findFirst().orElse(null);
    if (error != null) {
      throw new BadInputException(
          image, "no source can be made for " + source.units.get(0) + ": " + error.message());
    }
    List<ProgramUnit> again = assembly.units();
    if (again.size() != units.size()
        || !IntStream.range(0, units.size()).allMatch(i -> loadAlike(units.get(i), again.get(i)))) {
      throw new BadInputException(
          image,
          "the source for "
              + source.units.get(0)
              + " does not assemble to what was read, which is a defect of the disassembler");
    }
  }

  /** Loading over two opposite backgrounds tells data from marks alone, and both from nothing. */
  private static boolean loadAlike(ProgramUnit one, ProgramUnit other) {
    return one.header().equals(other.header())
        && one.start() == other.start()
        && one.locations().equals(other.locations())
        && IntStream.of(0, 0377)
            .allMatch(
                background -> Arrays.equals(loaded(one, background), loaded(other, background)));
  }

  private static byte[] loaded(ProgramUnit unit, int background) {
    byte[] memory = new byte[unit.locations().length()];
    Arrays.fill(memory, (byte) background);
    unit.loads().forEach(load -> load.applyTo(memory, 0));
    return memory;
  }
}
