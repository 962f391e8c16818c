package org.series200.ui.debug.views;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PlatformUI;
import org.series200.debugger.Session;
import org.series200.debugger.views.Snapshots;
import org.series200.ui.debug.model.MachineTarget;
import org.series200.ui.workbench.forms.Forms;

/** The operator's control panel. */
public final class ControlPanelView extends MachineView {
  private final Set<MachineTarget> met = Collections.newSetFromMap(new WeakHashMap<>());

  /**
   * The live machine that the speed switch belongs to. With none, it is set for the next launch.
   */
  private Optional<MachineTarget> paced = Optional.empty();

  private boolean originalSpeed;

  @Override
  Consumer<Snapshots> create(Composite body) {
    var scrolled = new ScrolledComposite(body, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(scrolled);
    Label message = Forms.message(body, 1);
    Forms.include(message, false);
    Consumer<String> say = text -> say(message, text);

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
    return snapshots -> {
      panel.show(snapshots);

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
