package org.series200.ui.debug.drawing;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/**
 * One large font of each face, which is scaled, so that words keep their proportions at any size.
 */
final class Typefaces {
  private static final int POINTS = 36;
  private static final int MAX_MEASURED = 2000;

  /** A line of type is this much higher than its size. */
  private static final double LEADING = 1.17;

  private record Words(Lettering.Face face, String text) {}

  private final Map<Lettering.Face, Font> fonts = new EnumMap<>(Lettering.Face.class);
  private final Map<Words, Point> measured = new HashMap<>();

  /** The fonts last as long as the control. */
  Typefaces(Control owner) {
    for (Lettering.Face face : Lettering.Face.values()) {
      Font model =
          face == Lettering.Face.FIXED
              ? JFaceResources.getTextFont()
              : JFaceResources.getDialogFont();
      fonts.put(
          face,
          FontDescriptor.createFrom(model)
              .setHeight(POINTS)
              .setStyle(face == Lettering.Face.BOLD ? SWT.BOLD : SWT.NORMAL)
              .createFont(owner.getDisplay()));
    }
    owner.addDisposeListener(event -> fonts.values().forEach(Font::dispose));
  }

  Font font(Lettering.Face face) {
    return Objects.requireNonNull(fonts.get(face));
  }

  /** What the font is multiplied by. */
  double scale(GC gc, Lettering lettering) {
    return lettering.size() * LEADING / extent(gc, lettering.face(), "H").y;
  }

  Point extent(GC gc, Lettering.Face face, String text) {
    if (measured.size() > MAX_MEASURED) {
      measured.clear();
    }
    return measured.computeIfAbsent(
        new Words(face, text),
        words -> {
          gc.setFont(font(face));
          return gc.stringExtent(text);
        });
  }
}
