package org.series200.ui.debug.model;

import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IDebugElement;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IWatchExpressionDelegate;
import org.eclipse.debug.core.model.IWatchExpressionListener;
import org.eclipse.debug.core.model.IWatchExpressionResult;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Snapshot;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.views.FrameValues;
import org.series200.debugger.views.Variable;

/** Evaluates the Expressions view's entries: fields, and conditions on them. */
public final class FieldExpressions implements IWatchExpressionDelegate {
  private record Result(String text, IValue value) implements IWatchExpressionResult {
    @Override
    public IValue getValue() {
      return value;
    }

    @Override
    public boolean hasErrors() {
      return false;
    }

    @Override
    public String[] getErrorMessages() {
      return new String[0];
    }

    @Override
    public String getExpressionText() {
      return text;
    }

    @Override
    public @Nullable DebugException getException() {
      return null;
    }
  }

  @Override
  public void evaluateExpression(
      String expression, IDebugElement context, IWatchExpressionListener listener) {
    var target = (MachineTarget) context.getDebugTarget();
    Snapshot now = target.snapshots().now();
    Result result;
    try {
      Variable value =
          new FrameValues(
                  now,
                  context instanceof MachineFrame chosen ? chosen.frame() : now.frames().get(0))
              .evaluate(expression);
      // Each evaluation is its own, so that no view keeps the parts of an earlier one.
      result = new Result(expression, new ShownValue(target, new Object(), any -> value));
    } catch (ExpressionException e) {
      // A row with an error shows only that it has one, and a tag may merely not be loaded yet.
      Variable reason = Variable.of(expression, "(" + e.reason() + ")");
      result = new Result(expression, new ShownValue(target, new Object(), any -> reason));
    }
    listener.watchEvaluationFinished(result);
  }
}
