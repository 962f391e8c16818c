package org.series200.debugger.stops;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.series200.debugger.stops.Layout.Standing;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Model;
import org.series200.machine.stops.Stop;

/**
 * Tries the rules on a stop, from the earliest mistake that could explain it to its last effect. At
 * most one finding is given as the likely cause.
 */
final class Diagnosis {
  /** So many steps before the stop are searched for oddities that did not stop the machine. */
  private static final int RECENT = 200;

  /** Data seldom runs for more steps than this. */
  private static final int FEW = 5;

  /** How many instructions of one kind are looked into. Each costs a search of the past. */
  private static final int MOST_EXAMINED = 4;

  private static final int MOST_NOTES = 2;

  private final Evidence evidence;
  private final Layout layout;
  private final Step due;
  private final DamageRules damage;
  private final SubroutineRules subroutines;
  private final BranchRules branches;
  private final List<Finding> findings = new ArrayList<>();
  private final Set<Integer> examined = new HashSet<>();

  /** The steps since the last sound one, the one that is due among them. */
  private final List<Step> unsound = new ArrayList<>();

  Diagnosis(Evidence evidence) {
    this.evidence = evidence;
    layout = evidence.layout;
    due = evidence.due;
    damage = new DamageRules(evidence);
    subroutines = new SubroutineRules(evidence);
    branches = new BranchRules(evidence, subroutines);
    for (Optional<Step> step = Optional.of(due);
        step.isPresent() && layout.standing(step.get()) != Standing.SOUND;
        step = evidence.before(step.get())) {
      unsound.add(0, step.get());
    }
  }

  /** The first of the last steps that were not where any instruction was assembled. */
  Optional<Step> firstAstray() {
    return unsound.stream().filter(step -> layout.standing(step) == Standing.ASTRAY).findFirst();
  }

  /** The likely cause first, if there is one. */
  List<Finding> findings(Optional<Loop> loop) {
    // Under relocation by a base, the addresses in the registers are not those of the cards.
    if (evidence.latest(step -> step.op == OpCode.LIB).isPresent()) {
      return List.of();
    }
    consider(() -> overlaid(loop));
    consider(this::damagedMonitor);
    if (evidence.stop instanceof Stop.Endless) {
      List<Step> turn = evidence.before(due).stream().toList();
      consider(() -> fallenInto(turn).or(() -> staleExit(turn)));
    }
    Optional<Step> astray = firstAstray();
    long until = astray.orElse(due).count;
    unsound.stream().filter(step -> step.count < until).limit(MOST_EXAMINED).forEach(this::examine);
    if (astray.isPresent()) {
      ofAstray(astray.get());
    } else {
      examine(due);
    }
    if (evidence.stop instanceof Stop.Fault && astray.isEmpty()) {
      consider(this::lackingFeature);
      consider(() -> new FieldRules(evidence).ofFault(due));
    }
    if (evidence.stop instanceof Stop.NotReady notReady) {
      consider(() -> new DeviceRules(evidence).of(notReady));
    }
    if (evidence.stop instanceof Stop.Fault && layout.place(due).isEmpty()) {
      // With no source to say where the code ends, a wrong return just before is the best evidence.
      consider(() -> fallenInto(recent(FEW)));
    }
    loop.ifPresent(this::ofLoop);
    noteOddities();
    return Stream.concat(
            findings.stream().filter(Finding::likely),
            findings.stream().filter(finding -> !finding.likely()).limit(MOST_NOTES))
        .toList();
  }

  /** It comes first, since the other rules take an instruction to be what its card says. */
  private Optional<Finding> overlaid(Optional<Loop> loop) {
    long until = firstAstray().map(step -> step.count).orElse(due.count + 1);
    List<Step> steps =
        Stream.concat(evidence.trail.stream(), Stream.of(due))
            .filter(step -> step.count < until)
            .toList();
    boolean wrong = evidence.stop instanceof Stop.Fault || evidence.stop instanceof Stop.Endless;
    return loop.flatMap(found -> evidence.overlays.of(found.steps()))
        .filter(Finding::likely)
        .or(() -> evidence.overlays.of(steps).map(finding -> wrong ? finding : finding.asNote()));
  }

  private void ofAstray(Step astray) {
    if (layout.owner(astray, astray.address).isPresent() && layout.place(astray).isEmpty()) {
      // With no source there is no telling whether an instruction used to be here.
      examine(astray);
    }
    // What is merely changed in the last sound step is for the rules on branches to tell.
    evidence
        .before(astray)
        .ifPresent(last -> consider(() -> damage.of(last).filter(Finding::likely)));
    // One wrong return leads to another, so the first is looked for.
    boolean returned = evidence.before(astray).flatMap(subroutines::storeOf).isPresent();
    // A program may build instructions among its data, so it takes a fault to prove this wrong.
    consider(
        () ->
            fallenInto(returned ? recent(RECENT) : List.of())
                .or(() -> branches.ofArrival(astray))
                .map(finding -> evidence.stop instanceof Stop.Fault ? finding : finding.asNote()));
  }

  private void ofLoop(Loop loop) {
    consider(() -> fallenInto(loop.steps()));
    consider(
        () ->
            loop.finding()
                .map(
                    found ->
                        found.likely()
                            ? evidence
                                .overlays
                                .of(loop.steps())
                                .map(Finding::asCause)
                                .or(() -> staleExit(loop.steps()))
                                .orElse(found)
                            : found));
  }

  private Optional<Finding> staleExit(List<Step> turn) {
    return turn.stream()
        .filter(Step::isPlainBranch)
        .limit(MOST_EXAMINED)
        .flatMap(exit -> subroutines.ofStaleExit(exit, turn).stream())
        .findFirst();
  }

  /** The first of some steps to leave a subroutine that was entered with no branch. */
  private Optional<Finding> fallenInto(List<Step> steps) {
    return steps.stream()
        .filter(step -> step.isPlainBranch() && layout.isProgram(step))
        .flatMap(exit -> subroutines.ofExit(exit).stream())
        .findFirst();
  }

  /** If the stop is in the loader-monitor, or the machine has just gone astray from there. */
  private Optional<Finding> damagedMonitor() {
    Step last = firstAstray().flatMap(evidence::before).orElse(due);
    if (!layout.isLoader(last, last.address) || evidence.stop instanceof Stop.Pressed) {
      return Optional.empty();
    }
    return evidence
        .lastOfProgram(last)
        .flatMap(damage::ofMonitor)
        .map(finding -> evidence.stop instanceof Stop.Limit ? finding.asNote() : finding);
  }

  private Optional<Finding> lackingFeature() {
    OpCode op = due.op;
    if (op == null || evidence.machine.model().has(op.feature())) {
      return Optional.empty();
    }
    return Optional.of(
        Finding.cause(
            due,
            "the program is for a larger machine: %s runs on the Model %s",
            op,
            Stream.of(Model.values())
                .filter(model -> model.has(op.feature()))
                .map(Model::number)
                .collect(Collectors.joining(" or "))));
  }

  /** What was wrong a little earlier may be the cause, but the machine did carry on. */
  private void noteOddities() {
    List<Step> recent = evidence.backwards().limit(RECENT).filter(layout::isProgram).toList();
    consider(() -> fallenInto(recent(RECENT)).map(Finding::asNote));
    recent.stream()
        .filter(
            step -> Set.of(Standing.ALTERED, Standing.WRONG_MODE).contains(layout.standing(step)))
        .filter(step -> examined.add(step.address))
        .limit(MOST_EXAMINED)
        .forEach(
            step ->
                consider(
                    () ->
                        damage
                            .of(step)
                            .filter(found -> found.likely() || found.about().equals(step))
                            .map(Finding::asNote)));
    recent.stream()
        .filter(Step::branched)
        .limit(MOST_EXAMINED)
        .forEach(step -> consider(() -> branches.ofAbsentSegment(step).map(Finding::asNote)));
    consider(
        () ->
            recent.stream()
                .limit(FEW)
                .flatMap(step -> new FieldRules(evidence).wrongBank(step).stream())
                .findFirst()
                .map(Finding::asNote));
  }

  private List<Step> recent(int most) {
    List<Step> trail = evidence.trail;
    return trail.subList(Math.max(0, trail.size() - most), trail.size());
  }

  private void examine(Step step) {
    // A machine that was merely interrupted has shown no ill effect.
    boolean passing = evidence.stop instanceof Stop.Limit || evidence.stop instanceof Stop.Pressed;
    if (examined.add(step.address) && !(passing && layout.standing(step) == Standing.SOUND)) {
      // A device that is not ready is no sign of a bad patch.
      boolean patched =
          evidence.stop instanceof Stop.NotReady
              && layout.standing(step) == Standing.SOUND
              && evidence.overlays.ofCulprit(step).isPresent();
      consider(
          () -> damage.of(step).map(finding -> passing || patched ? finding.asNote() : finding));
    }
  }

  /** Applies a rule, unless the cause has been found. */
  private void consider(Supplier<Optional<Finding>> rule) {
    if (findings.stream().noneMatch(Finding::likely)) {
      rule.get()
          .ifPresent(
              found -> {
                findings.removeIf(other -> found.likely() && other.text().equals(found.text()));
                if (findings.stream().noneMatch(other -> other.text().equals(found.text()))) {
                  findings.add(found);
                }
              });
    }
  }
}
