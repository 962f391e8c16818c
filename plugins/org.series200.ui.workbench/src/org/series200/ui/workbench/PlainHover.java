package org.series200.ui.workbench;

import java.util.Optional;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridLayoutFactory;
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
  private static final String MEASURER = "org.series200.measurer";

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

  @Override
  public void setInformation(String text) {
    super.setInformation(text);
    sharedWindow().ifPresent(PlainHover::shrinkEmptied);
  }

  /** The editor adds up the sizes of all who share a window, so one of them answers for it all. */
  @Override
  public Point computeSizeHint() {
    Shell shared = sharedWindow().orElse(null);
    if (shared == null) {
      return super.computeSizeHint();
    }
    if (shared.getData(MEASURER) == null) {
      shared.setData(MEASURER, this);
    }
    return equals(shared.getData(MEASURER))
        ? shared.computeSize(SWT.DEFAULT, SWT.DEFAULT, true)
        : new Point(0, 0);
  }

  /** Beside a problem's message the text is moved to a shared window, and leaves this one empty. */
  private Optional<Shell> sharedWindow() {
    return Optional.ofNullable(content).map(Control::getShell).filter(shell -> shell != getShell());
  }

  /** The problem's hover gives the size of its own emptied window, which is most of the screen. */
  private static void shrinkEmptied(Shell shared) {
    for (Shell emptied : shared.getShells()) {
      emptied.setLayout(GridLayoutFactory.fillDefaults().margins(1, 1).create());
      emptied.setSize(1, 1);
    }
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
