package org.series200.ui.debug.model;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.model.IRegisterGroup;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.core.model.IVariable;
import org.series200.debugger.script.Script;
import org.series200.ui.workbench.WorkspaceFiles;

/** The line of an operator script that is being carried out. */
final class ScriptFrame extends MachineElement implements IStackFrame {
  private final MachineThread thread;
  private final IRegisterGroup registers;
  private final Script.Place place;

  ScriptFrame(MachineThread thread, Script.Place place) {
    super(thread.target());
    this.thread = thread;
    this.place = place;
    registers = new RegisterGroup(thread.target());
  }

  Script.Place place() {
    return place;
  }

  Optional<IFile> source() {
    return WorkspaceFiles.resources(place.file()).stream().filter(IFile::exists).findFirst();
  }

  @Override
  public IThread getThread() {
    return thread;
  }

  @Override
  public String getName() {
    return place.toString();
  }

  @Override
  public int getLineNumber() {
    return place.line();
  }

  @Override
  public int getCharStart() {
    return -1;
  }

  @Override
  public int getCharEnd() {
    return -1;
  }

  @Override
  public IVariable[] getVariables() {
    return new IVariable[0];
  }

  @Override
  public boolean hasVariables() {
    return false;
  }

  @Override
  public IRegisterGroup[] getRegisterGroups() {
    return new IRegisterGroup[] {registers};
  }

  @Override
  public boolean hasRegisterGroups() {
    return true;
  }
}
