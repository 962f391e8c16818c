package org.series200.debugger;

import java.util.EnumSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.LoaderPhase;
import org.series200.debugger.execution.Residency;
import org.series200.machine.Machine;
import org.series200.machine.instructions.Disassembler;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;

/** The goals of the steps that pass over something or leave it. */
final class Steps {
  private final Execution execution;
  private final Machine machine;
  private final CallStack stack;

  Steps(Execution execution, CallStack stack) {
    this.execution = execution;
    this.stack = stack;
    machine = execution.machine();
  }

  /** Over the next instruction, or over the outermost of so many macro calls that begin with it. */
  Goal over(int unentered) {
    return unentered == 0 ? overInstruction() : leaving(stack.expansions().get(unentered - 1));
  }

  /** Out of the nearest macro call, subroutine or monitor. Empty if the machine is in none. */
  Optional<Goal> out(int unentered) {
    int now = stack.sequence();
    Optional<Subroutine> subroutine = stack.subroutineAround(now);
    Optional<Expansion> call =
        stack.expansions().stream()
            .skip(unentered)
            .findFirst()
            .filter(around -> subroutine.filter(own -> around.contains(own.entry())).isEmpty());
    // Our monitors are made of macro calls, but it is the loader call that a user wants finished.
    if (stack.inMonitor(now) && subroutine.isEmpty()) {
      return Optional.of(outOfMonitor());
    }
    return call.map(this::leaving)
        .or(
            () ->
                subroutine.map(
                    own ->
                        own.exit() == now
                            ? Goal.oneStep()
                            : Goal.arrival(IntStream::empty, own.exit())));
  }

  /** A loop within a macro call does not come to the call's card again. */
  Goal toLine(String file, int line) {
    return Goal.arrival(() -> execution.residency().addresses(file, line), -1)
        .then(
            () ->
                Expansion.depthOf(stack.expansions(), file, line) <= stack.entering()
                    ? Optional.empty()
                    : Optional.of(toLine(file, line)));
  }

  private Goal overInstruction() {
    int from = stack.sequence();
    boolean waits = from < memory().length && OpCode.ofCode(memory()[from]) == OpCode.PCB;
    int next = after(from);
    return Goal.afterOne(
        () ->
            waits && stack.sequence() == from
                ? Optional.of(overInstruction())
                : called(from, next));
  }

  /** The way back from the subroutine or monitor that an instruction has just called, if it has. */
  private Optional<Goal> called(int from, int next) {
    int now = stack.sequence();
    if (now == next) {
      return Optional.empty();
    }
    if (stack.inMonitor(now) && !stack.inMonitor(from)) {
      return Optional.of(outOfMonitor());
    }
    return Subroutine.at(memory(), now, machine.registers().mode())
        .filter(called -> machine.registers().get(Registers.BAR) == next)
        .map(called -> Goal.arrival(() -> called.returns(next), called.exit()));
  }

  /** Until control leaves an expansion, other than to call something. */
  private Goal leaving(Expansion call) {
    Residency.Resident unit = execution.residency().owner(call.entry()).orElseThrow();
    return new Goal() {
      private int from = stack.sequence();

      @Override
      public Optional<Goal> after(Execution.Event event) {
        if (call.contains(stack.sequence())) {
          from = stack.sequence();
          return Optional.of(this);
        }
        return called(from, Steps.this.after(from))
            .map(
                back ->
                    back.then(
                        () -> isIn(call, unit) ? Optional.of(leaving(call)) : Optional.empty()));
      }

      @Override
      public boolean oneInstruction() {
        return true;
      }

      @Override
      public boolean mayIdle() {
        return false;
      }
    };
  }

  /** A loader call may have put another unit in the expansion's place. */
  private boolean isIn(Expansion call, Residency.Resident unit) {
    return call.contains(stack.sequence())
        && execution
            .residency()
            .owner(stack.sequence())
            .filter(owner -> owner.name().equals(unit.name()))
            .isPresent();
  }

  private Goal outOfMonitor() {
    if (!execution.seesUnitsStarted()) {
      return Goal.afterOne(
          () -> stack.inMonitor(stack.sequence()) ? Optional.of(outOfMonitor()) : Optional.empty());
    }
    return execution.isAt(LoaderPhase.START)
        ? Goal.oneStep()
        : Goal.phase(EnumSet.of(LoaderPhase.START), Optional.of(Goal.oneStep()));
  }

  private int after(int address) {
    return address < memory().length
        ? address + Disassembler.at(memory(), address, machine.registers().mode()).length()
        : -1;
  }

  private byte[] memory() {
    return machine.memory().cells();
  }
}
