package org.series200.ui.debug.script;

import org.series200.mod1.project.ProjectLayout;
import org.series200.ui.debug.launching.Attribute;

/** What the launch configuration of an operator script stores. */
public final class ScriptAttributes {
  public static final String TYPE = "org.series200.script";

  public static final Attribute SCRIPT =
      Attribute.typed(ProjectLayout.SETTINGS + ".script", "Launch", "Script", Attribute.Use.READ);

  private ScriptAttributes() {}
}
