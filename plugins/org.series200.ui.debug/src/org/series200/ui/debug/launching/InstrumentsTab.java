package org.series200.ui.debug.launching;

import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.jface.layout.LayoutConstants;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.series200.ui.workbench.forms.Forms;

/** The tab that every kind of launch has, with a box for each instrument. */
public final class InstrumentsTab extends AttributesTab {
  private static final String ENLARGED = "org.series200.enlarged";
  private static final int DIALOG_WIDTH = 1080;
  private static final int DIALOG_HEIGHT = 770;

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
    parent.getDisplay().asyncExec(() -> makeRoom(parent));
  }

  /**
   * Eclipse's dialog opens too small for our tabs. Every launch has this one, so it is done here.
   */
  private static void makeRoom(Composite tabs) {
    if (tabs.isDisposed() || tabs.getShell().getData(ENLARGED) != null) {
      return;
    }
    Shell dialog = tabs.getShell();
    dialog.setData(ENLARGED, true);
    Rectangle screen = dialog.getMonitor().getClientArea();
    Rectangle old = dialog.getBounds();
    int width = Math.min(screen.width, Math.max(old.width, DIALOG_WIDTH));
    int height = Math.min(screen.height, Math.max(old.height, DIALOG_HEIGHT));
    dialog.setBounds(
        Math.max(
            screen.x, Math.min(old.x - (width - old.width) / 2, screen.x + screen.width - width)),
        Math.max(screen.y, Math.min(old.y, screen.y + screen.height - height)),
        width,
        height);
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    InstrumentBox.tickPreferred(configuration);
  }

  @Override
  protected void check(ILaunchConfiguration configuration) {}
}
