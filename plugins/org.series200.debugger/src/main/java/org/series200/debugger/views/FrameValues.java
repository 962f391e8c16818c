package org.series200.debugger.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.series200.debugger.Frame;
import org.series200.debugger.Snapshot;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.fields.Fields;
import org.series200.debugger.fields.Operands;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.Addresses;
import org.series200.media.brt.UnitName;

/** The variables of a frame, and the values of expressions in it. */
public record FrameValues(Snapshot now, Frame frame) {
  private static final List<String> OPERANDS = List.of("A operand", "B operand");

  /**
   * The next instruction's operands, a routine's parameters, and the fields of the frame's program.
   */
  public List<Variable> variables() {
    List<Variable> all = new ArrayList<>();
    if (!frame.isMacroCall() && frame.address() == now.frames().get(0).address()) {
      IntStream.range(0, OPERANDS.size())
          .forEach(
              which ->
                  operand(now, frame.address(), which, OPERANDS.get(which)).ifPresent(all::add));
    }
    frame
        .call()
        .ifPresent(
            call ->
                call.parameters()
                    .forEach(
                        (number, text) ->
                            all.add(
                                Variable.of(
                                    String.format(Locale.ROOT, "parameter %02d", number), text))));
    String program = Optional.ofNullable(frame.unit()).map(UnitName::program).orElse("");
    Fields fields = fields();
    now.residency().residents().stream()
        .filter(resident -> resident.name().program().equals(program))
        .flatMap(now.residency()::tagsOf)
        .filter(tag -> tag.length() > 0 && !tag.instruction())
        .map(SourceMap.Tag::name)
        .distinct()
        .sorted()
        .forEach(tag -> all.add(tagged(fields, tag)));
    return all;
  }

  /** A field, or a condition. */
  public Variable evaluate(String expression) throws ExpressionException {
    return Fields.isCondition(expression)
        ? Variable.of(expression, Boolean.toString(fields().holds(expression)))
        : Variable.of(expression, fields().operand(expression));
  }

  /** The tags of the frame's own program come first. */
  public Fields fields() {
    return now.fields().with(now.residency().tagsAt(frame.address()));
  }

  /** A branch's target is shown as the instruction that it is. */
  static Optional<Variable> operand(Snapshot now, int instruction, int which, String name) {
    Operands operands = now.operands(instruction);
    return operands
        .get(which)
        .map(
            operand ->
                !operands.isTarget(which)
                    ? Variable.of(name, operand)
                    : Variable.of(
                        name,
                        "the instruction at "
                            + now.residency()
                                .tagsAt(instruction)
                                .of(operand.address(), AddressMode.DIRECT)
                                .map(tag -> tag + ", ")
                                .orElse("")
                            + Addresses.both(operand.address())));
  }

  /** An index register may take a field beyond memory. */
  private static Variable tagged(Fields fields, String tag) {
    try {
      return Variable.of(tag, fields.operand(tag));
    } catch (ExpressionException e) {
      return Variable.of(tag, e.reason());
    }
  }
}
