package org.series200.debugger.stops;

import java.util.Optional;
import java.util.stream.IntStream;
import org.series200.debugger.stops.Past.Change;
import org.series200.easycoder.objectcode.SourceMap.Place;
import org.series200.easycoder.objectcode.SourceMap.Tag;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;
import org.series200.media.Count;
import org.series200.media.Punctuation;
import org.series200.mod1.loader.CommunicationField;

/**
 * Instructions that are not what their cards say. Programs change their own instructions all the
 * time, so a store is blamed only if it was aimed somewhere else, or has left nonsense.
 */
final class DamageRules {
  /** C1, a sector character, C2 and C3. No other instruction has as many after its addresses. */
  private static final int MOST_VARIANTS = 4;

  /** How often the blame may be passed back, from a damaged store to what damaged it. */
  private static final int DEPTH = 3;

  private final Evidence evidence;
  private final Layout layout;
  private final FieldRules fields;

  DamageRules(Evidence evidence) {
    this.evidence = evidence;
    layout = evidence.layout;
    fields = new FieldRules(evidence);
  }

  /** What is amiss with an instruction that begins where one was assembled, if anything is. */
  Optional<Finding> of(Step step) {
    return of(step, DEPTH);
  }

  /** What the program had done to the loader-monitor's own locations, by the time of a call. */
  Optional<Finding> ofMonitor(Step call) {
    byte[] memory = evidence.past.memoryAt(call.count).orElse(null);
    if (memory == null || !layout.hasMonitor()) {
      return Optional.empty();
    }
    int first = CommunicationField.LAST + 1;
    int last = evidence.execution.loader().lastLocation();
    return evidence
        .past
        .lastChange(first, last, 0377, call.count)
        .map(Change::by)
        .filter(layout::isProgram)
        .flatMap(
            by ->
                evidence
                    .past
                    .memoryAt(by.count)
                    .flatMap(
                        then ->
                            IntStream.rangeClosed(first, last)
                                .filter(at -> then[at] != memory[at] && isMonitors(by, at))
                                .boxed()
                                .reduce((lower, higher) -> higher))
                    .map(at -> overwriting(by, at, "the loader-monitor")));
  }

  /** Whether a location holds the monitor's code or constants, as opposed to its buffer. */
  private boolean isMonitors(Step when, int address) {
    return layout.isLoader(when, address)
        && (layout.owner(when, address).isPresent() || !evidence.execution.followsMonitor());
  }

  private Optional<Finding> of(Step step, int depth) {
    return evidence.overlays.ofCulprit(step).or(() -> sinceLoading(step, depth));
  }

  private Optional<Finding> sinceLoading(Step step, int depth) {
    Place place = layout.place(step).orElse(null);
    Layout.Standing standing = layout.standing(step);
    if (place != null && standing == Layout.Standing.WRONG_MODE) {
      return Optional.of(wrongMode(step, place));
    }
    if (place == null || standing != Layout.Standing.ALTERED) {
      return evidence
          .programsChange(step.address, Math.min(step.end(), step.address + 16) - 1, step)
          .map(change -> blame(change.by(), step, changedIn(step, change.by()), depth));
    }
    if (place.opCode() != (step.firstCharacter() & Characters.DATA)) {
      return evidence
          .programsChange(step.address, step.address, step)
          .map(change -> blame(change.by(), step, step.address, depth));
    }
    int mark = step.address + Math.min(step.length, place.length());
    Optional<Step> by =
        evidence
            .past
            .lastChange(mark, mark, Punctuation.WORD_MARK, step.count)
            .map(Change::by)
            .filter(layout::isProgram);
    if (by.isPresent()) {
      return Optional.of(markChanged(by.get(), step, mark, depth));
    }
    return step.length > place.length() ? Optional.of(unended(step, place)) : Optional.empty();
  }

  private Finding wrongMode(Step step, Place place) {
    AddressMode mode = step.mode;
    String origin =
        evidence
            .past
            .whenBecame(machine -> machine.registers().mode() == mode, step.count)
            .map(Change::by)
            .map(
                by ->
                    layout.isProgram(by)
                        ? "the %s at %s had put".formatted(by.op, layout.where(by))
                        : "the loader had left")
            .orElse("it found");
    return Finding.cause(
        step,
        "this card was assembled under ADMODE %s, but %s the machine in %s-character mode;"
            + " ADMODE tells only the assembler, and it takes a CAM to tell the machine",
        Optional.ofNullable(place.mode()).orElse(mode).length(),
        origin,
        mode.length());
  }

  /** A DC that is there to supply the last operands is no mistake, so then this is only a note. */
  private Finding unended(Step step, Place place) {
    int after = step.address + place.length();
    OpCode op = step.op;
    int longest =
        op == null
            ? 0
            : 1
                + op.addresses() * step.mode.length()
                + (op.form().contains("C")
                    ? MOST_VARIANTS
                    : (int) op.form().chars().filter(letter -> letter == 'V').count());
    boolean plausible = step.length <= longest && layout.place(step, after).isPresent();
    String follows =
        layout.place(step, after).isPresent()
            ? layout.area(step, after) + " begins without one"
            : "nothing that has one is loaded there";
    String text =
        "no word mark follows this instruction, so the machine takes %s as part of it: %s"
            .formatted(
                step.end() >= evidence.memory.length
                    ? "the rest of memory"
                    : Count.of(step.length - place.length(), "more character"),
                follows);
    return new Finding(step, !plausible, text);
  }

  private Finding markChanged(Step by, Step victim, int mark, int depth) {
    if (!by.punctuates() && by.destination(mark).address() != mark) {
      return blame(by, victim, mark, depth);
    }
    Operand target = by.destination(mark);
    if (target.isIndexed()) {
      return fields.wildIndex(by, target, layout.nature(by, mark));
    }
    boolean shortened = layout.start(victim, mark) == victim.address;
    return Finding.cause(
        by,
        shortened
            ? "this card sets a word mark inside %s, which cuts it short"
            : "this card takes away the word mark that ends %s, which then runs on",
        instruction(victim));
  }

  private Finding blame(Step by, Step victim, int location, int depth) {
    Optional<Finding> earlier =
        depth > 0 && by.count < victim.count
            ? of(by, depth - 1).filter(Finding::likely)
            : Optional.empty();
    if (earlier.isPresent()) {
      return earlier.get();
    }
    Operand target = by.destination(location);
    int length = layout.place(victim).map(Place::length).orElse(victim.length);
    int aim = target.isIndexed() ? target.written() : target.address();
    boolean aimedAtIt = aim >= victim.address && aim < victim.address + length;
    Optional<Finding> slip = fields.wrongBank(by).or(() -> opCodeNamed(by, target));
    if (slip.isPresent()) {
      return slip.get();
    }
    if (!aimedAtIt || by.isRead()) {
      Finding overwriting = overwriting(by, location, instruction(victim));
      // With no source, rubbish that has never run may be a field that is rightly stored into.
      boolean wasCode =
          layout.place(victim).isPresent()
              || victim.op != null
              || evidence.latest(step -> step.address == victim.address).isPresent();
      return wasCode ? overwriting : overwriting.asNote();
    }
    if (layout.isLoader(victim, location) && location > CommunicationField.LAST) {
      return overwriting(by, location, "the loader-monitor");
    }
    boolean ruined = victim.op == null && layout.place(victim).isPresent();
    return new Finding(
        by,
        ruined,
        "this card has changed %s of %s"
            .formatted(
                location == victim.address ? "the op code" : "an operand", instruction(victim)));
  }

  /** A store of an address that is aimed at an instruction's op code, and not at its address. */
  private Optional<Finding> opCodeNamed(Step by, Operand target) {
    int address = target.address();
    boolean severalCharacters =
        by.op == OpCode.SCR
            || ((by.op == OpCode.MCW || by.op == OpCode.LCA)
                && by.a.address() < evidence.memory.length
                && layout.start(by, by.a.address()) == by.a.address() - by.mode.length() + 1);
    boolean atOpCode =
        !target.isIndexed()
            && layout.start(by, address) == address
            && layout.place(by, address).map(Place::mode).isPresent();
    if (!severalCharacters || !atOpCode) {
      return Optional.empty();
    }
    String name = layout.name(by, address);
    boolean tagged = layout.field(by, address).filter(tag -> tag.value() == address).isPresent();
    return Optional.of(
        Finding.cause(
            by,
            "%s is the op code of the instruction at %s%s, so this %s has stored over that op code%s"
                + " and not into the address; %s",
            name,
            layout.where(by, address),
            tagged ? ", because its tag is not indented" : "",
            String.valueOf(by.op),
            by.op == OpCode.MCW ? "" : " and the end of the instruction before,",
            tagged
                ? "indent the tag, or write %s+%s".formatted(name, by.mode.length())
                : "the address ends " + by.mode.length() + " characters further on"));
  }

  /** Says how a store came to reach a location that is not its to change. */
  private Finding overwriting(Step by, int location, String victim) {
    Operand target = by.destination(location);
    Optional<Tag> field = layout.field(by, target.address()).filter(tag -> !tag.instruction());
    boolean inData =
        field.isPresent()
            || layout.place(by, target.address()).filter(place -> place.mode() == null).isPresent();
    boolean leftItsField =
        layout
            .field(by, target.written())
            .map(tag -> !tag.covers(target.address()))
            .orElse(!inData);
    boolean aimedAtLoader = layout.isLoader(by, target.written());
    if (target.isIndexed() && target.index() != 0 && leftItsField && !aimedAtLoader) {
      return fields.wildIndex(by, target, "so that it stored over " + victim);
    }
    String name = layout.located(by, target.address());
    if (layout.isLoader(by, target.address())) {
      return Finding.cause(
          by,
          "this card %s %s, and has damaged it",
          by.isRead() ? "reads into" : "stores at",
          name);
    }
    if (by.isRead()) {
      return Finding.cause(
          by,
          "this card reads into %s, and %s over %s: no record mark ends the area before that%s",
          name,
          by.transferred() > 0
              ? "its " + by.transferred() + " characters run on"
              : "the data runs on",
          victim,
          fields.removal(
              by, by.a.address(), Math.max(by.a.address(), location - 1), Punctuation.RECORD_MARK));
    }
    if (target.address() == location) {
      return Finding.cause(by, "this card stores at %s, over %s", name, victim);
    }
    return Finding.cause(
        by, "this card stores at %s, and runs on over %s%s", name, victim, overrun(by, target));
  }

  /** Why a store went beyond its field, as words to follow; empty if that is not plain. */
  private String overrun(Step by, Operand target) {
    byte[] memory = evidence.past.memoryAt(by.count).orElse(null);
    if (memory == null || by.op == OpCode.SCR) {
      return "";
    }
    if (by.op == OpCode.EXM) {
      return ": it goes on until the A field has "
          + Punctuation.withArticle((by.variant & 060) << 2);
    }
    if (by.op == OpCode.LCA) {
      return ": "
          + fields
              .lostWordMark(by, by.a, memory)
              .orElse("LCA moves the whole of its A field, however short the B field is");
    }
    return fields.lostWordMark(by, target, memory).map(lost -> ": " + lost).orElse("");
  }

  /** The location of an instruction that is nearest to where a store was aimed. */
  private static int changedIn(Step victim, Step by) {
    int aim = by.destination(victim.covers(by.a.address()) ? by.a.address() : -1).address();
    return Math.max(victim.address, Math.min(victim.end() - 1, aim));
  }

  private String instruction(Step victim) {
    return (layout.isLoader(victim, victim.address) && layout.place(victim).isPresent()
            ? "the loader-monitor's instruction at "
            : "the instruction at ")
        + layout.where(victim);
  }
}
