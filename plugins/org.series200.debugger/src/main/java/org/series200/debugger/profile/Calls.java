package org.series200.debugger.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.series200.debugger.Subroutine;
import org.series200.machine.Machine;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.media.Characters;

/**
 * Follows the calls of subroutines, from the branches that are taken. It keeps no stack, since
 * calls need not nest: a subroutine may leave by another way, and coroutines take turns.
 */
final class Calls {
  /** How far beyond its return address a subroutine may come back, having taken parameters. */
  private static final int PARAMETERS = 64;

  private static final int SCR = OpCode.SCR.code();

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

    // The latest call.
    private int entry;
    private int returnAddress;
    private long calledAt;

    private Tally(int site) {
      this.site = site;
    }

    private Tally copy() {
      var copy = new Tally(site);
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
    for (int i = open.size() - 1; i >= 0; i--) {
      Tally call = open.get(i);
      if (returns(call, location, target)) {
        call.returns++;
        call.cycles += now - call.calledAt;
        open.remove(i);
        // An inner subroutine's return is not also that of one that was left by another way.
        break;
      }
    }
    if (target < memory.length && (memory[target] & Characters.DATA) == SCR) {
      Subroutine subroutine = Subroutine.at(memory, target, registers.mode()).orElse(null);
      if (subroutine != null) {
        enter(subroutine, following, now);
      }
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
    Tally call = tallies.computeIfAbsent(sites.at(subroutine.entry()), Tally::new);
    call.calls++;
    call.entry = subroutine.entry();
    call.exit = subroutine.exit() < 0 ? 0 : subroutine.exit() - call.entry;
    call.last = Math.max(call.last, call.exit);
    call.returnAddress = returnAddress;
    call.calledAt = now;
    open.remove(call);
    open.add(call);
  }

  private boolean returns(Tally call, int location, int target) {
    int offset = location - call.entry;
    if (call.exit != 0) {
      if (call.exit < 0 && target == call.entry + call.exit) {
        call.last = Math.max(call.last, offset);
      }
      return offset == call.exit;
    }
    int beyond = target - call.returnAddress;
    boolean back = beyond == 0 || (beyond > 0 && beyond <= PARAMETERS && isComputed(location));
    if (back) {
      call.last = Math.max(call.last, offset);
    }
    return back;
  }

  /** Whether a branch's address is indexed or indirect. */
  private boolean isComputed(int location) {
    AddressMode mode = registers.mode();
    return location + mode.length() < memory.length
        && Characters.binary(memory, location + 1, mode.length()) > mode.mask();
  }
}
