package org.series200.debugger.stops;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.debugger.stops.Past.Change;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.SourceMap.Tag;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Punctuation;
import org.series200.mod1.loader.CommunicationField;

/** Mistakes in operands: an index register that is wrong, and a field or record with no end. */
final class FieldRules {
  /** How far from an operand a mark is looked for in the past. */
  private static final int REACH = 1024;

  private final Evidence evidence;
  private final Layout layout;

  FieldRules(Evidence evidence) {
    this.evidence = evidence;
    layout = evidence.layout;
  }

  /** For a sound instruction that has made a fault. */
  Optional<Finding> ofFault(Step step) {
    OpCode op = step.op;
    if (op == null) {
      return Optional.empty();
    }
    Optional<Finding> misaddressed =
        wrongBank(step)
            .or(
                () ->
                    operands(step, op).stream()
                        .flatMap(operand -> indirectToInstruction(step, operand).stream())
                        .findFirst());
    if (misaddressed.isPresent()) {
      return misaddressed;
    }
    for (Operand operand : operands(step, op)) {
      if (operand.address() >= evidence.memory.length) {
        return operand.isIndexed()
            ? Optional.of(wildIndex(step, operand, "which is beyond memory"))
            : beyondMemory(step, operand);
      }
    }
    boolean rightwards = op == OpCode.EXM && (step.variant & 010) != 0;
    return switch (op) {
      case PDT ->
          evidence.stop.explanation().contains(Punctuation.name(Punctuation.RECORD_MARK))
              ? unended(step, step.a, Punctuation.RECORD_MARK, true)
              : Optional.empty();
      case EXM -> unended(step, step.a, (step.variant & 060) << 2, rightwards);
      case LCA, MAT -> unended(step, step.a);
      case A, S, BA, BS, C, ZA, ZS -> unended(step, step.b);
      case MCW, EXT, HA -> unended(step, step.b).filter(both -> unended(step, step.a).isPresent());
      case M, D, MCE -> unmarked(step, step.a).or(() -> unmarked(step, step.b));
      default -> Optional.empty();
    };
  }

  /** Says what an index register held, where that took an operand, and how it came to hold it. */
  Finding wildIndex(Step step, Operand operand, String landing) {
    if (!hasRealAddress(step, operand)) {
      return indirectToInstruction(step, operand)
          .orElseGet(
              () ->
                  Finding.cause(
                      step,
                      "this card takes its address from %s, where none begins, and so reaches %s, %s",
                      layout.located(step, operand.pointer()),
                      layout.located(step, operand.address()),
                      landing));
    }
    String register = AddressMode.registerName(operand.register());
    int end = Operand.end(operand.register(), step.address, step.mode);
    int all = 0377;
    Optional<Change> set =
        evidence.past.lastChange(end - step.mode.length() + 1, end, all, step.count);
    boolean programs = set.filter(change -> layout.isProgram(change.by())).isPresent();
    String origin = "";
    if (programs) {
      origin = "; " + register + " was last changed at " + layout.where(set.orElseThrow().by());
    } else if (set.isPresent() && layout.isLoader(set.get().by(), set.get().by().address)) {
      origin = "; that is what the loader left there, and the program has not set it since";
    } else if (evidence.past.isWhole() && evidence.execution.sheet().isPresent()) {
      origin = "; the program has never set it";
    }
    return Finding.cause(
        step,
        "%s held decimal %s, which took this card's address from %s to %s, %s%s",
        register,
        operand.index(),
        layout.name(step, (operand.address() - operand.index()) & step.mode.mask()),
        layout.located(step, operand.address()),
        landing,
        origin);
  }

  /** False for an indirect address that leads to something else, whose modifier is an accident. */
  boolean hasRealAddress(Step step, Operand operand) {
    if (!operand.isIndirect()) {
      return true;
    }
    int pointer = operand.pointer();
    if (indirectToInstruction(step, operand).isPresent()) {
      return false;
    }
    return layout.place(step, pointer).filter(place -> place.mode() == null).isEmpty()
        || (layout.start(step, pointer) == pointer
            && layout.residency(step).card(pointer).contains("DSA"))
        || evidence.programsChange(pointer, pointer + step.mode.length() - 1, step).isPresent();
  }

  /** If an indirect address leads to an op code. */
  Optional<Finding> indirectToInstruction(Step step, Operand operand) {
    int pointer = operand.pointer();
    boolean isOpCode =
        operand.isIndirect()
            && ((layout.hasMonitor() && pointer == CommunicationField.NORMAL_CALL.first())
                || (layout.start(step, pointer) == pointer
                    && layout.place(step, pointer).map(SourceMap.Place::mode).isPresent()));
    return isOpCode
        ? Optional.of(
            Finding.cause(
                step,
                "this card's address is indirect, but what is at %s is an instruction, not an address%s",
                layout.located(step, pointer),
                step.isPlainBranch() || step.isTest()
                    ? "; to go there, leave out the parentheses"
                    : ""))
        : Optional.empty();
  }

  /** If a card names a tag that its addresses are too short to reach. */
  Optional<Finding> wrongBank(Step step) {
    int mask = step.mode.mask();
    return Stream.of(step.a, step.b)
        .filter(operand -> !operand.isChained() && !operand.isIndexed() && !operand.isIndirect())
        .filter(
            operand ->
                layout
                    .field(step, operand.address())
                    .filter(tag -> layout.mentions(step, tag))
                    .isEmpty())
        .flatMap(
            operand ->
                layout.residency(step).residents().stream()
                    .filter(unit -> unit.augment() == 0 && unit.owns(step.address))
                    .flatMap(layout.residency(step)::tagsOf)
                    .filter(
                        tag ->
                            tag.value() != operand.address()
                                && (tag.value() & mask) == (operand.address() & mask))
                    .filter(tag -> tag.length() > 0 && layout.mentions(step, tag))
                    .map(
                        tag ->
                            Finding.cause(
                                step,
                                "%s is at %s, but a %s-character address stays within a bank of %s locations, so this card has used %s",
                                tag.name(),
                                Layout.octal(tag.value()),
                                step.mode.length(),
                                mask + 1,
                                Layout.octal(operand.address()))))
        .findFirst();
  }

  /** Says that a field had no word mark at its left end, if it had none, and who took it away. */
  Optional<String> lostWordMark(Step step, Operand operand, byte[] memory) {
    int leftmost =
        layout
            .field(step, operand.address())
            .map(Tag::leftmost)
            .orElse(layout.start(step, operand.address()));
    if (leftmost < 0 || operand.address() >= memory.length) {
      return Optional.empty();
    }
    return has(memory, leftmost, operand.address(), Punctuation.WORD_MARK)
        ? Optional.empty()
        : Optional.of(
            layout.area(step, operand.address())
                + " has no word mark at its left end"
                + removal(step, leftmost, operand.address(), Punctuation.WORD_MARK));
  }

  /** Who took away the last such mark in a range, as words to follow; empty if nobody did. */
  String removal(Step step, int first, int last, int mark) {
    return evidence
        .past
        .whenStored(first, last, memory -> !has(memory, first, last, mark), step.count)
        .map(Change::by)
        .filter(layout::isProgram)
        .map(by -> "; it had one until %s at %s took it away".formatted(by.op, layout.where(by)))
        .orElse("");
  }

  private Optional<Finding> beyondMemory(Step step, Operand operand) {
    if (operand.isIndirect()) {
      return Optional.of(
          Finding.cause(
              step,
              "the indirect address at %s leads to %s, which is beyond memory",
              layout.located(step, operand.pointer()),
              Layout.octal(operand.address())));
    }
    // An address that the program has changed is not the card's fault.
    return operand.isChained()
            || evidence.programsChange(step.address, step.end() - 1, step).isPresent()
        ? Optional.empty()
        : Optional.of(
            Finding.cause(
                step,
                "this card names decimal %s, and the machine's memory ends at decimal %s",
                operand.address(),
                evidence.memory.length - 1));
  }

  private Optional<Finding> unmarked(Step step, Operand operand) {
    return lostWordMark(step, operand, evidence.memory)
        .map(lost -> Finding.cause(step, "a field with no end: %s", lost));
  }

  private Optional<Finding> unended(Step step, Operand operand) {
    return unended(step, operand, Punctuation.WORD_MARK, false);
  }

  /** If there is no such mark between an operand and the edge of its bank. */
  private Optional<Finding> unended(Step step, Operand operand, int mark, boolean rightwards) {
    int address = operand.address();
    int mask = step.op == OpCode.PDT ? Integer.MAX_VALUE : step.mode.mask();
    int first = rightwards ? address : address & ~mask;
    int last = rightwards ? Math.min(evidence.memory.length - 1, address | mask) : address;
    if (has(evidence.memory, first, last, mark)) {
      return Optional.empty();
    }
    if (operand.isIndexed()
        && operand.index() != 0
        && layout.field(step, address).isEmpty()
        && layout.field(step, operand.written()).isPresent()) {
      return Optional.of(
          wildIndex(step, operand, "where no " + Punctuation.name(mark) + " ends it"));
    }
    String name = layout.located(step, address);
    String removal =
        removal(step, Math.max(first, address - REACH), Math.min(last, address + REACH), mark);
    boolean register = !rightwards && name.matches("X[0-9]+") && removal.isEmpty();
    return Optional.of(
        Finding.cause(
            step,
            "a %s with no end: there is no %s %s %s%s",
            mark == Punctuation.RECORD_MARK ? "record" : "field",
            Punctuation.name(mark),
            rightwards ? "at or after" : "at or to the left of",
            name,
            register ? "; an index register has none until an LCA or SW gives it one" : removal));
  }

  private static List<Operand> operands(Step step, OpCode op) {
    if (step.isTest() || step.isPlainBranch()) {
      return op.addresses() == 2 ? List.of(step.b) : List.of();
    }
    return List.of(step.a, step.b).subList(0, op == OpCode.NOP ? 0 : op.addresses());
  }

  static boolean has(byte[] memory, int first, int last, int mark) {
    return IntStream.rangeClosed(first, last).anyMatch(at -> (memory[at] & mark) == mark);
  }
}
