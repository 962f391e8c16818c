package org.series200.ui.debug.views;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.series200.debugger.Snapshot;
import org.series200.debugger.execution.HaltReport;
import org.series200.media.Octal;
import org.series200.ui.debug.model.MachineTarget;
import org.series200.ui.workbench.forms.Forms;

/** The halt that the machine is at, what to do about it, and the halts before it. */
public final class HaltsView extends MachineView {
  @Override
  Consumer<MachineTarget> create(Composite body) {
    Composite top = Forms.grid(body, 2);
    Button run = Forms.button(top, "RUN", () -> live().ifPresent(MachineTarget::resume));
    GridDataFactory.swtDefaults().span(1, 2).hint(70, SWT.DEFAULT).applyTo(run);
    run.setEnabled(false);
    Label headline = Forms.message(top, 1);
    headline.setFont(JFaceResources.getBannerFont());
    Label advice = Forms.message(top, 1);

    var rows = new Rows<>(body, HaltReport.class);
    rows.column("Halt", HaltReport::title);
    rows.fixedColumn("A address", report -> Octal.address(report.halt().aAddress()));
    rows.fixedColumn("B address", report -> Octal.address(report.halt().bAddress()));
    rows.column("Cause", HaltReport::cause);
    rows.column("Operator action", HaltReport::action);
    return target -> {
      Snapshot now = target.snapshots().now();
      Optional<HaltReport> current = now.currentHalt().filter(halt -> !target.canSuspend());
      run.setEnabled(target.isSuspended());
      Forms.show(
          headline,
          current
              .map(halt -> halt.title() + "   " + halt.halt().explanation())
              .orElse(state(target)));
      Forms.show(
          advice,
          current
              .map(halt -> halt.cause() + ". " + halt.action())
              .orElse(target.isSuspended() ? now.pause().reason() : ""));
      rows.shade(
          report ->
              current
                  .filter(report::equals)
                  .map(
                      halt ->
                          halt.isError()
                              ? Shades.alarm(rows.table())
                              : Shades.changed(rows.table())));
      List<HaltReport> latestFirst = new ArrayList<>(now.halts());
      Collections.reverse(latestFirst);
      rows.show(latestFirst);
    };
  }

  private static String state(MachineTarget target) {
    return target.isTerminated()
        ? "Turned off"
        : target.isSuspended() ? "Stopped, not at a halt" : "Running";
  }
}
