package org.series200.ui.debug.model;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.ui.IDebugModelPresentation;
import org.eclipse.debug.ui.IValueDetailListener;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.jspecify.annotations.Nullable;
import org.series200.ui.debug.breakpoints.CardBreakpoint;
import org.series200.ui.debug.breakpoints.MachineBreakpoint;

/** Labels for the debug model, and the editor for its sources. */
public final class Presentation extends LabelProvider implements IDebugModelPresentation {
  static final String EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

  /** Null asks for the platform's own label. */
  @Override
  public @Nullable String getText(Object element) {
    if (element instanceof MachineBreakpoint breakpoint) {
      return breakpoint.label();
    }
    if (element instanceof MachineTarget machine) {
      return (machine.isTerminated() ? "<terminated> " : "")
          + machine.getName()
          + LaunchOrder.of(machine);
    }
    if (element instanceof ShownFrame frame) {
      return frame.getName();
    }
    return element instanceof MachineThread thread ? thread.getName() : null;
  }

  /** A breakpoint that logs is a diamond. Null asks for the platform's own picture. */
  @Override
  public @Nullable Image getImage(Object element) {
    IBreakpointManager manager = DebugPlugin.getDefault().getBreakpointManager();
    Object breakpoint = element instanceof IMarker marker ? manager.getBreakpoint(marker) : element;
    if (!(breakpoint instanceof CardBreakpoint card) || card.message().isEmpty()) {
      return null;
    }
    String icon = card.isOn() && manager.isEnabled() ? "icons/log.svg" : "icons/log-off.svg";
    return ResourceLocator.imageDescriptorFromBundle(Presentation.class, icon)
        .map(JFaceResources.getResources()::get)
        .orElse(null);
  }

  @Override
  public void setAttribute(String attribute, Object value) {
    // There are no presentation options.
  }

  @Override
  public void computeDetail(IValue value, IValueDetailListener listener) {
    listener.detailComputed(value, value instanceof ShownValue shown ? shown.getValueString() : "");
  }

  @Override
  public @Nullable IEditorInput getEditorInput(Object element) {
    Object resource =
        element instanceof CardBreakpoint breakpoint
            ? breakpoint.getMarker().getResource()
            : element;
    return resource instanceof IFile file ? new FileEditorInput(file) : null;
  }

  @Override
  public String getEditorId(IEditorInput input, Object element) {
    return EDITOR;
  }
}
