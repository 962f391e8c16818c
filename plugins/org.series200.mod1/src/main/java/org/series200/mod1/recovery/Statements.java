package org.series200.mod1.recovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.easycoder.passes.Marks;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.Punctuation;

/** Writes one field as statements. */
final class Statements {
  /** By op code and the variant that each supplies. */
  private static final Map<List<Integer>, Mnemonic> EXTENDED =
      Mnemonic.all().stream()
          .filter(mnemonic -> mnemonic.implied() != Mnemonic.NONE)
          .collect(
              Collectors.toMap(
                  mnemonic -> List.of(mnemonic.code(), mnemonic.implied()), mnemonic -> mnemonic));

  /**
   * The characters that a variant may be written as, and that cannot be taken for anything else.
   */
  private static final String AS_ITSELF = "ABCDEFGHIJKLMNOPQRSTUVWXYZ*$/.";

  private final Fields fields;
  private final Tags tags;
  private final Remarks remarks;
  private final Consumer<Tag> used;

  /** {@code used} hears of each tag that is written in an operand. */
  Statements(Fields fields, Tags tags, Consumer<Tag> used) {
    this.fields = fields;
    this.tags = tags;
    this.used = used;
    remarks = new Remarks(fields, tags);
  }

  static Optional<Mnemonic> extended(Instruction instruction) {
    return Optional.ofNullable(
            EXTENDED.get(List.of(instruction.op().code(), instruction.variant())))
        .filter(
            mnemonic ->
                mnemonic.requiredOperands()
                    == instruction.addresses() + instruction.variants().size() - 1);
  }

  List<Statement> of(Field field) {
    if (field instanceof Field.Code code) {
      return List.of(instruction(code));
    }
    if (field instanceof Field.Constant constant) {
      return constant(constant);
    }
    if (field instanceof Field.Addresses constant) {
      String operands =
          constant.operands().stream()
              .map(operand -> tags.spell(operand, used))
              .collect(Collectors.joining(","));
      return List.of(
          tagged(marked(Statement.of("DSA", operands), constant.characters(), true), field));
    }
    if (field instanceof Field.Areas areas) {
      Statement whole = Statement.of("DA", areas.count() + "X" + areas.size());
      List<Statement> statements =
          new ArrayList<>(
              List.of(tags.of(areas).map(tag -> whole.tagged(tag.name(), false)).orElse(whole)));
      for (Field.Reserved each : areas.fields()) {
        statements.add(
            tagged(
                Statement.of(
                    "",
                    (each.first() - areas.first() + 1) + "," + (each.last() - areas.first() + 1)),
                each));
      }
      return statements;
    }
    int mark = ((Field.Reserved) field).mark();
    return List.of(
        tagged(
            Statement.of("RESV", Integer.toString(field.length()))
                .marked(Marks.letter(false, mark, Punctuation.NONE)),
            field));
  }

  private Statement instruction(Field.Code code) {
    Instruction instruction = code.instruction();
    Optional<Mnemonic> extended = extended(instruction);
    List<Integer> variants = instruction.variants();
    List<String> operands = new ArrayList<>();
    instruction.operands().forEach(operand -> operands.add(tags.spell(operand, used)));
    for (int variant : variants.subList(0, variants.size() - (extended.isPresent() ? 1 : 0))) {
      operands.add(
          AS_ITSELF.indexOf(Characters.ascii(variant)) >= 0 && looksForText(instruction)
              ? String.valueOf(Characters.ascii(variant))
              : Octal.digits(variant, 2));
    }
    OpCode op =
        instruction.op() == OpCode.BCT && instruction.addresses() == 1 && variants.isEmpty()
            ? OpCode.B
            : instruction.op();
    Statement statement =
        marked(
                Statement.of(
                    extended.map(Mnemonic::name).orElse(op.name()), String.join(",", operands)),
                code.characters(),
                true)
            .saying(remarks.on(code));
    return tags.of(code).map(tag -> statement.tagged(tag.name(), false)).orElse(statement);
  }

  private List<Statement> constant(Field.Constant constant) {
    byte[] characters = constant.characters();
    Tag tag = tags.of(constant).orElse(null);
    List<Statement> statements = new ArrayList<>();
    int at = 0;
    for (Constants.Part part : Constants.write(characters, fields.uses(constant))) {
      boolean word = Punctuation.hasWordMark(characters[at]);
      Statement statement =
          marked(
              Statement.of(word ? "DCW" : "DC", part.operand()),
              Arrays.copyOfRange(characters, at, at + part.length()),
              word);
      int first = constant.first() + at;
      int last = first + part.length() - 1;
      if (part.copies() > 1) {
        statements.add(Statement.of("REP", Integer.toString(part.copies())));
      }
      statements.add(
          tag != null && (tag.value() == first || tag.value() == last)
              ? statement.tagged(tag.name(), tag.value() != last)
              : statement);
      at += part.length() * part.copies();
    }
    return statements;
  }

  /** On data, a tag in column 8 names the right end. */
  private Statement tagged(Statement statement, Field field) {
    return tags.of(field)
        .map(tag -> statement.tagged(tag.name(), tag.value() != field.last()))
        .orElse(statement);
  }

  /** {@code word} says whether the statement sets a word mark unless it is told otherwise. */
  private static Statement marked(Statement statement, byte[] characters, boolean word) {
    int right =
        characters.length == 1
            ? Punctuation.NONE
            : characters[characters.length - 1] & Punctuation.RECORD_MARK;
    return statement.marked(Marks.letter(word, characters[0] & Punctuation.RECORD_MARK, right));
  }

  /** Whether a BCE is one of tests for characters of text, and not for codes. */
  private boolean looksForText(Instruction test) {
    Stream<Instruction> others =
        test.operands().stream()
            .skip(1)
            .flatMap(operand -> fields.program().find(operand.from(), operand.address()).stream())
            .flatMap(spot -> fields.findings().references(spot).stream())
            .map(Findings.Reference::by);
    return test.op() == OpCode.BCE
        && Stream.concat(Stream.of(test), others)
            .allMatch(
                each ->
                    each.op() != OpCode.BCE
                        || each.variant() < 0
                        || Constants.isPrinted(new byte[] {(byte) each.variant()}));
  }
}
