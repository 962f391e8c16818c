package org.series200.ui.debug.views;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.changes.Subject;
import org.series200.debugger.views.Snapshots;
import org.series200.machine.Machine;
import org.series200.ui.debug.model.ActiveMachine;
import org.series200.ui.debug.model.ChangeQuestion;
import org.series200.ui.debug.model.LaunchOrder;
import org.series200.ui.debug.model.Located;
import org.series200.ui.debug.model.MachineTarget;

/**
 * A view of the active machine. Its widgets are made anew for each machine, so that nothing
 * selected, typed or said is left from another, and an edit reaches only the machine that is shown.
 */
abstract class MachineView extends ViewPart implements Located {
  private final Runnable refresh = this::refresh;
  private Consumer<Snapshots> show = snapshots -> {};
  private Supplier<Optional<Subject>> selection = Optional::empty;
  private @Nullable Composite frame;
  private @Nullable MachineTarget machine;

  /** Makes the widgets as they look with no machine, and returns how to bring them up to date. */
  abstract Consumer<Snapshots> create(Composite body);

  /** What would fill the view, to be said while there is no machine. */
  String contents() {
    return "this";
  }

  @Override
  public final void createPartControl(Composite parent) {
    var created = new Composite(parent, SWT.NONE);
    created.setLayout(new FillLayout());
    frame = created;
    ActiveMachine.INSTANCE.addListener(refresh);
    created.addDisposeListener(event -> ActiveMachine.INSTANCE.removeListener(refresh));
    refresh();
  }

  @Override
  public final void setFocus() {
    Objects.requireNonNull(frame).setFocus();
  }

  @Override
  public final Optional<Subject> subject() {
    return selection.get();
  }

  /** Gives a control the menu that asks who changed what is selected in it. */
  final void offerQuestions(Control control, Supplier<Optional<Subject>> selected) {
    selection = selected;
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> Stream.of(ChangeQuestion.values()).map(this::action).forEach(shown::add));
    control.setMenu(menu.createContextMenu(control));
    control.addDisposeListener(event -> menu.dispose());
  }

  private Action action(ChangeQuestion question) {
    var action =
        new Action(question.label()) {
          @Override
          public void run() {
            question.ask(subject(), MachineView.this);
          }
        };
    action.setActionDefinitionId(question.id());
    action.setEnabled(ChangeQuestion.pausedMachine().isPresent() && subject().isPresent());
    return action;
  }

  /** The machine that the widgets were made for. */
  final Optional<MachineTarget> machine() {
    return Optional.ofNullable(machine);
  }

  final Optional<Snapshots> snapshots() {
    return machine().map(MachineTarget::snapshots);
  }

  /** Does something to that machine as its operator. */
  final void act(Consumer<Machine> edit) {
    machine().ifPresent(target -> target.session().act(edit));
  }

  /** Puts a remark above the view, until it is next brought up to date. */
  final void remark(String text) {
    setContentDescription(
        Stream.of(launchName(machine), text)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(": ")));
  }

  final void refresh() {
    Composite parent = Objects.requireNonNull(frame);
    MachineTarget active = ActiveMachine.INSTANCE.target().orElse(null);
    if (active != machine || parent.getChildren().length == 0) {
      rebuild(parent, active);
    }
    remark(active == null ? "Run or debug a program to see " + contents() + "." : "");
    snapshots().ifPresent(show);
  }

  private void rebuild(Composite parent, @Nullable MachineTarget active) {
    boolean focused = false;
    for (Control at = parent.getDisplay().getFocusControl(); at != null; at = at.getParent()) {
      focused |= at == parent;
    }
    Stream.of(parent.getChildren()).forEach(Control::dispose);
    machine = active;
    var body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    show = create(body);
    parent.layout(true, true);
    if (focused) {
      setFocus();
    }
  }

  /** Empty if there is no other. Launches of one configuration differ by their order. */
  static String launchName(@Nullable MachineTarget machine) {
    if (machine == null || LaunchOrder.of(machine).isEmpty()) {
      return "";
    }
    ILaunchConfiguration configuration = machine.getLaunch().getLaunchConfiguration();
    return (configuration == null ? machine.getName() : configuration.getName())
        + LaunchOrder.of(machine);
  }
}
