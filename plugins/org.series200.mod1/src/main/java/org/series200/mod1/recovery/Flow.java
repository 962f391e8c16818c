package org.series200.mod1.recovery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;

/**
 * Finds a program's instructions. It follows first what is certain: each start, and the branches
 * from there. Then it tries the leads that those give, such as the way back from a subroutine, and
 * the address constants with which branches are modified. Last it tries every word that is left.
 * The weaker the lead, the more the instructions must speak for themselves.
 */
final class Flow {
  /** Each round knows what the one before learnt too late, such as word marks set at run time. */
  private static final int ROUNDS = 4;

  /** So many instructions in a row are enough to judge by. */
  private static final int MAX_RUN = 200;

  /** How many constants may stand between a call and the place to which it returns. */
  private static final int MAX_PARAMETERS = 8;

  /** Why there may be an instruction at a spot, and the points that its run then needs. */
  private enum Ground {
    BRANCH(Likelihood.DAMNING + 1),
    /** As certain as a branch, but the mode is not known. */
    START(Likelihood.DAMNING + 1),
    RETURN(Likelihood.WEAK),
    /** The way on from an instruction that may be the last. */
    SEQUENCE(Likelihood.WEAK),
    ADDRESS(Likelihood.STRONG),
    NONE(Likelihood.STRONG + Likelihood.WEAK);

    private final int needed;

    Ground(int needed) {
      this.needed = needed;
    }

    boolean isCertain() {
      return this == BRANCH || this == START;
    }
  }

  private record Lead(Spot spot, AddressMode mode, Ground ground) {}

  /**
   * Instructions that follow one another.
   *
   * @param broken whether it runs into something that is no instruction
   */
  private record Run(List<Instruction> instructions, int points, boolean broken) {}

  private final Overlays program;
  private final Decoder decoder;
  private final Findings findings;
  private final Likelihood likelihood;
  private final Queue<Lead> leads =
      new PriorityQueue<>(
          Comparator.comparing(Lead::ground)
              .thenComparingInt(lead -> lead.spot.block().segment())
              .thenComparingInt(lead -> lead.spot.address()));

  /** The subroutines that have been seen to take parameters, in this round or an earlier one. */
  private final Set<Spot> withParameters;

  private Flow(Overlays program, Decoder decoder, Set<Spot> withParameters) {
    this.withParameters = withParameters;
    this.program = program;
    this.decoder = decoder;
    findings = new Findings(program);
    likelihood = new Likelihood(findings, decoder);
  }

  static Findings of(Overlays program) {
    var decoder = new Decoder();
    Set<Spot> withParameters = new HashSet<>();
    for (int round = 1; ; round++) {
      int known = decoder.knowledge() + withParameters.size();
      var flow = new Flow(program, decoder, withParameters);
      flow.search();
      if (decoder.knowledge() + withParameters.size() == known || round == ROUNDS) {
        return flow.findings;
      }
    }
  }

  private void search() {
    for (Segment segment : program.segments()) {
      program
          .loadedWith(segment, segment.unit().start())
          .ifPresent(start -> leads.add(new Lead(start, usualMode(start), Ground.START)));
    }
    followLeads();
    List<Block> blocks =
        program.segments().stream().flatMap(segment -> segment.blocks().stream()).toList();
    for (Block block : blocks) {
      for (int at = block.first(); at <= block.last(); at = block.nextWord(at)) {
        var spot = new Spot(block, at);
        boolean afterSwitch =
            findings
                .within(spot.plus(-1), 1)
                .filter(Instruction::leaves)
                .filter(findings::isSwitched)
                .isPresent();
        leads.add(new Lead(spot, modeBefore(spot), afterSwitch ? Ground.START : Ground.NONE));
        followLeads();
      }
    }
    for (Block block : blocks) {
      for (int at = block.first(); at <= block.last(); at = block.nextWord(at)) {
        adopt(new Spot(block, at));
      }
    }
  }

  /** The mode in which a loader-monitor starts a unit there. */
  private static AddressMode usualMode(Spot spot) {
    return spot.address() > AddressMode.THREE.mask() ? AddressMode.FOUR : AddressMode.THREE;
  }

  private AddressMode modeBefore(Spot spot) {
    return Optional.ofNullable(findings.instructions(spot.block()).lowerEntry(spot.address()))
        .map(before -> before.getValue().modeAfter())
        .orElse(usualMode(spot));
  }

  private void followLeads() {
    for (Lead lead = leads.poll(); lead != null; lead = leads.poll()) {
      if (lead.ground == Ground.RETURN) {
        followReturn(lead);
      } else {
        follow(lead);
      }
    }
  }

  /** A subroutine may take constants that stand after the call, and return beyond them. */
  private void followReturn(Lead lead) {
    Block block = lead.spot.block();
    List<Spot> called =
        findings.within(lead.spot.plus(-1), 1).map(this::subroutines).orElse(List.of());
    if (!called.isEmpty()
        && called.stream().allMatch(this::returnsPlainly)
        && follow(new Lead(lead.spot, lead.mode, Ground.START))) {
      return;
    }
    boolean expected = called.stream().anyMatch(withParameters::contains);
    List<Spot> passed = new ArrayList<>();
    for (int at = lead.spot.address();
        block.has(at) && passed.size() <= MAX_PARAMETERS;
        at = block.nextWord(at)) {
      var spot = new Spot(block, at);
      // If something else leads here, the subroutine may never return at all.
      boolean known = findings.within(spot, 1).isPresent();
      if (known
          || (!(expected && spot.endsWord()) && follow(new Lead(spot, lead.mode, Ground.RETURN)))) {
        if (!passed.isEmpty()
            && (expected || (!known && passed.stream().allMatch(this::isUnused)))) {
          passed.forEach(findings::addParameter);
          withParameters.addAll(called);
        }
        return;
      }
      passed.add(spot);
    }
  }

  /** Whether it keeps its way back in a branch, where nothing else is done with that address. */
  private boolean returnsPlainly(Spot subroutine) {
    return findings.savingCaller(subroutine).stream()
        .flatMap(store -> store.operands().stream())
        .flatMap(operand -> program.find(operand.from(), operand.address()).stream())
        .anyMatch(
            kept ->
                findings.within(kept, 1).filter(Instruction::leaves).isPresent()
                    && findings.references(kept).stream()
                        .allMatch(use -> use.by().op() == OpCode.SCR));
  }

  private boolean isUnused(Spot word) {
    return findings
        .references(word, word.block().nextWord(word.address()) - word.address())
        .isEmpty();
  }

  /** Returns whether there is an instruction. */
  private boolean follow(Lead lead) {
    if (findings.within(lead.spot, 1).isPresent()) {
      return true;
    }
    boolean certain = lead.ground.isCertain();
    if (!certain && !decoder.mayBegin(lead.spot)) {
      return false;
    }
    Run best = run(lead, lead.mode);
    boolean readsAsUsual = !best.instructions.isEmpty();
    int most = readsAsUsual ? best.points : Integer.MIN_VALUE;
    for (AddressMode other : AddressMode.values()) {
      if (other != lead.mode && lead.ground != Ground.BRANCH) {
        Run run = run(lead, other);
        boolean expected = findings.hasMode(other) || lead.ground == Ground.START;
        int points =
            run.points + (!expected ? Likelihood.DAMNING : readsAsUsual ? Likelihood.AGAINST : 0);
        if (!run.instructions.isEmpty()
            && points > most
            && (readsAsUsual || points >= 0 || (certain && !run.broken))) {
          best = run;
          most = points;
        }
      }
    }
    if (best.instructions.isEmpty() || (most < lead.ground.needed && (best.broken || !certain))) {
      return false;
    }
    best.instructions.forEach(this::accept);
    leadOn(best.instructions.get(best.instructions.size() - 1), best.broken);
    return true;
  }

  private Run run(Lead lead, AddressMode firstMode) {
    List<Instruction> run = new ArrayList<>();
    Optional<Spot> at = Optional.of(lead.spot);
    AddressMode mode = firstMode;
    int points = 0;
    while (at.isPresent() && run.size() < MAX_RUN) {
      Spot spot = at.get();
      if (findings.beginningAt(spot).isPresent()) {
        return new Run(run, points + Likelihood.STRONG, false);
      }
      Instruction found = decoder.at(spot, mode).filter(this::isPossible).orElse(null);
      int own = found == null ? 0 : likelihood.of(found);
      if (found == null
          || (own < 0 && !found.isRegular())
          || (run.isEmpty() && !mayOpen(lead, found, own))) {
        return broken(run, points);
      }
      run.add(found);
      points += own + (run.size() == 1 && found.isChained() ? Likelihood.AGAINST : 0);
      if (found.leaves() || mayBeLast(found)) {
        return new Run(run, points + Likelihood.WEAK, false);
      }
      // Marks that are set for the very next instructions cannot wait for the next round.
      if (lead.ground.isCertain()) {
        noteMarks(found);
      }
      mode = found.modeAfter();
      at = after(found);
    }
    return new Run(run, points, false);
  }

  /**
   * What comes just before the break, and has nothing to speak for it, is likely to be data too.
   */
  private Run broken(List<Instruction> run, int points) {
    int kept = run.size();
    while (kept > 0
        && likelihood.of(run.get(kept - 1)) <= 0
        && run.get(kept - 1).op() != OpCode.CAM) {
      kept--;
    }
    return new Run(run.subList(0, kept), points + Likelihood.DAMNING, true);
  }

  private static boolean mayOpen(Lead lead, Instruction first, int points) {
    return switch (lead.ground) {
      case BRANCH, START -> true;
      case SEQUENCE -> points > Likelihood.DAMNING;
      case RETURN -> points > Likelihood.DAMNING && !first.isChained();
      case ADDRESS -> points >= 0 && !first.isChained();
      case NONE -> points > 0 || (points == 0 && first.op() == OpCode.CAM && first.length() > 1);
    };
  }

  /** A field of blanks reads as an LCA. */
  private boolean isPossible(Instruction instruction) {
    return findings.within(instruction.spot(), instruction.length()).isEmpty()
        && (instruction.length() == 1 || !Characters.text(instruction.characters()).isBlank());
  }

  /** Whether the machine may well never go on from it, or go on in another mode. */
  private static boolean mayBeLast(Instruction instruction) {
    return switch (instruction.op()) {
      case H, NOP, CSM, RNM, RVI -> true;
      case CAM -> instruction.length() == 1;
      default -> false;
    };
  }

  /** Where the processor goes on. Code that is loaded over goes on in its own block. */
  private Optional<Spot> after(Instruction instruction) {
    Spot next = instruction.next();
    int address = next.address();
    if (instruction.op() == OpCode.SVI) {
      address = next.block().nextWord(address + Integer.bitCount(instruction.variant()) - 1);
    } else if (instruction.op() == OpCode.NOP && !next.beginsWord() && !decoder.mayBegin(next)) {
      address = next.block().nextWord(address);
    }
    return program.find(instruction.spot(), address);
  }

  private void accept(Instruction instruction) {
    findings.add(instruction);
    noteMarks(instruction);
    for (Operand operand : instruction.operands()) {
      if (operand.use() == Use.BRANCH || operand.use() == Use.MENTION) {
        leadTo(operand, instruction);
      } else if (!operand.isPlaceless()) {
        program
            .find(operand.from(), operand.address())
            .ifPresent(spot -> leadThrough(spot, operand));
      }
    }
  }

  private void noteMarks(Instruction instruction) {
    boolean marks = instruction.op() == OpCode.SW || instruction.op() == OpCode.CW;
    for (Operand operand : instruction.operands()) {
      if (operand.isDirect() && !operand.isPlaceless() && (marks || operand.use() == Use.BRANCH)) {
        program.find(operand.from(), operand.address()).ifPresent(decoder::note);
      }
    }
  }

  /** An indexed branch leads to the first of a table of them, and one into an overlay to any. */
  private void leadTo(Operand operand, Instruction by) {
    for (Spot spot : program.candidates(operand.from(), operand.address())) {
      boolean certain =
          operand.use() == Use.BRANCH
              && operand.isDirect()
              && !operand.isPlaceless()
              && spot.block().segment() <= by.spot().block().segment();
      leads.add(new Lead(spot, by.mode(), certain ? Ground.BRANCH : Ground.ADDRESS));
    }
  }

  /** An address that is followed, or moved anywhere, may be one that is branched to in the end. */
  private void leadThrough(Spot spot, Operand operand) {
    AddressMode mode = operand.mode();
    Spot first = operand.use() == Use.POINTER ? spot : spot.plus(1 - mode.length());
    boolean taken =
        operand.use() == Use.POINTER
            || operand.use() == Use.REGISTER
            || (operand.use() == Use.FIELD && !operand.changes());
    if (taken
        && first.block().has(first.address())
        && first.block().has(first.address() + mode.length() - 1)) {
      int stored =
          (int)
              Characters.binary(
                  first.block().characters(first.address(), mode.length()), 0, mode.length());
      var held = new Operand(first, mode, stored, Use.MENTION, false);
      if (held.isDirect() && !held.isPlaceless()) {
        program
            .candidates(first, held.address())
            .forEach(to -> leads.add(new Lead(to, mode, Ground.ADDRESS)));
      }
    }
  }

  private void leadOn(Instruction last, boolean broken) {
    List<Spot> called = subroutines(last);
    if (!called.isEmpty()) {
      findings.addCall(last, called);
    }
    // What follows a branch that is no call is tried last, when more is known of the data.
    if (!last.leaves() || findings.isCall(last)) {
      Ground ground =
          last.leaves()
              ? Ground.RETURN
              : mayBeLast(last) || broken ? Ground.SEQUENCE : Ground.BRANCH;

      after(last).ifPresent(next -> leads.add(new Lead(next, last.modeAfter(), ground)));
    }
    if (last.op() == OpCode.NOP && !last.next().beginsWord()) {
      leads.add(new Lead(last.next(), last.mode(), Ground.SEQUENCE));
    }
  }

  /** Where a branch leads, if that is to a subroutine. Each overlay may have one there. */
  private List<Spot> subroutines(Instruction branch) {
    return branch.destination().filter(Operand::isDirect).stream()
        .flatMap(operand -> program.candidates(operand.from(), operand.address()).stream())
        .flatMap(spot -> decoder.at(spot, branch.mode()).stream())
        .filter(
            first ->
                first
                    .savingCaller(
                        each -> after(each).flatMap(next -> decoder.at(next, each.modeAfter())))
                    .isPresent())
        .map(Instruction::spot)
        .toList();
  }

  /**
   * Takes a word beside an instruction for another, if nothing speaks against it: a NOP that is
   * there for its word mark, a halt, or a branch whose address is yet to be stored.
   */
  private void adopt(Spot spot) {
    decoder
        .at(spot, modeBefore(spot))
        .filter(
            word ->
                decoder.mayBegin(spot)
                    && word.isRegular()
                    && !word.isChained()
                    && word.next().beginsWord())
        .filter(word -> (word.leaves() || mayBeLast(word)) && isPossible(word))
        .filter(
            word ->
                likelihood.of(word)
                    >= (word.op() == OpCode.H && word.addresses() == 2 ? 0 : word.addresses()))
        .filter(
            word ->
                findings.within(spot.plus(-1), 1).isPresent()
                    || findings.beginningAt(word.next()).isPresent())
        .ifPresent(findings::add);
  }
}
