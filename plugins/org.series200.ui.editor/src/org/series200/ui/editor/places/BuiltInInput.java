package org.series200.ui.editor.places;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IEncodedStorage;
import org.eclipse.core.resources.IStorage;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IStorageEditorInput;
import org.jspecify.annotations.Nullable;
import org.series200.ui.workbench.sources.SourceFile;

/** One of the product's own sources, to be read where no builder has made a copy of it. */
record BuiltInInput(SourceFile file) implements IStorageEditorInput, IEncodedStorage {
  @Override
  public InputStream getContents() {
    return new ByteArrayInputStream(file.text().orElse("").getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public String getCharset() {
    return StandardCharsets.UTF_8.name();
  }

  @Override
  public IStorage getStorage() {
    return this;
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
  public boolean exists() {
    return true;
  }

  @Override
  public boolean isReadOnly() {
    return true;
  }

  @Override
  public @Nullable IPath getFullPath() {
    return null;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.descriptor("card");
  }

  @Override
  public @Nullable IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    return type == SourceFile.class ? type.cast(file) : null;
  }
}
