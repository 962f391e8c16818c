package org.series200.ui.debug.views;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.debug.ui.sourcelookup.ISourceDisplay;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.series200.ui.debug.model.ActiveMachine;
import org.series200.ui.debug.model.CurrentLine;
import org.series200.ui.debug.model.MachineFrame;
import org.series200.ui.debug.model.ShownFrame;

/** Chooses what a selected frame brings forward. */
public final class FrameDisplay implements IAdapterFactory, ISourceDisplay {
  private final Map<IWorkbenchPage, Object> shown =
      Collections.synchronizedMap(new WeakHashMap<>());

  @Override
  public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
    return adaptable instanceof ShownFrame ? type.cast(this) : null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {ISourceDisplay.class};
  }

  @Override
  public void displaySource(Object element, IWorkbenchPage page, boolean force) {
    var frame = (ShownFrame) element;
    PlatformUI.getWorkbench().getDisplay().asyncExec(() -> ValueColumn.widenIn(page));
    // Eclipse asks again whenever the frame's label changes, as it does at each edit of its source.
    // To move the caret then would send what the user is typing into the wrong card.
    Object moment = frame.moment();
    if (moment.equals(shown.put(page, moment)) && !force) {
      return;
    }
    if (ActiveMachine.INSTANCE.isAttended()
        && !force
        && (frame.source().isEmpty() || page.isPageZoomed() || !page.isEditorAreaVisible())) {
      return;
    }
    if (frame.source().isEmpty()) {
      DisassemblyView.show(page);
    } else if (!(frame instanceof MachineFrame processor && processor.awaitsCall())) {
      // Once the job is over, the monitor's source would only cover up the user's own.
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(() -> CurrentLine.INSTANCE.reveal(frame, page));
    }
  }
}
