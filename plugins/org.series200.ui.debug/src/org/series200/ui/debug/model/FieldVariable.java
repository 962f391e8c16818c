package org.series200.ui.debug.model;

import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IValue;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.fields.Fields;
import org.series200.debugger.views.MemoryEdits;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.Octal;

/** A tagged field. Changing it leaves its punctuation. */
final class FieldVariable extends ShownVariable {
  private final SourceMap.Tag tag;

  FieldVariable(MachineTarget target, SourceMap.Tag tag) {
    super(target, tag.name(), snapshot -> Octal.punctuated(snapshot.field(tag).characters()));
    this.tag = tag;
  }

  @Override
  public IValue getValue() {
    return ShownValue.of(target(), target().snapshots().now().field(tag));
  }

  @Override
  public boolean supportsValueModification() {
    return target().isSuspended();
  }

  @Override
  public boolean verifyValue(String expression) {
    try {
      data(expression);
      return true;
    } catch (ExpressionException e) {
      return false;
    }
  }

  @Override
  public void setValue(String expression) throws DebugException {
    try {
      target().session().act(MemoryEdits.data(tag.leftmost(), data(expression)));
    } catch (ExpressionException e) {
      requestFailed(e.reason(), null);
    }
  }

  /** The editor starts with the whole summary, so what follows the text in it is dropped. */
  private byte[] data(String expression) throws ExpressionException {
    return Fields.data(expression.replaceFirst("@  (decimal|binary) [^@]*$", "@"), tag.length());
  }
}
