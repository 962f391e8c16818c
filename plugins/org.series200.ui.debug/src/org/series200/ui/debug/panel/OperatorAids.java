package org.series200.ui.debug.panel;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.panel.Advice;
import org.series200.debugger.panel.Guide;
import org.series200.debugger.panel.Panel;
import org.series200.machine.memory.Memory;
import org.series200.machine.processor.Model;
import org.series200.media.BadInputException;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.mod1.job.Installation;
import org.series200.mod1.operating.Call;
import org.series200.ui.debug.drawing.Room;
import org.series200.ui.debug.launching.ColdLauncher;
import org.series200.ui.debug.model.MachineTarget;
import org.series200.ui.debug.tracing.SaveDialogs;
import org.series200.ui.workbench.forms.FormDialog;
import org.series200.ui.workbench.forms.Forms;

/** What a view offers beyond the real panel. Its guide and its speed outlast any one machine. */
public final class OperatorAids {
  private final Set<MachineTarget> met = Collections.newSetFromMap(new WeakHashMap<>());
  private Optional<Guide> guide = Optional.of(Guide.bootstrap());

  /**
   * The live machine that the speed switch belongs to. With none, it is set for the next launch.
   */
  private Optional<MachineTarget> paced = Optional.empty();

  private boolean originalSpeed;

  /** Each machine keeps its own speed. A new one takes the switch that no live machine holds. */
  public void takeOver(Optional<MachineTarget> machine) {
    boolean free = paced.filter(MachineTarget::canTerminate).isEmpty();
    boolean wanted = isOriginalSpeed();
    paced = machine;
    originalSpeed = wanted;
    machine
        .filter(target -> met.add(target) && free && wanted)
        .ifPresent(target -> target.session().setOriginalSpeed(true));
  }

  /** Empty if the guide is off. */
  public Optional<Advice> advice(Room room) {
    return guide.map(
        procedure ->
            room.machine().map(machine -> procedure.next(machine.panel())).orElse(Guide.SWITCH_ON));
  }

  /** For the context menu. */
  public List<IAction> actions(Room room) {
    return List.of(
        action("Original Speed", IAction.AS_CHECK_BOX, isOriginalSpeed(), () -> switchSpeed(room)),
        action("Display Location...", () -> display(room)),
        action("Save as Operator Script...", () -> save(room)),
        action("Switch On a Cold Machine...", () -> switchOn(room)));
  }

  List<IAction> guides(Room room) {
    boolean keyed =
        guide
            .filter(
                chosen -> !chosen.equals(Guide.bootstrap()) && !chosen.equals(Guide.fixedStart()))
            .isPresent();
    return List.of(
        choice(room, Guide.bootstrap().title(), Optional.of(Guide.bootstrap())),
        action("Key In a Call...", IAction.AS_RADIO_BUTTON, keyed, () -> chooseUnit(room)),
        choice(room, Guide.fixedStart().title(), Optional.of(Guide.fixedStart())),
        choice(room, "No Guide", Optional.empty()));
  }

  String guideTitle() {
    return guide.map(Guide::title).orElse("No guide");
  }

  boolean isOriginalSpeed() {
    return paced.map(target -> target.session().isOriginalSpeed()).orElse(originalSpeed);
  }

  void switchSpeed(Room room) {
    originalSpeed = !isOriginalSpeed();
    paced.ifPresent(target -> target.session().setOriginalSpeed(originalSpeed));
    room.changed();
  }

  void display(Room room) {
    Panel panel =
        room.machine().filter(MachineTarget::canTerminate).map(MachineTarget::panel).orElse(null);
    if (panel == null) {
      room.say(Panel.OFF);
      return;
    }
    FormDialog.<String>ask(
        room.shell(),
        "Display Location",
        body -> {
          Text address = Forms.text(body, "ADDRESS:", 2);
          address.setMessage("octal; or decimal, as 0d1340; or a tag");
          return address::getText;
        },
        written -> {
          try {
            String holds = panel.display(written);
            room.say(
                panel.snapshots().isRunning()
                    ? "The lamps follow the running machine. " + holds
                    : "");
            return CompletableFuture.completedFuture("");
          } catch (ExpressionException e) {
            return CompletableFuture.completedFuture(e.reason());
          }
        });
  }

  void save(Room room) {
    room.machine()
        .filter(machine -> machine.cold().isPresent())
        .ifPresentOrElse(
            machine ->
                new SaveDialogs(PlatformUI.getWorkbench().getActiveWorkbenchWindow(), machine)
                    .script(machine.cold().orElseThrow()),
            () ->
                room.say(
                    "A script can be saved only of a machine that was switched on cold, since a launch does more than an operator's buttons."));
  }

  private IAction choice(Room room, String title, Optional<Guide> chosen) {
    return action(
        title,
        IAction.AS_RADIO_BUTTON,
        guide.equals(chosen),
        () -> {
          guide = chosen;
          room.changed();
        });
  }

  private void chooseUnit(Room room) {
    List<UnitHeader> units =
        room.machine().map(machine -> Guide.units(machine.snapshots().now())).orElse(List.of());
    FormDialog.<UnitName>ask(
            room.shell(),
            "Key In a Call",
            body -> {
              Combo name =
                  combo(
                      body,
                      "Unit:",
                      SWT.DROP_DOWN,
                      units.stream().map(unit -> unit.name().toString()).distinct().toList());
              return () ->
                  Call.parse(name.getText().strip())
                      .orElseThrow(
                          () ->
                              new BadInputException(
                                  "Unit",
                                  "this must be PROGRAM or PROGRAM:SEGMENT, of up to six characters and two"))
                      .resolve(units);
            })
        .ifPresent(unit -> guide = Optional.of(Guide.call(unit)));
    room.changed();
  }

  private static void switchOn(Room room) {
    List<Model> models = List.of(Model.values());
    FormDialog.<Installation>ask(
            room.shell(),
            "Switch On a Cold Machine",
            body -> {
              Combo model =
                  combo(
                      body,
                      "Model:",
                      SWT.READ_ONLY,
                      models.stream().map(each -> String.valueOf(each.number())).toList());
              Combo memory =
                  combo(
                      body,
                      "Memory:",
                      SWT.DROP_DOWN,
                      List.of("32K", "4K", "8K", "16K", "64K", "128K", "256K"));
              return () ->
                  Installation.bare(
                      models.get(model.getSelectionIndex()),
                      Memory.parseSize(memory.getText().strip())
                          .orElseThrow(
                              () ->
                                  new BadInputException("Memory", "this must be " + Memory.SIZES)));
            })
        .ifPresent(ColdLauncher::switchOn);
  }

  private static Combo combo(Composite body, String label, int style, List<String> items) {
    Forms.label(body, label);
    var combo = new Combo(body, style);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    GridDataFactory.fillDefaults().grab(true, false).span(2, 1).applyTo(combo);
    return combo;
  }

  private static IAction action(String title, Runnable effect) {
    return action(title, IAction.AS_PUSH_BUTTON, false, effect);
  }

  private static IAction action(String title, int style, boolean checked, Runnable effect) {
    var action =
        new Action(title, style) {
          @Override
          public void run() {
            // A radio button also runs as it goes off.
            if (style != AS_RADIO_BUTTON || isChecked()) {
              effect.run();
            }
          }
        };
    if (checked) {
      action.setChecked(true);
    }
    return action;
  }
}
