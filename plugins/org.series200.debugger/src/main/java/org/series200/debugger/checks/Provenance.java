package org.series200.debugger.checks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.series200.machine.memory.Memory;
import org.series200.media.Punctuation;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;

/** How each location has come by what it holds. */
final class Provenance {
  /** Its data was put there. */
  static final int SET = 1;

  /** It is not set, though something was moved to it: that was not set either. */
  static final int COPY = 2;

  /** The program, a device or the operator has stored data in it since it was loaded. */
  static final int STORED = 4;

  /** Arithmetic may meet it whatever it is, as it may the sign of a number that has been moved. */
  static final int SIGN = 8;

  /** It was loaded with a word mark. */
  static final int MARKED = 16;

  /** It has been part of an instruction since it was loaded. */
  static final int RAN = 32;

  /** It has a part in a finding, so whatever else goes wrong with it is only a consequence. */
  static final int SPOILT = 64;

  /** The program has shown that the field which begins here is one with the field before. */
  static final int JOINED = 128;

  /** A memory of flags, which shares its unchanged pages between checkpoints. */
  private final Memory flags;

  private final byte[] cells;

  /** The instruction that last took away each word mark that had been loaded. */
  private Map<Integer, Site> takers = new HashMap<>();

  Provenance(int size) {
    flags = new Memory(size);
    cells = flags.cells();
  }

  /** Whether a location has any of some flags. One beyond memory has none. */
  boolean has(int location, int any) {
    return location >= 0 && location < cells.length && (cells[location] & any) != 0;
  }

  void add(int location, int more) {
    cells[location] |= (byte) more;
  }

  void add(Span span, int more) {
    span.locations().filter(at -> at < cells.length).forEach(at -> add(at, more));
  }

  void forget(int first, int last) {
    Arrays.fill(cells, first, last + 1, (byte) 0);
  }

  Optional<Site> takerOfMark(int location) {
    return Optional.ofNullable(takers.get(location));
  }

  /** A loader has stored a character, or only its marks. */
  void loaded(int location, int character, boolean data) {
    int kept = data ? SET : cells[location] & ~MARKED;
    cells[location] = (byte) (kept | (Punctuation.hasWordMark(character) ? MARKED : 0));
  }

  /** For a unit that has been put straight into memory. */
  void loaded(ProgramUnit unit, Memory memory) {
    for (Load load : unit.loads()) {
      for (int at = load.first(); at <= load.last(); at++) {
        loaded(at, memory.get(at), !(load instanceof Load.Mark));
      }
    }
  }

  void entered(int location) {
    store(location, SET);
  }

  /** Notes all that an instruction of the program has stored. */
  void note(Access access, Site by) {
    boolean data = access.storesData();
    boolean moves = access.movesData() && access.a.length() == access.b.length();
    int signs = access.makesSigns() ? SIGN : 0;
    for (int i = 0; i < access.stores(); i++) {
      int location = access.store(i);
      if (has(location, MARKED)
          && (access.changedBits(location) & access.was(location) & Punctuation.WORD_MARK) != 0) {
        takers.put(location, by);
      }
      if (moves && access.b.covers(location)) {
        int source = cells[location - access.b.from() + access.a.from()];
        // The units position of a number takes its sign along.
        boolean units = location == access.b.from() && access.b.step() < 0;
        store(
            location, (source & SET) == 0 ? COPY : (source & SIGN) | SET | (units ? SIGN : signs));
      } else if (data) {
        store(location, SET | signs);
      }
    }
  }

  Runnable save() {
    Runnable savedFlags = flags.save();
    Map<Integer, Site> savedTakers = Map.copyOf(takers);
    return () -> {
      savedFlags.run();
      takers = new HashMap<>(savedTakers);
    };
  }

  private void store(int location, int state) {
    cells[location] = (byte) ((cells[location] & ~(SET | COPY | SIGN)) | state | STORED);
  }
}
