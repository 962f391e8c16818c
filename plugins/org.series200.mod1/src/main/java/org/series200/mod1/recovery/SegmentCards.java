package org.series200.mod1.recovery;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.instructions.Variants;
import org.series200.media.Addresses;
import org.series200.media.Characters;
import org.series200.media.Count;
import org.series200.media.Octal;
import org.series200.media.brt.Load;
import org.series200.mod1.loader.CommunicationField;

/** The statements of one segment, between its SEG card and its EX or END. */
final class SegmentCards {
  /** A gap up to so long is reserved. After a longer one, an ORG says more. */
  private static final int MAX_GAP = 1024;

  /** After a gap, a multiple of this is likely to be an origin that the author chose. */
  private static final int ROUND_ADDRESS = 100;

  private static final int TABLE_SIZE = 64;

  /** So many equal constants in a row are written once, after a REP. */
  private static final int REPEATED = 4;

  /** Instructions are easier to step through if each has a card, so a GEN takes more. */
  private static final int GENERATED = 32;

  private static final int UNKNOWN = -1;

  private final Segment segment;
  private final Fields fields;
  private final Tags tags;
  private final Statements writer;
  private final List<Statement> statements = new ArrayList<>();
  private final Set<Tag> used = new HashSet<>();
  private final Set<Integer> registers = new TreeSet<>();
  private final String start;
  private Tally tally = Tally.NOTHING;
  private int counter = UNKNOWN;
  private @Nullable AddressMode mode;
  private @Nullable Field previous;

  SegmentCards(Segment segment, Fields fields, Tags tags) {
    this.segment = segment;
    this.fields = fields;
    this.tags = tags;
    writer = new Statements(fields, tags, used::add);
    Deque<Field> reserved = new ArrayDeque<>();
    List<Segment.Stage> stages = segment.stages();
    for (int i = 0; i < stages.size(); i++) {
      stages.get(i).clears().forEach(this::clear);
      // The marks come after every clear.
      reserved.addAll(i == stages.size() - 1 ? fields.reserved(segment) : List.of());
      for (Block block : stages.get(i).blocks()) {
        while (!reserved.isEmpty() && reserved.peek().first() < block.first()) {
          reserve(reserved.pop());
        }
        load(block);
      }
    }
    reserved.forEach(this::reserve);
    int address = segment.unit().start();
    Optional<Tag> first = tags.start(segment).flatMap(tags::of);
    first.ifPresent(used::add);
    start = first.map(tag -> tag.at(address)).orElse(Integer.toString(address));
  }

  Segment segment() {
    return segment;
  }

  /** Equal statements in a row are put together. */
  List<Statement> statements() {
    List<Statement> folded = new ArrayList<>();
    for (int from = 0; from < statements.size(); ) {
      Statement first = statements.get(from);
      int to = from + 1;
      while (to < statements.size() && statements.get(to).equals(first.tagged("", false))) {
        to++;
      }
      boolean constant =
          first.opCode().startsWith("DC")
              && !(from > 0 && statements.get(from - 1).opCode().equals("REP"));
      boolean instruction =
          Mnemonic.named(first.opCode()).isPresent() && !first.operands().contains("*");
      boolean repeats =
          (constant && to - from >= REPEATED) || (instruction && to - from >= GENERATED);
      if (repeats) {
        folded.add(Statement.of(constant ? "REP" : "GEN", Integer.toString(to - from)));
      }
      folded.add(first);
      from = repeats ? to : from + 1;
    }
    return folded;
  }

  /** The tags in its operands. */
  Set<Tag> used() {
    return used;
  }

  /** The index registers that its instructions add, as modifiers. */
  Set<Integer> registers() {
    return registers;
  }

  /** The operand of its EX or END. */
  String start() {
    return start;
  }

  Tally tally() {
    return tally;
  }

  private void clear(Load.Clear clear) {
    Optional<Tag> tag = fields.beginning(segment, clear).flatMap(tags::of);
    String bounds =
        IntStream.of(clear.first(), clear.last())
            .mapToObj(
                address -> tag.map(near -> near.at(address)).orElse(Integer.toString(address)))
            .collect(Collectors.joining(","));
    statements.add(
        Statement.of(
                "CLEAR",
                bounds + (clear.character() == 0 ? "" : "," + Octal.digits(clear.character(), 2)))
            .saying(
                Count.of(clear.last() - clear.first() + 1, "location")
                    + " to "
                    + (clear.character() == 0
                        ? "zeros"
                        : clear.character() == Characters.BLANK
                            ? "blanks"
                            : "octal " + Octal.digits(clear.character(), 2))));
  }

  private void reserve(Field field) {
    separate(field);
    moveTo(field);
    write(field, "");
  }

  private void load(Block block) {
    Field.Loaded first = fields.of(block).iterator().next();
    Tag origin = tags.originOf(block).orElse(null);
    if (origin == null) {
      moveTo(first);
    } else {
      used.add(origin);
      blankLine();
      statements.add(
          Statement.of("ORG", origin.at(block.first()))
              .saying(
                  (origin.segment() == segment.index() ? "a patch at " : "an overlay at ")
                      + Addresses.both(block.first())));
      previous = null;
    }
    Set<Field> doubts = Doubts.in(block, fields, tags);
    for (Field.Loaded field : fields.of(block)) {
      separate(field);

      boolean doubtful = doubts.contains(field);
      write(
          field,
          doubtful
              ? "in doubt"
              : fields.isParameter(field)
                  ? "a parameter of the call"
                  : LowMemory.laidOut(field, fields.program())
                      .map(CommunicationField::title)
                      .orElse(""));
      int length = field.length();
      tally =
          tally.plus(
              field instanceof Field.Code
                  ? new Tally(1, length, 0, 0)
                  : new Tally(0, 0, length, doubtful ? length : 0));
    }
  }

  private void markOrigin(Tag tag) {
    statements.add(Statement.of("EQU", "*").tagged(tag.name(), false).saying("for a later ORG"));
  }

  private void moveTo(Field field) {
    int gap = field.first() - counter;
    if (counter == UNKNOWN
        || gap < 0
        || gap > (field.first() % ROUND_ADDRESS == 0 ? TABLE_SIZE : MAX_GAP)) {
      blankLine();
      statements.add(
          Statement.of("ORG", Integer.toString(field.first()))
              .saying("octal " + Octal.address(field.first())));
      previous = null;
    } else if (gap > 0) {
      boolean table =
          gap < TABLE_SIZE
              && field.first() % TABLE_SIZE == 0
              && field instanceof Field.Loaded loaded
              && fields.references(loaded).stream()
                  .anyMatch(reference -> reference.use() == Use.TABLE);
      statements.add(
          table
              ? Statement.of("MORG", Integer.toString(TABLE_SIZE))
              : Statement.of("RESV", Integer.toString(gap)));
    }
  }

  /** Sets routines and data apart, and says what is known of how each routine is reached. */
  private void separate(Field field) {
    if (fields.isParameter(field)
        || (previous instanceof Field.Code before
            && before.instruction().op() == OpCode.SVI
            && !(field instanceof Field.Code))) {
      return;
    }
    if (field instanceof Field.Code code && !followsOn(code)) {
      Optional<String> heading = heading(code);
      if (previous != null || heading.isPresent()) {
        blankLine();
      }
      heading.ifPresent(text -> statements.add(Statement.remarks(text + ".")));
    } else if (!(field instanceof Field.Code) && previous instanceof Field.Code) {
      blankLine();
    }
  }

  private Optional<String> heading(Field.Code code) {
    String place = " at " + Addresses.both(code.first());
    long calls = tags.users(code).stream().filter(user -> user.use() == Use.BRANCH).count();
    Optional<String> register =
        tags.register(code).map(variant -> Variants.meanings(OpCode.LCR, List.of()).get(variant));
    if (register.isPresent()) {
      return Optional.of("entered" + place + " by the " + register.get());
    }
    if (tags.isStart(code)) {
      return Optional.empty();
    }
    if (tags.beginsSubroutine(code)) {
      return Optional.of(
          "a subroutine"
              + place
              + (calls > 0
                  ? ", called from " + Count.of(calls, "place")
                  : fields.findings().isCalled(code.spot())
                      ? ", called from another segment"
                      : ", with no direct call"));
    }
    if (tags.isTable(code)) {
      return Optional.of("entered by an indexed branch");
    }
    return Optional.of("nothing is seen to lead to the code" + place)
        .filter(
            text ->
                tags.of(code).isEmpty()
                    && previous != null
                    && code.first() > CommunicationField.LAST);
  }

  /** Whether an instruction belongs with what stands before it. */
  private boolean followsOn(Field.Code code) {
    if (!(previous instanceof Field.Code before)) {
      return previous != null
          && (fields.isParameter(previous)
              || fields
                  .findings()
                  .within(new Spot(code.spot().block(), previous.first() - 1), 1)
                  .filter(store -> store.op() == OpCode.SVI)
                  .isPresent());
    }
    Instruction last = before.instruction();
    boolean call =
        fields.findings().isCall(last)
            || last.destination()
                .filter(
                    to ->
                        tags.communication(to)
                            .map(entry -> entry == CommunicationField.NORMAL_CALL)
                            .orElse(to.use() == Use.POINTER && tags.of(code).isEmpty()))
                .isPresent();
    // A branch after another is one of a table, and a NOP is there for its word mark.
    boolean mere = tags.of(code).isEmpty() && (code.instruction().leaves() || code.length() == 1);
    return !last.leaves()
        || ((call || mere || fields.findings().isSwitched(last)) && !tags.beginsSubroutine(code));
  }

  private void blankLine() {
    if (!statements.isEmpty() && !statements.get(statements.size() - 1).equals(Statement.BLANK)) {
      statements.add(Statement.BLANK);
    }
  }

  private void write(Field field, String remark) {
    tags.originAt(field).ifPresent(this::markOrigin);
    AddressMode wanted =
        field instanceof Field.Code code && (mode == null || code.instruction().addresses() > 0)
            ? code.instruction().mode()
            : field instanceof Field.Addresses constant ? constant.mode() : mode;
    if (wanted != null && wanted != mode) {
      statements.add(Statement.of("ADMODE", Integer.toString(wanted.length())));
      mode = wanted;
    }
    Fields.operands(field)
        .filter(Operand::isIndexed)
        .filter(operand -> operand.use() != Use.CODE)
        .forEach(operand -> registers.add(operand.modifier()));
    int first = statements.size();
    statements.addAll(writer.of(field));
    if (!remark.isEmpty()) {
      statements
          .subList(first, statements.size())
          .replaceAll(
              statement -> statement.opCode().equals("REP") ? statement : statement.saying(remark));
    }
    tags.originAfter(field).ifPresent(this::markOrigin);
    counter = field.last() + 1;
    previous = field;
  }
}
