package org.series200.ui.debug.views;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.debug.ui.sourcelookup.ISourceDisplay;
import org.jspecify.annotations.Nullable;
import org.series200.ui.debug.model.MachineFrame;

/** Chooses what a selected frame brings forward. Null leaves it to Eclipse to open the source. */
public final class FrameDisplay implements IAdapterFactory {
  @Override
  public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
    if (!(adaptable instanceof MachineFrame frame)) {
      return null;
    }
    if (frame.source().isEmpty()) {
      return type.cast((ISourceDisplay) (element, page, force) -> DisassemblyView.show(page));
    }
    // Once the job is over, the monitor's source would only cover up the user's own.
    return frame.awaitsCall() ? type.cast((ISourceDisplay) (element, page, force) -> {}) : null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {ISourceDisplay.class};
  }
}
