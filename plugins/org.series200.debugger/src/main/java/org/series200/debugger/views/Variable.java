package org.series200.debugger.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.fields.Field;
import org.series200.debugger.fields.Fields;
import org.series200.debugger.fields.Operand;
import org.series200.machine.Machine;
import org.series200.media.Addresses;
import org.series200.media.Octal;

/**
 * A name and its value in words, as the Variables and Expressions views show them.
 *
 * @param field what a new value is entered in; null if there is none to change
 * @param parts what it opens into
 */
public record Variable(String name, String value, @Nullable Field field, List<Variable> parts) {
  public static Variable of(String name, String value) {
    return new Variable(name, value, null, List.of());
  }

  /** A field in each of the ways of reading it. */
  static Variable of(String name, Operand operand) {
    Field field = operand.field();
    List<Variable> parts = new ArrayList<>(List.of(of("text", field.text())));
    field.decimal().ifPresent(value -> parts.add(of("decimal", value.toString())));
    parts.add(of("binary", field.binary().toString()));
    parts.add(of("octal", Octal.punctuated(field.characters())));
    parts.add(of("locations", Addresses.both(field.leftmost(), field.rightmost())));
    if (!operand.route().isEmpty()) {
      parts.add(of("reached", operand.route()));
    }
    return new Variable(name, field.summary(), field, List.copyOf(parts));
  }

  /**
   * The edit that gives it a new value. An editor starts with the whole of {@link #value}, so what
   * follows the text in that is dropped.
   */
  public Consumer<Machine> entering(String written) throws ExpressionException {
    if (field == null) {
      throw new ExpressionException(name + " cannot be changed here");
    }
    return MemoryEdits.data(
        field.leftmost(),
        Fields.data(
            written.replaceFirst("@  (decimal|binary) [^@]*$", "@"), field.characters().length));
  }

  /** An empty one if it has no such part now. */
  public Variable part(String partName) {
    return among(parts, partName);
  }

  public static Variable among(List<Variable> variables, String name) {
    return variables.stream()
        .filter(variable -> variable.name.equals(name))
        .findFirst()
        .orElse(of(name, ""));
  }

  /** Whether it reads differently, or has other punctuation or another place. */
  public boolean differsFrom(Variable other) {
    return !value.equals(other.value) || !parts.equals(other.parts);
  }
}
