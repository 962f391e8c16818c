package org.series200.mod1.programs;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.library.MacroCall;
import org.series200.easycoder.objectcode.Item;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.parsing.Origin;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.program.Occurrence;
import org.series200.easycoder.program.Symbol;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;

/** An assembly seen as a version of SCOPE: what it asks of the routines, and where they lie. */
record ScopeVersion(Assembly assembly) {
  static final List<Integer> DEVICES = List.of(1, 2, 3);

  private static final String FOLDER = SystemSources.PREFIX + "scope/";
  private static final Set<String> COROUTINES = Set.of("SCREAD", "SCPRNT", "SCPNCH", "SCNONE");
  private static final Set<String> TAPES = Set.of("SCHALF", "SCWIDE");
  private static final int EDITION = 5;

  /** These can stand between an ORG and the coroutine that it places. */
  private static final List<Directive> ROOMLESS =
      List.of(
          Directive.EX,
          Directive.XFR,
          Directive.SEG,
          Directive.EQU,
          Directive.CEQU,
          Directive.SKIP,
          Directive.SETLIN);

  /** The tags that mean the same in both editions. */
  private static final Pattern LASTING =
      Pattern.compile(
          "START|DECODE|MESSAG|AWAIT|CM|TSIZE|NOTEXT|NOMARK|B[1-35-7]"
              + "|K(ZERO|ONE|TWO|FOUR|EIGHT|BLANK|MARK|HDR|ERI|END|EOR)"
              + "|(D|T|PDT|C3|MORE|DONE|OPT|STAT|TURN|STOP|QUIT|ASRD)[1-3]");

  /** The shortest tape buffer that version 1's coroutines do not run out of. */
  private static final Map<String, Integer> LEAST_BUFFER =
      Map.of("SCREAD", 160, "SCPNCH", 160, "SCPRNT", 132);

  /** A smaller number beside an index register is an offset, and no address. */
  private static final int LEAST_INDEXED_ADDRESS = 1000;

  String file() {
    return assembly.program().file();
  }

  /** Whether any of the product's SCOPE routines has been copied into it. */
  boolean usesScope() {
    return copies(FOLDER);
  }

  boolean isOfVersion1() {
    return copies(SystemSources.VERSION_1_FOLDER);
  }

  private boolean copies(String folder) {
    return assembly.program().calls().stream()
        .anyMatch(call -> call.routine() != null && call.routine().file().startsWith(folder));
  }

  /** Where to say something of the whole version. */
  SourceCard heading() {
    return calls(Set.of("SCMAIN"))
        .findFirst()
        .orElse(assembly.program().calls().get(0))
        .first()
        .outermost();
  }

  boolean asksForVersion1() {
    return calls(Set.of("SCMAIN")).anyMatch(call -> parameter(call, EDITION).equals("V1"));
  }

  /** Whether it has a parameter that version 1's routines would pass over, or spoil. */
  boolean needsPresentRoutines() {
    int buffer = value("TSIZE").orElse(Integer.MAX_VALUE);
    return calls(Set.of("SCMAIN"))
            .anyMatch(
                call ->
                    !(parameter(call, 3) + parameter(call, 4)).isEmpty()
                        || parameter(call, EDITION).equals("V2"))
        || calls(COROUTINES)
            .anyMatch(
                call ->
                    parameter(call, 5).equals("NORMAL")
                        || parameter(call, 6).equals("UNBLOK")
                        || buffer < LEAST_BUFFER.getOrDefault(call.name(), 0));
  }

  OptionalInt value(String tag) {
    return assembly.program().symbol(tag).flatMap(assembly.code()::value).stream()
        .mapToInt(value -> value.tag().value())
        .findFirst();
  }

  /** The units that are loaded while SCOPE runs. Their program is a coroutine's. */
  List<ObjectUnit> loadedLater() {
    return assembly.code().units().stream()
        .skip(1)
        .filter(unit -> isVersionC())
        .filter(
            unit ->
                value("DECODE").equals(OptionalInt.of(unit.unit().start()))
                    || unit.cards().stream().anyMatch(card -> device(card) != 0))
        .toList();
  }

  private boolean isVersionC() {
    return value("CM").equals(OptionalInt.of(3));
  }

  /** The call of a coroutine that begins a section of its own, in a version C. */
  Optional<SourceCard> section() {
    List<SourceCard> statements =
        assembly.program().cards().stream()
            .filter(card -> card.call() == null && !card.isRemarks())
            .filter(card -> ROOMLESS.stream().noneMatch(card::is))
            .toList();
    return calls(COROUTINES)
        .filter(call -> isVersionC())
        .map(call -> call.first().outermost())
        .filter(card -> card.line() > heading().line())
        .filter(card -> beginsSection(statements, statements.indexOf(card)))
        .findFirst();
  }

  /** A section may have the device's tape routine ahead of its coroutine. */
  private static boolean beginsSection(List<SourceCard> statements, int index) {
    SourceCard before = statements.get(index - 1);
    boolean ownTape =
        TAPES.contains(before.opCodeText())
            && before.operandText(0).equals(statements.get(index).operandText(0));
    return Stream.of(Directive.ORG, Directive.MORG, Directive.RESV)
        .anyMatch((ownTape ? statements.get(index - 2) : before)::is);
  }

  /** The calls of coroutines in the units that are loaded later. */
  Stream<SourceCard> coroutines() {
    return loadedLater().stream()
        .flatMap(unit -> unit.cards().stream())
        .filter(card -> card.call() == null && device(card) != 0);
  }

  /**
   * Whether it is a coroutine's program that shows its fixed portion to have no sections: the other
   * devices are repeated without any, and the coroutine follows straight on.
   */
  boolean repeatsPlainFixedPortion() {
    return section().isEmpty() && coroutines().map(ScopeVersion::device).distinct().count() == 1;
  }

  boolean isFixedPortion() {
    return isVersionC() && loadedLater().isEmpty();
  }

  /** Why this fixed portion does not take a coroutine's program. */
  String mismatch(ScopeVersion other) {
    String tag =
        other
            .coroutines()
            .map(card -> "D" + device(card))
            .findFirst()
            .filter(
                entry ->
                    value("DECODE").equals(other.value("DECODE"))
                        && !value(entry).equals(other.value(entry)))
            .orElse("DECODE");
    return "%s and %s do not match: %s"
        .formatted(
            file(),
            other.file(),
            value(tag).equals(other.value(tag))
                ? "the second loads no instruction where a coroutine of the first begins"
                : "%s is %s, but %s".formatted(tag, whereabouts(tag), other.whereabouts(tag)));
  }

  private String whereabouts(String tag) {
    return assembly
        .program()
        .symbol(tag)
        .flatMap(Symbol::definition)
        .filter(definition -> value(tag).isPresent())
        .map(
            definition ->
                "at %s in line %s of %s"
                    .formatted(
                        value(tag).orElseThrow(), definition.card().outermost().line(), file()))
        .orElse("not in " + file());
  }

  /** Whether another program has a coroutine to be loaded into this one's fixed portion. */
  boolean takes(ScopeVersion other) {
    return loadedLater().isEmpty()
        && value("DECODE").equals(other.value("DECODE"))
        && other.loadedLater().stream().anyMatch(unit -> entry(other, unit).isPresent());
  }

  /** The instruction of another program's unit that takes the place of a coroutine's first. */
  Optional<Item> entry(ScopeVersion other, ObjectUnit unit) {
    return unit.items().stream()
        .filter(Item::isInstruction)
        .filter(
            item ->
                DEVICES.stream()
                    .map(device -> "D" + device)
                    .anyMatch(
                        tag ->
                            value(tag).equals(OptionalInt.of(item.address()))
                                && (!isOurs(item.card()) || other.value(tag).equals(value(tag)))))
        .findFirst();
  }

  /** The device code of the coroutine that a card is a call of, or a copy from; 0 if none. */
  static int device(SourceCard card) {
    for (SourceCard call = card; call != null; call = call.call()) {
      if (call.isMacroCall() && COROUTINES.contains(call.opCodeText())) {
        return List.of("1", "2", "3").indexOf(call.operandText(0)) + 1;
      }
    }
    return 0;
  }

  /** The program's use of a tag that belongs to the inner workings of the routines. */
  Optional<Occurrence> innerTag() {
    return assembly.program().symbols().stream()
        .filter(symbol -> isOurs(symbol) && !LASTING.matcher(symbol.name()).matches())
        .flatMap(Symbol::references)
        .filter(use -> !use.place().file().startsWith(FOLDER))
        .findFirst();
  }

  /** An instruction of the program's own that reaches into the routines by a number. */
  Optional<SourceCard> absoluteAddress() {
    var ours = new BitSet();
    List<Item> items =
        assembly.code().units().stream().flatMap(unit -> unit.items().stream()).toList();
    items.stream()
        .filter(item -> isOurs(item.card()))
        .flatMap(item -> item.loads().stream())
        .forEach(load -> ours.set(load.first(), load.last() + 1));
    return items.stream()
        .filter(item -> !isOurs(item.card()))
        .filter(item -> item.opCode() != OpCode.H && item.opCode() != OpCode.NOP)
        .filter(item -> IntStream.of(0, 1).anyMatch(index -> namesByNumber(item, index, ours)))
        .map(Item::card)
        .findFirst();
  }

  private boolean namesByNumber(Item item, int index, BitSet locations) {
    AddressMode mode = item.mode();
    if (mode == null || item.operand(index).isEmpty()) {
      return false;
    }
    int stored = item.operand(index).getAsInt();
    int address = stored & mode.mask();
    return locations.get(address)
        && (mode.modifier(stored) == AddressMode.DIRECT || address >= LEAST_INDEXED_ADDRESS)
        && assembly.program().isNumber(item.card(), index);
  }

  static boolean isOurs(Symbol symbol) {
    return symbol.definition().filter(definition -> isOurs(definition.card())).isPresent();
  }

  static boolean isOurs(SourceCard card) {
    return card.file().startsWith(FOLDER);
  }

  private Stream<MacroCall> calls(Set<String> names) {
    return assembly.program().calls().stream().filter(call -> names.contains(call.name()));
  }

  private static String parameter(MacroCall call, int number) {
    Origin.Parameter given = call.parameters().get(number);
    return given == null ? "" : Characters.fold(given.text());
  }
}
