package org.series200.ui.debug.model;

import java.util.Optional;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.ui.IEditorInput;
import org.series200.debugger.script.Script;
import org.series200.debugger.sources.Sources;

/** The line of an operator script that is being carried out. */
final class ScriptFrame extends ShownFrame {
  private final Script.Place place;

  ScriptFrame(MachineThread thread, Script.Place place) {
    super(thread);
    this.place = place;
  }

  Script.Place place() {
    return place;
  }

  @Override
  public Optional<IEditorInput> source() {
    return target().files().input(position());
  }

  @Override
  public String getName() {
    return place.label(target().files().sources());
  }

  @Override
  public int getLineNumber() {
    return position().line();
  }

  @Override
  public IVariable[] getVariables() {
    return new IVariable[0];
  }

  @Override
  public boolean hasVariables() {
    return false;
  }

  private Sources.Position position() {
    return place.position(target().files().sources());
  }
}
