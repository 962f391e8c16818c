package org.series200.ui.debug.views;

import static org.series200.ui.workbench.forms.Actions.action;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionFactory;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Debugger;
import org.series200.debugger.Session;
import org.series200.debugger.Snapshot;
import org.series200.debugger.trace.RecentPast;
import org.series200.debugger.trace.TraceFilter;
import org.series200.debugger.views.Snapshots;
import org.series200.media.BadInputException;
import org.series200.ui.debug.tracing.SaveDialogs;
import org.series200.ui.workbench.forms.Forms;

/**
 * The instructions that led to a pause. They are made by running the past again, so nothing is
 * asked for while the view is hidden.
 */
public final class RecentPastView extends MachineView {
  private static final int FIRST_LINES = 200;
  private static final int GROWTH = 5;
  private static final int MAX_LINES = 125_000;

  private record Question(Snapshot at, TraceFilter filter, int most) {}

  private record Answer(Question question, RecentPast past, String remark) {}

  private final IPartListener2 shown =
      new IPartListener2() {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
          if (part.getPart(false) == RecentPastView.this) {
            refresh();
          }
        }
      };

  @Override
  String contents() {
    return "the instructions that led to a pause";
  }

  @Override
  Consumer<Snapshots> create(Composite body) {
    getSite().getPage().addPartListener(shown);
    return new Page(body)::show;
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(shown);
    super.dispose();
  }

  /** The widgets for one machine. */
  private final class Page {
    private final Text units;
    private final Text ranges;
    private final Button earlier;
    private final TraceTable table;
    private TraceFilter filter = TraceFilter.ALL;
    private String refusal = "";
    private int most = FIRST_LINES;
    private boolean asking;
    private @Nullable Answer answer;

    Page(Composite body) {
      Composite row = Forms.grid(body, 5);
      units = Forms.text(row, "Unit:", 1);
      units.setMessage("all");
      ranges = Forms.text(row, "Range:", 1);
      ranges.setMessage("TAG..TAG, or octal");
      earlier = Forms.button(row, "Earlier", this::reachFurther);
      Shades.enable(earlier, false);
      table = new TraceTable(body, this::equip);
      units.addListener(SWT.DefaultSelection, event -> narrow());
      ranges.addListener(SWT.DefaultSelection, event -> narrow());

      IActionBars bars = getViewSite().getActionBars();
      bars.setGlobalActionHandler(ActionFactory.COPY.getId(), action("Copy", true, this::copy));
      bars.updateActionBars();
    }

    void show(Snapshots snapshots) {
      Answer known = answer;
      if (snapshots.isRunning()) {
        // During a step the lines stay, or they would flicker.
        if (known == null || known.question.at != snapshots.now()) {
          table.show(List.of());
          remark("Pause the machine to see this.");
        }
        return;
      }
      var question = new Question(snapshots.now(), filter, most);
      if (known != null && known.question.equals(question)) {
        table.show(known.past.lines());
        Shades.enable(earlier, !known.past.whole() && most < MAX_LINES);
        remark(refusal.isEmpty() ? known.remark : refusal);
      } else if (!asking && getSite().getPage().isPartVisible(RecentPastView.this)) {
        ask(machine().orElseThrow().session(), question);
      }
    }

    private void ask(Session session, Question question) {
      asking = true;
      Display display = earlier.getDisplay();
      Job.createSystem(
              "Recent past",
              monitor -> {
                try {
                  Answer given = session.answer(debugger -> answer(debugger, question));
                  if (!display.isDisposed()) {
                    display.asyncExec(() -> take(given));
                  }
                } catch (InterruptedException | ExecutionException e) {
                  throw new CoreException(Status.error("The past cannot be run again", e));
                }
              })
          .schedule();
    }

    private static Answer answer(Debugger debugger, Question question) {
      Optional<String> objection = question.filter.objection(debugger.execution());
      if (objection.isPresent()) {
        return new Answer(question, RecentPast.NONE, objection.get());
      }
      RecentPast past =
          RecentPast.of(debugger.execution(), debugger.sources(), question.filter, question.most);
      return new Answer(question, past, past.remark());
    }

    private void take(Answer given) {
      asking = false;
      answer = given;
      if (!earlier.isDisposed()) {
        refresh();
      }
    }

    private void narrow() {
      try {
        filter = TraceFilter.of(units.getText(), ranges.getText());
        most = FIRST_LINES;
        refusal = "";
      } catch (BadInputException e) {
        refusal = e.explanation();
      }
      refresh();
    }

    private void reachFurther() {
      most = Math.min(MAX_LINES, most * GROWTH);
      refresh();
    }

    private boolean canGoBack() {
      return table.selected().isPresent() && snapshots().filter(Snapshots::isPaused).isPresent();
    }

    private void goBack() {
      if (canGoBack()) {
        long count = table.selected().orElseThrow().count();
        machine().orElseThrow().session().goBackTo(count - 1, "before instruction " + count);
      }
    }

    private void copy() {
      if (earlier.getDisplay().getFocusControl() instanceof Text field) {
        field.copy();
      } else {
        table.copy();
      }
    }

    private void equip(Table widget) {
      widget.addListener(SWT.DefaultSelection, event -> goBack());
      var menu = new MenuManager();
      menu.setRemoveAllWhenShown(true);
      menu.addMenuListener(
          opened -> {
            Optional<SaveDialogs> dialogs =
                machine().map(target -> new SaveDialogs(getSite().getWorkbenchWindow(), target));
            opened.add(action("Go &Back to Here", canGoBack(), this::goBack));
            opened.add(action("&Copy", widget.getItemCount() > 0, table::copy));
            opened.add(action("Select &All", widget.getItemCount() > 0, widget::selectAll));
            opened.add(
                action(
                    "Save &Trace...",
                    dialogs.isPresent(),
                    () -> dialogs.orElseThrow().trace(units.getText(), ranges.getText())));
            opened.add(
                action("Save &Dump...", dialogs.isPresent(), () -> dialogs.orElseThrow().dump()));
          });
      widget.setMenu(menu.createContextMenu(widget));
      widget.addDisposeListener(event -> menu.dispose());
    }
  }
}
