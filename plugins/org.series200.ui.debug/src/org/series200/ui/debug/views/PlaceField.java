package org.series200.ui.debug.views;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Snapshot;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.views.Snapshots;
import org.series200.ui.workbench.forms.Forms;

/** A view's Go To, which takes a tag or an address, and says why it cannot go there. */
final class PlaceField {
  interface Move {
    void to(Snapshot now, String expression) throws ExpressionException;
  }

  private final Composite row;
  private final Text text;
  private final Label refusal;
  private @Nullable Snapshot refusedAt;

  /** Its row has room for so many buttons. */
  PlaceField(Composite body, int buttons) {
    Composite both = Forms.grid(body, 1);
    row = Forms.grid(both, 1);
    GridLayoutFactory.fillDefaults().numColumns(2 + buttons).applyTo(row);
    text = Forms.text(row, "Go to:", 1);
    text.setMessage("tag, decimal address, or 0o and octal");
    text.addListener(SWT.Modify, event -> say(""));
    refusal = Forms.message(both, 1);
    say("");
  }

  Composite row() {
    return row;
  }

  /** Says what Enter does, if the view has a machine. */
  void onEnter(MachineView view, Move move) {
    text.addListener(
        SWT.DefaultSelection,
        event -> view.snapshots().ifPresent(snapshots -> go(snapshots.now(), move)));
  }

  /** As if the user had typed it. */
  void enter(String expression) {
    text.setText(expression);
    text.notifyListeners(SWT.DefaultSelection, null);
  }

  /** A refusal may be untrue by the next pause, when other segments are resident. */
  void show(Snapshots snapshots) {
    if (snapshots.isPaused() && refusedAt != null && snapshots.now() != refusedAt) {
      say("");
    }
  }

  private void go(Snapshot now, Move move) {
    try {
      say("");
      move.to(now, text.getText());
    } catch (ExpressionException e) {
      say(e.reason());
      refusedAt = now;
    }
  }

  private void say(String reason) {
    refusedAt = null;
    Forms.show(refusal, reason);
    Forms.include(refusal, !reason.isEmpty());
  }
}
