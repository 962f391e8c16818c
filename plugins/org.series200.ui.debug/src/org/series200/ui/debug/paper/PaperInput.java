package org.series200.ui.debug.paper;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.series200.debugger.views.PaperSelection;
import org.series200.machine.devices.Paper;

/** Moves the caret and selects on the paper, by the mouse and the keys, as in a text. */
final class PaperInput {
  private final PaperCanvas window;
  private boolean dragging;

  private PaperInput(PaperCanvas window) {
    this.window = window;
  }

  static void attach(PaperCanvas window) {
    var input = new PaperInput(window);
    Control control = window.control();
    control.addListener(SWT.MouseDown, input::mouseDown);
    control.addListener(SWT.MouseMove, input::drag);
    control.addListener(SWT.MouseUp, event -> input.dragging = false);
    control.addListener(SWT.MouseVerticalWheel, input::wheel);
    control.addListener(SWT.KeyDown, input::keyDown);
    control.addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  private void mouseDown(Event event) {
    window.control().setFocus();
    Paper.Place place =
        PaperSelection.at(window.placeAt(event.x, event.y)).on(window.paper()).caret();
    dragging = event.button == 1 && event.count < 2;
    if (dragging) {
      moveTo(place, event);
    } else if (event.button == 1) {
      window.select(
          event.count == 2
              ? PaperSelection.word(window.paper(), place)
              : new PaperSelection(
                  new Paper.Place(place.line(), 0), new Paper.Place(place.line() + 1, 0)));
    }
  }

  private void drag(Event event) {
    if (dragging) {
      window.reveal(
          new PaperSelection(window.selection().anchor(), window.placeAt(event.x, event.y)));
    }
  }

  private void wheel(Event event) {
    if ((event.stateMask & SWT.MOD1) != 0) {
      event.doit = false;
      if (event.count != 0) {
        window.zoom(Integer.signum(event.count));
      }
    }
  }

  private void keyDown(Event event) {
    Paper paper = window.paper();
    long line = window.selection().caret().line();
    int column = window.selection().caret().column();
    boolean far = (event.stateMask & SWT.MOD1) != 0;
    long page = Paper.page(line) * Paper.FORM_LINES;
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> moveTo(new Paper.Place(line, column - 1), event);
      case SWT.ARROW_RIGHT -> moveTo(new Paper.Place(line, column + 1), event);
      case SWT.ARROW_UP ->
          moveTo(
              new Paper.Place(
                  far ? (Paper.page(line - 1) - 1) * Paper.FORM_LINES : line - 1, column),
              event);
      case SWT.ARROW_DOWN -> moveTo(new Paper.Place(far ? page : line + 1, column), event);
      case SWT.PAGE_UP, SWT.PAGE_DOWN -> {
        int lines = event.keyCode == SWT.PAGE_UP ? -window.rows() : window.rows();
        window.scrollBy(lines);
        moveTo(new Paper.Place(line + lines, column), event);
      }
      case SWT.HOME -> moveTo(new Paper.Place(far ? 0 : line, 0), event);
      case SWT.END -> {
        long last = far ? paper.lastPrinted() : line;
        moveTo(
            new Paper.Place(
                last, paper.strikes(last).stream().mapToInt(String::length).max().orElse(0)),
            event);
      }
      default -> zoom(event.character);
    }
  }

  private void zoom(char key) {
    if (key == '+' || key == '-' || key == '0') {
      window.zoom(key == '+' ? 1 : key == '-' ? -1 : 0);
    }
  }

  private void moveTo(Paper.Place place, Event event) {
    window.reveal(
        (event.stateMask & SWT.SHIFT) == 0
            ? PaperSelection.at(place)
            : new PaperSelection(window.selection().anchor(), place));
  }
}
