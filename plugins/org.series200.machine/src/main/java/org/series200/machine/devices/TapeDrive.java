package org.series200.machine.devices;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.machine.memory.Clock;
import org.series200.media.Count;
import org.series200.media.tape.Reel;
import org.series200.media.tape.TapeRecord;

/** A tape drive, and the place on its reel. */
public final class TapeDrive implements Device {
  private final DeviceAddress address;
  private final String name;
  private final Activity motion;
  private final Faults faults = new Faults();
  private @Nullable Reel reel;

  /** How many records lie behind the heads. */
  private int position;

  /** Whether the tape last moved backwards, so that the heads are at the far end of a gap. */
  private boolean backwards;

  /** Where the tape stood when it was last rewound. */
  private int rewoundFrom;

  /** The highest position that reading has reached, and how many times. */
  private int furthest;

  private long timesFurthest;

  private boolean error;
  private boolean endOfTape;

  /** The position at which the end-of-tape marker has been found, if it has. */
  private int marker = Integer.MAX_VALUE;

  TapeDrive(Clock clock, DriveAddress drive) {
    address = DeviceAddress.of(drive);
    name = address.name();
    motion = new Activity(clock);
    motion.holdFor(name + " has no reel");
  }

  /** Mounts a reel, rewound, and readies the drive. */
  public void mount(Reel mounted) {
    reel = mounted;
    position = 0;
    backwards = false;
    rewoundFrom = 0;
    furthest = 0;
    timesFurthest = 0;
    error = false;
    endOfTape = false;
    marker = Integer.MAX_VALUE;
    motion.start();
    motion.release();
  }

  /**
   * Puts in the same tape with its PERMIT switch the other way. It stays where it is, and the drive
   * as ready as it was.
   */
  public void exchange(Reel same) {
    reel = same;
    position = Math.min(position, same.size());
  }

  /** The drive's own REWIND button, after which it is ready. There must be a reel. */
  public void rewindByHand() {
    rewind();
    error = false;
    motion.start();
    motion.release();
  }

  /** Takes the reel off. */
  public void dismount() {
    reel = null;
    position = 0;
    error = false;
    endOfTape = false;
    motion.start();
    motion.holdFor(name + " has no reel");
  }

  @Override
  public DeviceAddress address() {
    return address;
  }

  @Override
  public boolean isAwaited() {
    return motion.awaited();
  }

  @Override
  public Condition condition() {
    return reel == null ? Condition.NO_REEL : motion.condition(Condition.RELEASED);
  }

  @Override
  public String media() {
    if (reel == null) {
      return "";
    }
    return (position == 0
            ? "at the beginning of " + Count.of(reel.size(), "record")
            : "after record " + position + " of " + reel.size())
        + (reel.permitted() ? ", PERMIT" : ", PROTECT")
        + (error ? ", error" : "")
        + (endOfTape ? ", end of tape" : "");
  }

  @Override
  public void stop() {
    motion.stop(address);
  }

  @Override
  public void restart() {
    motion.start();
    if (reel != null && motion.held()) {
      motion.release();
    }
  }

  public Optional<Reel> reel() {
    return Optional.ofNullable(reel);
  }

  /** How many records lie before the next one to be read. */
  public int position() {
    return position;
  }

  /** The position before the last rewind: how far a program had got when it finished. */
  public int rewoundFrom() {
    return rewoundFrom;
  }

  /** The highest position that reading has reached since the reel was mounted. */
  public int furthest() {
    return furthest;
  }

  /** How many times reading has come to that position. */
  public long timesFurthest() {
    return timesFurthest;
  }

  /** Takes READ and WRITE errors, and END_OF_TAPE, which strikes on writing. */
  public Faults faults() {
    return faults;
  }

  public String name() {
    return name;
  }

  Activity motion() {
    return motion;
  }

  boolean error() {
    return error;
  }

  boolean endOfTape() {
    return endOfTape;
  }

  boolean atEndOfImage() {
    return reel == null || position == reel.size();
  }

  /**
   * Passes over the next record. Beyond the last there is nothing to read, and that is an error.
   */
  byte[] forward() {
    if (atEndOfImage()) {
      error = true;
      endOfTape = true;
      return new byte[0];
    }
    backwards = false;
    if (position + 1 >= furthest) {
      timesFurthest = position + 1 == furthest ? timesFurthest + 1 : 1;
      furthest = position + 1;
    }
    return passOver(position++);
  }

  /** Passes back over the record before the heads, and returns it as it was written. */
  byte[] backward() {
    error = false;
    endOfTape = false;
    backwards |= position > 0;
    return position == 0 ? new byte[0] : passOver(--position);
  }

  /** Spacing checks nothing; only a transfer can have a read error. */
  void checkRead(boolean transferring) {
    error = transferring ? faults.strikes(Faults.Kind.READ) || error : error && endOfTape;
  }

  void write(byte[] characters, boolean evenParity) {
    Reel mounted = Objects.requireNonNull(reel);
    Optional<String> obstacle = mounted.obstacle(position, characters.length);
    if (obstacle.isPresent()) {
      throw motion.refusal(name + " " + obstacle.get());
    }
    error = !mounted.permitted() || faults.strikes(Faults.Kind.WRITE);
    if (mounted.write(position, backwards, new TapeRecord(characters, error), evenParity)) {
      position++;
      backwards = false;
      marker = faults.strikes(Faults.Kind.END_OF_TAPE) ? Math.min(marker, position) : marker;
      endOfTape = position >= marker;
    }
  }

  void erase() {
    error = !Objects.requireNonNull(reel).permitted();
  }

  /** Rewinds, and returns the records that were passed. */
  List<TapeRecord> rewind() {
    List<TapeRecord> passed = IntStream.range(0, position).mapToObj(this::record).toList();
    rewoundFrom = position;
    position = 0;
    backwards = false;
    endOfTape = false;
    return passed;
  }

  void resetError() {
    error = false;
  }

  Runnable save() {
    Reel savedReel = reel;
    int savedPosition = position;
    int savedMarker = marker;
    int savedRewoundFrom = rewoundFrom;
    int savedFurthest = furthest;
    long savedTimes = timesFurthest;
    boolean savedBackwards = backwards;
    boolean savedError = error;
    boolean savedEnd = endOfTape;
    List<Runnable> parts =
        List.of(motion.save(), faults.save(), savedReel == null ? () -> {} : savedReel.save());
    return () -> {
      reel = savedReel;
      position = savedPosition;
      marker = savedMarker;
      rewoundFrom = savedRewoundFrom;
      furthest = savedFurthest;
      timesFurthest = savedTimes;
      backwards = savedBackwards;
      error = savedError;
      endOfTape = savedEnd;
      parts.forEach(Runnable::run);
    };
  }

  private byte[] passOver(int index) {
    TapeRecord record = record(index);
    error = record.damaged();
    return record.characters();
  }

  private TapeRecord record(int index) {
    return Objects.requireNonNull(reel).record(index);
  }
}
