package org.series200.ui.tape;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.jspecify.annotations.Nullable;

/** The Project Explorer's icons for files whose editor would give them another kind's. */
public final class FileIcons extends LabelProvider {
  private static final Map<String, String> NAMES =
      Map.of("pcd", "deck", "lst", "listing", "map", "map");

  private static Optional<Image> named(String name) {
    return ResourceLocator.imageDescriptorFromBundle(FileIcons.class, "icons/" + name + ".svg")
        .map(JFaceResources.getResources()::get);
  }

  @Override
  public @Nullable Image getImage(Object element) {
    return element instanceof IFile file
        ? Optional.ofNullable(file.getFileExtension())
            .map(NAMES::get)
            .flatMap(FileIcons::named)
            .orElse(null)
        : null;
  }

  /** Null leaves the name to the explorer. */
  @Override
  public @Nullable String getText(Object element) {
    return null;
  }
}
