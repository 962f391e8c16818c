package org.series200.debugger.panel;

import java.util.ArrayDeque;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.series200.debugger.Debugger;
import org.series200.debugger.Pause;
import org.series200.debugger.Snapshot;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.script.Buttons;
import org.series200.debugger.script.ColdMachine;
import org.series200.debugger.views.Snapshots;
import org.series200.machine.ControlPanel;
import org.series200.machine.Machine;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.Addresses;
import org.series200.media.Characters;
import org.series200.media.Octal;

/**
 * One machine's control panel. At each stop, ADDRESS shows the sequence register and CONTENTS the
 * op code there, until the operator keys in something else. The machine answers later, so a press
 * waits for the one before it to take effect. It is for use on one thread.
 */
public final class Panel {
  /** Why a press does nothing when there is no machine, or it has ended. */
  public static final String OFF = "The machine is off. AC ON switches on a cold one.";

  private final Wiring wiring;
  private final Buttons buttons;
  private final Map<Band, Integer> bands = new EnumMap<>(Band.class);
  private final Queue<Runnable> waiting = new ArrayDeque<>();
  private boolean busy;
  private boolean powered;
  private Snapshots shown;

  /** The counts of instructions at which these were last pressed. */
  private long initializedAt = -1;

  private long bootstrappedAt = -1;

  /** A cold machine's DC is off, and any other's on. */
  public Panel(Wiring wiring, Optional<ColdMachine> cold) {
    this.wiring = wiring;
    buttons = cold.map(Buttons.class::cast).orElse(Buttons.PLAIN);
    powered = cold.isEmpty();
    shown = wiring.snapshots();
    display(now().register(Registers.SR));
  }

  /** Takes in the machine's latest picture. */
  @SuppressWarnings("ReferenceEquality") // Two stops may be alike in everything.
  public void update() {
    Snapshots before = shown;
    shown = wiring.snapshots();
    powered |= now().instructions() != before.now().instructions();
    if (now().instructions() < Math.max(initializedAt, bootstrappedAt)) {
      // Going back has undone them.
      initializedAt = -1;
      bootstrappedAt = -1;
    }
    if (now().pause() != before.now().pause() || shown.isRunning() != before.isRunning()) {
      display(now().register(Registers.SR));
    }
  }

  public Snapshots snapshots() {
    return shown;
  }

  /** Whether its lamps can be lit, which takes both AC and DC. */
  public boolean isPowered() {
    return powered && !shown.hasEnded();
  }

  public int value(Band band) {
    return bands.getOrDefault(band, 0);
  }

  /** Whether a lamp is on when it is steady. */
  public boolean isLit(PanelKey key) {
    if (key instanceof Band.Bit bit) {
      return isPowered() && (value(bit.band()) & bit.value()) != 0;
    }
    var button = (PanelButton) key;
    return button == PanelButton.AC_ON
        ? !shown.hasEnded()
        : isPowered()
            && switch (button) {
              case DC_ON -> true;
              case RUN -> shown.isRunning();
              case STOP -> shown.isPaused();
              case SENSE_1, SENSE_2, SENSE_3, SENSE_4 -> now().sense(button.number());
              case MODE_2, MODE_3, MODE_4 -> now().mode().length() == button.number();
              case INTERRUPT -> now().isInterrupted();
              default -> false;
            };
  }

  /**
   * {@code say} hears why it is refused, or else an empty text, and may be called on any thread.
   */
  public void press(PanelKey key, Consumer<String> say) {
    inTurn(
        key instanceof PanelButton button ? button : PanelButton.DISPLAY,
        say,
        () -> {
          if (key instanceof Band.Bit bit) {
            set(bit.band(), value(bit.band()) ^ bit.value());
          } else {
            work((PanelButton) key, say);
          }
        });
  }

  /** Moves an octal digit into a band from the right, as on a calculator. */
  public void shiftIn(Band band, int digit, boolean first, Consumer<String> say) {
    inTurn(PanelButton.DISPLAY, say, () -> set(band, (first ? 0 : value(band) << 3) | digit));
  }

  /**
   * Displays a location that is written in octal, in decimal after {@code 0d}, or as a tag. Returns
   * what it holds in words, since the lamps of a running machine cannot show it.
   */
  public String display(String written) throws ExpressionException {
    update();
    // An expression's numbers are decimal, so one that began with a number would be misread.
    int location =
        written.strip().matches("\\p{Alpha}.*")
            ? now().fields().address(written)
            : Addresses.parse(written, Addresses.OCTAL)
                .filter(address -> address < now().size())
                .orElseThrow(
                    () ->
                        new ExpressionException(
                            "ADDRESS must be octal, up to %o; or decimal, up to 0d%s; or a tag."
                                .formatted(now().size() - 1, now().size() - 1)));
    display(location);
    return "Location %s holds %s."
        .formatted(Addresses.both(location), Octal.digits(value(Band.CONTENTS), 3));
  }

  /** Whether INITIALIZE has been pressed, and no instruction executed since. */
  boolean isInitialized() {
    return initializedAt == now().instructions();
  }

  /** The same for BOOTSTRAP, if it has come after any INITIALIZE and has read something. */
  boolean isBootstrapped() {
    return bootstrappedAt == now().instructions();
  }

  /** {@code like} is a button that is refused whenever the action is. */
  private void inTurn(PanelButton like, Consumer<String> say, Runnable action) {
    waiting.add(
        () -> {
          String refusal = refusal(like);
          say.accept(refusal);
          if (refusal.isEmpty()) {
            action.run();
          }
        });
    proceed();
  }

  private void proceed() {
    update();
    // A machine that has ended answers no more.
    while ((!busy || shown.hasEnded()) && !waiting.isEmpty()) {
      waiting.remove().run();
    }
  }

  /** Holds back further presses until the machine has done what it was asked. */
  private void then(Runnable sequel) {
    busy = true;
    wiring.afterwards(
        () -> {
          busy = false;
          update();
          sequel.run();
          proceed();
        });
  }

  private void act(Consumer<Machine> action, Runnable sequel) {
    wiring.act(action);
    then(sequel);
  }

  private String refusal(PanelButton button) {
    if (shown.hasEnded()) {
      return OFF;
    }
    if (!powered && !button.isPower()) {
      return "The panel has no power. Press DC ON.";
    }
    if (shown.isRunning() && !button.actsWhileRunning()) {
      return "While the machine runs, only STOP, SENSE and INTERRUPT act.";
    }
    boolean inMemory = button == PanelButton.ENTER || button == PanelButton.BOOTSTRAP;
    if (inMemory && value(Band.ADDRESS) >= now().size()) {
      return beyondMemory();
    }
    boolean ofRegister =
        button == PanelButton.DISPLAY_REGISTER || button == PanelButton.ENTER_REGISTER;
    return ofRegister && value(Band.CONTROL) == 0
        ? "CONTROL names no register. Set it to 77 for the sequence register, 74 for A or 70 for B."
        : "";
  }

  private String beyondMemory() {
    return "ADDRESS is beyond memory, which ends at octal %o.".formatted(now().size() - 1);
  }

  private void work(PanelButton button, Consumer<String> say) {
    int address = value(Band.ADDRESS);
    int contents = value(Band.CONTENTS);
    int register = ControlPanel.register(value(Band.CONTROL));
    switch (button) {
      case CLEAR_CONTENTS -> set(Band.CONTENTS, 0);
      case CLEAR_ADDRESS -> set(Band.ADDRESS, 0);
      case CENTRAL_CLEAR -> clear();
      case DISPLAY -> {
        display(address);
        if (address >= now().size()) {
          say.accept(beyondMemory());
        }
      }
      case ENTER -> act(machine -> machine.memory().set(address, contents), () -> {});
      case DISPLAY_REGISTER -> display(now().register(register));
      case DISPLAY_NEXT -> step(register, 1);
      case DISPLAY_PREVIOUS -> step(register, -1);
      case ENTER_REGISTER -> act(machine -> machine.registers().set(register, address), () -> {});
      case SENSE_1, SENSE_2, SENSE_3, SENSE_4 ->
          act(
              machine ->
                  machine
                      .registers()
                      .setSense(button.number(), !machine.registers().sense(button.number())),
              () -> {});
      case MODE_2, MODE_3, MODE_4 ->
          act(
              machine ->
                  machine.registers().setMode(AddressMode.ofLength(button.number()).orElseThrow()),
              () -> {});
      case AC_ON -> {}
      case AC_OFF -> wiring.switchOff();
      // A machine that has only just been switched on may not have come to a stand yet.
      case DC_ON -> then(() -> powered = true);
      case DC_OFF -> stop(() -> powered = false);
      case STOP -> stop(() -> {});
      case INITIALIZE -> act(buttons::initialize, this::initialized);
      case BOOTSTRAP -> bootstrap(contents & Characters.DATA, address, say);
      case INSTRUCT -> instruct(now().instructions());
      case RUN -> {
        wiring.go(Debugger.Step.RESUME);
        then(() -> {});
      }
      case INTERRUPT -> {
        wiring.supply(buttons::interrupt);
        then(() -> {});
      }
    }
  }

  private void stop(Runnable sequel) {
    wiring.stop();
    then(sequel);
  }

  private void initialized() {
    clear();
    initializedAt = now().instructions();
    bootstrappedAt = -1;
  }

  private void bootstrap(int control, int address, Consumer<String> say) {
    var failure = new AtomicReference<Optional<Stop>>(Optional.empty());
    act(
        machine -> failure.set(buttons.bootstrap(machine, control, address)),
        () ->
            Objects.requireNonNull(failure.get())
                .ifPresentOrElse(
                    stop ->
                        say.accept(
                            "Nothing was bootstrapped: "
                                + (stop instanceof Stop.Fault fault
                                    ? "at " + Addresses.both(address) + ", " + fault.cause()
                                    : stop instanceof Stop.NotReady wait
                                        ? wait.cause()
                                        : stop.explanation())
                                + "."),
                    () -> bootstrappedAt = now().instructions()));
  }

  /** A step into a macro call executes nothing, so it may take several. */
  private void instruct(long from) {
    wiring.go(Debugger.Step.INTO);
    then(
        () -> {
          if (shown.isPaused()
              && now().instructions() == from
              && now().pause().kind() == Pause.Kind.STEP) {
            instruct(from);
          }
        });
  }

  private void step(int register, int by) {
    int next =
        Math.floorMod(
            (register == 0 ? value(Band.ADDRESS) : now().register(register)) + by, now().size());
    if (register == 0) {
      display(next);
    } else {
      act(machine -> machine.registers().set(register, next), () -> display(next));
    }
  }

  private void display(int location) {
    set(Band.ADDRESS, location);
    set(Band.CONTENTS, location < now().size() ? now().character(location) : 0);
  }

  private void clear() {
    set(Band.ADDRESS, 0);
    set(Band.CONTENTS, 0);
  }

  private void set(Band band, int value) {
    bands.put(band, value & ((1 << band.width(now().size())) - 1));
  }

  private Snapshot now() {
    return shown.now();
  }
}
