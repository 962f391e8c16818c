package org.series200.ui.debug.views;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.series200.debugger.Snapshot;
import org.series200.debugger.views.Disassembly;
import org.series200.debugger.views.DisassemblyRow;
import org.series200.debugger.views.Highlight;
import org.series200.debugger.views.Snapshots;
import org.series200.machine.processor.Registers;
import org.series200.media.Octal;
import org.series200.ui.debug.model.ActiveMachine;
import org.series200.ui.debug.model.MachineFrame;

/** The instructions round the selected frame, or from any address, as they are in memory. */
public final class DisassemblyView extends MachineView {
  private static final String ID = "org.series200.views.disassembly";

  /** A row, and whether it is the next instruction and the selected frame's. */
  private record Line(DisassemblyRow row, boolean next, boolean selected) {}

  /** Brings the view forward, for code that has no source. May be called from any thread. */
  static void show(IWorkbenchPage page) {
    page.getWorkbenchWindow()
        .getShell()
        .getDisplay()
        .asyncExec(
            () -> {
              try {
                page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
              } catch (PartInitException e) {
                ILog.get().log(e.getStatus());
              }
            });
  }

  @Override
  String contents() {
    return "its instructions as they are in memory";
  }

  @Override
  Consumer<Snapshots> create(Composite body) {
    var disassembly = new Disassembly();
    var place = new PlaceField(body, 0);
    var rows =
        new Rows<>(
            body,
            Line.class,
            line -> line.row.address(),
            line -> line.selected ? Highlight.CURRENT : Highlight.NONE);
    rows.fixedColumn(
        "Octal", line -> (line.next ? "> " : "  ") + Octal.address(line.row.address()));
    rows.fixedColumn("Decimal", line -> Integer.toString(line.row.address()));
    rows.fixedColumn("Tag", line -> line.row.tag());
    rows.fixedColumn("Instruction (decimal)", line -> line.row.text());
    rows.fixedProseColumn("Card", line -> line.row.card());
    rows.fixedProseColumn("Characters (octal)", line -> line.row.characters());
    rows.proseColumn("Source", line -> line.row.source());
    offerQuestions(rows.table(), () -> rows.selected().map(line -> line.row.subject()));
    place.onEnter(
        this,
        (now, expression) -> {
          disassembly.goTo(now, expression);
          refresh();
          rows.reveal(0);
        });
    return snapshots -> {
      Snapshot now = snapshots.now();
      int frame = selectedAddress(now);
      place.show(snapshots);
      Disassembly.warning(now).ifPresent(this::remark);
      List<Line> lines =
          disassembly.rows(snapshots, frame).stream()
              .map(
                  row ->
                      new Line(
                          row, row.address() == now.register(Registers.SR), row.address() == frame))
              .toList();
      if (rows.show(lines)) {
        IntStream.range(0, lines.size()).filter(i -> lines.get(i).selected).forEach(rows::reveal);
      }
    };
  }

  /** The next instruction stands in, unless one of the processor's frames is selected. */
  private static int selectedAddress(Snapshot now) {
    return ActiveMachine.INSTANCE.frame().orElse(null) instanceof MachineFrame selected
        ? selected.frame().address()
        : now.register(Registers.SR);
  }
}
