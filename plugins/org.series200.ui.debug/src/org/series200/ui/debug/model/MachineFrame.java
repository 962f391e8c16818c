package org.series200.ui.debug.model;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.model.IRegisterGroup;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.core.model.IVariable;
import org.series200.debugger.Frame;
import org.series200.debugger.Snapshot;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.Octal;
import org.series200.media.brt.UnitName;
import org.series200.mod1.project.ProjectLayout;

/** The next instruction, or a branch that called the routine it is in. */
public final class MachineFrame extends MachineElement implements IStackFrame {
  private final MachineThread thread;
  private final IRegisterGroup registers;
  private volatile Frame frame;

  MachineFrame(MachineThread thread, Frame frame) {
    super(thread.target());
    this.thread = thread;
    this.frame = frame;
    registers = new RegisterGroup(thread.target());
  }

  /** Becomes another frame of the same unit and file. Returns false if it is of another. */
  boolean moveTo(Frame next) {
    boolean same = Objects.equals(next.unit(), frame.unit()) && file(next).equals(file(frame));
    frame = same ? next : frame;
    return same;
  }

  public Optional<IFile> source() {
    return file(frame)
        .flatMap(
            name -> target().project().map(project -> project.getFile(ProjectLayout.pathOf(name))))
        .filter(IFile::exists);
  }

  /** Whether the job is over, and the monitor waits for a console call. */
  public boolean awaitsCall() {
    return target().snapshots().now().awaitsCall();
  }

  @Override
  public IThread getThread() {
    return thread;
  }

  @Override
  public String getName() {
    Frame now = frame;
    String card =
        (now.unit() == null ? "" : now.unit() + " ")
            + (now.place() == null ? "" : "line " + getLineNumber() + ", ");
    return card + Octal.address(now.address()) + " " + now.instruction();
  }

  @Override
  public int getLineNumber() {
    return Optional.ofNullable(frame.place()).map(SourceMap.Place::line).orElse(-1);
  }

  @Override
  public int getCharStart() {
    return -1;
  }

  @Override
  public int getCharEnd() {
    return -1;
  }

  /** The fields of every resident segment of the frame's program. */
  @Override
  public IVariable[] getVariables() {
    Snapshot now = target().snapshots().now();
    String program = Optional.ofNullable(frame.unit()).map(UnitName::program).orElse("");
    return now.residency().residents().stream()
        .filter(resident -> resident.name().program().equals(program))
        .flatMap(now.residency()::tagsOf)
        .filter(
            tag ->
                tag.length() > 0
                    && !tag.instruction()
                    && tag.leftmost() + tag.length() <= now.size())
        .sorted(Comparator.comparing(SourceMap.Tag::name))
        .map(tag -> new FieldVariable(target(), tag))
        .toArray(IVariable[]::new);
  }

  @Override
  public boolean hasVariables() {
    return getVariables().length > 0;
  }

  @Override
  public IRegisterGroup[] getRegisterGroups() {
    return new IRegisterGroup[] {registers};
  }

  @Override
  public boolean hasRegisterGroups() {
    return true;
  }

  private static Optional<String> file(Frame frame) {
    return Optional.ofNullable(frame.place()).map(SourceMap.Place::file);
  }
}
