package org.series200.ui.debug.views;

import java.util.Comparator;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.series200.debugger.Snapshot;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.fields.Field;
import org.series200.debugger.fields.Fields;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.Punctuation;
import org.series200.ui.debug.model.ActiveMachine;
import org.series200.ui.debug.model.MachineTarget;
import org.series200.ui.workbench.forms.Forms;

/** All of memory with its punctuation, and the means to find and change any of it. */
public final class MemoryView extends MachineView {
  private static final String ID = "org.series200.views.memory";

  private Consumer<String> goTo = expression -> {};

  /** Opens the view, and selects the whole field that an expression names, or says why not. */
  public static void show(IWorkbenchPage page, String expression) {
    try {
      ((MemoryView) page.showView(ID)).goTo.accept(expression);
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }

  @Override
  Consumer<MachineTarget> create(Composite body) {
    Composite top = Forms.grid(body, 5);
    Text place = Forms.text(top, "Go to:", 1);
    place.setMessage("tag, or decimal address");
    var grid = new MemoryGrid(body);
    Forms.button(top, "Octal", SWT.TOGGLE, grid::setOctal);
    Button word =
        Forms.button(
            top, "WM", SWT.TOGGLE, on -> punctuate(grid.selected(), Punctuation.WORD_MARK, on));
    word.setToolTipText("Word mark on the selected location, drawn as a ring");
    Button item =
        Forms.button(
            top, "IM", SWT.TOGGLE, on -> punctuate(grid.selected(), Punctuation.ITEM_MARK, on));
    item.setToolTipText(
        "Item mark on the selected location, drawn as an underline. Both marks together are a record mark");
    Label status = Forms.message(Forms.grid(body, 1), 1);

    Runnable describe =
        () ->
            ActiveMachine.INSTANCE
                .target()
                .ifPresent(
                    target -> {
                      Snapshot now = target.snapshots().now();
                      word.setSelection(Punctuation.hasWordMark(now.character(grid.selected())));
                      item.setSelection(Punctuation.hasItemMark(now.character(grid.selected())));
                      Stream.of(word, item)
                          .forEach(button -> button.setEnabled(target.isSuspended()));
                      Forms.show(status, describe(now, grid.selected()));
                    });
    grid.onSelection(describe);
    grid.onTyping(
        (address, data) ->
            live()
                .filter(MachineTarget::isSuspended)
                .ifPresent(target -> target.enter(address, new byte[] {data.byteValue()})));
    place.addListener(
        SWT.DefaultSelection,
        event ->
            ActiveMachine.INSTANCE
                .target()
                .ifPresent(
                    target -> {
                      try {
                        Fields fields = target.snapshots().now().fields();
                        Field field = fields.field(place.getText());
                        grid.select(
                            fields.address(place.getText()), field.leftmost(), field.rightmost());
                      } catch (ExpressionException e) {
                        Forms.show(status, e.reason());
                      }
                    }));
    goTo =
        expression -> {
          place.setText(expression);
          place.notifyListeners(SWT.DefaultSelection, null);
        };
    return target -> {
      grid.show(target.snapshots());
      describe.run();
    };
  }

  private static void punctuate(int address, int mark, boolean on) {
    live()
        .ifPresent(
            target ->
                target
                    .session()
                    .act(
                        machine ->
                            machine
                                .memory()
                                .set(
                                    address,
                                    (machine.memory().get(address) & ~mark) | (on ? mark : 0))));
  }

  private static String describe(Snapshot now, int address) {
    int character = now.character(address);
    var words = new StringJoiner(", ");
    words.add(
        address
            + " (octal "
            + Octal.address(address)
            + "): "
            + Octal.digits(character & Characters.DATA, 2)
            + " with "
            + Punctuation.name(character));
    now.residency().owner(address).ifPresent(owner -> words.add("loaded by " + owner.name()));
    now.tags().stream()
        .filter(tag -> tag.leftmost() <= address && address < tag.leftmost() + tag.length())
        .min(Comparator.comparingInt(SourceMap.Tag::length))
        .ifPresent(
            tag ->
                words.add(
                    "in "
                        + tag.name()
                        + (tag.instruction() || tag.length() > 40
                            ? ""
                            : " = " + now.field(tag).summary())));
    return words.toString();
  }
}
