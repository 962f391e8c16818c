package org.series200.ui.debug.views;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Snapshot;
import org.series200.machine.Machine;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.memory.Memory;
import org.series200.machine.processor.Registers;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.ui.debug.model.MachineTarget;
import org.series200.ui.workbench.forms.Forms;

/**
 * The operator's control panel, and the devices. Addresses and contents are octal, as on the
 * machine.
 */
public final class ControlPanelView extends MachineView {
  /** What the CONTROL buttons select; the first is main memory. */
  private static final List<String> CONTROLS = List.of("Memory", "SR", "AAR", "BAR");

  private static final List<Integer> REGISTERS =
      List.of(-1, Registers.SR, Registers.AAR, Registers.BAR);

  @Override
  Consumer<MachineTarget> create(Composite body) {
    var scrolled = new ScrolledComposite(body, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(scrolled);
    Composite content = Forms.grid(scrolled, 1);
    var panel = new Panel(content);
    var devices = new DevicePanel(content, panel::say);
    scrolled.setContent(content);
    scrolled.setExpandHorizontal(true);
    scrolled.setExpandVertical(true);
    scrolled.addListener(
        SWT.Resize,
        event ->
            scrolled.setMinHeight(
                content.computeSize(scrolled.getClientArea().width, SWT.DEFAULT).y));
    return target -> {
      panel.show(target);
      devices.show(target);
    };
  }

  private static final class Panel {
    private final List<Control> whenStopped = new ArrayList<>();
    private final List<Button> sense = new ArrayList<>();
    private final Map<AddressMode, Button> modes = new EnumMap<>(AddressMode.class);
    private final Button stop;
    private final Button originalSpeed;
    private final Combo control;
    private final Text address;
    private final Text contents;
    private final Label lights;
    private final Label message;
    private @Nullable MachineTarget shown;

    Panel(Composite parent) {
      Composite buttons = row(parent);
      whenStopped.add(
          Forms.button(buttons, "INITIALIZE", () -> act(machine -> machine.panel().initialize())));
      whenStopped.add(Forms.button(buttons, "BOOTSTRAP", this::bootstrap));
      whenStopped.add(Forms.button(buttons, "RUN", () -> live().ifPresent(MachineTarget::resume)));
      stop = Forms.button(buttons, "STOP", () -> live().ifPresent(MachineTarget::suspend));
      whenStopped.add(
          Forms.button(buttons, "INSTRUCT", () -> live().ifPresent(MachineTarget::stepInto)));
      Forms.button(
          buttons,
          "INTERRUPT",
          () ->
              live()
                  .ifPresent(
                      target -> target.session().supply(machine -> machine.panel().interrupt())));

      Composite switches = row(parent);
      Forms.label(switches, "SENSE");
      for (int i = 1; i <= 4; i++) {
        int number = i;
        sense.add(
            Forms.button(
                switches,
                Integer.toString(i),
                SWT.CHECK,
                on -> act(machine -> machine.registers().setSense(number, on))));
      }
      Forms.label(switches, "  ADDRESS MODE");
      for (AddressMode mode : AddressMode.values()) {
        modes.put(
            mode,
            Forms.button(
                switches, Integer.toString(mode.length()), SWT.RADIO, on -> setMode(mode, on)));
      }
      whenStopped.addAll(modes.values());
      originalSpeed =
          Forms.button(
              switches,
              "Original speed",
              SWT.CHECK,
              on -> live().ifPresent(target -> target.session().setOriginalSpeed(on)));

      Composite entry = row(parent);
      control = new Combo(entry, SWT.READ_ONLY);
      control.setItems(CONTROLS.toArray(String[]::new));
      control.select(0);
      control.setLayoutData(new RowData(100, SWT.DEFAULT));
      address = field(entry, "ADDRESS", "000000");
      contents = field(entry, "CONTENTS", "040");
      Forms.button(entry, "DISPLAY", () -> display(0));
      Forms.button(entry, "+1", () -> display(1));
      whenStopped.add(Forms.button(entry, "ENTER", this::enter));
      lights = Forms.message(parent, 1);
      message = Forms.message(parent, 1);
      message.setForeground(JFaceColors.getErrorText(parent.getDisplay()));
      ((GridData) message.getLayoutData()).exclude = true;
    }

    void show(MachineTarget target) {
      Snapshot now = target.pictures().now();
      if (target != shown) {
        // The switch is the user's, and stays as it is from one launch to the next.
        target.session().setOriginalSpeed(originalSpeed.getSelection());
        shown = target;
      }
      whenStopped.forEach(button -> button.setEnabled(target.isSuspended()));
      stop.setEnabled(target.canSuspend());
      IntStream.range(0, sense.size()).forEach(i -> sense.get(i).setSelection(now.sense(i + 1)));
      modes.forEach((mode, button) -> button.setSelection(mode == now.mode()));
      Forms.show(
          lights,
          String.format(
              Locale.ROOT,
              "SR %s   A %s   B %s   %,d instructions in %.3f s",
              Octal.address(now.register(Registers.SR)),
              Octal.address(now.register(Registers.AAR)),
              Octal.address(now.register(Registers.BAR)),
              now.instructions(),
              now.nanoseconds() / 1e9));
    }

    /** May be called from any thread. */
    void say(String text) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(
              () -> {
                if (!message.isDisposed()) {
                  ((GridData) message.getLayoutData()).exclude = text.isEmpty();
                  message.setVisible(!text.isEmpty());
                  Forms.show(message, text);
                }
              });
    }

    private void setMode(AddressMode mode, boolean on) {
      if (on) {
        act(machine -> machine.registers().setMode(mode));
      }
    }

    /** CONTENTS names the control, and ADDRESS where to load. */
    private void bootstrap() {
      int from = octal(contents, "CONTENTS", 0377);
      int to = location();
      if (from >= 0 && to >= 0) {
        act(
            machine ->
                machine
                    .panel()
                    .bootstrap(from & Characters.DATA, to)
                    .ifPresent(failure -> say(failure.explanation())));
      }
    }

    private void display(int step) {
      Snapshot now = shown == null ? null : shown.pictures().now();
      int register = REGISTERS.get(control.getSelectionIndex());
      int location = now == null ? -1 : register >= 0 ? now.register(register) : location();
      if (now != null && location >= 0) {
        int next = register >= 0 ? location : (location + step) % now.size();
        address.setText(Octal.address(next));
        contents.setText(next < now.size() ? Octal.digits(now.character(next), 3) : "");
        say("");
      }
    }

    /** All eight bits are entered, so this can destroy punctuation, as it could on the machine. */
    private void enter() {
      int register = REGISTERS.get(control.getSelectionIndex());
      int location = location();
      int character = register >= 0 ? 0 : octal(contents, "CONTENTS", 0377);
      if (location >= 0 && character >= 0) {
        act(
            register >= 0
                ? machine -> machine.registers().set(register, location)
                : machine -> machine.memory().set(location, character));
      }
    }

    private int location() {
      return octal(
          address,
          "ADDRESS",
          (shown == null ? Memory.MAX_SIZE : shown.pictures().now().size()) - 1);
    }

    /** The value, or -1 after saying what is wrong. */
    private int octal(Text field, String name, int most) {
      String digits = field.getText().strip();
      if (digits.matches("[0-7]{1,7}") && Integer.parseInt(digits, 8) <= most) {
        return Integer.parseInt(digits, 8);
      }
      say(name + " must be octal, up to " + Integer.toOctalString(most) + ".");
      return -1;
    }

    private void act(Consumer<Machine> action) {
      say("");
      live().ifPresent(target -> target.session().act(action));
    }

    private static Composite row(Composite parent) {
      var row = new Composite(parent, SWT.NONE);
      RowLayoutFactory.fillDefaults().center(true).wrap(true).applyTo(row);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
      return row;
    }

    private static Text field(Composite parent, String name, String initial) {
      Forms.label(parent, name);
      var text = new Text(parent, SWT.BORDER);
      text.setFont(JFaceResources.getTextFont());
      text.setText(initial);
      return text;
    }
  }
}
