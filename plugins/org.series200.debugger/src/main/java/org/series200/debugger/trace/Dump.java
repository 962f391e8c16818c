package org.series200.debugger.trace;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.Residency;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.Machine;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Addressing;
import org.series200.machine.instructions.Disassembler;
import org.series200.machine.processor.Registers;
import org.series200.media.Characters;
import org.series200.media.Count;
import org.series200.media.Octal;
import org.series200.media.Punctuation;

/**
 * A machine's registers and memory, as text. A row begins wherever a field does, and long stretches
 * of zeros, of blanks or of equal records are only counted.
 */
public final class Dump {
  private static final int ROW = 20;

  /** An instruction's octal is padded to that of so many characters, for its mnemonic to follow. */
  private static final int INSTRUCTION = 10;

  /** The longest record whose repetition is noticed. */
  private static final int MAX_PERIOD = 256;

  private static final String COLUMNS = "%-6s %7s  %-7s %-22s %-20s  %s";

  private final Machine machine;
  private final byte[] memory;
  private final Residency residency;
  private final StringBuilder text = new StringBuilder();

  /** By the leftmost locations of their fields. */
  private final Map<Integer, Set<String>> tags = new HashMap<>();

  /** The addressing mode of each instruction that has a card, by its location. */
  private final Map<Integer, AddressMode> instructions = new HashMap<>();

  /** A heading for each location where another unit begins, or where all have ended. */
  private final NavigableMap<Integer, String> headings = new TreeMap<>();

  private final BitSet rowStarts = new BitSet();

  private Dump(Execution execution) {
    machine = execution.machine();
    memory = machine.memory().cells();
    residency = execution.residency();
    residency.residents().forEach(this::survey);
    findHeadings();
    headings.keySet().forEach(rowStarts::set);
  }

  /** The registers, and all of memory. */
  public static String of(Execution execution) {
    var dump = new Dump(execution);
    dump.registers();
    dump.line("");
    dump.line(
        "Marks: W word mark, I item mark, R record mark. A tag stands at the left end of its field.");
    dump.line("");
    dump.rows(0, dump.memory.length);
    return dump.text.toString();
  }

  /** So many locations. */
  public static String of(Execution execution, int first, int length) {
    var dump = new Dump(execution);
    dump.rows(first, first + length);
    return dump.text.toString();
  }

  private Stream<SourceMap.Tag> fields(Residency.Resident unit) {
    return residency.tagsOf(unit).filter(tag -> tag.length() > 0 && tag.leftmost() >= 0);
  }

  private void survey(Residency.Resident unit) {
    fields(unit)
        .forEach(
            tag -> {
              tags.computeIfAbsent(tag.leftmost(), first -> new LinkedHashSet<>()).add(tag.name());
              rowStarts.set(tag.leftmost());
              rowStarts.set(tag.leftmost() + tag.length());
            });
    for (SourceMap.Place place : unit.map().map(SourceMap.Unit::places).orElse(List.of())) {
      int location = place.address() + unit.augment();
      AddressMode mode = place.mode();
      if (place.length() > 0 && unit.owns(location)) {
        rowStarts.set(location);
        rowStarts.set(location + place.length());
        if (mode != null) {
          instructions.put(location, mode);
        }
      }
    }
  }

  /** A unit's heading takes in what it has only reserved, and the gaps between its locations. */
  private void findHeadings() {
    NavigableMap<Integer, Residency.Resident> runs = new TreeMap<>();
    var loaded = new BitSet();
    residency.residents().forEach(unit -> loaded.or(unit.locations()));
    for (Residency.Resident unit : residency.residents()) {
      var own = new BitSet();
      fields(unit).forEach(tag -> own.set(tag.leftmost(), tag.leftmost() + tag.length()));
      own.andNot(loaded);
      loaded.or(own);
      own.or(unit.locations());
      for (int at = own.nextSetBit(0); at >= 0; at = own.nextSetBit(own.nextClearBit(at))) {
        runs.put(at, unit);
      }
    }
    String none = "No unit";
    headings.put(0, none);
    Residency.Resident previous = null;
    for (var run : runs.entrySet()) {
      Residency.Resident unit = run.getValue();
      if (unit != previous) {
        headings.put(loaded.previousSetBit(run.getKey() - 1) + 1, none);
        headings.put(
            run.getKey(),
            "Unit "
                + unit.name()
                + (unit.augment() == 0 ? "" : ", relocated by " + unit.augment()));
      }
      previous = unit;
    }
    headings.put(loaded.length(), none);
  }

  private void registers() {
    Registers registers = machine.registers();
    line(
        String.format(
            Locale.ROOT,
            "Model %s with %,d characters, after %,d instructions and %.6f seconds",
            machine.model().number(),
            memory.length,
            machine.instructions(),
            machine.clock().nanoseconds() / 1e9));
    line("");
    line(String.format(Locale.ROOT, "%-8s %-6s %7s", "Register", "Octal", "Decimal"));
    register("SR", registers.get(Registers.SR), true);
    register("AAR", registers.get(Registers.AAR), true);
    register("BAR", registers.get(Registers.BAR), true);
    register("CSR", registers.get(Registers.CSR), true);
    register("EIR", registers.get(Registers.EIR), true);
    register("IIR", registers.get(Registers.IIR), true);
    Addressing indexing = machine.addressing().indexing();
    for (int x = 1; x < AddressMode.INDIRECT; x++) {
      if (indexing.mode().has(x) && indexing.register(x) < memory.length) {
        register(AddressMode.registerName(x), indexing.index(memory, x), false);
      }
    }
    String sense =
        IntStream.rangeClosed(1, 8)
            .filter(registers::sense)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" "));
    line("");
    line(
        "Variant %s; %s-character mode%s; %s; zero balance %s; overflow %s; SENSE %s"
            .formatted(
                Octal.digits(registers.variant(), 2),
                registers.mode().length(),
                registers.trapMode() ? ", trapping" : "",
                List.of("B<A", "B=A", "B>A").get(registers.comparison() + 1),
                registers.zeroBalance() ? "on" : "off",
                registers.overflow() ? "on" : "off",
                sense.isEmpty() ? "all off" : sense + " on"));
  }

  private void register(String name, int value, boolean isAddress) {
    String place =
        Stream.of(
                residency.tagsAt(value).of(value, AddressMode.DIRECT),
                residency.owner(value).map(unit -> unit.name().toString()),
                residency.place(value).map(card -> card.file() + ":" + card.line()))
            .flatMap(Optional::stream)
            .collect(Collectors.joining("  "));
    line(
        "%-8s %s %7s  %s"
            .formatted(name, Octal.address(value), value, isAddress && value != 0 ? place : ""));
  }

  private void rows(int first, int end) {
    line(
        COLUMNS.formatted("Octal", "Decimal", "Tag", "Characters", "Marks", "Characters in octal"));
    for (int at = first; at < end; ) {
      if (at == first || headings.containsKey(at)) {
        line("");
        line(Objects.requireNonNull(headings.floorEntry(at)).getValue());
      }
      int next = rowStarts.nextSetBit(at + 1);
      int limit = next < 0 ? end : Math.min(end, next);
      int repeated =
          rowStarts.get(at) ? 0 : repetition(at, Math.min(MAX_PERIOD, at - first), limit);
      at += repeated > 0 ? repeated : row(at, limit);
    }
  }

  /** Counts the records of a table that only repeat the one before. Returns their length. */
  private int repetition(int first, int longest, int limit) {
    for (int period = 1; period <= longest && Punctuation.hasWordMark(memory[first]); period++) {
      int differing = Arrays.mismatch(memory, first, limit, memory, first - period, limit - period);
      int times = (differing < 0 ? limit - first : differing) / period;
      if (times > 1 && times * period >= 2 * ROW) {
        String words =
            "... the %s above, %s more times".formatted(Count.of(period, "location"), times);
        line(COLUMNS.formatted(Octal.address(first), first, "", words, "", ""));
        return times * period;
      }
    }
    return 0;
  }

  /** Shows locations from one on, but not as far as a limit. Returns how many. */
  private int row(int first, int limit) {
    List<String> names = List.copyOf(tags.getOrDefault(first, Set.of("")));
    String octal = Octal.address(first);
    names
        .subList(0, names.size() - 1)
        .forEach(name -> line(COLUMNS.formatted(octal, first, name, "", "", "")));
    String tag = names.get(names.size() - 1);
    int empty = emptyLength(first, limit);
    if (empty >= ROW) {
      String count = Count.of(empty, memory[first] == 0 ? "zero" : "blank");
      line(COLUMNS.formatted(octal, first, tag, "... " + count, "", ""));
      return empty;
    }
    int end = first + 1;
    while (end < Math.min(limit, first + ROW)
        && !Punctuation.hasWordMark(memory[end])
        && emptyLength(end, Math.min(limit, end + 2 * ROW)) < 2 * ROW) {
      end++;
    }
    byte[] characters = Arrays.copyOfRange(memory, first, end);
    var marks = new StringBuilder();
    for (byte character : characters) {
      marks.append(Punctuation.letter(character));
    }
    String digits = Octal.data(characters);
    AddressMode mode = instructions.get(first);
    if (mode != null) {
      digits +=
          " ".repeat(2 + 3 * Math.max(0, INSTRUCTION - characters.length))
              + Disassembler.at(memory, first, mode, residency.tagsAt(first)).text();
    }
    line(
        COLUMNS.formatted(
            octal,
            first,
            tag,
            "@" + Characters.text(characters) + "@",
            marks.toString().replace(' ', '.'),
            digits));
    return characters.length;
  }

  /** How many unmarked zeros, or unmarked blanks, begin at a location. */
  private int emptyLength(int first, int limit) {
    int end = first;
    while (end < limit
        && memory[end] == memory[first]
        && (memory[end] == 0 || memory[end] == Characters.BLANK)) {
      end++;
    }
    return end - first;
  }

  private void line(String line) {
    text.append(line.stripTrailing()).append('\n');
  }
}
