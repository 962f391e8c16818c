package org.series200.ui.editor.places;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;

/** The icons of what a source defines and calls. Their images last as long as a control. */
public final class Icons {
  private final ResourceManager images;

  public Icons(Control owner) {
    images = new LocalResourceManager(JFaceResources.getResources(), owner);
  }

  public static ImageDescriptor descriptor(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
        .orElseThrow();
  }

  public Image of(SymbolKind kind) {
    return images.get(descriptor(name(kind)));
  }

  public Image named(String name) {
    return images.get(descriptor(name));
  }

  private static String name(SymbolKind kind) {
    return switch (kind) {
      case Module -> "unit";
      case Function -> "subroutine";
      case Field -> "field";
      case Constant -> "equate";
      case Method -> "label";
      default -> "macro";
    };
  }
}
