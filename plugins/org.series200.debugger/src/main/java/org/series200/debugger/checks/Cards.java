package org.series200.debugger.checks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardScanner;
import org.series200.easycoder.cards.CardText;
import org.series200.easycoder.cards.TokenKind;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.SourceMap.Place;
import org.series200.easycoder.objectcode.SourceMap.Tag;
import org.series200.easycoder.objectcode.SourceMap.Unit;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;

/** What the cards of an image say of their writer's intent. Each is read only once. */
final class Cards {
  /**
   * An operand that begins with a tag.
   *
   * @param unit the one that defines the tag
   * @param address what the operand comes to, as it was assembled and without any index register
   * @param first whether it is the A operand
   */
  record Mention(Unit unit, Tag tag, int address, boolean indexed, boolean first) {}

  private record Use(OpCode op, boolean first) {}

  private record Word(TokenKind kind, String text) {}

  private record Source(List<String> lines, CardFormat format) {}

  private static final Set<OpCode> TESTS = Set.of(OpCode.C, OpCode.BCC, OpCode.BCE, OpCode.BBE);
  private static final Set<OpCode> MOVES =
      Set.of(OpCode.MCW, OpCode.LCA, OpCode.EXM, OpCode.SST, OpCode.MCE);
  private static final Set<OpCode> SUMS = Set.of(OpCode.A, OpCode.S, OpCode.BA, OpCode.BS);
  private static final Set<OpCode> MARKS = Set.of(OpCode.SW, OpCode.CW, OpCode.SI, OpCode.CI);

  private final SourceMap map;
  private final IdentityHashMap<Place, List<Mention>> mentions = new IdentityHashMap<>();
  private final IdentityHashMap<Unit, Map<String, Mention>> tags = new IdentityHashMap<>();
  private final IdentityHashMap<Unit, BitSet> bridges = new IdentityHashMap<>();
  private final Map<String, Source> sources = new HashMap<>();

  Cards(SourceMap map) {
    this.map = map;
  }

  /** Those of a map, which are these if it is the same. */
  @SuppressWarnings("ReferenceEquality") // To compare two maps would take as long as to read them.
  Cards of(SourceMap other) {
    return other == map ? this : new Cards(other);
  }

  List<Mention> mentions(Unit unit, Place place) {
    return mentions.computeIfAbsent(place, card -> read(unit, card));
  }

  /** Whether a constant is written in octal or binary, as an instruction would be. */
  boolean isCoded(Unit unit, Place place) {
    return words(unit, place).stream()
        .anyMatch(word -> word.kind == TokenKind.KIND && word.text.matches("[BC]"));
  }

  /**
   * The locations that some operand reaches across, from the one before to this or the other way.
   * {@code LINE+40} and {@code PRODCT-5} show that a tag stands for more than its own card. Marks
   * are often set just outside a field, so those operands show nothing.
   */
  BitSet bridges(Unit unit) {
    return bridges.computeIfAbsent(
        unit,
        key -> {
          var across = new BitSet();
          for (Place place : unit.places()) {
            OpCode op = OpCode.ofCode(place.opCode());
            if (place.mode() != null && op != null && !MARKS.contains(op)) {
              mentions(unit, place).stream()
                  .filter(mention -> !mention.indexed && mention.address >= 0)
                  .filter(mention -> !mention.tag.instruction())
                  .forEach(
                      mention ->
                          across.set(
                              Math.min(mention.address, mention.tag.value()) + 1,
                              Math.max(mention.address, mention.tag.value()) + 1));
            }
          }
          return across;
        });
  }

  /** Whether cards move from a field or test it, and do nothing else with its tag. */
  boolean isOnlyRead(List<Unit> units, Tag tag) {
    List<Use> uses = uses(units, tag);
    return !uses.isEmpty()
        && uses.stream()
            .allMatch(use -> TESTS.contains(use.op) || (use.first && MOVES.contains(use.op)));
  }

  /** Whether some card adds to a field, or subtracts from it. */
  boolean isAddedTo(List<Unit> units, Tag tag) {
    return uses(units, tag).stream().anyMatch(use -> !use.first && SUMS.contains(use.op));
  }

  private List<Use> uses(List<Unit> units, Tag tag) {
    List<Use> uses = new ArrayList<>();
    for (Unit unit : units) {
      for (Place place : unit.places()) {
        OpCode op = place.mode() == null ? null : OpCode.ofCode(place.opCode());
        if (op != null) {
          mentions(unit, place).stream()
              .filter(mention -> mention.tag.name().equals(tag.name()))
              .forEach(mention -> uses.add(new Use(op, mention.first)));
        }
      }
    }
    return uses;
  }

  /** The line of a file that defines a tag. The map has none for a card that loads nothing. */
  OptionalInt definition(Unit unit, String file, Tag tag) {
    Source source = source(unit, file);
    return IntStream.rangeClosed(1, source.lines.size())
        .filter(
            line ->
                words(source.lines.get(line - 1), source.format)
                    .contains(new Word(TokenKind.LOCATION, tag.name())))
        .findFirst();
  }

  private List<Mention> read(Unit unit, Place place) {
    List<Word> words = words(unit, place);
    List<Mention> found = new ArrayList<>();
    boolean first = true;
    for (int i = 1; i < words.size(); i++) {
      first &= words.get(i).kind != TokenKind.COMMA;
      Optional<Mention> head = tag(unit, words.get(i));
      if (head.isPresent() && words.get(i - 1).kind != TokenKind.SIGN) {
        found.add(evaluate(unit, head.get(), words.subList(i + 1, words.size()), first));
      }
    }
    return found;
  }

  private Mention evaluate(Unit unit, Mention head, List<Word> terms, boolean first) {
    int address = head.address;
    boolean indexed = head.indexed;
    for (int i = 0; i + 1 < terms.size() && terms.get(i).kind == TokenKind.SIGN; i += 2) {
      Word term = terms.get(i + 1);
      int value =
          term.text.matches("[0-9]{1,6}")
              ? Integer.parseInt(term.text)
              : tag(unit, term).map(Mention::address).orElse(0);
      address += terms.get(i).text.equals("-") ? -value : value;
      indexed |= term.kind == TokenKind.REGISTER;
    }
    return new Mention(head.unit, head.tag, address, indexed, first);
  }

  private Optional<Mention> tag(Unit unit, Word word) {
    return word.kind == TokenKind.TAG || word.kind == TokenKind.AREA_TAG
        ? Optional.ofNullable(tags.computeIfAbsent(unit, this::tagsOfProgram).get(word.text))
        : Optional.empty();
  }

  /** By their names, and where that leaves no doubt by what they would be without an SFX. */
  private Map<String, Mention> tagsOfProgram(Unit own) {
    Map<String, Mention> named = new HashMap<>();
    Stream.concat(Stream.of(own), map.units().stream().filter(other -> areOneProgram(own, other)))
        .forEach(
            unit ->
                unit.tags().stream()
                    .map(tag -> new Mention(unit, tag, tag.value(), tag.modifier() != 0, true))
                    .forEach(mention -> named.putIfAbsent(mention.tag.name(), mention)));
    named.values().stream()
        .collect(Collectors.groupingBy(mention -> mention.tag.name().replaceFirst(".$", "")))
        .forEach(
            (stem, all) -> {
              if (all.size() == 1) {
                named.putIfAbsent(stem, all.get(0));
              }
            });
    return named;
  }

  static boolean areOneProgram(Unit one, Unit other) {
    return one.header().name().program().equals(other.header().name().program())
        && one.header().revision().equals(other.header().revision())
        && one.header().visibility().equals(other.header().visibility());
  }

  /** A copy is laid out as its program is. */
  private List<Word> words(Unit unit, Place place) {
    List<SourceMap.Call> calls = place.calls();
    Source program =
        source(unit, calls.isEmpty() ? place.file() : calls.get(calls.size() - 1).file());
    SourceMap.Copy copy = place.copy();
    if (copy != null) {
      return words(copy.text(), program.format);
    }
    return place.line() >= 1 && place.line() <= program.lines.size()
        ? words(program.lines.get(place.line() - 1), program.format)
        : List.of();
  }

  private static List<Word> words(String line, CardFormat format) {
    String card = CardText.clean(line);
    return CardScanner.scan(card, format).stream()
        .map(
            token ->
                new Word(token.kind(), Characters.fold(card.substring(token.start(), token.end()))))
        .toList();
  }

  private Source source(Unit unit, String file) {
    return sources.computeIfAbsent(
        unit.sources().getOrDefault(file, ""),
        text -> new Source(text.lines().toList(), CardFormat.of(text)));
  }
}
