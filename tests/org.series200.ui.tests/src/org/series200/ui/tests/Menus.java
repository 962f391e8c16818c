package org.series200.ui.tests;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Works menus, which Eclipse fills only as they are shown. */
final class Menus {
  private Menus() {}

  /** The items of the menu at the end of a path of submenus. */
  static List<String> offered(Menu menu, String... path) {
    return opened(
        menu,
        List.of(path),
        last ->
            Stream.of(last.getItems()).map(Menus::text).filter(text -> !text.isEmpty()).toList());
  }

  static void choose(Menu menu, String... path) {
    String choice = path[path.length - 1];
    opened(
        menu,
        List.of(path).subList(0, path.length - 1),
        last -> {
          item(last, choice).notifyListeners(SWT.Selection, new Event());
          return choice;
        });
  }

  static boolean isEnabled(Menu menu, String choice) {
    return opened(menu, List.of(), shown -> item(shown, choice).getEnabled());
  }

  private static <T> T opened(Menu menu, List<String> path, Function<Menu, T> user) {
    menu.notifyListeners(SWT.Show, new Event());
    try {
      return path.isEmpty()
          ? user.apply(menu)
          : opened(item(menu, path.get(0)).getMenu(), path.subList(1, path.size()), user);
    } finally {
      menu.notifyListeners(SWT.Hide, new Event());
    }
  }

  private static MenuItem item(Menu menu, String text) {
    return Stream.of(menu.getItems())
        .filter(item -> text(item).equals(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no menu item " + text));
  }

  private static String text(MenuItem item) {
    return item.getText().replaceAll("&|\t.*", "");
  }
}
