package org.series200.ui.debug.views;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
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
 * The operator's control panel on one page, and the devices on another. Addresses and contents are
 * octal, as on the machine.
 */
public final class ControlPanelView extends MachineView {
  /** What the CONTROL buttons select; the first is main memory. */
  private static final List<String> CONTROLS = List.of("Memory", "SR", "AAR", "BAR");

  private static final List<Integer> REGISTERS =
      List.of(-1, Registers.SR, Registers.AAR, Registers.BAR);

  @Override
  Consumer<MachineTarget> create(Composite body) {
    var pages = new CTabFolder(body, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
    Label message = Forms.message(body, 1);
    message.setForeground(JFaceColors.getErrorText(body.getDisplay()));
    ((GridData) message.getLayoutData()).exclude = true;
    Consumer<String> say = text -> say(message, text);

    var scrolled = new ScrolledComposite(pages, SWT.V_SCROLL);
    Composite content = Forms.grid(scrolled, 1);
    var panel = new Panel(content, say);
    scrolled.setContent(content);
    scrolled.setExpandHorizontal(true);
    scrolled.setExpandVertical(true);
    scrolled.setShowFocusedControl(true);
    scrolled.addListener(
        SWT.Resize,
        event ->
            scrolled.setMinHeight(
                content.computeSize(scrolled.getClientArea().width, SWT.DEFAULT).y));
    page(pages, "Panel", scrolled);

    var list = new Composite(pages, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 3).extendedMargins(0, 0, 0, 3).applyTo(list);
    var devices = new DevicePanel(list, say);
    page(pages, "Devices", list);
    pages.setSelection(0);
    return target -> {
      panel.show(target);
      devices.show(target);
      if (target.isTerminated()) {
        say.accept("");
      }
    };
  }

  private static void page(CTabFolder pages, String title, Control content) {
    var page = new CTabItem(pages, SWT.NONE);
    page.setText(title);
    page.setControl(content);
  }

  /** May be called from any thread. With no text, the message takes no room. */
  private static void say(Label message, String text) {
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

  private static final class Panel {
    private final List<Control> whenStopped = new ArrayList<>();
    private final List<Control> whenLive = new ArrayList<>();
    private final List<Button> sense = new ArrayList<>();
    private final Map<AddressMode, Button> modes = new EnumMap<>(AddressMode.class);
    private final Button stop;
    private final Button originalSpeed;
    private final Combo control;
    private final Text address;
    private final Text contents;
    private final Label lights;
    private final Text keyboard;
    private final Consumer<String> messages;
    private @Nullable MachineTarget shown;

    Panel(Composite parent, Consumer<String> messages) {
      this.messages = messages;
      Composite buttons = Forms.row(parent);
      whenStopped.add(
          Forms.button(buttons, "INITIALIZE", () -> act(machine -> machine.panel().initialize())));
      whenStopped.add(Forms.button(buttons, "BOOTSTRAP", this::bootstrap));
      whenStopped.add(Forms.button(buttons, "RUN", () -> live().ifPresent(MachineTarget::resume)));
      stop = Forms.button(buttons, "STOP", () -> live().ifPresent(MachineTarget::suspend));
      whenStopped.add(
          Forms.button(buttons, "INSTRUCT", () -> live().ifPresent(MachineTarget::stepInto)));
      whenLive.add(Forms.button(buttons, "INTERRUPT", () -> live().ifPresent(Panel::interrupt)));

      Composite switches = Forms.row(parent);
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

      Composite entry = Forms.row(parent);
      control = new Combo(entry, SWT.READ_ONLY);
      control.setItems(CONTROLS.toArray(String[]::new));
      control.select(0);
      control.setLayoutData(new RowData(98, SWT.DEFAULT));
      Forms.name(control, "CONTROL");
      address = field(entry, "ADDRESS", "000000");
      contents = field(entry, "CONTENTS", "040");
      whenLive.addAll(sense);
      whenLive.addAll(List.of(control, address, contents));
      whenLive.add(Forms.button(entry, "DISPLAY", () -> display(0)));
      whenLive.add(Forms.button(entry, "+1", () -> display(1)));
      whenStopped.add(Forms.button(entry, "ENTER", this::enter));
      lights = Forms.message(parent, 1);
      keyboard = keyboard(parent);
      whenLive.add(keyboard);
      Stream.of(whenLive, whenStopped, List.of(stop))
          .flatMap(List::stream)
          .forEach(each -> Shades.enable(each, false));
      Shades.followTheme(parent, () -> Optional.ofNullable(shown).ifPresent(this::show));
    }

    private static Text keyboard(Composite parent) {
      Composite line = Forms.grid(parent, 2);
      GridLayoutFactory.fillDefaults().numColumns(2).applyTo(line);
      Text keys = Forms.text(line, "Typewriter:", 1);
      keys.addListener(
          SWT.DefaultSelection,
          event -> {
            live().ifPresent(target -> target.type(keys.getText()));
            keys.setText("");
          });
      return keys;
    }

    void show(MachineTarget target) {
      Snapshot now = target.snapshots().now();
      if (target != shown) {
        // The switch is the user's, and stays as it is from one launch to the next.
        target.session().setOriginalSpeed(originalSpeed.getSelection());
        shown = target;
      }
      whenStopped.forEach(button -> Shades.enable(button, target.isSuspended()));
      whenLive.forEach(each -> Shades.enable(each, !target.isTerminated()));
      Shades.enable(stop, target.canSuspend());
      keyboard.setMessage(
          now.devices().typeLight() && !target.isTerminated()
              ? "TYPE is lit: the program is waiting"
              : "type a line, then press Enter");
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

    private void say(String text) {
      messages.accept(text);
    }

    private static void interrupt(MachineTarget target) {
      target.session().supply(machine -> machine.panel().interrupt());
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
      Snapshot now = shown == null ? null : shown.snapshots().now();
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
          (shown == null ? Memory.MAX_SIZE : shown.snapshots().now().size()) - 1);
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

    private static Text field(Composite parent, String name, String initial) {
      Forms.label(parent, name);
      var text = new Text(parent, SWT.BORDER);
      text.setFont(JFaceResources.getTextFont());
      text.setText(initial);
      return text;
    }
  }
}
