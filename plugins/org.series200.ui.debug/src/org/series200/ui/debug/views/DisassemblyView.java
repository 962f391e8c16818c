package org.series200.ui.debug.views;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.series200.debugger.Snapshot;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.instructions.Disassembler;
import org.series200.machine.processor.Registers;
import org.series200.media.Octal;
import org.series200.ui.debug.model.MachineTarget;

/** The instructions from the sequence register on, as they are in memory. */
public final class DisassemblyView extends MachineView {
  private static final String ID = "org.series200.views.disassembly";
  private static final int LINES = 60;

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

  private record Row(Disassembler.Instruction instruction, Snapshot now) {
    boolean isNext() {
      return instruction.address() == now.register(Registers.SR);
    }

    String characters() {
      byte[] characters = new byte[instruction.length()];
      for (int i = 0; i < characters.length; i++) {
        characters[i] = (byte) now.character(instruction.address() + i);
      }
      return Octal.data(characters);
    }

    String tag() {
      return now.tags().stream()
          .filter(tag -> tag.length() > 0 && tag.leftmost() == instruction.address())
          .map(SourceMap.Tag::name)
          .findFirst()
          .orElse("");
    }
  }

  @Override
  Consumer<MachineTarget> create(Composite body) {
    var rows = new Rows<>(body, Row.class);
    rows.fixedColumn(
        "Octal", row -> (row.isNext() ? "> " : "  ") + Octal.address(row.instruction.address()));
    rows.fixedColumn("Decimal", row -> Integer.toString(row.instruction.address()));
    rows.fixedColumn("Tag", Row::tag);
    rows.fixedColumn("Instruction", row -> row.instruction.text());
    rows.fixedColumn("Characters", Row::characters);
    rows.shade(row -> Optional.of(Shades.changed(rows.table())).filter(shade -> row.isNext()));
    var start = new AtomicInteger();
    return target -> {
      Snapshot now = target.snapshots().now();
      int next = now.register(Registers.SR);
      // The listing stays put while the next instruction is near its top, so that steps can be
      // followed.
      if (now.disassembly(start.get(), LINES / 6).stream()
          .noneMatch(instruction -> instruction.address() == next)) {
        start.set(next);
      }
      rows.show(
          now.disassembly(start.get(), LINES).stream()
              .map(instruction -> new Row(instruction, now))
              .toList());
    };
  }
}
