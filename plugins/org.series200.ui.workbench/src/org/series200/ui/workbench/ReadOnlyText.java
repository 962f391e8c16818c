package org.series200.ui.workbench;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IEncodedStorage;
import org.eclipse.core.resources.IStorage;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IStorageEditorInput;
import org.jspecify.annotations.Nullable;

/** A text that is in no file, for an editor to show. */
public interface ReadOnlyText extends IStorageEditorInput, IEncodedStorage {
  String text();

  @Override
  default InputStream getContents() {
    return new ByteArrayInputStream(text().getBytes(StandardCharsets.UTF_8));
  }

  @Override
  default String getCharset() {
    return StandardCharsets.UTF_8.name();
  }

  @Override
  default IStorage getStorage() {
    return this;
  }

  @Override
  default boolean exists() {
    return true;
  }

  @Override
  default boolean isReadOnly() {
    return true;
  }

  @Override
  default @Nullable IPath getFullPath() {
    return null;
  }

  @Override
  default @Nullable IPersistableElement getPersistable() {
    return null;
  }
}
