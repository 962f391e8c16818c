package org.series200.ui.debug.views;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.contexts.IDebugContextListener;
import org.eclipse.debug.ui.contexts.IDebugContextService;
import org.eclipse.jface.viewers.IStructuredSelection;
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
    rows.fixedColumn("Card", line -> line.row.card());
    rows.fixedColumn("Characters (octal)", line -> line.row.characters());
    rows.column("Source", line -> line.row.source());
    place.onEnter(
        this,
        (now, expression) -> {
          disassembly.goTo(now, expression);
          refresh();
          rows.reveal(0);
        });
    IDebugContextListener selection = event -> refresh();
    IDebugContextService contexts = contexts();
    contexts.addDebugContextListener(selection);
    body.addDisposeListener(event -> contexts.removeDebugContextListener(selection));
    return snapshots -> {
      Snapshot now = snapshots.now();
      int frame = selectedFrame();
      place.show(snapshots);
      Disassembly.warning(now).ifPresent(this::remark);
      List<Line> lines =
          disassembly.rows(snapshots, frame).stream()
              .map(
                  row ->
                      new Line(
                          row,
                          row.address() == now.register(Registers.SR),
                          row.address() == Disassembly.address(now, frame)))
              .toList();
      if (rows.show(lines)) {
        IntStream.range(0, lines.size()).filter(i -> lines.get(i).selected).forEach(rows::reveal);
      }
    };
  }

  private IDebugContextService contexts() {
    return DebugUITools.getDebugContextManager().getContextService(getSite().getWorkbenchWindow());
  }

  /** Counted from the innermost, which stands in if none of this machine's is selected. */
  private int selectedFrame() {
    try {
      return contexts().getActiveContext() instanceof IStructuredSelection selection
              && selection.getFirstElement() instanceof IStackFrame frame
              && machine().filter(frame.getDebugTarget()::equals).isPresent()
          ? Math.max(0, List.of(frame.getThread().getStackFrames()).indexOf(frame))
          : 0;
    } catch (DebugException e) {
      ILog.get().log(e.getStatus());
      return 0;
    }
  }
}
