package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.Accessible;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleControlListener;
import org.eclipse.swt.accessibility.AccessibleEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PartInitException;

/**
 * Works a view's drawn controls by the mouse and the keys, and reads them as a screen reader does.
 */
record Drawn(Canvas canvas) {
  static Drawn in(String view) throws PartInitException {
    Canvas canvas = Ui.all(Ui.view(view), Canvas.class).get(0);
    Ui.await("the view's layout", () -> canvas.isVisible() && canvas.getSize().x > 100);
    return new Drawn(canvas);
  }

  List<String> names() {
    return IntStream.range(
            0, ask(ACC.CHILDID_SELF, AccessibleControlListener::getChildCount).detail)
        .mapToObj(child -> read(child, AccessibleListener::getName))
        .toList();
  }

  String value(String name) {
    return ask(child(name), AccessibleControlListener::getValue).result;
  }

  String keys(String name) {
    return read(child(name), AccessibleListener::getKeyboardShortcut);
  }

  boolean isOn(String name) {
    return (ask(child(name), AccessibleControlListener::getState).detail & ACC.STATE_CHECKED) != 0;
  }

  /** Whether the screen shows a yellow lamp there, near the corner where no sign is. */
  boolean glows(String name) {
    Rectangle bounds = bounds(name);
    Point spot = canvas.toDisplay(bounds.x + bounds.width / 5, bounds.y + bounds.height / 5);
    var image = new Image(Ui.display(), 1, 1);
    var gc = new GC(Ui.display());
    gc.copyArea(image, spot.x, spot.y);
    gc.dispose();
    ImageData pixels = image.getImageData();
    image.dispose();
    RGB colour = pixels.palette.getRGB(pixels.getPixel(0, 0));
    return colour.red > 200 && colour.red > colour.blue + 30;
  }

  /** On the canvas. */
  Rectangle bounds(String name) {
    AccessibleControlEvent place = ask(child(name), AccessibleControlListener::getLocation);
    Point corner = canvas.toControl(place.x, place.y);
    return new Rectangle(corner.x, corner.y, place.width, place.height);
  }

  String tooltip(String name) {
    mouse(name, SWT.MouseMove);
    String tooltip = canvas.getToolTipText();
    canvas.notifyListeners(SWT.MouseExit, new Event());
    return tooltip;
  }

  void click(String... names) {
    Stream.of(names).forEach(name -> mouse(name, SWT.MouseDown, SWT.MouseUp));
  }

  /** SWT makes the events of a drag only for the platform's own. */
  void drop(String name, Path... files) throws ReflectiveOperationException {
    var maker =
        Class.forName("org.eclipse.swt.dnd.DNDEvent", true, DND.class.getClassLoader())
            .getDeclaredConstructor();
    maker.setAccessible(true);
    var event = (Event) maker.newInstance();
    onScreen(name, event);
    event.data = Stream.of(files).map(Path::toString).toArray(String[]::new);
    ((Widget) canvas.getData(DND.DROP_TARGET_KEY)).notifyListeners(DND.Drop, event);
  }

  /** The context menu of a control. */
  Menu menu(String name) {
    canvas.notifyListeners(SWT.MenuDetect, onScreen(name, new Event()));
    return canvas.getMenu();
  }

  /** A capital is typed with Shift. */
  void type(String keys) {
    for (char character : keys.toCharArray()) {
      var event = new Event();
      event.character = character;
      event.keyCode = Character.toLowerCase(character);
      event.stateMask = Character.isUpperCase(character) ? SWT.SHIFT : 0;
      canvas.notifyListeners(SWT.KeyDown, event);
    }
  }

  /** Waits until a control's value has some words in it. */
  void await(String name, String words) {
    Ui.await("'" + words + "' in " + name, () -> value(name).contains(words));
  }

  private void mouse(String name, int... types) {
    Rectangle bounds = bounds(name);
    for (int type : types) {
      var event = new Event();
      event.button = 1;
      event.x = bounds.x + bounds.width / 2;
      event.y = bounds.y + bounds.height / 2;
      canvas.notifyListeners(type, event);
    }
  }

  private Event onScreen(String name, Event event) {
    Rectangle bounds = bounds(name);
    Point middle = canvas.toDisplay(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
    event.x = middle.x;
    event.y = middle.y;
    return event;
  }

  private int child(String name) {
    int index = names().indexOf(name);
    assertTrue(index >= 0, () -> name + " is not among " + names());
    return index;
  }

  private String read(int child, BiConsumer<AccessibleListener, AccessibleEvent> question) {
    var event = new AccessibleEvent(canvas.getAccessible());
    event.childID = child;
    question.accept(listener("accessibleListeners", AccessibleListener.class), event);
    return event.result;
  }

  private AccessibleControlEvent ask(
      int child, BiConsumer<AccessibleControlListener, AccessibleControlEvent> question) {
    var event = new AccessibleControlEvent(canvas.getAccessible());
    event.childID = child;
    question.accept(listener("accessibleControlListeners", AccessibleControlListener.class), event);
    return event;
  }

  /** SWT lets only the platform's screen reader put questions. */
  private <T> T listener(String list, Class<T> type) {
    try {
      Field field = Accessible.class.getDeclaredField(list);
      field.setAccessible(true);
      return type.cast(((List<?>) field.get(canvas.getAccessible())).get(0));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("SWT keeps its listeners otherwise", e);
    }
  }
}
