package org.series200.debugger;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.LoaderCall;
import org.series200.debugger.execution.Residency;
import org.series200.debugger.fields.Operands;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.Machine;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Addressing;
import org.series200.machine.processor.Registers;
import org.series200.media.Punctuation;
import org.series200.mod1.loader.CommunicationField;

/**
 * Where the machine is: in which macro calls, subroutines and loader call. The machine keeps no
 * stack, so this is read from the source map and from the return addresses that are in memory.
 */
final class CallStack {
  private final Execution execution;
  private final Machine machine;

  CallStack(Execution execution) {
    this.execution = execution;
    machine = execution.machine();
  }

  int sequence() {
    return machine.registers().get(Registers.SR);
  }

  /** The expansions that the next instruction is in, the innermost first. */
  List<Expansion> expansions() {
    return Expansion.around(execution.residency(), sequence());
  }

  /** How many of those begin here, and are only now being entered. */
  int entering() {
    return (int)
        expansions().stream().takeWhile(call -> call.isBeingEntered(machine.registers())).count();
  }

  Optional<Subroutine> subroutineAround(int address) {
    return Subroutine.around(memory(), address, modeAt(address));
  }

  boolean inMonitor(int address) {
    return execution.followsMonitor() && execution.isMonitor(execution.residency(), address);
  }

  /** The innermost first, without so many macro calls that have not been stepped into. */
  List<Frame> frames(int unentered) {
    Residency residency = execution.residency();
    List<Frame> frames = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    int address = sequence();
    while (address >= 0 && seen.add(address)) {
      Frame own = Frame.at(memory(), address, machine.registers().mode(), residency);
      int caller = caller(address, frames.isEmpty());
      int hidden = frames.isEmpty() ? unentered : 0;
      List<Expansion> around = Expansion.around(residency, address);
      frames.add(hidden == 0 ? own : own.in(around.get(hidden - 1), residency));
      // A call that holds the caller too is shown once, outside both.
      around.stream()
          .skip(hidden)
          .filter(call -> !call.contains(caller))
          .forEach(call -> frames.add(own.in(call, residency)));
      address = caller;
    }
    return frames;
  }

  /** The branch that called the subroutine or the monitor that an address is in; else -1. */
  private int caller(int address, boolean innermost) {
    Subroutine subroutine = subroutineAround(address).orElse(null);
    List<LoaderCall> calls = execution.loaderCalls();
    if (subroutine != null) {
      int branch =
          instructionBefore(
              innermost && address == subroutine.entry()
                  ? machine.registers().get(Registers.BAR)
                  : subroutine.returnAddress(memory()));
      return branch >= 0 && mayLeadTo(branch, subroutine.entry()) ? branch : -1;
    }
    if (inMonitor(address) && address == CommunicationField.NORMAL_CALL.first()) {
      return instructionBefore(machine.registers().get(Registers.BAR));
    }
    // Once the unit is found, loading may overwrite the caller.
    return inMonitor(address) && !calls.isEmpty() && calls.get(calls.size() - 1).found().isEmpty()
        ? instructionBefore(calls.get(calls.size() - 1).caller())
        : -1;
  }

  private int instructionBefore(int address) {
    int start = address > machine.memory().size() ? -1 : address - 1;
    while (start > 0 && !Punctuation.hasWordMark(memory()[start])) {
      start--;
    }
    return start > 0 ? start : -1;
  }

  /** A subroutine that was fallen into has a return address that no call has left. */
  private boolean mayLeadTo(int branch, int entry) {
    var operands = new Operands(memory(), new Addressing(modeAt(branch), branch, 0), null);
    return operands.isTarget(0)
        && operands
            .get(0)
            .filter(target -> target.address() != entry && target.route().isEmpty())
            .isEmpty();
  }

  private AddressMode modeAt(int address) {
    AddressMode now = machine.registers().mode();
    return address == sequence()
        ? now
        : execution.residency().place(address).map(SourceMap.Place::mode).orElse(now);
  }

  private byte[] memory() {
    return machine.memory().cells();
  }
}
