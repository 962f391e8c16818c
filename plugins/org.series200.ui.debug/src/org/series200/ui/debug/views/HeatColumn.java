package org.series200.ui.debug.views;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.text.source.AbstractRulerColumn;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.ILineRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.rulers.IContributedRulerColumn;
import org.eclipse.ui.texteditor.rulers.RulerColumnDescriptor;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.profile.Heat;
import org.series200.debugger.sources.Sources;
import org.series200.ui.debug.breakpoints.SourceEditors;
import org.series200.ui.debug.model.CurrentProfile;
import org.series200.ui.workbench.forms.Forms;

/**
 * The margin in which an editor shows each card's working cycles, on a colour for their heat. It
 * has no width unless the current profile has cards of the source. Lines are matched with those
 * that were assembled whenever they are drawn, so it follows any edit.
 */
public final class HeatColumn extends AbstractRulerColumn implements IContributedRulerColumn {
  private static final int PADDING = 4;

  /** The heat of the source, and its name in the profile. */
  private record Shown(Heat heat, Sources sources, String file) {}

  private final Runnable update = this::update;
  private final IPropertyListener renamed = (source, property) -> update();
  private @Nullable RulerColumnDescriptor descriptor;
  private @Nullable ITextEditor editor;
  private @Nullable Shown shown;

  /** The editor's text, while it is being painted. */
  private String painted = "";

  @Override
  public @Nullable RulerColumnDescriptor getDescriptor() {
    return descriptor;
  }

  @Override
  public void setDescriptor(RulerColumnDescriptor descriptor) {
    this.descriptor = descriptor;
  }

  @Override
  public @Nullable ITextEditor getEditor() {
    return editor;
  }

  @Override
  public void setEditor(ITextEditor editor) {
    this.editor = editor;
  }

  @Override
  public void columnCreated() {
    setWidth(0);
    IAnnotationHover hover =
        (viewer, line) -> line(text(), line).map(Heat.Line::description).orElse(null);
    setHover(hover);
  }

  @Override
  public void columnRemoved() {
    dispose();
  }

  @Override
  public Control createControl(CompositeRuler ruler, Composite parent) {
    Control control = super.createControl(ruler, parent);
    ITextEditor own = Objects.requireNonNull(editor);
    Forms.name(control, "Working cycles");
    CurrentProfile.INSTANCE.addListener(update);
    own.addPropertyListener(renamed);
    control.addDisposeListener(
        event -> {
          CurrentProfile.INSTANCE.removeListener(update);
          own.removePropertyListener(renamed);
        });
    control.getDisplay().asyncExec(update);
    return control;
  }

  @Override
  protected void paint(GC gc, ILineRange lines) {
    if (shown != null) {
      painted = text();
      if (getWidth() != neededWidth()) {
        // The font has been changed.
        getControl().getDisplay().asyncExec(update);
      }
      gc.setBackground(widget().getBackground());
      gc.fillRectangle(0, 0, getWidth(), getControl().getSize().y);
      super.paint(gc, lines);
    }
  }

  @Override
  protected void paintLine(GC gc, int modelLine, int widgetLine, int top, int height) {
    Heat.Line line = line(painted, modelLine).orElse(null);
    if (line != null) {
      StyledText widget = widget();
      gc.setBackground(Shades.heat(widget, line.warmth()));
      gc.fillRectangle(0, top, getWidth(), height);
      if (line.waits()) {
        gc.setBackground(Shades.waiting(widget, 1));
        gc.fillRectangle(0, top, PADDING, height);
      }
      gc.setFont(widget.getFont());
      gc.setForeground(Shades.ink(widget));
      Point size = gc.stringExtent(line.brief());
      gc.drawString(line.brief(), getWidth() - PADDING - size.x, top + height - size.y, true);
    }
  }

  private void update() {
    if (getControl() == null || getControl().isDisposed()) {
      return;
    }
    shown =
        CurrentProfile.INSTANCE
            .result()
            .flatMap(
                result ->
                    SourceEditors.file(editor)
                        .flatMap(result.files()::name)
                        .map(
                            file ->
                                new Shown(
                                    new Heat(result.profile(), file),
                                    result.files().sources(),
                                    file)))
            .filter(found -> !found.heat.isEmpty())
            .orElse(null);
    setWidth(shown == null ? 0 : neededWidth());
    redraw();
  }

  private int neededWidth() {
    var gc = new GC(widget());
    int width = gc.stringExtent("000M").x + 3 * PADDING;
    gc.dispose();
    return width;
  }

  /** Counted from 0 in the present text. */
  private Optional<Heat.Line> line(String text, int line) {
    return Optional.ofNullable(shown)
        .flatMap(
            now -> now.sources.assembledLine(now.file, text, line + 1).flatMap(now.heat::line));
  }

  private StyledText widget() {
    return getParentRuler().getTextViewer().getTextWidget();
  }

  private String text() {
    return getParentRuler().getTextViewer().getDocument().get();
  }
}
