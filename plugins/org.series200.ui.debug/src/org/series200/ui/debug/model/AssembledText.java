package org.series200.ui.debug.model;

import org.eclipse.jface.resource.ImageDescriptor;
import org.jspecify.annotations.Nullable;
import org.series200.ui.workbench.ReadOnlyText;

/** A source as its map has it, to be read where the workspace no longer has the card. */
record AssembledText(String file, String text) implements ReadOnlyText {
  /**
   * With a source's extension it would be assembled again without its library, and show false
   * errors.
   */
  @Override
  public String getName() {
    return file.replaceFirst(".*[/:]", "") + " (as loaded)";
  }

  @Override
  public String getToolTipText() {
    return file + ", as it was assembled";
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return ImageDescriptor.getMissingImageDescriptor();
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    return null;
  }
}
