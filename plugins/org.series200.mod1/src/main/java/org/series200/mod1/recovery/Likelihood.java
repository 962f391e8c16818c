package org.series200.mod1.recovery;

import java.util.List;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.instructions.Variants;
import org.series200.media.Punctuation;
import org.series200.mod1.loader.CommunicationField;

/**
 * Weighs whether characters are an instruction or only look like one. Most op codes are letters and
 * a blank is LCA, so the form shows little. What shows is where the addresses lead: to the end of a
 * field, or to another instruction. Points above 0 speak for an instruction.
 */
final class Likelihood {
  static final int STRONG = 2;
  static final int WEAK = 1;
  static final int AGAINST = -2;
  static final int DAMNING = -4;

  /** How far above what it loads a program is expected to have its work areas. */
  private static final int WORK_AREAS = 4096;

  /** The size of a large record: locations so close together are likely to be of one area. */
  private static final int RECORD = 256;

  private final Findings findings;
  private final Overlays program;
  private final Decoder decoder;

  Likelihood(Findings findings, Decoder decoder) {
    this.findings = findings;
    this.decoder = decoder;
    program = findings.program();
  }

  int of(Instruction instruction) {
    int points = instruction.isRegular() ? 0 : AGAINST;
    for (Operand operand : instruction.operands()) {
      points += of(operand);
    }
    if (instruction.op() == OpCode.PDT || instruction.op() == OpCode.PCB) {
      boolean channel =
          Variants.meanings(instruction.op(), List.of()).containsKey(instruction.variants().get(0));
      points += channel ? WEAK : -WEAK;
    }
    // A record mark on a character alone is how a transfer is ended.
    boolean endsRecord =
        instruction.length() == 1 && Punctuation.hasRecordMark(instruction.spot().character());
    return points + (endsRecord ? AGAINST : 0) + (isData(instruction) ? DAMNING : 0);
  }

  /** Whether the instructions found so far use it as they would not use another instruction. */
  private boolean isData(Instruction instruction) {
    Spot first = instruction.spot();
    boolean alone = instruction.length() == 1;
    return findings.isParameter(first)
        || findings.references(first).stream()
            .anyMatch(reference -> reference.use() == Use.TABLE || reference.use() == Use.POINTER)
        || findings.references(instruction.next().plus(-1)).stream()
            .anyMatch(
                reference ->
                    reference.use() == Use.DECIMAL
                        || (reference.use().isAtRightEnd()
                            && !reference.operand().isIndexed()
                            && (alone
                                || !(reference.operand().changes() || goesIntoCode(reference))))
                        || (alone && reference.use() == Use.CHARACTER));
  }

  private int of(Operand operand) {
    if (operand.use() == Use.CODE) {
      return 0;
    }
    if (operand.isPlaceless() || operand.isNegative()) {
      return WEAK;
    }
    List<Spot> spots = program.candidates(operand.from(), operand.address());
    if (!spots.isEmpty()) {
      return spots.stream().mapToInt(spot -> ofLoaded(operand, spot)).max().orElseThrow();
    }
    if (operand.bits() <= CommunicationField.LAST) {
      return operand.bits() >= CommunicationField.FIRST ? STRONG : WEAK;
    }
    if (operand.use() == Use.BRANCH) {
      return AGAINST;
    }
    if (findings.usesMemoryNear(operand.address(), RECORD)) {
      return WEAK;
    }
    boolean near =
        operand.address() < program.highest() + WORK_AREAS
            && (operand.isIndexed() || operand.address() >= program.lowest());
    return near ? 0 : AGAINST;
  }

  private int ofLoaded(Operand operand, Spot spot) {
    if (operand.isIndexed()) {
      return WEAK;
    }
    if (operand.use() == Use.BRANCH) {
      boolean code =
          findings.beginningAt(spot).isPresent()
              || (decoder.mayBegin(spot)
                  && decoder.at(spot, operand.mode()).filter(Instruction::isRegular).isPresent());
      return code ? STRONG : AGAINST;
    }
    if (operand.use().isAtRightEnd()) {
      return spot.endsWord() ? STRONG : 0;
    }
    return spot.beginsWord() || spot.endsWord() ? STRONG : decoder.mayBegin(spot) ? WEAK : 0;
  }

  /** A branch that is never taken may be there only to have its address copied into another. */
  private boolean goesIntoCode(Findings.Reference reference) {
    return reference
        .partner()
        .flatMap(other -> program.find(other.from(), other.address()))
        .flatMap(spot -> findings.within(spot, 1))
        .isPresent();
  }
}
