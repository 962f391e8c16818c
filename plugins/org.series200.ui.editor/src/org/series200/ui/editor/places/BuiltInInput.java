package org.series200.ui.editor.places;

import org.eclipse.jface.resource.ImageDescriptor;
import org.jspecify.annotations.Nullable;
import org.series200.ui.workbench.ReadOnlyText;
import org.series200.ui.workbench.sources.SourceFile;

/** One of the product's own sources, to be read where no builder has made a copy of it. */
record BuiltInInput(SourceFile file) implements ReadOnlyText {
  @Override
  public String text() {
    return file.text().orElse("");
  }

  @Override
  public String getName() {
    return file.shortName();
  }

  @Override
  public String getToolTipText() {
    return file.name() + " (built in)";
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.descriptor("card");
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    return type == SourceFile.class ? type.cast(file) : null;
  }
}
