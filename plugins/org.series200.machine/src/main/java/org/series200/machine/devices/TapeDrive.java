package org.series200.machine.devices;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.machine.memory.Clock;
import org.series200.machine.stops.MachineFault;
import org.series200.media.tape.Reel;
import org.series200.media.tape.TapeRecord;

/** A tape drive, and the place on its reel. */
public final class TapeDrive {
  private final String name;
  private final Activity motion;
  private final Faults faults = new Faults();
  private @Nullable Reel reel;

  /** How many records lie behind the heads. */
  private int position;

  private boolean error;
  private boolean endOfTape;

  /** The position at which the end-of-tape marker has been found, if it has. */
  private int marker = Integer.MAX_VALUE;

  TapeDrive(Clock clock, String name) {
    this.name = name;
    motion = new Activity(clock);
    motion.holdFor(name + " has no reel");
  }

  /** Mounts a reel, rewound, and readies the drive. */
  public void mount(Reel mounted) {
    reel = mounted;
    position = 0;
    error = false;
    endOfTape = false;
    marker = Integer.MAX_VALUE;
    motion.release();
  }

  public Optional<Reel> reel() {
    return Optional.ofNullable(reel);
  }

  /** How many records lie before the next one to be read. */
  public int position() {
    return position;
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
    return position == records().size();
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
    return passOver(records().get(position++));
  }

  /** Passes back over the record before the heads, and returns it as it was written. */
  byte[] backward() {
    error = false;
    endOfTape = false;
    return position == 0 ? new byte[0] : passOver(records().get(--position));
  }

  /** Spacing checks nothing; only a transfer can have a read error. */
  void checkRead(boolean transferring) {
    error = transferring ? faults.strikes(Faults.Kind.READ) || error : error && endOfTape;
  }

  void write(byte[] characters) {
    Reel mounted = Objects.requireNonNull(reel);
    if (mounted.permitted() && mounted.isFullAt(position)) {
      throw new MachineFault(
          MachineFault.Kind.NOT_READY,
          name + " has run off the end of the reel, after " + position + " records");
    }
    error = !mounted.permitted();
    if (!error) {
      error = faults.strikes(Faults.Kind.WRITE);
      mounted.write(position++, new TapeRecord(characters, error));
      marker = faults.strikes(Faults.Kind.END_OF_TAPE) ? Math.min(marker, position) : marker;
      endOfTape = position >= marker;
    }
  }

  void erase() {
    error = !Objects.requireNonNull(reel).permitted();
  }

  /** Rewinds, and returns the records that were passed. */
  List<TapeRecord> rewind() {
    List<TapeRecord> passed = records().subList(0, position);
    position = 0;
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
    boolean savedError = error;
    boolean savedEnd = endOfTape;
    List<Runnable> parts =
        List.of(motion.save(), faults.save(), savedReel == null ? () -> {} : savedReel.save());
    return () -> {
      reel = savedReel;
      position = savedPosition;
      marker = savedMarker;
      error = savedError;
      endOfTape = savedEnd;
      parts.forEach(Runnable::run);
    };
  }

  private byte[] passOver(TapeRecord record) {
    error = record.damaged();
    return record.characters();
  }

  private List<TapeRecord> records() {
    return reel == null ? List.of() : reel.records();
  }
}
