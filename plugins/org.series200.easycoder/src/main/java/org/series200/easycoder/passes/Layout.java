package org.series200.easycoder.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.Limits;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.program.Program;
import org.series200.easycoder.syntax.easycoder.LocationField;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.brt.Load;
import org.series200.media.brt.RecordLayout;

/** The state of the first pass: the location counter, the settings, and the units so far. */
final class Layout {

  /** The place of a statement's first copy. The components are as in {@link Item}. */
  record Slot(
      SourceCard card,
      @Nullable String literal,
      int address,
      int length,
      @Nullable AddressMode mode) {}

  /** The locations that a RANGE card names. */
  record Bounds(SourceCard card, int low, int high) {}

  /** A loading unit in the making. */
  static final class Unit {
    final List<SourceCard> cards = new ArrayList<>();
    final List<PendingItem> items = new ArrayList<>();
    @Nullable String segment;
    @Nullable SourceCard lastCard;

    /** How many items it had when a card could not be read, which may have been its end. */
    int doubtedAt = -1;

    Supplier<Integer> start = () -> 0;
  }

  private final TagValues symbols;
  private final Diagnostics diagnostics;
  private final List<Unit> units = new ArrayList<>(List.of(new Unit()));
  private final Map<SourceCard, Supplier<Integer>> listedValues = new LinkedHashMap<>();

  private final Map<AddressMode, Bounds> confined = new HashMap<>();
  private long objectLength;

  /** Whether the counter may be anywhere, after a fault, so that no place can be called wrong. */
  boolean lost;

  /** Whether the mode may be another, after a fault. */
  boolean modeLost;

  int counter;
  int base;
  AddressMode mode = AddressMode.THREE;

  Layout(TagValues symbols, Diagnostics diagnostics) {
    this.symbols = symbols;
    this.diagnostics = diagnostics;
  }

  /** Notes that the first pass has reached a card, and returns the settings in force at it. */
  Context begin(SourceCard card, String suffix) {
    unit().cards.add(card);
    return new Context(card, counter, mode, modeLost, suffix, base);
  }

  /** Notes a statement that could not be read. */
  void doubt() {
    lost = true;
    modeLost = true;
    unit().doubtedAt = unit().items.size();
  }

  List<Unit> units() {
    return units;
  }

  Unit unit() {
    return units.get(unitIndex());
  }

  int unitIndex() {
    return units.size() - 1;
  }

  /** Has the listing show an address on a card that loads nothing. */
  void list(SourceCard card, Supplier<Integer> value) {
    listedValues.put(card, value);
  }

  /** For the second pass, since they may depend on later tags. */
  Map<SourceCard, Integer> listedValues() {
    Map<SourceCard, Integer> values = new HashMap<>();
    listedValues.forEach((card, value) -> values.put(card, value.get()));
    return values;
  }

  /** Defines the card's tag, if it has one, when a fault has left it without a value. */
  void defineFaultyTag(Context context) {
    defineTag(context, Value.direct(context.here()));
    symbols.distrust(context.card());
  }

  /** Defines the card's tag, if it has one, as a plain value. */
  void defineTag(Context context, Value value) {
    LocationField location = context.card().statement().getLocation();
    if (location != null) {
      symbols.define(context.card(), location, value, unitIndex());
    }
  }

  /**
   * Finds the place of a statement with so many copies, defines its tag, and moves the counter on.
   *
   * @param namesLeftmost whether a tag that starts in column 8 names the leftmost character
   */
  int allocate(
      Context context,
      int length,
      int copies,
      boolean namesLeftmost,
      boolean instruction,
      int modifier) {
    LocationField location = context.card().statement().getLocation();
    int named = location != null && location.isIndented() == namesLeftmost ? length - 1 : 0;
    if (location != null && Program.OUT_OF_SEQUENCE.matcher(location.getName()).matches()) {
      String number = location.getName();
      return (number.startsWith("'")
              ? base + Integer.parseInt(number.substring(1))
              : Integer.parseInt(number))
          - named;
    }
    int address = advance((long) length * copies);
    if (location != null) {
      symbols.define(
          context.card(),
          location,
          new SourceMap.Tag("", address + named, address, length, instruction),
          modifier,
          unitIndex());
    }
    return address;
  }

  /** Moves the counter on, and returns where it was. */
  int advance(long length) {
    int address = counter;
    // Far beyond memory already, so only kept from overflowing.
    counter = (int) Math.min(counter + length, 1 << 28);
    return address;
  }

  /** From now on, what is assembled in a mode must be loaded within bounds. */
  void confine(AddressMode confinedMode, Bounds bounds) {
    confined.put(confinedMode, bounds);
  }

  /** Whether characters can be loaded here; if not, says why. */
  boolean fits(SourceCard card, int address, long length) {
    Bounds bounds = confined.get(mode);
    if (bounds != null && !lost && (address < bounds.low || address + length - 1 > bounds.high)) {
      // Whatever follows is out of bounds for the same reason.
      confined.remove(mode);
      diagnostics.report(
          Problem.OUT_OF_RANGE,
          card,
          "this does not fit: it would load locations %d to %d, and the RANGE card from line %d keeps ADMODE %d within %d to %d"
              .formatted(
                  address,
                  address + length - 1,
                  bounds.card.outermost().line(),
                  mode.length(),
                  bounds.low,
                  bounds.high));
    }
    if (address >= 0 && address + length <= RecordLayout.ADDRESS_LIMIT) {
      return true;
    }
    if (!lost) {
      diagnostics.report(
          Problem.OUT_OF_RANGE,
          card,
          "this would load locations "
              + address
              + " to "
              + (address + length - 1)
              + "; a loader reaches only 0 to 262,143");
    }
    lost |= counter > RecordLayout.ADDRESS_LIMIT;
    return false;
  }

  /** Counts characters of object code against the limit for one program. */
  boolean affords(SourceCard card, long length) {
    boolean within = objectLength <= Limits.OBJECT_LENGTH;
    objectLength += length;
    if (within && objectLength > Limits.OBJECT_LENGTH) {
      diagnostics.report(
          Problem.TOO_LARGE,
          card,
          "the program loads more than " + Limits.OBJECT_LENGTH + " characters");
    }
    return objectLength <= Limits.OBJECT_LENGTH;
  }

  /**
   * Adds an item of {@code copies} runs of characters; {@code copy} makes each, given its number.
   */
  void load(Slot first, int copies, Marks marks, IntFunction<byte[]> copy) {
    long length = (long) first.length() * copies;
    if (fits(first.card(), first.address(), length) && affords(first.card(), length)) {
      Supplier<List<Load>> loads =
          () ->
              IntStream.range(0, copies)
                  .<Load>mapToObj(
                      i ->
                          new Load.Data(
                              first.address() + i * first.length(), marks.applyTo(copy.apply(i))))
                  .toList();
      unit()
          .items
          .add(
              new PendingItem(
                  first.card(),
                  first.literal(),
                  first.address(),
                  (int) length,
                  first.mode(),
                  loads));
    }
  }

  /** Adds loads that are known already, and that cover an area without defining all of it. */
  void load(SourceCard card, int address, int length, List<Load> loads) {
    if (loads.isEmpty()) {
      list(card, () -> address);
    } else if (fits(card, address, length) && affords(card, loads.size())) {
      unit().items.add(new PendingItem(card, null, address, length, null, () -> loads));
    }
  }

  void beginUnit() {
    units.add(new Unit());
  }
}
