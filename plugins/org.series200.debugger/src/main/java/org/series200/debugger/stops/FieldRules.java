package org.series200.debugger.stops;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.series200.debugger.stops.Past.Change;
import org.series200.easycoder.objectcode.SourceMap.Tag;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Punctuation;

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
