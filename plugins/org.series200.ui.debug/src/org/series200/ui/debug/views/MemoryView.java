package org.series200.ui.debug.views;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.series200.debugger.views.MemoryCursor;
import org.series200.debugger.views.MemoryEdits;
import org.series200.debugger.views.Snapshots;
import org.series200.media.Punctuation;
import org.series200.ui.workbench.forms.Forms;

/** All of memory with its punctuation, and the means to find and change any of it. */
public final class MemoryView extends MachineView {
  private static final String ID = "org.series200.views.memory";

  private Consumer<String> goTo = expression -> {};

  /** The user's way of reading memory, which is no machine's. */
  private boolean octal;

  /** Opens the view, and selects the whole field that an expression names, or says why not. */
  public static void show(IWorkbenchPage page, String expression) {
    try {
      var view = (MemoryView) page.showView(ID);
      view.refresh();
      view.goTo.accept(expression);
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }

  @Override
  String contents() {
    return "every location, with its punctuation";
  }

  @Override
  Consumer<Snapshots> create(Composite body) {
    var cursor = new MemoryCursor();
    cursor.setOctal(octal);
    var place = new PlaceField(body, 3);
    Composite top = place.row();
    var grid = new MemoryGrid(body, cursor, this::act, this::refresh);
    offerQuestions(grid.control(), () -> snapshots().map(shown -> cursor.subject()));
    Button digits =
        Forms.button(
            top,
            "Octal",
            SWT.TOGGLE,
            on -> {
              octal = on;
              cursor.setOctal(on);
              grid.reveal(cursor.address());
            });
    digits.setSelection(octal);
    Shades.enable(digits, true);
    digits.setToolTipText("Show and type each location's data as two octal digits");
    Button word = mark(top, "WM", cursor, Punctuation.WORD_MARK);
    word.setToolTipText("Word mark on the selected location, drawn as a ring");
    Button item = mark(top, "IM", cursor, Punctuation.ITEM_MARK);
    item.setToolTipText(
        "Item mark on the selected location, drawn as an underline. Both marks together are a record mark");
    Label status = Forms.message(Forms.grid(body, 1), 1);
    place.onEnter(
        this,
        (now, expression) -> {
          cursor.goTo(now, expression);
          refresh();
          grid.reveal(cursor.leftmost());
          grid.reveal(cursor.address());
        });
    goTo = place::enter;
    return snapshots -> {
      int character = snapshots.now().character(cursor.address());
      word.setSelection(Punctuation.hasWordMark(character));
      item.setSelection(Punctuation.hasItemMark(character));
      Stream.of(word, item).forEach(button -> Shades.enable(button, snapshots.isPaused()));
      Forms.show(status, cursor.status(snapshots.now()));
      place.show(snapshots);
      grid.show(snapshots);
    };
  }

  private Button mark(Composite parent, String name, MemoryCursor cursor, int mark) {
    Button button =
        Forms.button(
            parent, name, SWT.TOGGLE, on -> act(MemoryEdits.mark(cursor.address(), mark, on)));
    Shades.enable(button, false);
    return button;
  }
}
