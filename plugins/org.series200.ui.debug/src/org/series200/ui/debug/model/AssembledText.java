package org.series200.ui.debug.model;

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

/** A source as its map has it, to be read where the workspace no longer has the card. */
record AssembledText(String file, String text) implements IStorageEditorInput, IEncodedStorage {
  @Override
  public InputStream getContents() {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public String getCharset() {
    return StandardCharsets.UTF_8.name();
  }

  @Override
  public IStorage getStorage() {
    return this;
  }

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
    return ImageDescriptor.getMissingImageDescriptor();
  }

  @Override
  public @Nullable IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    return null;
  }
}
