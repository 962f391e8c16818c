package org.series200.ui.workbench;

import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** A hover's window for text in columns. With no presenter, the text is never read as HTML. */
public final class PlainHover extends DefaultInformationControl {
  /** Set while the superclass is constructed. */
  private @Nullable Composite content;

  public PlainHover(Shell parent) {
    super(parent, (IInformationPresenter) null);
  }

  /** The one that takes the focus, and scrolls. */
  private PlainHover(Shell parent, @Nullable ToolBarManager tools) {
    super(parent, tools, null);
  }

  @Override
  protected void createContent(Composite parent) {
    super.createContent(parent);
    content = parent;
    for (Control text : parent.getChildren()) {
      text.setFont(JFaceResources.getTextFont());
    }
  }

  /** Beside a problem's message the text is moved to a shared window, and leaves this one empty. */
  @Override
  public Point computeSizeHint() {
    return content == null || content.getShell() == getShell()
        ? super.computeSizeHint()
        : content.computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
  }

  /** The editor asks for a dozen lines, which a macro's expansion would not fit into. */
  @Override
  public Point computeSizeConstraints(int widthInChars, int heightInChars) {
    Rectangle screen = getShell().getMonitor().getClientArea();
    return new Point(screen.width, screen.height * 2 / 3);
  }

  @Override
  public IInformationControlCreator getInformationPresenterControlCreator() {
    return parent -> new PlainHover(parent, null);
  }
}
