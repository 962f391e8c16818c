package org.series200.ui.debug.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Breakpoint;
import org.series200.debugger.Frame;
import org.series200.debugger.Pause;
import org.series200.debugger.Snapshot;
import org.series200.debugger.script.Script;
import org.series200.debugger.views.FrameText;
import org.series200.ui.debug.breakpoints.MachineBreakpoint;

/** The central processor. */
final class MachineThread extends MachineElement implements IThread {
  private volatile List<MachineFrame> frames = List.of();

  /** Null unless an operator script works the machine. */
  private volatile @Nullable ScriptFrame scriptLine;

  /** Whether that line is next, and so stands above the processor's frames and not below them. */
  private volatile boolean scriptOnTop;

  MachineThread(MachineTarget target) {
    super(target);
  }

  /** Keeps a frame that is still in the same routine, so that the views keep their selection. */
  void update(Snapshot snapshot) {
    List<MachineFrame> old = frames;
    List<MachineFrame> next = new ArrayList<>();
    List<Frame> found = snapshot.frames();
    // After a step that keeps the top frame, the Debug view looks at no other.
    boolean sameCallers =
        old.stream()
            .skip(1)
            .map(MachineFrame::frame)
            .toList()
            .equals(found.subList(1, found.size()));
    for (int i = 0; i < found.size(); i++) {
      int same = i + old.size() - found.size();
      next.add(
          same >= 0
                  && (i > 0 || sameCallers || old.size() != found.size())
                  && old.get(same).moveTo(found.get(i))
              ? old.get(same)
              : new MachineFrame(this, found.get(i)));
    }
    frames = List.copyOf(next);
    target().script().ifPresent(script -> follow(script, snapshot));
  }

  void follow(Script script, Snapshot snapshot) {
    boolean justEnded = snapshot.pause().kind() == Pause.Kind.SCRIPT;
    ScriptFrame old = scriptLine;
    boolean wasOnTop = scriptOnTop;
    scriptOnTop = justEnded || script.hasTurn();
    if (script.outcome().isPresent() && !justEnded) {
      scriptLine = null;
    } else if (old == null || !old.place().equals(script.place()) || wasOnTop != scriptOnTop) {
      scriptLine = new ScriptFrame(this, script.place());
    }
  }

  List<ShownFrame> stack() {
    List<ShownFrame> stack = new ArrayList<>(frames);
    ScriptFrame line = scriptLine;
    if (line != null) {
      stack.add(scriptOnTop ? 0 : stack.size(), line);
    }
    return stack;
  }

  @Override
  public IStackFrame[] getStackFrames() {
    return isSuspended() ? stack().toArray(IStackFrame[]::new) : new IStackFrame[0];
  }

  @Override
  public boolean hasStackFrames() {
    return isSuspended();
  }

  @Override
  public @Nullable IStackFrame getTopStackFrame() {
    return isSuspended() ? stack().get(0) : null;
  }

  @Override
  public int getPriority() {
    return 0;
  }

  @Override
  public String getName() {
    Snapshot now = target().snapshots().now();
    String reason =
        new FrameText(now.frames().get(0), target().files().sources()).reason(now.pause());
    ScriptFrame line = scriptLine;
    String running = line == null ? "running" : "running " + line.getName();
    return "Processor (" + (!isSuspended() ? running : reason.isEmpty() ? "stopped" : reason) + ")";
  }

  @Override
  public IBreakpoint[] getBreakpoints() {
    Optional<Breakpoint> hit =
        Optional.ofNullable(isSuspended() ? target().snapshots().now().pause().breakpoint() : null);
    return MachineBreakpoint.all()
        .filter(breakpoint -> hit.isPresent() && breakpoint.in(target().files()::name).equals(hit))
        .toArray(IBreakpoint[]::new);
  }
}
