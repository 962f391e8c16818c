package org.series200.ui.debug.punch;

import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.series200.media.BadInputException;
import org.series200.media.tape.TapeFormat;
import org.series200.ui.debug.launching.Attribute;
import org.series200.ui.debug.launching.AttributesTab;
import org.series200.ui.debug.launching.InstrumentsTab;
import org.series200.ui.workbench.forms.Forms;

/** The tabs of a BRT Punch C launch configuration. */
public final class PunchTabs extends AbstractLaunchConfigurationTabGroup {
  @Override
  public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
    setTabs(new PunchTab(), new InstrumentsTab(), new CommonTab());
  }

  private static final class PunchTab extends AttributesTab {
    @Override
    public String getName() {
      return "Punch";
    }

    @Override
    public void createControl(Composite parent) {
      Composite body = Forms.grid(parent, 3);
      Composite tapes = Forms.grid(body, 6);
      GridDataFactory.fillDefaults().span(3, 1).applyTo(tapes);
      PunchAttributes.TAPES.forEach(tape -> text(tapes, tape, ""));
      Composite choices = Forms.grid(body, 4);
      GridDataFactory.fillDefaults().span(3, 1).applyTo(choices);
      choice(choices, PunchAttributes.FORMAT);
      choice(choices, PunchAttributes.SALVAGE);
      text(body, PunchAttributes.UNITS, "such as PAYROL REPORT:02");
      text(body, PunchAttributes.DIRECTORS, "written for those units; or your own .txt or .pcd");
      text(body, PunchAttributes.DECK, "a .pcd or .txt deck");
      project(body);
      setControl(body);
    }

    /** The tape is the one that is selected, or that the inspector shows. */
    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
      if (DebugUITools.getSelectedResource() instanceof IFile tape
          && tape.getLocation() != null
          && TapeFormat.find(tape.getName()).isPresent()) {
        configuration.setAttribute(
            PunchAttributes.TAPES.get(0).key(),
            Forms.fileName(Attribute.folder(), tape.getLocation().toPath()));
      }
    }

    @Override
    protected void check(ILaunchConfiguration configuration) throws BadInputException {
      PunchAttributes.request(configuration);
    }
  }
}
