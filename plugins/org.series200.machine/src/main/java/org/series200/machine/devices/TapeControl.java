package org.series200.machine.devices;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.machine.memory.Clock;

/** A magnetic tape control. The left digit of C3 is the operation and the right one the drive. */
public final class TapeControl extends PeripheralControl {
  /** The two kinds of drive. */
  public enum Width {
    /** Type 204B-3. */
    HALF_INCH(8, 44_500, 0.75 / 80),
    /** Type 204A-1. */
    THREE_QUARTER_INCH(4, 32_000, 0.67 / 60);

    private final int drives;
    private final int charactersPerSecond;
    private final double gapSeconds;

    Width(int drives, int charactersPerSecond, double gapSeconds) {
      this.drives = drives;
      this.charactersPerSecond = charactersPerSecond;
      this.gapSeconds = gapSeconds;
    }

    private double seconds(int characters) {
      return gapSeconds + (double) characters / charactersPerSecond;
    }
  }

  private static final int REWIND_SPEED = 3;

  private final Width width;
  private final List<TapeDrive> drives;

  TapeControl(Clock clock, int address, Width width) {
    super(clock);
    this.width = width;
    drives =
        IntStream.range(0, width.drives)
            .mapToObj(n -> new TapeDrive(clock, new DriveAddress(address, n)))
            .toList();
  }

  public Width width() {
    return width;
  }

  public List<TapeDrive> drives() {
    return drives;
  }

  @Override
  public void start(Transfer transfer) {
    TapeDrive drive = transfer.c3() == Transfer.NO_C3 ? null : drive(transfer.c3());
    if (drive == null) {
      throw transfer.meaningless("tape control");
    }
    drive.motion().await();
    int length = transfer.isInput() ? input(transfer, drive) : output(transfer, drive);
    occupy(transfer, width.seconds(length), drive, drive.motion(), width.seconds(length));
  }

  /** Returns the length of the record passed over. */
  private int input(Transfer transfer, TapeDrive drive) {
    int operation = transfer.c3() >> 3;
    boolean halfInch = width == Width.HALF_INCH;
    boolean spacing = operation == 0 || (halfInch && operation == 4);
    boolean reverse = halfInch && (operation == 2 || operation == 3);
    // Three-quarter-inch tape's read with a suppressed data channel is an ordinary read here.
    if (!spacing && !reverse && operation != 6 && operation != (halfInch ? 7 : 5)) {
      throw transfer.meaningless("tape control");
    }
    byte[] record = reverse || operation == 0 ? drive.backward() : drive.forward();
    drive.checkRead(!spacing);
    transfer.store(spacing ? new byte[0] : reverse ? reversed(record) : record);
    return record.length;
  }

  private int output(Transfer transfer, TapeDrive drive) {
    int operation = transfer.c3() >> 3;
    if (operation == 0) {
      drive.erase();
      transfer.moved(0);
      return 0;
    }
    if ((operation & (width == Width.HALF_INCH ? 2 : 3)) != 2) {
      throw transfer.meaningless("tape control");
    }
    byte[] record = transfer.take(Integer.MAX_VALUE);
    drive.write(record, width == Width.HALF_INCH && (operation & 1) != 0);
    return record.length;
  }

  @Override
  public @Nullable Activity neededFor(int c3) {
    TapeDrive drive = drive(c3);
    return drive != null && (c3 >> 3 == 0 || c3 >> 3 == 2) ? drive.motion() : null;
  }

  @Override
  boolean testOrCommand(boolean input, int c3) {
    TapeDrive drive = drive(c3);
    if (drive == null) {
      return false;
    }
    if (c3 >> 3 == 2) {
      rewind(drive, input);
    }
    return switch (c3 >> 3) {
      case 4 -> drive.error();
      case 6 -> input ? drive.position() == 0 : drive.endOfTape();
      default -> false;
    };
  }

  private void rewind(TapeDrive drive, boolean release) {
    double seconds =
        drive.rewind().stream().mapToDouble(record -> width.seconds(record.length())).sum();
    if (release) {
      drive.motion().holdFor(drive.name() + " was rewound and released; mount a reel");
    } else {
      setGoing(drive, drive.motion(), seconds / REWIND_SPEED);
    }
  }

  @Override
  byte[] bootstrap() {
    TapeDrive drive = drives.get(0);
    drive.motion().await();
    if (drive.atEndOfImage()) {
      throw drive.motion().refusal(drive.name() + " has no more records");
    }
    return drive.forward();
  }

  @Override
  List<Activity> activities() {
    return drives.stream().map(TapeDrive::motion).toList();
  }

  @Override
  void initialize() {
    super.initialize();
    drives.forEach(TapeDrive::resetError);
  }

  @Override
  Runnable saveDevices() {
    List<Runnable> parts = drives.stream().map(TapeDrive::save).toList();
    return () -> parts.forEach(Runnable::run);
  }

  private @Nullable TapeDrive drive(int c3) {
    return (c3 & 7) < drives.size() ? drives.get(c3 & 7) : null;
  }

  private static byte[] reversed(byte[] record) {
    byte[] reversed = new byte[record.length];
    for (int i = 0; i < record.length; i++) {
      reversed[i] = record[record.length - 1 - i];
    }
    return reversed;
  }
}
