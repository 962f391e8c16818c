package org.series200.ui.debug.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.series200.debugger.fields.Field;
import org.series200.media.Octal;

/** A value that is already in words, with the variables that it opens into. */
final class ShownValue extends MachinePart implements IValue {
  private final String text;
  private final List<IVariable> parts;

  ShownValue(MachineTarget target, String text, List<IVariable> parts) {
    super(target);
    this.text = text;
    this.parts = parts;
  }

  /** A field in each of the ways of reading it. */
  static ShownValue of(MachineTarget target, Field field) {
    Map<String, String> readings = new LinkedHashMap<>();
    readings.put("text", field.text());
    field.decimal().ifPresent(value -> readings.put("decimal", value.toString()));
    readings.put("binary", field.binary().toString());
    readings.put("octal", Octal.punctuated(field.characters()));
    readings.put(
        "locations",
        field.leftmost()
            + "-"
            + field.rightmost()
            + ", octal "
            + Octal.address(field.leftmost())
            + "-"
            + Octal.address(field.rightmost()));
    return new ShownValue(
        target,
        field.summary(),
        readings.entrySet().stream()
            .<IVariable>map(
                reading ->
                    new ShownVariable(target, reading.getKey(), snapshot -> reading.getValue()))
            .toList());
  }

  @Override
  public String getReferenceTypeName() {
    return "";
  }

  @Override
  public String getValueString() {
    return text;
  }

  @Override
  public boolean isAllocated() {
    return true;
  }

  @Override
  public IVariable[] getVariables() {
    return parts.toArray(IVariable[]::new);
  }

  @Override
  public boolean hasVariables() {
    return !parts.isEmpty();
  }
}
