package org.series200.debugger.stops;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.series200.debugger.execution.Residency.Resident;
import org.series200.debugger.stops.Past.Change;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.media.Octal;
import org.series200.media.brt.UnitName;

/** Mistakes with subroutines, whose first card, an SCR, stores the return address in the last. */
final class SubroutineRules {
  private final Evidence evidence;
  private final Layout layout;

  /** The trail's SCR steps, by the location that they name. */
  private final Map<Integer, List<Step>> stores;

  SubroutineRules(Evidence evidence) {
    this.evidence = evidence;
    layout = evidence.layout;
    stores =
        evidence.trail.stream()
            .filter(step -> step.op == OpCode.SCR)
            .collect(Collectors.groupingBy(step -> step.a.address()));
  }

  /** The last SCR of the trail that stored into a branch's address before it ran. */
  Optional<Step> storeOf(Step exit) {
    return stores.getOrDefault(exit.addressEnd(), List.of()).stream()
        .filter(store -> store.count < exit.count)
        .reduce((earlier, later) -> later);
  }

  /** For a subroutine's exit, if the program fell into a subroutine that it calls elsewhere. */
  Optional<Finding> ofExit(Step exit) {
    return storeOf(exit)
        .filter(store -> store.variant == Registers.BAR)
        .flatMap(
            store ->
                fallingInto(store)
                    .filter(previous -> isCalled(store))
                    .map(previous -> fellInto(previous, store, exit)));
  }

  /** The card before a subroutine, if it ran on into that, or was a call and was returned to. */
  private Optional<Step> fallingInto(Step store) {
    Optional<Step> previous = evidence.before(store);
    return previous
        .filter(step -> runsInto(step, store))
        .or(
            () ->
                previous
                    .flatMap(this::storeOf)
                    .flatMap(evidence::before)
                    .filter(call -> call.branched() && call.end() == store.address));
  }

  /** For a branch in a loop that cannot end, if it is an exit that no call sets any more. */
  Optional<Finding> ofStaleExit(Step exit, List<Step> turn) {
    if (!exit.isPlainBranch()
        || turn.stream()
            .anyMatch(step -> step.mayHaveStored(exit.addressEnd(), exit.addressEnd()))) {
      return Optional.empty();
    }
    Change stored = evidence.programsChange(exit.address + 1, exit.addressEnd(), exit).orElse(null);
    Step call = stored == null ? null : stored.previous().filter(Step::branched).orElse(null);
    if (stored == null || call == null || stored.by().op != OpCode.SCR || call.end() != exit.next) {
      return Optional.empty();
    }
    if (call.address > stored.by().address && call.address < exit.address) {
      return Optional.of(
          Finding.cause(
              call,
              "this card calls the subroutine that it is in, whose exit at %s holds only one return"
                  + " address; the way back to the first caller is lost",
              layout.where(exit)));
    }
    return entryBehind(stored.by(), exit)
        .map(
            entry ->
                Finding.cause(
                    entry,
                    "this card branches into a subroutine behind its SCR at %s, so the exit at %s"
                        + " still returns to the earlier call at %s",
                    layout.where(stored.by()),
                    layout.where(exit),
                    layout.where(call)));
  }

  /** For an exit that has led astray, if the SCR that filled it in had no return address. */
  private Optional<Finding> ofReturnAddress(Step exit, Change stored) {
    Step store = stored.by();
    if (store.op != OpCode.SCR || store.a.address() != exit.addressEnd()) {
      return Optional.empty();
    }
    if (store.variant != Registers.BAR) {
      return Optional.of(wrongRegister(store, exit));
    }
    return stored
        .previous()
        .filter(previous -> runsInto(previous, store))
        .map(
            previous ->
                isCalled(store) || layout.field(store, store.address).isPresent()
                    ? fellInto(previous, store, exit)
                    : Finding.cause(
                        store,
                        "this SCR does not come straight after a branch: the card at %s has changed"
                            + " the B-address register first, and so %s",
                        layout.where(previous),
                        misled(exit)));
  }

  /** An LCR may have been meant to supply the return address. */
  private static boolean runsInto(Step previous, Step store) {
    return !previous.branched() && previous.next == store.address && previous.op != OpCode.LCR;
  }

  private boolean isCalled(Step entry) {
    return evidence.latest(step -> step.branched() && step.next == entry.address).isPresent()
        || evidence.instructions().stream()
            .anyMatch(step -> step.isPlainBranch() && step.a.address() == entry.address);
  }

  private Finding fellInto(Step previous, Step store, Step exit) {
    return Finding.cause(
        previous,
        "after this card the program falls into the subroutine at %s with no branch to it, so its"
            + " SCR finds no return address, and %s",
        layout.located(store, store.address),
        misled(exit));
  }

  private Finding wrongRegister(Step store, Step exit) {
    return Finding.cause(
        store,
        "this SCR stores register %s, but a branch leaves its return address in register 70; so %s",
        Octal.digits(store.variant, 2),
        misled(exit));
  }

  private String misled(Step exit) {
    return "the exit at %s goes to %s"
        .formatted(layout.where(exit), layout.area(exit, exit.a.address()));
  }

  /** For a branch that has led astray by an address that the program meant to store in it. */
  Finding ofStoredExit(Step exit, Change stored) {
    return ofReturnAddress(exit, stored).orElseGet(() -> filledIn(exit, stored));
  }

  private Finding filledIn(Step exit, Change stored) {
    Step call =
        stored
            .previous()
            .filter(step -> stored.by().op == OpCode.SCR && step.branched())
            .orElse(null);
    if (call == null || call.end() != exit.next) {
      return Finding.cause(
          stored.by(),
          "this card set the address of the branch at %s, which then went to %s",
          layout.where(exit),
          layout.landing(exit, exit.next));
    }
    Optional<UnitName> now = layout.owner(exit, call.address).map(Resident::name);
    return now.isPresent() && !now.equals(layout.owner(call, call.address).map(Resident::name))
        ? Finding.cause(
            call,
            "this call had been overlaid by %s when the subroutine returned to it from %s",
            now.get(),
            layout.where(exit))
        : Finding.cause(
            call,
            "the subroutine returns from %s to what follows this call, and that is %s",
            layout.where(exit),
            layout.landing(exit, exit.next));
  }

  /** For a branch that is still as it was assembled, if it was meant to be filled in. */
  Optional<Finding> ofUnsetExit(Step exit) {
    Step store =
        evidence.instructions().stream()
            .filter(step -> step.op == OpCode.SCR && step.a.address() == exit.addressEnd())
            .min(Comparator.comparingInt(step -> Math.abs(exit.address - step.address)))
            .orElse(null);
    if (store == null) {
      return ownStore(exit)
          .map(own -> storedElsewhere(own, exit))
          .or(
              () ->
                  Optional.of(
                      Finding.cause(
                          exit,
                          "this branch's address is still 0: nothing has stored a return address in it")))
          .filter(finding -> (exit.next & exit.mode.mask()) == 0);
    }
    if (store.variant != Registers.BAR
        && evidence.latest(step -> step.address == store.address).isPresent()) {
      return Optional.of(wrongRegister(store, exit));
    }
    return Optional.of(
        entryBehind(store, exit)
            .map(
                step ->
                    Finding.cause(
                        step,
                        "this card branches into a subroutine behind its SCR at %s, so the exit at"
                            + " %s was never set",
                        layout.where(store),
                        layout.where(exit)))
            .orElse(
                Finding.cause(
                    exit,
                    "this exit was never set: the SCR at %s has not stored a return address in it",
                    layout.where(store))));
  }

  /** The SCR that ran when an exit's subroutine was called: no other exit lies between them. */
  private Optional<Step> ownStore(Step exit) {
    Set<Integer> named =
        evidence.instructions().stream()
            .filter(step -> step.op == OpCode.SCR)
            .map(step -> step.a.address())
            .collect(Collectors.toSet());
    int otherExit =
        evidence.instructions().stream()
            .filter(step -> step.isPlainBranch() && step.address < exit.address)
            .filter(
                step ->
                    named.contains(step.addressEnd()) || step.a.isIndexed() || step.a.isIndirect())
            .mapToInt(step -> step.address)
            .max()
            .orElse(-1);
    return evidence
        .backwards()
        .filter(
            step ->
                step.op == OpCode.SCR && step.variant == Registers.BAR && layout.isProgram(step))
        .filter(
            step ->
                step.count < exit.count && step.address > otherExit && step.address < exit.address)
        .filter(step -> evidence.before(step).filter(Step::branched).isPresent())
        .findFirst();
  }

  private Finding storedElsewhere(Step store, Step exit) {
    return Finding.cause(
        store,
        "this SCR has stored the return address at %s, so the exit at %s is still 0; that exit's address ends at %s",
        layout.located(store, store.a.address()),
        layout.where(exit),
        layout.name(exit, exit.addressEnd()));
  }

  /** The last branch from outside to somewhere after a subroutine's SCR. */
  private Optional<Step> entryBehind(Step store, Step exit) {
    return evidence
        .latest(
            step ->
                step.count < exit.count
                    && (step.address < store.address || step.address > exit.address)
                    && step.next > store.address
                    && step.next <= exit.address
                    // A return from a subroutine that this one has called is no way in.
                    && storeOf(step).isEmpty())
        .filter(Step::branched);
  }
}
