package org.series200.ui.workbench.forms;

import org.eclipse.jface.action.Action;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** What the menus of several views are made of. */
public final class Actions {
  private Actions() {}

  public static Action action(String label, boolean enabled, Runnable deed) {
    var action =
        new Action(label) {
          @Override
          public void run() {
            deed.run();
          }
        };
    action.setEnabled(enabled);
    return action;
  }

  /** Puts a text on the clipboard, unless it is empty. */
  public static void copy(Display display, String text) {
    if (!text.isEmpty()) {
      var clipboard = new Clipboard(display);
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }
}
