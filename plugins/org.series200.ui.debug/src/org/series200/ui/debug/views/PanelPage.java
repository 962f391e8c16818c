package org.series200.ui.debug.views;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.series200.debugger.Snapshot;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.views.PanelControl;
import org.series200.debugger.views.PanelEntry;
import org.series200.debugger.views.PanelLights;
import org.series200.debugger.views.Snapshots;
import org.series200.machine.Machine;
import org.series200.machine.instructions.AddressMode;
import org.series200.ui.debug.model.MachineTarget;
import org.series200.ui.workbench.forms.Forms;

/** The control panel's buttons, switches and lights, and the typewriter's keyboard. */
final class PanelPage {
  private interface Use {
    void of(PanelEntry entry, Snapshot now) throws ExpressionException;
  }

  private final MachineView view;
  private final Consumer<String> say;
  private final Map<Control, PanelControl> controls = new HashMap<>();
  private final List<Button> sense = new ArrayList<>();
  private final Map<AddressMode, Button> modes = new EnumMap<>(AddressMode.class);
  private final Combo store;
  private final Text address;
  private final Text contents;
  private final Label lights;
  private final Text keyboard;

  /** Messages for the operator go to {@code say}, from any thread. */
  PanelPage(
      Composite parent,
      MachineView view,
      Consumer<String> say,
      boolean originalSpeed,
      Consumer<Boolean> setSpeed) {
    this.view = view;
    this.say = say;
    addButtons(Forms.row(parent));
    Composite switches = Forms.row(parent);
    addSwitches(switches);
    Button speed = Forms.button(switches, "Original speed", SWT.CHECK, setSpeed);
    speed.setSelection(originalSpeed);
    Shades.enable(speed, true);

    Composite entry = Forms.row(parent);
    store = new Combo(entry, SWT.READ_ONLY);
    store.setItems(
        Stream.of(PanelEntry.Store.values()).map(PanelEntry.Store::title).toArray(String[]::new));
    store.setLayoutData(new RowData(98, SWT.DEFAULT));
    Forms.name(store, "CONTROL");
    address = field(entry, "ADDRESS (octal)", "Octal; or decimal, as 0d1340; or a tag");
    contents = field(entry, "CONTENTS (octal)", "The first digit is the punctuation");
    set(PanelEntry.INITIAL);
    Composite keys = line(parent, 4);
    Stream.of(
            store,
            address,
            contents,
            Forms.button(keys, "DISPLAY", () -> use((typed, now) -> set(typed.display(now, 0)))),
            Forms.button(keys, "+1", () -> use((typed, now) -> set(typed.display(now, 1)))))
        .forEach(each -> controls.put(each, PanelControl.DISPLAY));
    button(keys, PanelControl.ENTER, () -> use((typed, now) -> view.act(typed.enter(now))));
    lights = Forms.message(keys, 1);

    keyboard = Forms.text(line(parent, 2), "Typewriter:", 1);
    keyboard.addListener(SWT.DefaultSelection, event -> type());
    controls.put(keyboard, PanelControl.TYPEWRITER);
    controls.keySet().forEach(each -> Shades.enable(each, false));
  }

  void show(Snapshots snapshots) {
    Snapshot now = snapshots.now();
    controls.forEach((widget, control) -> Shades.enable(widget, control.isEnabled(snapshots)));
    IntStream.range(0, sense.size()).forEach(i -> sense.get(i).setSelection(now.sense(i + 1)));
    modes.forEach((mode, button) -> button.setSelection(mode == now.mode()));
    PanelLights lit = PanelLights.of(snapshots);
    keyboard.setMessage(
        lit.type() ? "TYPE is lit: the program is waiting" : "type a line, then press Enter");
    Forms.show(lights, lit.registers() + "\n" + lit.elapsed());
  }

  private void addButtons(Composite row) {
    button(row, PanelControl.INITIALIZE, () -> act(machine -> machine.panel().initialize()));
    button(
        row,
        PanelControl.BOOTSTRAP,
        () -> use((typed, now) -> view.act(typed.bootstrap(now, say))));
    button(row, PanelControl.RUN, () -> view.machine().ifPresent(MachineTarget::resume));
    button(row, PanelControl.STOP, () -> view.machine().ifPresent(MachineTarget::suspend));
    button(row, PanelControl.INSTRUCT, () -> view.machine().ifPresent(MachineTarget::stepInto));
    button(
        row,
        PanelControl.INTERRUPT,
        () ->
            view.machine()
                .map(MachineTarget::session)
                .ifPresent(session -> session.supply(machine -> machine.panel().interrupt())));
  }

  private void addSwitches(Composite row) {
    Forms.label(row, "SENSE");
    for (int i = 1; i <= 4; i++) {
      int number = i;
      sense.add(
          Forms.button(
              row,
              Integer.toString(i),
              SWT.CHECK,
              on -> act(machine -> machine.registers().setSense(number, on))));
    }
    sense.forEach(each -> controls.put(each, PanelControl.SENSE));
    Forms.label(row, "  ADDRESS MODE");
    for (AddressMode mode : AddressMode.values()) {
      modes.put(
          mode,
          Forms.button(
              row,
              Integer.toString(mode.length()),
              SWT.RADIO,
              on -> {
                if (on) {
                  act(machine -> machine.registers().setMode(mode));
                }
              }));
    }
    modes.values().forEach(each -> controls.put(each, PanelControl.ADDRESS_MODE));
  }

  private void button(Composite row, PanelControl control, Runnable action) {
    controls.put(Forms.button(row, control.name(), action), control);
  }

  private void type() {
    view.machine().ifPresent(target -> target.type(keyboard.getText()));
    keyboard.setText("");
  }

  private void act(Consumer<Machine> edit) {
    say.accept("");
    view.act(edit);
  }

  /** Does something with CONTROL, ADDRESS and CONTENTS, or says what is wrong with them. */
  private void use(Use use) {
    var typed =
        new PanelEntry(
            PanelEntry.Store.values()[store.getSelectionIndex()],
            address.getText(),
            contents.getText());
    say.accept("");
    try {
      use.of(typed, view.snapshots().orElseThrow().now());
    } catch (ExpressionException e) {
      say.accept(e.reason());
    }
  }

  private void set(PanelEntry entry) {
    store.select(entry.control().ordinal());
    address.setText(entry.address());
    contents.setText(entry.contents());
  }

  private static Composite line(Composite parent, int columns) {
    Composite line = Forms.grid(parent, columns);
    GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(line);
    return line;
  }

  private static Text field(Composite parent, String name, String help) {
    Forms.label(parent, name);
    var text = new Text(parent, SWT.BORDER);
    text.setFont(JFaceResources.getTextFont());
    text.setToolTipText(help);
    return text;
  }
}
