package org.series200.mod1.recovery;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.Characters;
import org.series200.media.Punctuation;
import org.series200.media.brt.Load;
import org.series200.media.cards.Card;
import org.series200.mod1.loader.CommunicationField;

/**
 * A program divided into statements: its instructions, the constants between them, and its areas.
 */
final class Fields {
  /** How far before a table an indexed address may be, and still be meant for it. */
  private static final int TABLE_OFFSET = 8;

  /** An address, as a place in a field or near it. */
  record Anchor(Field field, int address) {}

  private final Findings findings;
  private final Overlays program;
  private final Map<Block, NavigableMap<Integer, Field.Loaded>> loaded = new LinkedHashMap<>();
  private final WorkAreas areas;

  /** Where the constants begin that lie in an input area. */
  private final Set<Spot> readOver = new HashSet<>();

  Fields(Findings findings) {
    this.findings = findings;
    program = findings.program();
    program.segments().forEach(segment -> segment.blocks().forEach(this::divide));
    areas = new WorkAreas(program, operands().toList());
    var addresses = new AddressConstants(this);
    for (NavigableMap<Integer, Field.Loaded> fields : loaded.values()) {
      AddressMode mode =
          fields.values().stream().flatMap(Fields::mode).findFirst().orElse(AddressMode.THREE);
      for (Map.Entry<Integer, Field.Loaded> entry : fields.entrySet()) {
        mode = mode(entry.getValue()).findFirst().orElse(mode);
        if (entry.getValue() instanceof Field.Constant constant) {
          addresses.read(constant, mode).ifPresent(entry::setValue);
        }
      }
    }
  }

  Findings findings() {
    return findings;
  }

  Overlays program() {
    return program;
  }

  /** In order. */
  Collection<Field.Loaded> of(Block block) {
    return Objects.requireNonNull(loaded.get(block)).values();
  }

  /** A segment's work areas, in order. */
  Collection<Field> reserved(Segment segment) {
    return areas.of(segment);
  }

  /** The segment's own field, loaded or reserved, that has a location. */
  Optional<Field> in(Segment segment, int address) {
    return segment.at(address).<Field>map(this::at).or(() -> areas.in(segment, address));
  }

  /** The segment's field that begins where a clear does, if there is one. */
  Optional<Field> beginning(Segment segment, Load.Clear clear) {
    return in(segment, clear.first())
        .filter(field -> field.first() == clear.first() && clear.first() > CommunicationField.LAST);
  }

  /** Whether an instruction is seen to change it, or to read a record over it. */
  boolean isChanged(Field.Constant constant) {
    return readOver.contains(constant.spot())
        || references(constant).stream().anyMatch(reference -> reference.operand().changes());
  }

  /** Whether it stands between a call and the place to which the subroutine returns. */
  boolean isParameter(Field field) {
    return field instanceof Field.Loaded word && findings.isParameter(word.spot());
  }

  Field.Loaded at(Spot spot) {
    return Objects.requireNonNull(
            Objects.requireNonNull(loaded.get(spot.block())).floorEntry(spot.address()))
        .getValue();
  }

  List<Findings.Reference> references(Field.Loaded field) {
    return findings.references(field.spot(), field.length());
  }

  /** How a field is used, and how those are that it is moved to or from, or compared with. */
  Set<Use> uses(Field.Loaded field) {
    Set<Use> uses = EnumSet.noneOf(Use.class);
    for (Findings.Reference reference : references(field)) {
      uses.add(reference.use());
      reference.partner().ifPresent(other -> uses.addAll(usesAt(other, field.length())));
    }
    return uses;
  }

  private List<Use> usesAt(Operand operand, int length) {
    if (LowMemory.register(operand).isPresent()) {
      return List.of(Use.BINARY);
    }
    Spot spot = program.find(operand.from(), operand.address()).orElse(null);
    if (spot == null) {
      return program.isMonitored() ? LowMemory.use(operand).stream().toList() : List.of();
    }
    Field.Loaded field = at(spot);
    if (field instanceof Field.Code code) {
      return List.of(code.instruction().endsAddress(operand.address()) ? Use.REGISTER : Use.BITS);
    }
    return references(field).stream()
        .map(Findings.Reference::use)
        .distinct()
        .map(use -> use == Use.POINTER ? Use.REGISTER : use)
        .filter(
            use ->
                field.length() == length
                    && (use == Use.BINARY || use == Use.FLOATING || use == Use.REGISTER))
        .toList();
  }

  /** Those of every instruction and address constant, in order. */
  Stream<Operand> operands() {
    return loaded.values().stream()
        .flatMap(fields -> fields.values().stream())
        .flatMap(Fields::operands);
  }

  static Stream<Operand> operands(Field field) {
    if (field instanceof Field.Code code) {
      return code.instruction().operands().stream();
    }
    return field instanceof Field.Addresses constant
        ? constant.operands().stream()
        : Stream.empty();
  }

  /** The field that an operand refers to, if the program has one there. */
  Optional<Anchor> anchor(Operand operand) {
    int address = operand.address();
    Optional<Field> found = program.find(operand.from(), address).map(spot -> meant(spot, operand));
    if (operand.isPlaceless()) {
      // A program that begins at location 0 may well branch back there.
      found =
          found.filter(
              field ->
                  operand.use() == Use.BRANCH
                      && operand.isDirect()
                      && field instanceof Field.Code
                      && field.first() == address
                      && references(at(operand.from())).stream()
                          .noneMatch(by -> by.operand().changes()));
    } else if (found.isEmpty()) {
      found = areas.at(operand);
    }
    return found.map(field -> new Anchor(field, address));
  }

  /** In TABLE-1+X1 it is the table that is meant, and not the instruction before it. */
  private Field meant(Spot spot, Operand operand) {
    Field.Loaded field = at(spot);
    if (field instanceof Field.Code && operand.isIndexed() && operand.use() != Use.BRANCH) {
      for (int i = 1; i <= TABLE_OFFSET && spot.block().has(spot.address() + i); i++) {
        if (!(at(spot.plus(i)) instanceof Field.Code)) {
          return at(spot.plus(i));
        }
      }
    }
    return field;
  }

  private static Stream<AddressMode> mode(Field field) {
    return field instanceof Field.Code code
        ? Stream.of(code.instruction().modeAfter())
        : Stream.empty();
  }

  private void divide(Block block) {
    NavigableMap<Integer, Field.Loaded> fields = new TreeMap<>();
    NavigableMap<Integer, Instruction> code = findings.instructions(block);
    int at = block.first();
    while (at <= block.last()) {
      Instruction instruction = code.get(at);
      if (instruction != null) {
        fields.put(at, new Field.Code(instruction));
        at += instruction.length();
        continue;
      }
      int limit = Objects.requireNonNullElse(code.higherKey(at), block.last() + 1);
      int end = at + 1;
      while (end < limit && !block.isBoundary(end) && !beginsItem(block, end, limit)) {
        end++;
      }
      for (int cut : cuts(new Field.Constant(new Spot(block, at), end - at))) {
        fields.put(at, new Field.Constant(new Spot(block, at), cut - at));
        at = cut;
      }
    }
    loaded.put(block, fields);
    findInputAreas(fields.values());
  }

  /** An input area ends at a record mark, and one for cards with the last column. */
  private void findInputAreas(Collection<Field.Loaded> fields) {
    int end = 0;
    for (Field.Loaded field : fields) {
      for (Findings.Reference reference : references(field)) {
        if (reference.use() == Use.TRANSFER && reference.operand().changes()) {
          end =
              InputOutput.readsCard(reference.by())
                  ? reference.operand().address() + Card.COLUMNS
                  : Integer.MAX_VALUE;
        }
      }
      if (field instanceof Field.Code || Punctuation.hasRecordMark(field.spot().character())) {
        end = 0;
      } else if (field.first() < end) {
        readOver.add(field.spot());
      }
    }
  }

  /** An item mark at the right end of a word can be written on the same card. */
  private static boolean beginsItem(Block block, int address, int limit) {
    return Punctuation.hasItemMark(block.at(address))
        && address + 1 < limit
        && !block.isBoundary(address + 1);
  }

  /**
   * Where the constants end that make up a word. A DC has no mark to show where it begins, so only
   * its use can. A buffer stays whole, since its parts are best named by their positions.
   */
  private Collection<Integer> cuts(Field.Constant word) {
    Set<Integer> cuts = new TreeSet<>(Set.of(word.last() + 1));
    List<Findings.Reference> references = references(word);
    boolean whole =
        Constants.isFill(word.characters())
            || references.stream()
                .anyMatch(
                    reference ->
                        reference.use() == Use.TRANSFER
                            && reference.operand().address() == word.first());
    for (Findings.Reference reference : references) {
      Operand operand = reference.operand();
      int address = operand.address();
      if (operand.use() == Use.TABLE
          || (!whole && operand.use().isAtLeftEnd() && word.length() > AddressMode.FOUR.length())) {
        cuts.add(address);
        if (operand.use() == Use.POINTER) {
          cuts.add(Math.min(address + operand.mode().length(), word.last() + 1));
        }
      } else if (!whole
          && operand.use().isAtRightEnd()
          && !operand.changes()
          && !operand.isIndexed()) {
        cuts.add(address + 1);
      }
    }
    // A blank with a record mark is there to end the transfer of what is before it.
    if (word.spot().character() == (Punctuation.RECORD_MARK | Characters.BLANK) && !whole) {
      cuts.add(word.first() + 1);
    }
    cuts.remove(word.first());
    return cuts;
  }
}
