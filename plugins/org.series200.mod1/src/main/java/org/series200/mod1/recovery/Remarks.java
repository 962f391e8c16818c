package org.series200.mod1.recovery;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.instructions.Variants;
import org.series200.machine.processor.Registers;
import org.series200.media.Characters;
import org.series200.mod1.loader.CommunicationField;

/**
 * Explains a segment's instructions, which it must be given in order. It never names a tag, since
 * Rename would leave that behind.
 */
final class Remarks {
  /** A constant up to so long is quoted beside the instructions that read it. */
  private static final int MAX_QUOTED = 24;

  private final Fields fields;
  private final Tags tags;
  private final LoaderCalls calls;

  Remarks(Fields fields, Tags tags) {
    this.fields = fields;
    this.tags = tags;
    calls = new LoaderCalls(tags);
  }

  String on(Field.Code code) {
    Instruction instruction = code.instruction();
    Optional<Field.Constant> source =
        instruction.operands().stream()
            .limit(1)
            .flatMap(operand -> constant(operand).stream())
            .findFirst();
    String effect =
        calls
            .remark(instruction, source.map(Field.Constant::characters))
            .orElseGet(() -> effect(code));
    return Stream.of(effect.isEmpty() ? quoted(instruction) : effect, modification(code))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }

  private String effect(Field.Code code) {
    Instruction instruction = code.instruction();
    OpCode op = instruction.op();
    int variant = instruction.variant();
    if (instruction.isChained()) {
      return "chained";
    }
    if (tags.isExit(code)) {
      return savesSpecialCall(code) ? "special call: load the next unit" : "back to the caller";
    }
    if (op == OpCode.PDT || op == OpCode.PCB) {
      return InputOutput.remark(instruction);
    }
    String meaning = Variants.meanings(op, List.of()).getOrDefault(variant, "");
    return switch (op) {
      case H ->
          instruction.addresses() < 2 || !modification(code).isEmpty()
              ? ""
              : instruction.operands().stream()
                  .map(operand -> Integer.toOctalString(operand.stored()))
                  .collect(Collectors.joining(" and ", "halt, showing octal ", ""));
      case SCR ->
          variant == Registers.BAR && storesExit(instruction)
              ? "keep the way back"
              : meaning.isEmpty() ? "" : "store the " + meaning;
      case LCR -> meaning.isEmpty() ? "" : "load the " + meaning;
      case BCT, BCC ->
          Statements.extended(instruction).isPresent()
              ? ""
              : meaning.replace("branch ", "").replace("the character has", "it has");
      case BCE -> variant == Characters.BLANK ? "if it is a blank" : "";
      case EXM ->
          meaning
              .replace("word marks, item marks", "marks")
              .replace("wards, to", " to")
              .replaceFirst(" (left|right)wards, one", " of one")
              .replace("data of ", "");
      case CAM, TLU -> meaning;
      case MAT, MIT ->
          instruction.table().stream()
              .mapToObj(table -> "the table is at " + table)
              .collect(Collectors.joining());
      case NOP -> isLast(code) ? "its word mark ends the one before" : "";
      case CSM, RNM, MC, SVI, RVI, LIB, SIB -> op.title();
      case FMA, FAA -> Statements.extended(instruction).map(Mnemonic::title).orElse("");
      default -> "";
    };
  }

  private boolean storesExit(Instruction store) {
    return store.operands().stream()
        .flatMap(operand -> fields.anchor(operand).stream())
        .anyMatch(anchor -> tags.isExit(anchor.field()));
  }

  /** A unit that returns to where it was started from is given the next one (Figure 3-9). */
  private boolean savesSpecialCall(Field.Code exit) {
    Optional<Spot> start =
        tags.start(fields.program().segmentOf(exit.spot().block()))
            .filter(first -> !fields.findings().isCalled(first.spot()))
            .map(Field.Loaded::spot);
    return fields.references(exit).stream()
        .anyMatch(
            reference ->
                reference.by().op() == OpCode.SCR
                    && start.equals(Optional.of(reference.by().spot())));
  }

  /** The constant that it reads, which in the lost source may well have been a literal. */
  private String quoted(Instruction instruction) {
    // A character that is tested is a flag, though nothing may be seen to set it.
    return instruction.operands().stream()
        .filter(operand -> operand.use() != Use.CHARACTER)
        .flatMap(operand -> constant(operand).stream())
        .filter(constant -> constant.length() <= MAX_QUOTED)
        .map(constant -> Constants.write(constant.characters(), fields.uses(constant)))
        .filter(parts -> parts.size() == 1 && parts.get(0).copies() == 1)
        .map(parts -> "= " + parts.get(0).operand())
        .findFirst()
        .orElse("");
  }

  /** The constant that an operand reads, whole, if no instruction is seen to change it. */
  private Optional<Field.Constant> constant(Operand operand) {
    if (operand.isDirect()
        && (operand.use().isAtRightEnd() || operand.use() == Use.CHARACTER)
        && fields.anchor(operand).map(Fields.Anchor::field).orElse(null)
            instanceof Field.Constant constant) {
      boolean whole =
          operand.address() == constant.last()
              && constant.spot().beginsWord()
              && constant.first() > CommunicationField.LAST
              && (operand.use() != Use.CHARACTER || constant.length() == 1);
      // A field of blanks is more often one that is filled in some way not seen here.
      boolean fixed =
          !fields.isChanged(constant)
              && tags.users(constant).stream()
                  .noneMatch(user -> user.use() == Use.MENTION || user.isIndexed())
              && (constant.length() == 1 || !Characters.text(constant.characters()).isBlank());
      return Optional.of(constant).filter(found -> whole && fixed);
    }
    return Optional.empty();
  }

  /** Which of its parts other instructions change. */
  private String modification(Field.Code code) {
    Instruction instruction = code.instruction();
    Set<String> parts = new LinkedHashSet<>();
    for (Findings.Reference reference : fields.references(code)) {
      int offset = reference.operand().address() - code.first();
      int address = (offset - 1) / instruction.mode().length();
      if (reference.operand().isIndexed() || reference.by().equals(instruction)) {
        continue;
      }
      if (offset == 0 && (reference.by().op() == OpCode.SW || reference.by().op() == OpCode.CW)) {
        parts.add("word mark");
      } else if (reference.operand().changes()
          && !(tags.isExit(code) && offset == instruction.mode().length())) {
        parts.add(
            offset == 0
                ? "op code"
                : address < instruction.addresses()
                    ? "ABC".charAt(address) + " address"
                    : "variant");
      }
    }
    return parts.isEmpty() ? "" : String.join(" and ", parts) + " modified";
  }

  private boolean isLast(Field.Code code) {
    return code.length() == 1
        && tags.of(code).isEmpty()
        && code.instruction().next().beginsWord()
        && fields.findings().beginningAt(code.instruction().next()).isEmpty()
        && fields.findings().within(code.spot().plus(-1), 1).isPresent();
  }
}
