package org.series200.ui.debug.views;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.series200.debugger.views.Halts;
import org.series200.debugger.views.Highlight;
import org.series200.debugger.views.Snapshots;
import org.series200.ui.debug.model.MachineTarget;
import org.series200.ui.workbench.forms.Forms;

/** The halt that the machine is at, what to do about it, and the halts before it. */
public final class HaltsView extends MachineView {
  @Override
  String contents() {
    return "its halts, and what to do at each";
  }

  @Override
  Consumer<Snapshots> create(Composite body) {
    Composite top = Forms.grid(body, 2);
    Button run = Forms.button(top, "RUN", () -> machine().ifPresent(MachineTarget::resume));
    GridDataFactory.swtDefaults()
        .span(1, 2)
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .hint(70, SWT.DEFAULT)
        .applyTo(run);
    Shades.enable(run, false);
    Label headline = Forms.message(top, 1);
    headline.setFont(JFaceResources.getBannerFont());
    Label advice = Forms.message(top, 1);
    var report = new Text(body, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    report.setFont(JFaceResources.getTextFont());
    Forms.name(report, "What led to the stop");
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 140).applyTo(report);
    show(report, "");

    var rows = new Rows<>(body, Halts.Row.class, row -> row, Halts.Row::highlight);
    rows.column("Halt", Halts.Row::title);
    rows.fixedColumn("A (octal)", Halts.Row::aAddress);
    rows.fixedColumn("B (octal)", Halts.Row::bAddress);
    rows.proseColumn("Cause", Halts.Row::cause);
    rows.proseColumn("Operator action", Halts.Row::action);
    return snapshots -> {
      Halts halts = Halts.of(snapshots);
      Shades.enable(run, snapshots.isPaused());
      Forms.show(headline, halts.headline());
      Forms.show(advice, halts.advice());
      show(report, String.join(report.getLineDelimiter(), halts.report()));
      if (rows.show(halts.rows()) && !halts.rows().isEmpty()) {
        // The advice has it all already, if the machine is at that halt.
        rows.feature(
            halts.rows().get(0).highlight() == Highlight.NONE && halts.report().isEmpty() ? 0 : -1);
      }
    };
  }

  /** With no text, the report takes no room. */
  private static void show(Text report, String text) {
    if (!text.equals(report.getText())) {
      report.setText(text);
    }
    Forms.include(report, !text.isEmpty());
  }
}
