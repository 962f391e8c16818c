package org.series200.ui.debug.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.ui.IEditorInput;
import org.series200.debugger.Frame;
import org.series200.debugger.Snapshot;
import org.series200.debugger.sources.Sources;
import org.series200.debugger.views.FrameText;
import org.series200.debugger.views.FrameValues;
import org.series200.debugger.views.Variable;
import org.series200.easycoder.objectcode.SourceMap;

/** The next instruction, or a branch or macro call that led to it. */
public final class MachineFrame extends ShownFrame {
  private volatile Frame frame;

  /** Each row of a view asks for its own, of this pause and the one before. */
  private final Map<Snapshot, List<Variable>> variables = new ConcurrentHashMap<>();

  MachineFrame(MachineThread thread, Frame frame) {
    super(thread);
    this.frame = frame;
  }

  /** Becomes another frame of the same unit and expansion. Returns false if it is of another. */
  boolean moveTo(Frame next) {
    boolean same =
        Objects.equals(next.unit(), frame.unit())
            && next.call().equals(frame.call())
            && file(next).equals(file(frame));
    frame = same ? next : frame;
    variables.clear();
    return same;
  }

  public Frame frame() {
    return frame;
  }

  FrameText text() {
    return new FrameText(frame, target().files().sources());
  }

  @Override
  public Optional<IEditorInput> source() {
    return text().position().flatMap(target().files()::input);
  }

  /** Whether the job is over, and the monitor waits for a console call. */
  public boolean awaitsCall() {
    return target().snapshots().now().awaitsCall();
  }

  @Override
  public String getName() {
    return text().label();
  }

  @Override
  public int getLineNumber() {
    return text().position().map(Sources.Position::line).orElse(-1);
  }

  @Override
  public IVariable[] getVariables() {
    return variables(target().snapshots().now()).stream()
        .map(Variable::name)
        .map(
            name ->
                new ShownVariable(
                    target(), this, name, snapshot -> Variable.among(variables(snapshot), name)))
        .toArray(IVariable[]::new);
  }

  private List<Variable> variables(Snapshot snapshot) {
    return variables.computeIfAbsent(snapshot, key -> new FrameValues(key, frame).variables());
  }

  @Override
  public boolean hasVariables() {
    return getVariables().length > 0;
  }

  private static Optional<String> file(Frame frame) {
    return Optional.ofNullable(frame.place()).map(SourceMap.Place::file);
  }
}
