package org.series200.ui.debug.views;

import static org.series200.ui.workbench.forms.Actions.action;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.views.PaperSelection;
import org.series200.debugger.views.Snapshots;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.devices.Paper;
import org.series200.ui.debug.paper.PaperCanvas;
import org.series200.ui.debug.tracing.SaveDialogs;
import org.series200.ui.workbench.forms.Actions;
import org.series200.ui.workbench.forms.Forms;

/** The paper of the active machine's printers, to be read, searched, copied and saved. */
public final class PrinterView extends MachineView {
  private static final String ID = "org.series200.views.printer";

  private @Nullable Page page;

  /** Shows the view, with the paper of one printer. */
  static void open(IWorkbenchPage on, DeviceAddress printer) {
    try {
      Objects.requireNonNull(((PrinterView) on.showView(ID)).page).turnTo(printer);
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }

  @Override
  Consumer<Snapshots> create(Composite body) {
    var created = new Page(body);
    page = created;
    Attendance.watch(getSite().getPage(), body);
    return created::show;
  }

  /** The widgets for one machine. */
  private final class Page {
    private final Combo printers;
    private final Text sought;
    private final Label position;
    private final List<Button> buttons;
    private final PaperCanvas window;
    private Map<DeviceAddress, Paper> papers = Map.of();
    private @Nullable DeviceAddress chosen;
    private @Nullable DeviceAddress shown;

    Page(Composite body) {
      window = new PaperCanvas(body, this::tellPosition);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(window.control());
      Composite row = Forms.grid(body, 6);
      GridLayoutFactory.fillDefaults().numColumns(6).margins(4, 2).spacing(4, 0).applyTo(row);
      printers = new Combo(row, SWT.READ_ONLY);
      GridDataFactory.swtDefaults().applyTo(printers);
      Forms.name(printers, "Printer");
      Forms.include(printers, false);
      printers.setToolTipText("The printer whose paper is shown");
      printers.addListener(
          SWT.Selection,
          event -> turnTo(List.copyOf(papers.keySet()).get(printers.getSelectionIndex())));
      sought = new Text(row, SWT.BORDER);
      GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT).applyTo(sought);
      Forms.name(sought, "Find");
      sought.setMessage("Find");
      sought.setToolTipText("Enter finds the next, and Shift+Enter the previous");
      sought.addListener(SWT.Modify, event -> find(true, false));
      sought.addListener(SWT.KeyDown, this::keyInSearch);
      Button previous = button(row, "↑", "Find the previous", () -> find(false, true));
      Button next = button(row, "↓", "Find the next", () -> find(true, true));
      position = new Label(row, SWT.NONE);
      GridDataFactory.fillDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .grab(true, false)
          .indent(4, 0)
          .hint(0, SWT.DEFAULT)
          .applyTo(position);
      buttons =
          List.of(
              previous,
              next,
              button(row, "Save...", "Save the paper as a printer's file", this::save));
      offerCommands();
    }

    private static Button button(Composite row, String label, String help, Runnable deed) {
      Button button = Forms.button(row, label, deed);
      button.setToolTipText(help);
      Forms.name(button, help);
      Shades.enable(button, false);
      return button;
    }

    void show(Snapshots snapshots) {
      Map<DeviceAddress, Paper> now = snapshots.now().devices().papers();
      if (!now.keySet().equals(papers.keySet())) {
        printers.setItems(
            now.keySet().stream().map(DeviceAddress::toString).toArray(String[]::new));
        Forms.include(printers, now.size() > 1);
        shown = null;
      }
      papers = now;
      // Until the user chooses, it is the first that has printed.
      DeviceAddress printer =
          Stream.concat(
                  Stream.ofNullable(chosen).filter(now::containsKey),
                  now.keySet().stream().filter(each -> !paper(each).isUnused()))
              .findFirst()
              .orElse(DeviceAddress.Kind.PRINTER.usual());
      Paper paper = paper(printer);
      if (printer.equals(shown)) {
        window.show(paper);
      } else {
        shown = printer;
        printers.select(List.copyOf(now.keySet()).indexOf(printer));
        window.change(paper);
      }
      buttons.forEach(button -> Shades.enable(button, !paper.isUnused()));
      if (paper.isUnused()) {
        remark("What " + printer.name() + " prints will appear here.");
      } else if (paper.isTorn()) {
        remark(
            "The paper before page %s has been torn off. To keep it all, send the printer to a file."
                .formatted(Paper.page(paper.firstLine())));
      }
      tellPosition();
    }

    private Paper paper(DeviceAddress printer) {
      return papers.getOrDefault(printer, Paper.BLANK);
    }

    void turnTo(DeviceAddress printer) {
      chosen = printer;
      refresh();
      window.control().setFocus();
    }

    private void tellPosition() {
      position.setText(window.paper().isUnused() ? "" : window.position());
      position.setToolTipText(position.getText());
    }

    private void keyInSearch(Event event) {
      if (event.character == SWT.CR) {
        find((event.stateMask & SWT.SHIFT) == 0, true);
      } else if (event.character == SWT.ESC) {
        window.control().setFocus();
      }
    }

    private void find(boolean forwards, boolean again) {
      String text = sought.getText();
      window.mark(text);
      Optional<PaperSelection> found =
          window.selection().find(window.paper(), text, forwards, again);
      found.ifPresentOrElse(
          window::reveal, () -> window.select(PaperSelection.at(window.selection().from())));
      if (found.isEmpty() && !text.isBlank()) {
        position.setText("Not on the paper");
      }
    }

    private void offerCommands() {
      List<Action> editing =
          List.of(
              command(ActionFactory.COPY, "&Copy", this::copy),
              command(ActionFactory.SELECT_ALL, "Select &All", this::selectAll),
              command(ActionFactory.FIND, "&Find", this::beginFinding));
      getViewSite().getActionBars().updateActionBars();
      var menu = new MenuManager();
      editing.forEach(menu::add);
      menu.add(new Separator());
      menu.add(action("&Larger\t+", true, () -> window.zoom(1)));
      menu.add(action("S&maller\t-", true, () -> window.zoom(-1)));
      menu.add(action("Fit the &Width\t0", true, () -> window.zoom(0)));
      menu.add(new Separator());
      Action save = action("&Save...", true, this::save);
      menu.add(save);
      menu.addMenuListener(opened -> save.setEnabled(!window.paper().isUnused()));
      window.control().setMenu(menu.createContextMenu(window.control()));
      window.control().addDisposeListener(event -> menu.dispose());
    }

    private Action command(ActionFactory command, String label, Runnable deed) {
      Action action = action(label, true, deed);
      action.setActionDefinitionId(command.getCommandId());
      getViewSite().getActionBars().setGlobalActionHandler(command.getId(), action);
      return action;
    }

    private void beginFinding() {
      sought.setFocus();
      sought.selectAll();
    }

    private void selectAll() {
      if (sought.isFocusControl()) {
        sought.selectAll();
      } else {
        window.select(PaperSelection.all(window.paper()));
      }
    }

    private void copy() {
      String text =
          sought.isFocusControl() && sought.getSelectionCount() > 0
              ? sought.getSelectionText()
              : window.selection().text(window.paper());
      Actions.copy(sought.getDisplay(), text.replace("\n", System.lineSeparator()));
    }

    private void save() {
      machine()
          .ifPresent(
              target ->
                  new SaveDialogs(getSite().getWorkbenchWindow(), target).paper(window.paper()));
    }
  }
}
