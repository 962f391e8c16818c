package org.series200.debugger.stops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.series200.machine.Machine;
import org.series200.machine.devices.TapeControl;
import org.series200.machine.devices.TapeDrive;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.media.Count;

/**
 * The loop that a stopped machine was going round. A long loop is no mistake, so a cause is given
 * only where it can be shown that the loop will not end.
 */
final class Loop {
  /** BCT variants below this test the SENSE switches. */
  private static final int INDICATORS = 040;

  private final Evidence evidence;
  private final Layout layout;

  /** The branch that closes it. */
  private final Step closing;

  /** Its last whole turn, with no waits for devices. */
  private final List<Step> turn;

  /** The turn before that; empty if the trail does not hold it. */
  private final List<Step> earlier;

  private Loop(Evidence evidence, List<Step> closings) {
    this.evidence = evidence;
    layout = evidence.layout;
    int last = closings.size() - 1;
    closing = closings.get(last);
    turn = between(closings.get(last - 1), closing);
    earlier = last < 2 ? List.of() : between(closings.get(last - 2), closings.get(last - 1));
  }

  /** The outermost loop that is still going round, as far as the trail shows. */
  static Optional<Loop> of(Evidence evidence) {
    Map<List<Integer>, List<Step>> backward = new HashMap<>();
    Set<Integer> exits =
        evidence.trail.stream()
            .filter(step -> step.op == OpCode.SCR)
            .map(step -> step.a.address())
            .collect(Collectors.toSet());
    Set<Integer> entries =
        evidence.trail.stream()
            .filter(step -> step.op == OpCode.SCR && step.variant == Registers.BAR)
            .map(step -> step.address)
            .collect(Collectors.toSet());
    for (Step step : evidence.trail) {
      if (step.branched() && step.next <= step.address && !step.isWait()) {
        backward
            .computeIfAbsent(List.of(step.address, step.next), key -> new ArrayList<>())
            .add(step);
      }
    }
    // A loader's loops, and calls and returns, go round with the program's loop.
    Comparator<List<Step>> outermost =
        Comparator.<List<Step>, Boolean>comparing(all -> evidence.layout.isProgram(all.get(0)))
            .thenComparing(
                all ->
                    !exits.contains(all.get(0).addressEnd()) && !entries.contains(all.get(0).next))
            .thenComparingLong(Loop::period)
            .thenComparingInt(all -> all.get(0).address - all.get(0).next)
            .thenComparingInt(all -> all.get(0).address);
    return backward.values().stream()
        .filter(all -> all.size() > 1)
        .filter(all -> evidence.due.count - all.get(all.size() - 1).count <= 2 * period(all))
        .filter(all -> evidence.latest(step -> step.address == evidence.due.address).isPresent())
        .max(outermost)
        .map(all -> new Loop(evidence, all));
  }

  private static long period(List<Step> closings) {
    return closings.get(closings.size() - 1).count - closings.get(closings.size() - 2).count;
  }

  /** Where it is and how long, in words. */
  String description() {
    return "it is in a loop of %s, from %s to the branch back at %s"
        .formatted(
            Count.of(turn.size(), "instruction"),
            layout.area(closing, closing.next),
            layout.where(closing));
  }

  List<Step> steps() {
    return turn;
  }

  Optional<Finding> finding() {
    if (earlier.isEmpty()
        || !addresses(turn).equals(addresses(earlier))
        || turn.stream().anyMatch(step -> layout.isLoader(step, step.address))
        || evidence.machine.registers().get(Registers.EIR) != 0) {
      return Optional.empty();
    }
    List<Step> tests = turn.stream().filter(Step::isTest).toList();
    if (tests.stream().anyMatch(Loop::testsSwitches)) {
      return tests.stream().allMatch(Loop::testsSwitches)
          ? Optional.of(Finding.note(tests.get(0), "the loop tests nothing but the SENSE switches"))
          : Optional.empty();
    }
    return beyondLastRecord().or(() -> isSelfContained() ? endless(tests) : Optional.empty());
  }

  private static boolean testsSwitches(Step test) {
    return test.op == OpCode.BCT && test.variant > 0 && test.variant < INDICATORS;
  }

  private Optional<Finding> endless(List<Step> tests) {
    if (tests.isEmpty()) {
      return Optional.of(
          Finding.cause(closing, "the loop that this card closes has no test, and so no way out"));
    }
    if (turn.stream().anyMatch(step -> step.isRead() || step.op == OpCode.PCB)) {
      return Optional.empty();
    }
    byte[] then = evidence.past.memoryAt(earlier.get(0).count).orElse(null);
    byte[] now = evidence.past.memoryAt(turn.get(0).count).orElse(null);
    if (then == null || now == null) {
      return Optional.empty();
    }
    Step test = tests.get(tests.size() - 1);
    if (tests.stream().allMatch(each -> unchanging(each).isPresent())) {
      return Optional.of(
          Finding.cause(
              test,
              "the loop cannot end: this card's test depends on %s, which nothing in the loop"
                  + " changes",
              unchanging(test).orElseThrow()));
    }
    return Arrays.equals(then, now)
        ? Optional.of(
            Finding.cause(
                closing,
                "the loop that this card closes cannot end: each turn, from %s on, leaves every"
                    + " field just as the turn before did",
                layout.area(closing, closing.next)))
        : Optional.empty();
  }

  /** The names of the fields that decide a test, if no step of the loop stores into them. */
  private Optional<String> unchanging(Step test) {
    if (test.op != OpCode.BCT) {
      return Optional.of(layout.name(test, test.b.address()))
          .filter(name -> isConstant(test.b, test.b.address()));
    }
    boolean onlyComparison = (test.variant & 070) == INDICATORS && test.variants() > 0;
    List<Step> round = Stream.concat(earlier.stream(), turn.stream()).toList();
    return round.stream()
        .filter(step -> step.count < test.count && (step.op == OpCode.C || step.op == OpCode.TLU))
        .reduce((first, second) -> second)
        .filter(compare -> onlyComparison && compare.op == OpCode.C)
        .filter(compare -> isConstant(compare.a, compare.leftmostRead(compare.a)))
        .filter(compare -> isConstant(compare.b, compare.leftmostRead(compare.b)))
        .map(
            compare ->
                layout.name(compare, compare.a.address())
                    + " and "
                    + layout.name(compare, compare.b.address()));
  }

  private boolean isConstant(Operand operand, int leftmost) {
    if (operand.isChained() || operand.isIndirect()) {
      return false;
    }
    int register = Operand.end(operand.register(), closing.address, closing.mode);
    return !isStoredInto(leftmost, operand.address())
        && !(operand.isIndexed() && isStoredInto(register - closing.mode.length() + 1, register));
  }

  private boolean isStoredInto(int first, int last) {
    return turn.stream().anyMatch(step -> step.mayHaveStored(first, last));
  }

  /**
   * Whether later turns will store and branch where this one has: no address moves, and no
   * instruction is changed, but for return addresses.
   */
  private boolean isSelfContained() {
    for (int i = 0; i < turn.size(); i++) {
      Step now = turn.get(i);
      Step then = earlier.get(i);
      boolean moves =
          now.a.address() != then.a.address()
              || (now.stores() && now.b.address() != then.b.address());
      if (moves && (now.stores() || now.branched() || now.isRead())) {
        return false;
      }
    }
    List<Step> stores =
        turn.stream().filter(step -> step.op != OpCode.SCR && step.stores()).toList();
    return turn.stream()
        .noneMatch(
            step -> stores.stream().anyMatch(by -> by.mayHaveStored(step.address, step.end() - 1)));
  }

  private Optional<Finding> beyondLastRecord() {
    Machine machine = evidence.machine;
    for (Step step : turn) {
      int c3 = step.peripheral(1);
      if (step.isRead()
          && c3 >= 060
          && machine.peripherals().control(step.peripheral(0)) instanceof TapeControl control
          && (c3 & 7) < control.drives().size()) {
        TapeDrive drive = control.drives().get(c3 & 7);
        if (evidence.past.at(step.count, then -> isAtEnd(drive)).orElse(false)) {
          return Optional.of(
              Finding.cause(
                  step,
                  "this card goes on reading %s beyond the last record, where nothing more comes:"
                      + " the tape lacks the record that ends it, or the test for that is wrong",
                  drive.name()));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isAtEnd(TapeDrive drive) {
    return drive.reel().filter(reel -> drive.position() == reel.size()).isPresent();
  }

  private List<Step> between(Step from, Step to) {
    return evidence.trail.stream()
        .filter(step -> step.count > from.count && step.count <= to.count && !step.isWait())
        .toList();
  }

  private static List<Integer> addresses(List<Step> steps) {
    return steps.stream().map(step -> step.address).toList();
  }
}
