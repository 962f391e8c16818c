package org.series200.ui.debug.launching;

import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.jface.layout.LayoutConstants;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.series200.ui.workbench.forms.Forms;

/** The tab that every kind of launch has, with a box for each instrument. */
public final class InstrumentsTab extends AttributesTab {
  @Override
  public String getName() {
    return "Instruments";
  }

  @Override
  public void createControl(Composite parent) {
    Composite body = Forms.grid(parent, 1);
    for (InstrumentBox instrument : InstrumentBox.ALL) {
      box(body, instrument.attribute());
      Label description = Forms.message(body, 1);
      ((GridData) description.getLayoutData()).horizontalIndent = LayoutConstants.getIndent();
      Forms.show(description, instrument.description());
    }
    setControl(body);
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {}

  @Override
  protected void check(ILaunchConfiguration configuration) {}
}
