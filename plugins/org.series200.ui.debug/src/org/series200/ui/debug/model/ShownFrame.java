package org.series200.ui.debug.model;

import java.util.Optional;
import org.eclipse.debug.core.model.IRegisterGroup;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.series200.debugger.sources.Sources;

/** A frame of the Debug view: one of the processor's, or an operator script's line. */
public abstract class ShownFrame extends MachineElement implements IStackFrame {
  private final MachineThread thread;
  private final IRegisterGroup registers;

  ShownFrame(MachineThread thread) {
    super(thread.target());
    this.thread = thread;
    registers = new RegisterGroup(thread.target());
  }

  /** The text that {@link #getLineNumber} counts in; empty for code with no source. */
  public abstract Optional<IEditorInput> source();

  /** A line that has gone from its file is shown in the text that had it. */
  final Optional<IEditorInput> source(Sources.Position at) {
    LaunchFiles files = target().files();
    return at.state() == Sources.State.GONE
        ? files.sources().assembledText(at.file()).map(text -> new AssembledText(at.file(), text))
        : files.file(at.file()).map(FileEditorInput::new);
  }

  @Override
  public final IThread getThread() {
    return thread;
  }

  @Override
  public final int getCharStart() {
    return -1;
  }

  @Override
  public final int getCharEnd() {
    return -1;
  }

  @Override
  public final IRegisterGroup[] getRegisterGroups() {
    return new IRegisterGroup[] {registers};
  }

  @Override
  public final boolean hasRegisterGroups() {
    return true;
  }

  // Eclipse's interfaces let these throw.
  @Override
  public abstract int getLineNumber();

  @Override
  public abstract String getName();

  @Override
  public final String toString() {
    return getName();
  }
}
