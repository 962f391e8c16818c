package org.series200.ui.editor.scripts;

import java.util.List;
import org.series200.debugger.script.ScriptText;
import org.series200.media.host.TextFault;
import org.series200.ui.editor.problems.LiveFaults;

/** Marks what the interpreter would refuse to read. */
public final class ScriptFaults extends LiveFaults {
  @Override
  protected List<TextFault> faults(String text) {
    return ScriptText.faults(text);
  }
}
