package org.series200.ui.debug.views;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.series200.debugger.Snapshot;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.views.Snapshots;
import org.series200.ui.workbench.forms.Forms;

/** A view's Go To, which takes a tag or an address. */
final class PlaceField {
  interface Move {
    void to(Snapshot now, String expression) throws ExpressionException;
  }

  private final Text text;

  /** It takes two columns of a grid. */
  PlaceField(Composite parent) {
    text = Forms.text(parent, "Go to:", 1);
    text.setMessage("tag, decimal address, or 0o and octal");
  }

  /** Says what Enter does, if the view has a machine, and where to say why it cannot be done. */
  void onEnter(MachineView view, Consumer<String> refusal, Move move) {
    text.addListener(
        SWT.DefaultSelection,
        event -> {
          Snapshots snapshots = view.snapshots().orElse(null);
          try {
            if (snapshots != null) {
              move.to(snapshots.now(), text.getText());
            }
          } catch (ExpressionException e) {
            refusal.accept(e.reason());
          }
        });
  }

  /** As if the user had typed it. */
  void enter(String expression) {
    text.setText(expression);
    text.notifyListeners(SWT.DefaultSelection, null);
  }
}
