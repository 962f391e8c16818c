package org.series200.ui.debug.scope;

import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.series200.media.BadInputException;
import org.series200.mod1.scope.Conversion;
import org.series200.mod1.scope.ScopeOperator;
import org.series200.ui.debug.launching.Attribute;
import org.series200.ui.debug.launching.AttributesTab;
import org.series200.ui.debug.launching.InstrumentsTab;
import org.series200.ui.workbench.forms.Forms;

/** The tabs of a SCOPE launch configuration. */
public final class ScopeTabs extends AbstractLaunchConfigurationTabGroup {
  @Override
  public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
    setTabs(new ConversionsTab(), new InstrumentsTab(), new CommonTab());
  }

  private static final class ConversionsTab extends AttributesTab {
    @Override
    public String getName() {
      return "Conversions";
    }

    @Override
    public void createControl(Composite parent) {
      Composite body = Forms.grid(parent, 1);
      // A page each, since scrolling with the wheel would change whichever list it passed over.
      var pages = new TabFolder(body, SWT.NONE);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(pages);
      for (int number = 1; number <= ScopeOperator.DEVICES; number++) {
        var group = new Composite(pages, SWT.NONE);
        var page = new TabItem(pages, SWT.NONE);
        page.setText("Conversion " + number);
        page.setControl(group);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(group);

        Composite choices = Forms.grid(group, 4);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(choices);
        for (ScopeAttributes.Field field : ScopeAttributes.Field.values()) {
          Attribute attribute = field.of(number);
          if (attribute.choices().isEmpty()) {
            text(group, attribute, "");
          } else {
            choice(choices, attribute);
          }
        }
      }
      Composite common = Forms.grid(body, 3);
      text(common, ScopeAttributes.VERSION, "made up for the conversions; or your own source");
      project(common);
      setControl(body);
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
      configuration.setAttribute(
          ScopeAttributes.Field.KIND.of(1).key(), Conversion.Kind.CARD_TO_TAPE.id());
    }

    @Override
    protected void check(ILaunchConfiguration configuration) throws BadInputException {
      ScopeAttributes.conversions(configuration);
    }
  }
}
