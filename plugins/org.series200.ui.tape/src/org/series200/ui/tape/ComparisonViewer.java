package org.series200.ui.tape;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.INavigatable;
import org.eclipse.compare.IResourceProvider;
import org.eclipse.compare.structuremergeviewer.ICompareInput;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.mod1.compare.Comparison;
import org.series200.mod1.compare.UnitChange;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.workshop.RunFile;
import org.series200.ui.workbench.forms.Forms;

/** What Compare With shows for two tapes or decks. It changes neither. */
final class ComparisonViewer extends Viewer {
  /** If the images cannot be compared, there are no units and the first remark says why. */
  private record Outcome(List<ComparedUnits.Entry> units, String summary, List<String> remarks) {}

  /** More are scrolled. */
  private static final int REMARK_LINES = 4;

  private final CompareConfiguration configuration;
  private final Composite control;
  private final Label summary;
  private final Text remarks;
  private final Button salvage;
  private final ComparedUnits units;
  private @Nullable Object input;
  private boolean swapped;

  /** Counts the readings, so that only the latest is shown. */
  private int readings;

  ComparisonViewer(Composite parent, CompareConfiguration configuration) {
    this.configuration = configuration;
    control = Forms.grid(parent, 1);
    control.setData(CompareUI.COMPARE_VIEWER_TITLE, "Series 200 Unit Compare");
    Composite bar = Forms.grid(control, 5);
    GridLayoutFactory.fillDefaults().numColumns(5).applyTo(bar);
    summary = Forms.message(bar, 1);
    GridDataFactory.createFrom((GridData) summary.getLayoutData())
        .align(SWT.FILL, SWT.CENTER)
        .applyTo(summary);
    remarks = new Text(control, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    Forms.name(remarks, "Remarks");
    bar.addListener(SWT.Resize, event -> fitRemarks());
    units = new ComparedUnits(control);
    salvage = Forms.button(bar, "Salvage", SWT.CHECK, selected -> refresh());
    salvage.setToolTipText("Compare the sound units of a damaged image");
    Forms.button(bar, "Swap", this::swap).setToolTipText("Take the other image as the earlier one");
    Forms.button(bar, "Previous", () -> units.selectChange(INavigatable.PREVIOUS_CHANGE));
    Forms.button(bar, "Next", () -> units.selectChange(INavigatable.NEXT_CHANGE));
    control.setData(INavigatable.NAVIGATOR_PROPERTY, units);
  }

  @Override
  public Control getControl() {
    return control;
  }

  @Override
  public @Nullable Object getInput() {
    return input;
  }

  @Override
  public void setInput(@Nullable Object input) {
    this.input = input;
    refresh();
  }

  @Override
  public ISelection getSelection() {
    return StructuredSelection.EMPTY;
  }

  @Override
  public void setSelection(ISelection selection, boolean reveal) {
    // The compare editor has nothing to select here.
  }

  @Override
  public void refresh() {
    int reading = ++readings;
    if (control.isDisposed()) {
      return;
    }
    if (!(input instanceof ICompareInput both)
        || both.getLeft() == null
        || both.getRight() == null) {
      show(new Outcome(List.of(), "There is an image on one side only.", List.of()));
      return;
    }
    ComparedImage left = ComparedImage.of(both.getLeft(), configuration.getLeftLabel(input));
    ComparedImage right = ComparedImage.of(both.getRight(), configuration.getRightLabel(input));
    // Eclipse puts a version from the history on the right, though it is the earlier.
    boolean rightFirst = swapped == (both.getRight() instanceof IResourceProvider);
    ComparedImage first = rightFirst ? right : left;
    ComparedImage second = rightFirst ? left : right;
    boolean salvaging = salvage.getSelection();
    Display display = control.getDisplay();
    units.name(first.title(), second.title());
    show(new Outcome(List.of(), "Comparing...", List.of()));
    org.eclipse.core.runtime.jobs.Job.create(
            "Comparing " + first.title() + " with " + second.title(),
            (ICoreRunnable)
                monitor -> {
                  Outcome outcome = compare(first, second, salvaging);
                  display.asyncExec(
                      () -> {
                        if (!control.isDisposed() && reading == readings) {
                          show(outcome);
                        }
                      });
                })
        .schedule();
  }

  private void swap() {
    swapped = !swapped;
    refresh();
  }

  private static Outcome compare(ComparedImage first, ComparedImage second, boolean salvage) {
    List<String> remarks = new ArrayList<>();
    var job = new Job(FrontEnd.WORKBENCH, remarks::add);
    try {
      RunFile before = first.read(job, salvage);
      RunFile after = second.read(job, salvage);
      Comparison programs = Comparison.of(before, after);
      List<ComparedUnits.Entry> entries = new ArrayList<>();
      Comparison monitors = Comparison.ofMonitors(before, after);
      monitors.units().stream()
          .filter(unit -> unit.is(UnitChange.Kind.CHANGED))
          .forEach(unit -> entries.add(new ComparedUnits.Entry(monitors, unit, true)));
      programs.units().forEach(unit -> entries.add(new ComparedUnits.Entry(programs, unit, false)));
      programs.notes().forEach(job::note);
      return new Outcome(entries, programs.summary(), remarks);
    } catch (BadInputException e) {
      remarks.add(0, e.explanation());
    } catch (OutOfMemoryError e) {
      remarks.add(0, "they are too large for the memory that Java was given");
    }
    return new Outcome(List.of(), "The images cannot be compared as units.", remarks);
  }

  private void fitRemarks() {
    int needed = remarks.computeSize(Math.max(1, summary.getParent().getSize().x), SWT.DEFAULT).y;
    int height = Math.min(needed, REMARK_LINES * remarks.getLineHeight());
    GridDataFactory.fillDefaults().grab(true, false).hint(100, height).applyTo(remarks);
    remarks.requestLayout();
  }

  private void show(Outcome outcome) {
    Forms.show(summary, outcome.summary());
    remarks.setText(String.join("\n", outcome.remarks()));
    fitRemarks();
    Forms.include(remarks, !outcome.remarks().isEmpty());
    units.show(outcome.units());
  }
}
