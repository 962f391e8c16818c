package org.series200.ui.tape;

import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.IViewerCreator;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.widgets.Composite;

/** Gives Eclipse's compare editor its viewer for tapes and decks. */
public final class ComparisonViewerCreator implements IViewerCreator {
  @Override
  public Viewer createViewer(Composite parent, CompareConfiguration configuration) {
    return new ComparisonViewer(parent, configuration);
  }
}
