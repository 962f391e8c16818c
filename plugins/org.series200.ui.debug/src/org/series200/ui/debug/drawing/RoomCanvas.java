package org.series200.ui.debug.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/**
 * Paints drawings, and makes their controls work by the mouse, the keys and a screen reader. It has
 * frames only while it can be seen and something is moving.
 */
public final class RoomCanvas {
  private static final int FRAME_MILLISECONDS = 50;

  /**
   * While the host is wanted for the machine, each painting is followed by a rest so many times as
   * long.
   */
  private static final int REST = 25;

  private static final int LONGEST_REST_MILLISECONDS = 300;

  /** Says where each drawing goes, in pixels, on a canvas of a size. */
  public interface Plan {
    List<Box> places(double width, double height, boolean scrolled);

    /** A view that is lower than this scrolls. */
    double leastHeight(double width);
  }

  private record Placed(Drawing drawing, Placement placement) {}

  private final ScrolledComposite scroller;
  private final Canvas canvas;
  private final Typefaces typefaces;
  private final Runnable frame = this::frame;
  private List<Drawing> drawings = List.of();
  private @Nullable Plan plan;
  private List<Placed> placed = List.of();
  private Controls controls = new Controls(List.of());
  private Supplier<Optional<?>> beckoned = Optional::empty;

  // Controls, by name.
  private String focus = "";
  private String pointed = "";
  private String held = "";
  private String aimed = "";

  /** Has no tooltip until the mouse leaves it, since that would cover the answer to the press. */
  private String clicked = "";

  /** The focus is shown only to someone who is using the keys. */
  private boolean keyed;

  private boolean animated;
  private long lastFrame;
  private BooleanSupplier sparing = () -> false;

  /** The time spent in painting since the last frame. */
  private long paintNanoseconds;

  /** {@code general} gives the actions that follow a control's own in the context menu. */
  public RoomCanvas(Composite parent, String title, Supplier<List<IAction>> general) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    scroller.setContent(canvas);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.getVerticalBar().setIncrement(20);
    scroller.addListener(SWT.Resize, event -> refresh());
    typefaces = new Typefaces(canvas);
    canvas.addListener(SWT.Paint, this::paint);
    canvas.addListener(SWT.Resize, event -> refresh());
    canvas.addListener(SWT.MouseMove, event -> point(nameAt(event)));
    canvas.addListener(SWT.MouseExit, event -> point(""));
    canvas.addListener(SWT.MouseDown, this::mouseDown);
    canvas.addListener(SWT.MouseUp, this::mouseUp);
    canvas.addListener(SWT.KeyDown, this::keyDown);
    canvas.addListener(SWT.Traverse, this::traverse);
    canvas.addListener(SWT.FocusIn, event -> redraw(focus));
    canvas.addListener(SWT.FocusOut, event -> redraw(focus));
    canvas.addListener(SWT.MenuDetect, this::placeMenu);
    ScreenReading.offer(canvas, title, this::controls, () -> focus);
    Drops.accept(canvas, this::controls, this::aim);
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          controls().named(focus).ifPresent(own -> own.control().menu.get().forEach(shown::add));
          shown.add(new Separator());
          general.get().forEach(shown::add);
        });
    canvas.setMenu(menu.createContextMenu(canvas));
    canvas.addDisposeListener(event -> menu.dispose());
  }

  public Control control() {
    return canvas;
  }

  /** In place of any earlier ones. The plan gives a place for each, in their order. */
  public void hang(List<Drawing> all, Plan layout) {
    drawings = List.copyOf(all);
    plan = layout;
    refresh();
  }

  /** Has the control that is {@linkplain DrawnControl#about about} something ringed. */
  public void beckon(Supplier<Optional<?>> subject) {
    beckoned = subject;
  }

  /**
   * Has frames come less often while something holds, so that they take little of the host's time.
   */
  public void spareWhile(BooleanSupplier busy) {
    sparing = busy;
  }

  /** Fits and paints everything again. */
  public void refresh() {
    fit();
    canvas.redraw();
  }

  /** For a machine that is still running: paints only what a screen reader would find changed. */
  public void glance() {
    List<Placed> layout = placed;
    Controls before = controls;
    fit();
    if (!placed.equals(layout) || controls.all().size() != before.all().size()) {
      canvas.redraw();
    } else {
      controls.changedSince(before).forEach(changed -> redraw(changed.name()));
    }
  }

  private void fit() {
    Plan layout = plan;
    if (layout == null) {
      return;
    }
    int least = (int) layout.leastHeight(scroller.getSize().x);
    if (least != scroller.getMinHeight()) {
      scroller.setMinHeight(least);
    }
    Rectangle area = canvas.getClientArea();
    List<Box> places =
        layout.places(area.width, area.height, area.height > scroller.getClientArea().height);
    placed =
        IntStream.range(0, drawings.size())
            .mapToObj(i -> place(drawings.get(i), places.get(i)))
            .toList();
    controls = gatherControls();
  }

  private static Placed place(Drawing drawing, Box place) {
    return new Placed(
        drawing,
        Placement.of(drawing.fit(Math.max(1, place.width()), Math.max(1, place.height())), place));
  }

  private Controls controls() {
    return controls;
  }

  private Controls gatherControls() {
    return new Controls(
        placed.stream()
            .flatMap(
                each ->
                    each.drawing.controls().stream()
                        .map(control -> new Controls.Placed(control, each.placement)))
            .toList());
  }

  private void paint(Event event) {
    long began = System.nanoTime();
    event.gc.setAntialias(SWT.ON);
    Palette palette = Palette.of(canvas);
    var damaged = new Box(event.x, event.y, event.width, event.height);
    Function<Placement, Pen> pens =
        placement -> new Pen(event.gc, typefaces, palette, placement, damaged);
    Pen pen = pens.apply(Placement.PIXELS);
    pen.fill(Box.sized(canvas.getSize().x, canvas.getSize().y), 0, palette.wall(), palette.floor());
    drawings.forEach(drawing -> drawing.focused(canvas.isFocusControl() ? focus : ""));
    placed.forEach(each -> each.drawing.paint(pens.apply(each.placement)));
    Optional<?> subject = beckoned.get();
    controls().all().forEach(each -> mark(pens.apply(each.placement()), each.control(), subject));
    paintNanoseconds += System.nanoTime() - began;
    // Painting is what begins again when a hidden view is shown.
    if (!animated && drawings.stream().anyMatch(Drawing::isMoving)) {
      animated = true;
      lastFrame = System.nanoTime();
      canvas.getDisplay().timerExec(FRAME_MILLISECONDS, frame);
    }
  }

  private void mark(Pen pen, DrawnControl control, Optional<?> subject) {
    double pixel = Math.max(1, 1 / pen.scale());
    if (control.press != null && control.name.equals(pointed)) {
      pen.fill(
          control.box,
          3,
          control.name.equals(held) ? Tint.BLACK.faded(0.25) : Tint.WHITE.faded(0.14));
    }
    if (control.name.equals(aimed)
        || (subject.isPresent() && subject.get().equals(control.subject))) {
      pen.outline(control.box.inset(-2.5), 5, 6 * pixel, Palette.GUIDE.faded(0.3));
      pen.outline(control.box.inset(-2.5), 5, 2.6 * pixel, Palette.GUIDE);
    }
    if (keyed && control.name.equals(focus) && canvas.isFocusControl()) {
      pen.outline(control.box.inset(-0.5), 4, 1.8 * pixel, Palette.FOCUS);
    }
  }

  private void frame() {
    animated =
        !canvas.isDisposed()
            && canvas.isVisible()
            && !canvas.getShell().getMinimized()
            && drawings.stream().anyMatch(Drawing::isMoving);
    if (animated) {
      long now = System.nanoTime();
      double seconds = (now - lastFrame) / 1e9;
      lastFrame = now;
      placed.forEach(
          each -> each.drawing.advance(seconds, box -> redraw(each.placement.rectangle(box))));
      long rest =
          sparing.getAsBoolean() ? TimeUnit.NANOSECONDS.toMillis(REST * paintNanoseconds) : 0;
      paintNanoseconds = 0;
      canvas
          .getDisplay()
          .timerExec(
              (int) Math.max(FRAME_MILLISECONDS, Math.min(LONGEST_REST_MILLISECONDS, rest)), frame);
    }
  }

  private String nameAt(Event event) {
    return controls().at(event.x, event.y).map(Controls.Placed::name).orElse("");
  }

  private void point(String name) {
    if (!name.equals(pointed)) {
      redraw(pointed);
      redraw(name);
      pointed = name;
      clicked = "";
    }
    Optional<DrawnControl> control = controls().named(name).map(Controls.Placed::control);
    String tooltip =
        control
            .filter(found -> !name.equals(clicked))
            .map(found -> found.tooltip().replace("&", "&&"))
            .orElse(null);
    if (!Objects.equals(tooltip, canvas.getToolTipText())) {
      canvas.setToolTipText(tooltip);
    }
    canvas.setCursor(
        control
            .filter(found -> found.press != null)
            .map(found -> canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND))
            .orElse(null));
  }

  private void aim(String name) {
    if (!name.equals(aimed)) {
      redraw(aimed);
      redraw(name);
      aimed = name;
    }
  }

  private void mouseDown(Event event) {
    keyed = false;
    canvas.setFocus();
    focusOn(nameAt(event));
    held = event.button == 1 ? focus : "";
    point(focus);
    clicked = focus;
    canvas.setToolTipText(null);
  }

  private void mouseUp(Event event) {
    String released = held;
    held = "";
    redraw(released);
    if (released.equals(nameAt(event))) {
      controls().named(released).ifPresent(this::press);
    }
  }

  private void keyDown(Event event) {
    if ((event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0 || (event.keyCode & SWT.MODIFIER_MASK) != 0) {
      return;
    }
    keyed = true;
    Controls all = controls();
    Optional<Controls.Placed> focused = all.named(focus);
    int right = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
    int down = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
    if (right != 0 || down != 0) {
      (focused.isEmpty() ? all.get(0) : all.beside(focused.get(), right, down))
          .ifPresent(next -> focusOn(next.name()));
    } else if (event.character != 0 && isTaken(event.character)) {
      refresh();
      announce();
    } else if (event.character == ' ' || event.character == SWT.CR) {
      focused.ifPresent(this::press);
    } else {
      int key = accelerator(event);
      all.first(control -> control.key == key && key != 0)
          .ifPresent(
              found -> {
                focusOn(found.name());
                press(found);
              });
    }
  }

  /** The drawing that has the focus is asked first. */
  private boolean isTaken(char character) {
    return drawings.stream()
        .sorted(
            Comparator.comparing(
                drawing ->
                    drawing.controls().stream().noneMatch(control -> control.name.equals(focus))))
        .anyMatch(drawing -> drawing.typed(character, focus));
  }

  /** Which signs need Shift differs from one keyboard to another, so for them it does not count. */
  private static int accelerator(Event event) {
    int shift = event.stateMask & SWT.SHIFT;
    if (event.character == 0) {
      return shift | event.keyCode;
    }
    return Character.isLetter(event.character)
        ? shift | Character.toUpperCase(event.character)
        : event.character;
  }

  /** Tab goes through the controls, and then on to the next widget. */
  private void traverse(Event event) {
    int step =
        event.detail == SWT.TRAVERSE_TAB_NEXT
            ? 1
            : event.detail == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0;
    if (step != 0) {
      Controls all = controls();
      Optional<Controls.Placed> next = all.get(all.indexOf(focus) + step);
      keyed = true;
      focusOn(next.map(Controls.Placed::name).orElse(""));
      event.doit = true;
      event.detail = next.isPresent() ? SWT.TRAVERSE_NONE : event.detail;
    }
  }

  private void placeMenu(Event event) {
    if (event.detail == SWT.MENU_KEYBOARD) {
      controls()
          .named(focus)
          .map(this::middle)
          .ifPresent(
              middle -> {
                event.x = middle.x;
                event.y = middle.y;
              });
    } else {
      Point point = canvas.toControl(event.x, event.y);
      focusOn(controls().at(point.x, point.y).map(Controls.Placed::name).orElse(""));
    }
  }

  private Point middle(Controls.Placed control) {
    return canvas.toDisplay((int) control.pixels().centreX(), (int) control.pixels().centreY());
  }

  private void press(Controls.Placed pressed) {
    Runnable action = pressed.control().press;
    if (action != null) {
      action.run();
    } else if (!pressed.control().menu.get().isEmpty()) {
      canvas.getMenu().setLocation(middle(pressed));
      canvas.getMenu().setVisible(true);
    }
    if (!canvas.isDisposed()) {
      refresh();
      announce();
    }
  }

  private void focusOn(String name) {
    redraw(focus);
    redraw(name);
    focus = name;
    announce();
    controls()
        .named(name)
        .map(Controls.Placed::bounds)
        .filter(bounds -> keyed)
        .ifPresent(
            bounds -> {
              int top =
                  Math.max(
                      scroller.getOrigin().y,
                      bounds.y + bounds.height - scroller.getClientArea().height);
              scroller.setOrigin(0, Math.min(top, bounds.y));
            });
  }

  private void announce() {
    int index = controls().indexOf(focus);
    if (index >= 0) {
      canvas.getAccessible().setFocus(index);
    }
  }

  private void redraw(String name) {
    controls()
        .named(name)
        .ifPresent(
            found ->
                redraw(
                    Placement.PIXELS.rectangle(
                        found.pixels().inset(-8 * Math.max(1, found.placement().scale())))));
  }

  private void redraw(Rectangle area) {
    canvas.redraw(area.x, area.y, area.width, area.height, false);
  }
}
