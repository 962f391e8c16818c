package org.series200.ui.debug.views;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PlatformUI;
import org.series200.debugger.Session;
import org.series200.debugger.views.Snapshots;
import org.series200.ui.debug.devices.DeviceRequests;
import org.series200.ui.debug.model.MachineTarget;
import org.series200.ui.workbench.forms.Forms;

/** The operator's control panel on one page, and the devices on another. */
public final class ControlPanelView extends MachineView {
  private final Set<MachineTarget> met = Collections.newSetFromMap(new WeakHashMap<>());
  private int page;

  /**
   * The live machine that the speed switch belongs to. With none, it is set for the next launch.
   */
  private Optional<MachineTarget> paced = Optional.empty();

  private boolean originalSpeed;

  @Override
  Consumer<Snapshots> create(Composite body) {
    var pages = new CTabFolder(body, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
    Label message = Forms.message(body, 1);
    Forms.include(message, false);
    Consumer<String> say = text -> say(message, text);

    var scrolled = new ScrolledComposite(pages, SWT.V_SCROLL);
    Composite content = Forms.grid(scrolled, 1);
    takeOverSpeed();
    var panel = new PanelPage(content, this, say, originalSpeed, this::setSpeed);
    scrolled.setContent(content);
    scrolled.setExpandHorizontal(true);
    scrolled.setExpandVertical(true);
    scrolled.setShowFocusedControl(true);
    scrolled.addListener(
        SWT.Resize,
        event ->
            scrolled.setMinHeight(
                content.computeSize(scrolled.getClientArea().width, SWT.DEFAULT).y));
    page(pages, "Panel", scrolled);

    var list = new Composite(pages, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 3).extendedMargins(0, 0, 0, 3).applyTo(list);
    var devices =
        new DevicePanel(
            list, machine().map(target -> new DeviceRequests(target, body.getShell(), say)));
    page(pages, "Devices", list);
    pages.setSelection(page);
    pages.addListener(SWT.Selection, event -> page = pages.getSelectionIndex());
    return snapshots -> {
      panel.show(snapshots);
      devices.show(snapshots);
      if (snapshots.hasEnded()) {
        say.accept("");
      }
    };
  }

  /** Each machine keeps its own speed. A new one takes the switch that no live machine holds. */
  private void takeOverSpeed() {
    boolean free = paced.filter(MachineTarget::canTerminate).isEmpty();
    paced = machine();
    if (paced.isPresent()) {
      Session session = paced.get().session();
      if (met.add(paced.get()) && free && originalSpeed) {
        session.setOriginalSpeed(true);
      }
      originalSpeed = session.isOriginalSpeed();
    }
  }

  private void setSpeed(boolean original) {
    originalSpeed = original;
    machine().ifPresent(target -> target.session().setOriginalSpeed(original));
  }

  private static void page(CTabFolder pages, String title, Control content) {
    var page = new CTabItem(pages, SWT.NONE);
    page.setText(title);
    page.setControl(content);
  }

  /** May be called from any thread. With no text, the message takes no room. */
  private static void say(Label message, String text) {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              if (!message.isDisposed()) {
                Forms.include(message, !text.isEmpty());
                message.setForeground(JFaceColors.getErrorText(message.getDisplay()));
                Forms.show(message, text);
              }
            });
  }
}
