package org.series200.mod1.recovery;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.series200.easycoder.cards.HeaderField;
import org.series200.easycoder.cards.Limits;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.Addresses;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;

/** One source: consecutive segments of a program that have the same revision and visibility. */
final class SourceCards {
  /** Room for the cards at the head of a source, its EQU cards aside. */
  private static final int HEAD = 40;

  private static final int MAX_CARD_NUMBER = 99_999;

  /** So many stretches of memory are listed at the head of a segment. */
  private static final int MAX_STRETCHES = 6;

  private final Overlays program;
  private final List<SegmentCards> segments = new ArrayList<>();
  private int cards = HEAD;
  private Tally tally = Tally.NOTHING;

  SourceCards(Overlays program) {
    this.program = program;
  }

  /** Returns whether it belongs in this source, and the assembler's limits leave room for it. */
  boolean add(Overlays itsProgram, SegmentCards segment) {
    int more =
        segment.used().size()
            + Stream.concat(heading(itsProgram, segment.segment()), segment.statements().stream())
                .mapToInt(statement -> statement.cards().size())
                .sum();
    UnitHeader header = segment.segment().unit().header();
    boolean fits =
        segments.isEmpty()
            || (itsProgram.equals(program)
                && header.revision().equals(header().revision())
                && header.visibility().equals(header().visibility())
                && cards + more <= Limits.CARDS
                && tally.characters() + segment.tally().characters() <= Limits.OBJECT_LENGTH / 2);
    if (fits) {
      segments.add(segment);
      cards += more;
      tally = tally.plus(segment.tally());
    }
    return fits;
  }

  List<ProgramUnit> units() {
    return segments.stream().map(cards -> cards.segment().unit()).toList();
  }

  Tally tally() {
    return tally;
  }

  String text() {
    List<Statement> statements = new ArrayList<>(head());
    for (SegmentCards segment : segments) {
      heading(program, segment.segment()).forEach(statements::add);
      statements.addAll(segment.statements());
      statements.add(
          Statement.of(
              segment.equals(segments.get(segments.size() - 1)) ? "END" : "EX", segment.start()));
    }
    List<String> lines =
        statements.stream().flatMap(statement -> statement.cards().stream()).toList();
    int step = lines.size() <= MAX_CARD_NUMBER / 10 ? 10 : 1;
    var text = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      text.append(String.format(Locale.ROOT, "%05d", (i + 1) * step % (MAX_CARD_NUMBER + 1)))
          .append(lines.get(i))
          .append('\n');
    }
    return text.toString();
  }

  private UnitHeader header() {
    return segments.get(0).segment().unit().header();
  }

  private List<Statement> head() {
    UnitHeader header = header();
    String operands = HeaderField.operand(header.name().program(), UnitName.PROGRAM_LENGTH);
    if (!header.revision().equals("000") || !header.visibility().equals(Visibility.A)) {
      operands +=
          ","
              + (header.revision().matches("[0-9]{3}")
                  ? header.revision()
                  : HeaderField.octal(header.revision(), header.revision().length()))
              + ","
              + header.visibility();
    }
    List<Statement> head =
        new ArrayList<>(List.of(Statement.of("PROG", operands), Statement.BLANK));
    head.add(
        Statement.remarks(
            "program "
                + header.name().program()
                + ", recovered from its object code. the tags and remarks are the disassembler's, not the author's."));
    head.add(Statement.remarks(tally + "."));
    String registers =
        segments.stream()
            .flatMap(segment -> segment.registers().stream())
            .distinct()
            .sorted()
            .map(AddressMode::registerName)
            .collect(Collectors.joining(", "));
    if (!registers.isEmpty()) {
      head.add(Statement.remarks("it indexes with " + registers + "."));
    }
    if (tally.doubtful() > 0) {
      head.add(
          Statement.remarks(
              "a constant in doubt may be code, since nothing is seen to use it as data."));
    }
    Set<Integer> own =
        segments.stream().map(cards -> cards.segment().index()).collect(Collectors.toSet());
    List<Tag> foreign =
        segments.stream()
            .flatMap(segment -> segment.used().stream())
            .filter(tag -> !own.contains(tag.segment()))
            .distinct()
            .sorted(Comparator.comparingInt(Tag::value).thenComparing(Tag::name))
            .toList();
    if (!foreign.isEmpty()) {
      head.add(Statement.BLANK);
    }
    foreign.forEach(
        tag ->
            head.add(
                Statement.of("EQU", Integer.toString(tag.value()))
                    .tagged(tag.name(), false)
                    .saying(tag.meaning())));
    return head;
  }

  private static Stream<Statement> heading(Overlays program, Segment segment) {
    ProgramUnit unit = segment.unit();
    BitSet locations = unit.locations();
    String overlaid =
        segment.main().stream()
            .flatMap(
                main ->
                    program.segments().stream()
                        .limit(segment.index())
                        .filter(
                            earlier ->
                                earlier.at(main.first()).isPresent()
                                    || earlier.nextData(main.first()) <= main.last()))
            .map(earlier -> earlier.unit().name().segment())
            .limit(MAX_STRETCHES)
            .collect(Collectors.joining(", "));
    return Stream.of(
        Statement.BLANK,
        Statement.remarks(
            "segment "
                + unit.name().segment()
                + " loads "
                + stretches(locations)
                + ", and starts at "
                + Addresses.both(unit.start())
                + "."
                + (overlaid.isEmpty() ? "" : " it shares memory with " + overlaid + ".")),
        Statement.BLANK,
        Statement.of("SEG", HeaderField.operand(unit.name().segment(), UnitName.SEGMENT_LENGTH)));
  }

  private static String stretches(BitSet locations) {
    List<String> stretches = new ArrayList<>();
    for (int at = locations.nextSetBit(0);
        at >= 0;
        at = locations.nextSetBit(locations.nextClearBit(at))) {
      int last = locations.nextClearBit(at) - 1;
      stretches.add(at + (last > at ? "-" + last : ""));
    }
    return stretches.isEmpty()
        ? "nothing"
        : stretches.size() <= MAX_STRETCHES
            ? String.join(", ", stretches)
            : "parts of " + locations.nextSetBit(0) + "-" + (locations.length() - 1);
  }
}
