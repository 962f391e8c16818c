package org.series200.machine.devices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.machine.memory.Clock;
import org.series200.machine.stops.MachineFault;

/** The read/write channels, and the controls at their usual addresses. */
public final class Peripherals {
  /** The bit of a control's address that selects input. */
  public static final int INPUT = 040;

  public static final int TAPE = 000;
  public static final int CARD_PUNCH = 001;
  public static final int CARD_READER = INPUT | 001;
  public static final int PRINTER = 002;
  public static final int TYPEWRITER = 007;

  private final Clock clock;
  private final @Nullable PeripheralControl[] byAddress = new PeripheralControl[64];
  private final List<PeripheralControl> controls = new ArrayList<>();

  /** Indexed by the number of the channel's current-location counter. */
  private final List<Activity> channels;

  /** Every channel and device. */
  private final List<Activity> activities = new ArrayList<>();

  private final CardReader reader;
  private final CardPunch punch;
  private final Printer printer;
  private final Typewriter typewriter;
  private Device.Onlooker onlooker = Device.Onlooker.NONE;
  private boolean keepsPaper;

  public Peripherals(Clock clock) {
    this.clock = clock;
    channels = Stream.generate(() -> new Activity(clock)).limit(030).toList();
    activities.addAll(channels);
    reader = new CardReader(clock, CARD_READER);
    punch = new CardPunch(clock, CARD_PUNCH);
    printer = new Printer(clock, PRINTER);
    typewriter = new Typewriter(clock);
    install(reader, CARD_READER);
    install(punch, CARD_PUNCH);
    install(printer, PRINTER);
    install(typewriter, TYPEWRITER, INPUT | TYPEWRITER);
    install(new TapeControl(clock, TAPE, TapeControl.Width.HALF_INCH), TAPE, INPUT | TAPE);
  }

  /** Has this hear of every device, in place of any earlier one. */
  public void attach(Device.Onlooker next) {
    onlooker = next;
  }

  /** Has every printer keep its paper, for someone to look at. To be called before any prints. */
  public void keepPaper() {
    keepsPaper = true;
    controls.forEach(this::equip);
  }

  public CardReader reader() {
    return reader;
  }

  public CardPunch punch() {
    return punch;
  }

  public Printer printer() {
    return printer;
  }

  /** The reader at an address. If the address is free, one is installed. */
  public CardReader reader(int address) {
    return installed(address, CardReader.class, CardReader::new);
  }

  public CardPunch punch(int address) {
    return installed(address, CardPunch.class, CardPunch::new);
  }

  public Printer printer(int address) {
    return installed(address, Printer.class, Printer::new);
  }

  public Typewriter typewriter() {
    return typewriter;
  }

  /** A drive of the first, half-inch, tape control. */
  public TapeDrive tape(int drive) {
    return tapeControl(TAPE, TapeControl.Width.HALF_INCH).orElseThrow().drives().get(drive);
  }

  /**
   * The tape control at an input or output address. If the address is free, one of the given width
   * is installed; if another kind of control has it, the result is empty.
   */
  public Optional<TapeControl> tapeControl(int address, TapeControl.Width width) {
    int output = address & ~INPUT;
    if (byAddress[output] == null && byAddress[INPUT | output] == null) {
      install(new TapeControl(clock, output, width), output, INPUT | output);
    }
    return byAddress[output] instanceof TapeControl tape ? Optional.of(tape) : Optional.empty();
  }

  /** Every drive of every tape control. */
  public List<TapeDrive> tapeDrives() {
    return controls.stream()
        .flatMap(
            control ->
                control instanceof TapeControl tape ? tape.drives().stream() : Stream.empty())
        .toList();
  }

  /** Every device, by kind and then by address. */
  public List<Device> devices() {
    return Stream.<Device>concat(
            controls.stream().filter(Device.class::isInstance).map(Device.class::cast),
            tapeDrives().stream())
        .sorted(
            Comparator.comparing((Device device) -> device.address().kind())
                .thenComparingInt(device -> device.address().control()))
        .toList();
  }

  public Optional<Device> device(DeviceAddress address) {
    return devices().stream().filter(device -> device.address().equals(address)).findFirst();
  }

  public @Nullable PeripheralControl control(int address) {
    return byAddress[address];
  }

  public Activity channel(int counter) {
    return channels.get(counter);
  }

  /** Whether a control's interrupt is on. Sets the clock to ring for those still to come. */
  public boolean interrupting() {
    boolean on = false;
    for (PeripheralControl control : controls) {
      if (control.interruptOn()) {
        on = true;
      } else {
        clock.ringAt(control.interruptAt());
      }
    }
    return on;
  }

  /** When the next channel or device will finish by itself. */
  public long nextEvent() {
    long next = Clock.NEVER;
    for (Activity activity : activities) {
      next = activity.busy() ? Math.min(next, activity.until()) : next;
    }
    return next;
  }

  /** A channel whose transfer is waiting for cards or typing, if there is one. */
  public @Nullable Activity awaitingOperator() {
    for (Activity channel : channels) {
      if (channel.notReady()) {
        return channel;
      }
    }
    return null;
  }

  /** Lets whatever is in motion come to rest, as it does while the processor is halted. */
  public void finishTransfers() {
    for (Activity activity : activities) {
      if (!activity.notReady()) {
        activity.await();
      }
    }
  }

  public byte[] bootstrap(int address) {
    PeripheralControl control = byAddress[address];
    if (control == null || (address & INPUT) == 0) {
      throw new MachineFault(
          MachineFault.Kind.PERIPHERAL, "no input control has address %02o".formatted(address));
    }
    return control.bootstrap();
  }

  /** Forgets every read that has not begun for want of cards or typing, and frees its channel. */
  public void withdrawWaitingReads() {
    controls.forEach(PeripheralControl::withdrawWaitingRead);
  }

  public void initialize() {
    finishTransfers();
    channels.forEach(Activity::release);
    controls.forEach(PeripheralControl::initialize);
  }

  /** Putting the state back also takes out the controls that have been installed since. */
  public Runnable save() {
    List<Runnable> parts =
        Stream.concat(
                channels.stream().map(Activity::save),
                controls.stream().map(PeripheralControl::save))
            .toList();
    List<PeripheralControl> savedControls = List.copyOf(controls);
    List<Activity> savedActivities = List.copyOf(activities);
    @Nullable PeripheralControl[] savedAddresses = byAddress.clone();
    return () -> {
      controls.clear();
      controls.addAll(savedControls);
      activities.clear();
      activities.addAll(savedActivities);
      System.arraycopy(savedAddresses, 0, byAddress, 0, byAddress.length);
      parts.forEach(Runnable::run);
    };
  }

  private <T extends PeripheralControl> T installed(
      int address, Class<T> type, BiFunction<Clock, Integer, T> maker) {
    if (byAddress[address] == null) {
      install(maker.apply(clock, address), address);
    }
    return type.cast(Objects.requireNonNull(byAddress[address]));
  }

  private void install(PeripheralControl control, int... addresses) {
    controls.add(control);
    equip(control);
    control.onlooker = (device, from, until) -> onlooker.started(device, from, until);
    activities.addAll(control.activities());
    for (int address : addresses) {
      byAddress[address] = control;
    }
  }

  private void equip(PeripheralControl control) {
    if (keepsPaper && control instanceof Printer installed) {
      installed.keepPaper();
    }
  }
}
