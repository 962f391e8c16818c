package org.series200.debugger.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Subroutine;
import org.series200.machine.Machine;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.media.Characters;
import org.series200.media.Punctuation;

/**
 * Follows the calls of subroutines, from the branches that are taken. It keeps no stack, since
 * calls need not nest: a subroutine may leave by another way, and coroutines take turns.
 */
final class Calls {
  /** How far beyond its return address a subroutine may come back, having taken parameters. */
  private static final int PARAMETERS = 64;

  private static final int MAX_LENGTH = 4096;
  private static final int SCR = Punctuation.WORD_MARK | OpCode.SCR.code();
  private static final int SCR_BITS = Punctuation.WORD_MARK | Characters.DATA;

  /** What is known of one subroutine. Places in it are counted from its entry. */
  static final class Tally {
    final int site;
    long calls;
    long returns;

    /** From entry to return, over the calls that have returned. */
    long cycles;

    /** The branch in which it stores its return address; 0 if there is none. */
    int exit;

    /** The furthest of the branches by which it returns, or goes to its exit. */
    int last;

    /** Where the next subroutine begins. No branch from there on is one of its own. */
    private final int room;

    // The latest call.
    private int entry;
    private int returnAddress;
    private long calledAt;

    private Tally(int site, int room) {
      this.room = room;
      this.site = site;
    }

    private Tally copy() {
      var copy = new Tally(site, room);
      copy.calls = calls;
      copy.returns = returns;
      copy.cycles = cycles;
      copy.exit = exit;
      copy.last = last;
      copy.entry = entry;
      copy.returnAddress = returnAddress;
      copy.calledAt = calledAt;
      return copy;
    }
  }

  private final Sites sites;
  private final byte[] memory;
  private final Registers registers;

  /** By the number of the entry's site. */
  private final Map<Integer, Tally> tallies = new HashMap<>();

  /** Those whose latest call has not returned, the oldest first. */
  private final List<Tally> open = new ArrayList<>();

  Calls(Machine machine, Sites sites) {
    this.sites = sites;
    memory = machine.memory().cells();
    registers = machine.registers();
  }

  List<Tally> tallies() {
    return List.copyOf(tallies.values());
  }

  /** {@code now} is the clock after the branch. */
  void branched(int location, int following, int target, long now) {
    Subroutine called = subroutineAt(target);
    for (int i = open.size() - 1; i >= 0; i--) {
      Tally call = open.get(i);
      if (returns(call, location - call.entry, target, called != null)) {
        call.returns++;
        call.cycles += now - call.calledAt;
        open.remove(i);
        break;
      }
    }
    if (called != null) {
      enter(called, following, now);
    }
  }

  /** A subroutine that has been overlaid will not return. */
  void dropOverlaid() {
    open.removeIf(call -> sites.at(call.entry) != call.site);
  }

  Runnable save() {
    List<Tally> saved = tallies.values().stream().map(Tally::copy).toList();
    List<Integer> savedOpen = open.stream().map(call -> call.site).toList();
    return () -> {
      tallies.clear();
      saved.forEach(tally -> tallies.put(tally.site, tally.copy()));
      open.clear();
      savedOpen.forEach(site -> open.add(Objects.requireNonNull(tallies.get(site))));
    };
  }

  private void enter(Subroutine subroutine, int returnAddress, long now) {
    Tally call =
        tallies.computeIfAbsent(
            sites.at(subroutine.entry()), site -> new Tally(site, room(subroutine.entry())));
    call.calls++;
    call.entry = subroutine.entry();
    call.exit = subroutine.exit() < 0 ? 0 : subroutine.exit() - call.entry;
    call.last = Math.max(call.last, call.exit);
    call.returnAddress = returnAddress;
    call.calledAt = now;
    open.remove(call);
    open.add(call);
  }

  /** Whether a branch ends a call. {@code offset} is its place, counted from the entry. */
  private static boolean returns(Tally call, int offset, int target, boolean isCall) {
    if (offset == call.exit) {
      return true;
    }
    if (offset < 0 || offset >= call.room) {
      return false;
    }
    int beyond = target - call.returnAddress;
    // A subroutine that lies just after its caller has branches of its own that land there.
    boolean leaves = call.returnAddress > call.entry || target < call.entry;
    boolean toExit = call.exit != 0 && target == call.entry + call.exit;
    boolean skips = call.exit == 0 && beyond > 0 && beyond <= PARAMETERS && leaves && !isCall;
    boolean back = !toExit && (beyond == 0 || skips);
    if (call.exit <= 0 && (back || toExit)) {
      call.last = Math.max(call.last, offset);
    }
    return back;
  }

  private int room(int entry) {
    int room = 1;
    while (room < MAX_LENGTH && subroutineAt(entry + room) == null) {
      room++;
    }
    return room;
  }

  private @Nullable Subroutine subroutineAt(int location) {
    return location < memory.length && (memory[location] & SCR_BITS) == SCR
        ? Subroutine.at(memory, location, registers.mode()).orElse(null)
        : null;
  }
}
