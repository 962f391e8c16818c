package org.series200.debugger.trace;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.Residency;
import org.series200.debugger.sources.Sources;
import org.series200.debugger.stops.PresentLines;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.TagNames;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Disassembler;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.Punctuation;
import org.series200.media.brt.ProgramUnit;
import org.series200.mod1.operating.RunSheet;

/**
 * Says what instruction is at a location. That takes far longer than to execute it, so the answer
 * is kept until a unit is loaded or the instruction is modified.
 */
final class Statements {
  private static final int UNIT_WIDTH = 9;
  private static final int STATEMENT_WIDTH = 28;
  private static final int MAX_CARD_WIDTH = 40;

  /** What is known of a location, with certain units in memory. */
  static final class Site {
    final boolean shown;
    final Names names;

    /** Such as "in TWICE at main.ezc:7"; empty for a card that no macro call has copied. */
    String call = "";

    /** Whether the statement is sure to show the variant that the instruction has. */
    boolean exact;

    private final Residency residency;
    private byte[] characters = {};
    private @Nullable AddressMode mode;
    private TraceLine.@Nullable Statement statement;

    private Site(Residency residency, boolean shown, Names names) {
      this.residency = residency;
      this.shown = shown;
      this.names = names;
    }
  }

  private record Card(String place, String statement, String call) {}

  private final Execution execution;
  private final TraceFilter filter;
  private final byte[] memory;
  private final PresentLines lines;
  private final int cardWidth;
  private final @Nullable Site[] sites;
  private final IdentityHashMap<SourceMap.Place, Card> cards = new IdentityHashMap<>();
  private final IdentityHashMap<SourceMap.Unit, Optional<byte[]>> loaded = new IdentityHashMap<>();
  private final Map<TagNames, Names> names = new HashMap<>();
  private @Nullable Residency named;
  private @Nullable List<ProgramUnit> units;

  Statements(Execution execution, Sources sources, TraceFilter filter) {
    this.execution = execution;
    this.filter = filter;
    memory = execution.machine().memory().cells();
    sites = new Site[memory.length];
    lines = new PresentLines(sources, maps(execution));
    int longest =
        maps(execution)
            .flatMap(unit -> unit.places().stream())
            .mapToInt(place -> place.file().length() + ":999".length())
            .max()
            .orElse(1);
    cardWidth = Math.min(longest, MAX_CARD_WIDTH);
  }

  /** Those of the bootstrapped image, and of the units in memory. */
  static Stream<SourceMap.Unit> maps(Execution execution) {
    return Stream.concat(
        execution.sheet().stream()
            .flatMap(sheet -> Stream.of(sheet.map(), sheet.monitorMap()))
            .flatMap(map -> map.units().stream()),
        execution.residency().residents().stream().flatMap(unit -> unit.map().stream()));
  }

  Site site(int location) {
    Residency residency = execution.residency();
    Site site = location < sites.length ? sites[location] : null;
    if (site == null || site.residency != residency) {
      if (named != residency) {
        named = residency;
        names.clear();
      }
      site =
          new Site(
              residency,
              filter.passes(execution, location),
              names.computeIfAbsent(residency.tagsAt(location), Names::new));
      if (location < sites.length) {
        sites[location] = site;
      }
    }
    return site;
  }

  /** The instruction of a length that is in memory at a site. */
  TraceLine.Statement at(Site site, int location, int length, AddressMode mode) {
    int first = Math.min(location, memory.length);
    int end = Math.min(location + length, memory.length);
    if (site.statement == null
        || site.mode != mode
        || !Arrays.equals(site.characters, 0, site.characters.length, memory, first, end)) {
      site.characters = Arrays.copyOfRange(memory, first, end);
      site.mode = mode;
      site.statement = describe(site, location, mode);
    }
    return site.statement;
  }

  private TraceLine.Statement describe(Site site, int location, AddressMode mode) {
    Residency.Resident owner = site.residency.owner(location).orElse(null);
    SourceMap.Unit map = owner == null ? null : owner.map().orElse(null);
    SourceMap.Place place = site.residency.place(location).orElse(null);
    String unit = owner == null ? "" : owner.name().toString();
    if (owner == null || map == null || place == null) {
      site.exact = true;
      return laidOut(location, unit, "", disassembled(site, location, mode));
    }
    Card card = cards.computeIfAbsent(place, first -> card(map, place));
    Optional<byte[]> image = loaded.computeIfAbsent(map, this::image);
    int address = location - owner.augment();
    boolean unchanged =
        place.mode() == mode
            && place.opCode() == (memory[location] & Characters.DATA)
            && image
                .map(whole -> isAsLoaded(site.characters, whole, place, address))
                .orElse(place.address() == address && place.length() == site.characters.length);
    // Every card of a monitor is copied by the same call.
    site.call = execution.isMonitor(owner) ? "" : card.call;
    site.exact = !unchanged || image.isPresent();
    String text;
    if (card.statement.isEmpty()) {
      text = disassembled(site, location, mode);
    } else {
      text =
          unchanged
              ? card.statement
              : card.statement + " (now " + disassembled(site, location, mode) + ")";
    }
    return laidOut(location, unit, card.place, text);
  }

  /** After a GEN, a place has several instructions. */
  private static boolean isAsLoaded(
      byte[] characters, byte[] image, SourceMap.Place place, int address) {
    int end = address + characters.length;
    int placeEnd = place.address() + place.length();
    return end <= Math.min(placeEnd, image.length)
        && (address == place.address() || Punctuation.hasWordMark(image[address]))
        && (end == placeEnd || (end < image.length && Punctuation.hasWordMark(image[end])))
        && IntStream.range(0, characters.length)
            .allMatch(i -> ((characters[i] ^ image[address + i]) & Characters.DATA) == 0);
  }

  private String disassembled(Site site, int location, AddressMode mode) {
    if (location >= memory.length) {
      return "beyond memory";
    }
    Disassembler.Instruction read = Disassembler.at(memory, location, mode, site.names.tags());
    return (read.mnemonic() + " " + read.operands()).strip();
  }

  private Card card(SourceMap.Unit map, SourceMap.Place place) {
    return new Card(
        place.file() + ":" + lines.of(place.file(), place.line()),
        map.statement(place),
        place.calls().stream()
            .reduce((inner, outer) -> outer)
            .map(
                call ->
                    "in "
                        + call.routine()
                        + " at "
                        + call.file()
                        + ":"
                        + lines.of(call.file(), call.line()))
            .orElse(""));
  }

  /** Memory as the unit loads it. Empty for a monitor, and for a unit that came from elsewhere. */
  private Optional<byte[]> image(SourceMap.Unit map) {
    if (units == null) {
      RunSheet sheet = execution.sheet().orElseThrow();
      try {
        units = sheet.image().units(sheet.file());
      } catch (BadInputException e) {
        units = List.of();
      }
    }
    return units.stream()
        .filter(unit -> unit.header().equals(map.header()) && map.describes(unit))
        .findFirst()
        .map(ProgramUnit::image);
  }

  private TraceLine.Statement laidOut(int location, String unit, String card, String text) {
    String columns =
        "  "
            + Octal.address(location)
            + "  "
            + column(unit, UNIT_WIDTH)
            + column(card, cardWidth)
            + column(text, STATEMENT_WIDTH);
    return new TraceLine.Statement(location, unit, card, text, columns);
  }

  private static String column(String text, int width) {
    String shown = text.isEmpty() ? "-" : text;
    return shown + " ".repeat(Math.max(0, width - shown.length()) + 2);
  }
}
