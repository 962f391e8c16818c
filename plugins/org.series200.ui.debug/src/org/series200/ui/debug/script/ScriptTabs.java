package org.series200.ui.debug.script;

import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.swt.widgets.Composite;
import org.series200.media.BadInputException;
import org.series200.ui.debug.launching.AttributesTab;
import org.series200.ui.debug.launching.InstrumentsTab;
import org.series200.ui.workbench.forms.Forms;

/** The tabs of an operator script's launch configuration. */
public final class ScriptTabs extends AbstractLaunchConfigurationTabGroup {
  @Override
  public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
    setTabs(new ScriptTab(), new InstrumentsTab(), new CommonTab());
  }

  private static final class ScriptTab extends AttributesTab {
    @Override
    public String getName() {
      return "Script";
    }

    @Override
    public void createControl(Composite parent) {
      Composite body = Forms.grid(parent, 3);
      text(body, ScriptAttributes.SCRIPT, "an .ops file; its files are found from its folder");
      project(body);
      setControl(body);
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
      ScriptShortcut.script(DebugUITools.getSelectedResource())
          .ifPresent(file -> ScriptShortcut.choose(configuration, file));
    }

    @Override
    protected void check(ILaunchConfiguration configuration) throws BadInputException {
      ScriptAttributes.SCRIPT.file(configuration);
    }
  }
}
