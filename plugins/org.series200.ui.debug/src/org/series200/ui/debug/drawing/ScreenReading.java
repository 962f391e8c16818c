package org.series200.ui.debug.drawing;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** Offers a canvas's drawn controls to a screen reader, as its children. */
final class ScreenReading extends AccessibleControlAdapter implements AccessibleListener {
  private final Control canvas;
  private final String title;
  private final Supplier<Controls> controls;
  private final Supplier<String> focus;

  private ScreenReading(
      Control canvas, String title, Supplier<Controls> controls, Supplier<String> focus) {
    this.canvas = canvas;
    this.title = title;
    this.controls = controls;
    this.focus = focus;
  }

  static void offer(
      Control canvas, String title, Supplier<Controls> controls, Supplier<String> focus) {
    var reading = new ScreenReading(canvas, title, controls, focus);
    canvas.getAccessible().addAccessibleListener(reading);
    canvas.getAccessible().addAccessibleControlListener(reading);
  }

  @Override
  public void getName(AccessibleEvent event) {
    event.result = child(event.childID).map(control -> control.name).orElse(title);
  }

  @Override
  public void getHelp(AccessibleEvent event) {
    getDescription(event);
  }

  @Override
  public void getDescription(AccessibleEvent event) {
    child(event.childID).ifPresent(control -> event.result = control.help);
  }

  @Override
  public void getKeyboardShortcut(AccessibleEvent event) {
    child(event.childID).ifPresent(control -> event.result = control.keys);
  }

  @Override
  public void getValue(AccessibleControlEvent event) {
    child(event.childID).ifPresent(control -> event.result = control.value);
  }

  @Override
  public void getChildCount(AccessibleControlEvent event) {
    event.detail = event.childID == ACC.CHILDID_SELF ? controls.get().all().size() : 0;
  }

  @Override
  public void getChildren(AccessibleControlEvent event) {
    getChildCount(event);
    event.children = IntStream.range(0, event.detail).boxed().toArray();
  }

  @Override
  public void getChildAtPoint(AccessibleControlEvent event) {
    Point point = canvas.toControl(event.x, event.y);
    Controls now = controls.get();
    event.childID =
        now.at(point.x, point.y).map(found -> now.indexOf(found.name())).orElse(ACC.CHILDID_SELF);
  }

  @Override
  public void getFocus(AccessibleControlEvent event) {
    int index = controls.get().indexOf(focus.get());
    event.childID =
        !canvas.isFocusControl() ? ACC.CHILDID_NONE : index < 0 ? ACC.CHILDID_SELF : index;
  }

  @Override
  public void getLocation(AccessibleControlEvent event) {
    Rectangle bounds =
        controls
            .get()
            .get(event.childID)
            .map(Controls.Placed::bounds)
            .orElse(new Rectangle(0, 0, canvas.getSize().x, canvas.getSize().y));
    Point corner = canvas.toDisplay(bounds.x, bounds.y);
    event.x = corner.x;
    event.y = corner.y;
    event.width = bounds.width;
    event.height = bounds.height;
  }

  @Override
  public void getRole(AccessibleControlEvent event) {
    event.detail =
        child(event.childID)
            .map(
                control ->
                    control.latches
                        ? ACC.ROLE_CHECKBUTTON
                        : control.press == null ? ACC.ROLE_LABEL : ACC.ROLE_PUSHBUTTON)
            .orElse(ACC.ROLE_GROUP);
  }

  @Override
  public void getState(AccessibleControlEvent event) {
    child(event.childID)
        .ifPresent(
            control ->
                event.detail =
                    ACC.STATE_FOCUSABLE
                        | (control.on ? ACC.STATE_CHECKED : 0)
                        | (canvas.isFocusControl() && control.name.equals(focus.get())
                            ? ACC.STATE_FOCUSED
                            : 0));
  }

  private Optional<DrawnControl> child(int index) {
    return controls.get().get(index).map(Controls.Placed::control);
  }
}
