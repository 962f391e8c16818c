package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/**
 * Works the workbench through its widgets and commands. Tests run on the UI thread, so waiting
 * pumps events.
 */
final class Ui {
  private static final long PATIENCE_MILLISECONDS = Long.getLong("patience", 30_000);

  private static int dialogsExpected;

  private Ui() {}

  /**
   * Closes any modal dialog that no test is waiting for, which would otherwise block for ever.
   * Returns its text.
   */
  static List<String> dismissUnexpectedDialogs() {
    List<Shell> dialogs =
        Stream.of(display().getShells())
            .filter(
                shell ->
                    dialogsExpected == 0
                        && shell.isVisible()
                        && (shell.getStyle() & SWT.APPLICATION_MODAL) != 0
                        && !shell.getText().contains("Progress"))
            .toList();
    List<String> texts =
        dialogs.stream().map(dialog -> dialog.getText() + ": " + labels(dialog)).toList();
    dialogs.forEach(Shell::close);
    return texts;
  }

  static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static Shell window() {
    return page().getWorkbenchWindow().getShell();
  }

  static void await(String what, Callable<Boolean> condition) {
    if (!pump(condition, PATIENCE_MILLISECONDS)) {
      saveTimedOut(what);
      fail("timed out waiting for " + what);
    }
  }

  static <T> void awaitEquals(T expected, Callable<T> actual) throws Exception {
    if (!pump(() -> Objects.equals(expected, actual.call()), PATIENCE_MILLISECONDS)) {
      saveTimedOut(expected.toString());
      assertEquals(expected, actual.call());
    }
  }

  /**
   * Lets painting and the platform's own jobs catch up, where there is no condition to wait for.
   */
  static void settle() {
    pump(() -> false, 700);
  }

  /** With no window manager, nothing gives the focus back after a dialog. */
  static void activate() {
    window().forceActive();
    await("the window to be active", () -> display().getActiveShell() == window());
  }

  /** Executes a command as its key or button would, once it is enabled. */
  static void command(String id) throws Exception {
    activate();
    var command = PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(id);
    IHandlerService handlers = PlatformUI.getWorkbench().getService(IHandlerService.class);
    await(
        id + " to be enabled",
        () -> {
          command.setEnabled(handlers.getCurrentState());
          return command.isEnabled() && command.isHandled();
        });
    handlers.executeCommand(id, null);
  }

  /** Opens a view, and returns the composite that holds its widgets. */
  static Composite view(String id) throws PartInitException {
    return widgets(page().showView(id.contains(".") ? id : "org.series200.views." + id));
  }

  static Composite widgets(IWorkbenchPart part) {
    return (Composite) part.getSite().getService(MPart.class).getWidget();
  }

  static <T extends Control> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite composite) {
      Stream.of(composite.getChildren()).forEach(child -> found.addAll(all(child, type)));
    }
    return found;
  }

  static Button button(Control root, String text) {
    return all(root, Button.class).stream()
        .filter(button -> button.getText().replace("&", "").startsWith(text))
        // The one with just that text comes first: "Run", before "Run-time checks".
        .min(Comparator.comparing(button -> !button.getText().replace("&", "").equals(text)))
        .orElseThrow(() -> new AssertionError("no button " + text));
  }

  static void press(Control root, String text) {
    Button button = button(root, text);
    await(text + " to be enabled", button::isEnabled);
    if ((button.getStyle() & SWT.PUSH) == 0) {
      button.setSelection(!button.getSelection());
    }
    button.notifyListeners(SWT.Selection, new Event());
  }

  /** The control that follows a label. */
  static <T extends Control> T field(Control root, String label, Class<T> type) {
    List<Control> controls = all(root, Control.class);
    for (int i = 0; i < controls.size(); i++) {
      if (controls.get(i) instanceof Label found
          && found.getText().replace("&", "").startsWith(label)
          && type.isInstance(controls.get(i + 1))) {
        return type.cast(controls.get(i + 1));
      }
    }
    throw new AssertionError("no field " + label);
  }

  static void fill(Control root, String label, String text) {
    field(root, label, Text.class).setText(text);
  }

  static void enter(Control root, String label, String text) {
    fill(root, label, text);
    field(root, label, Text.class).notifyListeners(SWT.DefaultSelection, new Event());
  }

  static void choose(Combo combo, String start) {
    combo.select(
        IntStream.range(0, combo.getItemCount())
            .filter(i -> combo.getItem(i).startsWith(start))
            .max()
            .orElseThrow());
    combo.notifyListeners(SWT.Selection, new Event());
  }

  static String labels(Control root) {
    return all(root, Label.class).stream().map(Label::getText).collect(Collectors.joining("\n"));
  }

  /** The rows of the first table, with a bar between the cells. */
  static List<String> rows(Control root) {
    Table table = all(root, Table.class).get(0);
    return Stream.of(table.getItems())
        .map(
            item ->
                IntStream.range(0, Math.max(1, table.getColumnCount()))
                    .mapToObj(item::getText)
                    .collect(Collectors.joining("|")))
        .toList();
  }

  static void send(Control control, int type, Widget item) {
    var event = new Event();
    event.item = item;
    control.notifyListeners(type, event);
  }

  static void select(Table table, int row) {
    table.setSelection(row);
    send(table, SWT.Selection, table.getItem(row));
  }

  static void doubleClick(Table table, int row) {
    select(table, row);
    send(table, SWT.DefaultSelection, table.getItem(row));
  }

  static String row(Control root, String start) {
    return rows(root).stream().filter(row -> row.startsWith(start)).findFirst().orElse("");
  }

  /**
   * Does something that opens a modal dialog, and has {@code user} fill the dialog in and close it.
   */
  static void inDialog(String title, Callable<?> opener, Consumer<Shell> user) throws Exception {
    var outcome = new CompletableFuture<Boolean>();
    long deadline = System.currentTimeMillis() + PATIENCE_MILLISECONDS;
    display()
        .timerExec(
            100,
            new Runnable() {
              @Override
              public void run() {
                Optional<Shell> dialog =
                    Stream.of(display().getShells())
                        .filter(shell -> shell.isVisible() && shell.getText().contains(title))
                        .findFirst();
                if (dialog.isEmpty() && System.currentTimeMillis() < deadline) {
                  display().timerExec(100, this);
                  return;
                }
                try {
                  user.accept(dialog.orElseThrow(() -> new AssertionError("no dialog " + title)));
                  outcome.complete(true);
                } catch (RuntimeException | AssertionError e) {
                  outcome.completeExceptionally(e);
                  Stream.of(display().getShells())
                      .filter(
                          shell -> !shell.isDisposed() && shell.isVisible() && shell != window())
                      .forEach(Shell::close);
                }
              }
            });
    dialogsExpected++;
    try {
      opener.call();
      await("the dialog " + title, outcome::isDone);
      outcome.get();
    } finally {
      dialogsExpected--;
    }
  }

  /** Presses OK in each of the dialogs that an action opens, one after the other. */
  static void inDialogs(List<String> titles, Callable<?> opener) throws Exception {
    Callable<?> rest =
        () -> {
          inDialogs(titles.subList(1, titles.size()), opener);
          return null;
        };
    inDialog(titles.get(0), titles.size() == 1 ? opener : rest, dialog -> press(dialog, "OK"));
  }

  /** Lets the screen be painted, and with -Dscreenshots saves it as target/screenshots/NAME.png. */
  static void screenshot(String name) {
    screenshot(name, window());
  }

  static void screenshot(String name, Shell shell) {
    if (Boolean.getBoolean("screenshots")) {
      settle();
      save(name, shell);
    } else {
      pump(() -> false, 100);
    }
  }

  private static void saveTimedOut(String what) {
    save("timed-out-" + what.replaceAll("\\W+", "-").replaceFirst("(.{40}).*", "$1"), window());
  }

  private static void save(String name, Shell shell) {
    Rectangle inside = shell.getClientArea();
    Point corner = shell.toDisplay(inside.width, inside.height);
    var bounds =
        new Rectangle(
            shell.getLocation().x,
            shell.getLocation().y,
            corner.x - shell.getLocation().x,
            corner.y - shell.getLocation().y);
    var image = new Image(display(), bounds.width, bounds.height);
    var gc = new GC(display());
    gc.copyArea(image, bounds.x, bounds.y);
    gc.dispose();
    var loader = new ImageLoader();
    loader.data = new ImageData[] {image.getImageData()};
    Path.of("target/screenshots").toFile().mkdirs();
    loader.save("target/screenshots/" + name + ".png", SWT.IMAGE_PNG);
    image.dispose();
  }

  private static boolean pump(Callable<Boolean> condition, long milliseconds) {
    long deadline = System.currentTimeMillis() + milliseconds;
    try {
      while (!condition.call()) {
        if (System.currentTimeMillis() > deadline) {
          return false;
        }
        long pause = System.currentTimeMillis() + 20;
        while (System.currentTimeMillis() < pause && display().readAndDispatch()) {
          Thread.onSpinWait();
        }
        display().timerExec(10, () -> {});
        display().sleep();
      }
      return true;
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }
}
