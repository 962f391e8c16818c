package org.series200.mod1.recovery;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.media.Punctuation;
import org.series200.media.brt.Load;
import org.series200.media.brt.RecordLayout;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.loader.Loader;

/** Lays out the memory that a program uses or punctuates, but loads no data into. */
final class WorkAreas {
  /** The most that is reserved on the strength of one end of a field alone. */
  private static final int MAX_FIELD = 512;

  /** A DA is seen in so many areas, with so many marks in all, and up to so many in each. */
  private static final int MIN_AREAS = 3;

  private static final int MIN_MARKS = 6;
  private static final int MAX_FIELDS = 64;

  private final Overlays program;

  /** The segment that reserves each location referred to. */
  private final Map<Integer, Segment> owners = new HashMap<>();

  private final Map<Segment, NavigableMap<Integer, Field>> fields = new HashMap<>();

  WorkAreas(Overlays program, List<Operand> operands) {
    this.program = program;
    Map<Segment, List<Operand>> owned = new HashMap<>();
    for (Operand operand : operands) {
      if (isArea(operand)) {
        Segment user = program.segmentOf(operand.from().block());
        Segment owner = owners.computeIfAbsent(operand.address(), address -> owner(user, address));
        owned.computeIfAbsent(owner, unseen -> new ArrayList<>()).add(operand);
      }
    }
    program
        .segments()
        .forEach(
            segment ->
                fields.put(segment, layOut(segment, owned.getOrDefault(segment, List.of()))));
  }

  Collection<Field> of(Segment segment) {
    return Objects.requireNonNull(fields.get(segment)).values();
  }

  Optional<Field> in(Segment segment, int address) {
    return Optional.ofNullable(Objects.requireNonNull(fields.get(segment)).floorEntry(address))
        .map(Map.Entry::getValue)
        .filter(field -> field.last() >= address);
  }

  /** For a place in any of a DA's areas, this is the field of the first. */
  Optional<Field> at(Operand operand) {
    int address = operand.address();
    Field found =
        Optional.ofNullable(owners.get(address)).flatMap(owner -> in(owner, address)).orElse(null);
    if (found instanceof Field.Areas areas) {
      int inFirst = areas.first() + (address - areas.first()) % areas.size();
      return areas.fields().stream()
          .filter(field -> field.last() >= inFirst)
          .findFirst()
          .map(Field.class::cast);
    }
    return Optional.ofNullable(found);
  }

  private boolean isArea(Operand operand) {
    return !operand.isPlaceless()
        && !operand.isNegative()
        && operand.use() != Use.BRANCH
        && !(operand.use() == Use.POINTER && operand.bits() <= CommunicationField.LAST)
        && operand.bits() >= CommunicationField.FIRST
        && !(program.isMonitored()
            && (operand.address() <= Loader.CARD.lastLocation()
                || operand.bits() <= CommunicationField.LAST))
        && !(operand.isIndexed() && operand.address() + MAX_FIELD < program.lowest())
        && program.candidates(operand.from(), operand.address()).isEmpty();
  }

  /**
   * The latest segment that clears or marks the area; or the resident one, if the area lies between
   * that and an overlay; or else the first to use it.
   */
  private Segment owner(Segment user, int address) {
    for (int i = user.index(); i >= 0; i--) {
      Segment segment = program.segments().get(i);
      Integer mark = segment.marks().floorKey(address);
      if (segment.at(address).isEmpty()
          && (segment.clears(address)
              || (mark != null
                  && address - mark < MAX_FIELD
                  && segment.nextData(mark) > address))) {
        return segment;
      }
    }
    boolean below = user.main().filter(main -> address < main.first()).isPresent();
    return program.segments().stream()
        .limit(below ? user.index() : 0)
        .filter(earlier -> earlier.main().filter(main -> main.first() < address).isPresent())
        .findFirst()
        .orElse(user);
  }

  private static NavigableMap<Integer, Field> layOut(Segment segment, List<Operand> operands) {
    NavigableMap<Integer, Field> fields = areas(segment);
    NavigableSet<Integer> lefts = new TreeSet<>(segment.marks().keySet());
    NavigableSet<Integer> rights = new TreeSet<>();
    operands.forEach(
        operand ->
            (operand.use().isAtRightEnd() || operand.use() == Use.CHARACTER ? rights : lefts)
                .add(operand.address()));
    segment
        .clears()
        .map(Load.Clear::first)
        .filter(first -> first > CommunicationField.LAST && segment.at(first).isEmpty())
        .forEach(lefts::add);
    NavigableSet<Integer> points = new TreeSet<>(lefts);
    points.addAll(rights);
    for (int point : points) {
      int free =
          Optional.ofNullable(fields.floorEntry(point))
              .map(before -> before.getValue().last() + 1)
              .orElse(-MAX_FIELD);
      if (point < free) {
        continue;
      }
      int first = lefts.contains(point) ? point : leftEnd(segment, point, free);
      int last =
          rights.contains(point)
              ? point
              : rightEnd(segment, point, lefts.higher(point), rights.higher(point));
      fields.put(
          first,
          new Field.Reserved(
              segment.index(),
              first,
              last - first + 1,
              segment.marks().getOrDefault(first, Punctuation.NONE)));
    }
    return fields;
  }

  /** A field is taken to begin where the one before it ends, if that is near. */
  private static int leftEnd(Segment segment, int last, int free) {
    for (int at = last; at > 0 && (at > last - MAX_FIELD || segment.clears(at)); at--) {
      if (at == free
          || segment.at(at - 1).isPresent()
          || segment.clears(at - 1) != segment.clears(last)) {
        return at;
      }
    }
    return last;
  }

  private static int rightEnd(
      Segment segment, int first, @Nullable Integer nextLeft, @Nullable Integer nextRight) {
    for (int at = first; at < first + MAX_FIELD || segment.clears(at); at++) {
      if (Objects.equals(nextRight, at)
          || Objects.equals(nextLeft, at + 1)
          || segment.at(at + 1).isPresent()
          || segment.clears(at + 1) != segment.clears(first)) {
        return at;
      }
    }
    return first;
  }

  /** Finds the word marks that repeat at equal distances, as a DA sets them. */
  private static NavigableMap<Integer, Field> areas(Segment segment) {
    NavigableMap<Integer, Field> found = new TreeMap<>();
    List<Integer> marks = List.copyOf(segment.marks().keySet());
    int from = 0;
    while (from < marks.size()) {
      int data = Math.min(segment.nextData(marks.get(from)), RecordLayout.ADDRESS_LIMIT);
      List<Integer> before = marks.subList(from, -Collections.binarySearch(marks, data) - 1);
      Field.Areas best = null;
      for (int each = 1; each <= MAX_FIELDS && MIN_AREAS * each <= before.size(); each++) {
        Field.Areas areas = repeated(segment, before, each, data);
        if (areas != null && (best == null || areas.length() > best.length() + areas.size())) {
          best = areas;
        }
      }
      if (best != null) {
        found.put(best.first(), best);
      }
      from += best == null ? 1 : best.count() * best.fields().size();
    }
    return found;
  }

  /** The areas that begin at the first of some marks, and have so many each; null if too few do. */
  private static Field.@Nullable Areas repeated(
      Segment segment, List<Integer> marks, int each, int end) {
    int first = marks.get(0);
    int size = marks.get(each) - first;
    int agreeing = 0;
    while (agreeing < marks.size()
        && Objects.equals(segment.marks().get(marks.get(agreeing)), Punctuation.WORD_MARK)
        && marks.get(agreeing) == marks.get(agreeing % each) + agreeing / each * size) {
      agreeing++;
    }
    if (agreeing < Math.max(MIN_MARKS, MIN_AREAS * each)) {
      return null;
    }
    int limit = agreeing < marks.size() ? marks.get(agreeing) : end;
    int count = Math.min(agreeing / each, (limit - first) / size);
    List<Field.Reserved> fields =
        IntStream.range(0, each)
            .mapToObj(
                i ->
                    new Field.Reserved(
                        segment.index(),
                        marks.get(i),
                        marks.get(i + 1) - marks.get(i),
                        Punctuation.WORD_MARK))
            .toList();
    return count < MIN_AREAS ? null : new Field.Areas(segment.index(), first, count, size, fields);
  }
}
