package org.series200.debugger.stops;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.series200.debugger.execution.LoaderCall;
import org.series200.debugger.execution.LoaderPhase;
import org.series200.debugger.execution.Residency.Resident;
import org.series200.debugger.stops.Past.Change;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.SourceMap.Tag;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.media.Characters;
import org.series200.media.brt.UnitName;
import org.series200.mod1.loader.CommunicationField;

/** How the machine came to a location at which no instruction was assembled. */
final class BranchRules {
  private final Evidence evidence;
  private final Layout layout;
  private final SubroutineRules subroutines;

  BranchRules(Evidence evidence, SubroutineRules subroutines) {
    this.subroutines = subroutines;
    this.evidence = evidence;
    layout = evidence.layout;
  }

  /** For the first step that is astray. */
  Optional<Finding> ofArrival(Step astray) {
    Step last = evidence.before(astray).orElse(null);
    if (last == null) {
      return astray.count == 0 && layout.lacksMonitor()
          ? Optional.of(badStart(astray, astray))
          : Optional.empty();
    }
    if (last.next != astray.address) {
      return evidence.machine.registers().get(Registers.EIR) == last.next
          ? Optional.of(
              Finding.cause(
                  last,
                  "an interrupt after this card took the machine to the address that the external"
                      + " interrupt register held, %s",
                  layout.landing(last, astray.address)))
          : Optional.empty();
    }
    if (layout.isLoader(last, last.address)) {
      return afterLoading(last, astray);
    }
    if (last.branched()) {
      return ofBranch(last);
    }
    // With no source, the last step may itself have been data that happened to run.
    return Optional.of(layout.place(last).isPresent() ? ranOff(last) : ranOff(last).asNote());
  }

  /** If a branch names a tag of a segment that is not the one in memory there. */
  Optional<Finding> ofAbsentSegment(Step branch) {
    Resident own = layout.owner(branch, branch.address).orElse(null);
    if (own == null || branch.a.isIndirect() || branch.a.isIndexed()) {
      return Optional.empty();
    }
    int target = branch.a.address();
    String card = layout.residency(branch).card(branch.address);
    Optional<UnitName> present = layout.owner(branch, target).map(Resident::name);
    List<SourceMap.Unit> named =
        layout.units().stream()
            .filter(unit -> unit.header().name().program().equals(own.name().program()))
            .filter(unit -> entry(unit, target, card).isPresent())
            .toList();
    if (named.isEmpty()
        || named.stream().anyMatch(unit -> present.equals(Optional.of(unit.header().name())))) {
      return Optional.empty();
    }
    UnitName segment = named.get(0).header().name();
    boolean wasLoaded =
        evidence.execution.loaderCalls().stream()
            .anyMatch(call -> call.found().equals(Optional.of(segment)));
    int augment =
        layout.residency(branch).residents().stream()
            .filter(unit -> unit.name().equals(segment))
            .mapToInt(Resident::augment)
            .findFirst()
            .orElse(0);
    String state;
    if (augment != 0) {
      state = "was loaded decimal %s higher; relocation changes no address".formatted(augment);
    } else if (wasLoaded && present.isPresent()) {
      state = "has been overlaid by " + present.get();
    } else {
      state = "is not loaded" + present.map(other -> "; " + other + " is there").orElse("");
    }
    return Optional.of(
        Finding.cause(
            branch,
            "this card branches to %s in %s, which %s",
            entry(named.get(0), target, card).map(Tag::name).orElseThrow(),
            segment,
            state));
  }

  private static Optional<Tag> entry(SourceMap.Unit unit, int address, String card) {
    return unit.tags().stream()
        .filter(tag -> tag.instruction() && tag.value() == address)
        .filter(tag -> Pattern.compile(Pattern.quote(tag.name()) + "\\b").matcher(card).find())
        .findFirst();
  }

  private Finding ranOff(Step last) {
    String how = "";
    if (last.isTest()) {
      how = "it did not branch, and ";
    } else if (last.op == OpCode.H) {
      how = "RUN was pressed after this halt, and ";
    }
    return Finding.cause(
        last,
        "the program runs off the end of its code after this card: %swhat comes next is %s",
        how,
        layout.landing(last, last.next));
  }

  private Optional<Finding> ofBranch(Step branch) {
    if (!branch.isPlainBranch() && !branch.isTest() && branch.op != OpCode.H) {
      return Optional.of(
          Finding.cause(
              branch,
              "this card continues from the address in a control register, which is %s",
              layout.landing(branch, branch.next)));
    }
    Operand a = branch.a;
    int named = a.isIndirect() ? a.pointer() : a.address();
    if (layout.lacksMonitor()
        && isCommunicationArea(named)
        && layout.owner(branch, named).isEmpty()) {
      return Optional.of(
          Finding.cause(
              branch,
              "this card goes to the loader-monitor through decimal %s, but the program was loaded"
                  + " without one",
              named));
    }
    var fields = new FieldRules(evidence);
    if (a.isIndexed() && fields.hasRealAddress(branch, a)) {
      return Optional.of(fields.wildIndex(branch, a, layout.nature(branch, a.address())));
    }
    if (a.isIndirect()) {
      return Optional.of(fields.indirectToInstruction(branch, a).orElseGet(() -> indirect(branch)));
    }
    if (a.isChained()) {
      return Optional.of(
          Finding.cause(
              branch,
              "this branch has no address, and the A-address register took it to %s",
              layout.landing(branch, branch.next)));
    }
    Optional<Change> stored =
        evidence.programsChange(branch.address + 1, branch.addressEnd(), branch);
    if (stored.isPresent()) {
      return Optional.of(subroutines.ofStoredExit(branch, stored.get()));
    }
    return Optional.of(
        evidence.past.isWhole()
            ? subroutines
                .ofUnsetExit(branch)
                .or(() -> ofAbsentSegment(branch))
                .or(() -> fields.wrongBank(branch))
                .orElseGet(() -> direct(branch))
            : direct(branch).asNote());
  }

  private Finding direct(Step branch) {
    int target = branch.next;
    Optional<Tag> indented =
        layout
            .field(branch, target)
            .filter(tag -> tag.instruction() && tag.value() == target && tag.leftmost() != target);
    int augment = layout.owner(branch, branch.address).map(Resident::augment).orElse(0);
    String reason = "";
    if (augment != 0) {
      reason =
          "; its unit was loaded decimal %s higher, and relocation changes no address"
              .formatted(augment);
    } else if (indented.isPresent()) {
      reason = "; that tag is indented, and so names the right end and not the op code";
    }
    return Finding.cause(
        branch, "this card branches to %s%s", layout.landing(branch, target), reason);
  }

  private Finding indirect(Step branch) {
    int pointer = branch.a.pointer();
    int length = branch.mode.length();
    if (isCommunicationArea(pointer) && layout.hasMonitor() && branch.mode != AddressMode.THREE) {
      return Finding.cause(
          branch,
          "the loader-monitor's address at decimal %s has three characters, and this card reads it"
              + " in %s-character mode; a CAM and ADMODE 3 must come first",
          pointer,
          length);
    }
    if (layout.start(branch, pointer) == pointer - length + 1
        && layout.place(branch, pointer).filter(place -> place.length() == length).isPresent()) {
      return Finding.cause(
          branch,
          "an indirect address must name the left end of the address that it leads to, and %s is"
              + " the right end; indent that tag",
          layout.located(branch, pointer));
    }
    String landing = layout.landing(branch, branch.next);
    return evidence
        .programsChange(pointer, pointer + length - 1, branch)
        .map(
            change ->
                Finding.cause(
                    change.by(),
                    "this card changed the address at %s, by which the branch at %s goes to %s",
                    layout.located(branch, pointer),
                    layout.where(branch),
                    landing))
        .orElse(
            Finding.cause(
                branch,
                "this card branches by the address at %s, and that leads to %s",
                layout.located(branch, pointer),
                landing));
  }

  /** For a location to which a loader has sent the machine. */
  private Optional<Finding> afterLoading(Step last, Step astray) {
    List<LoaderCall> calls = evidence.execution.loaderCalls();
    boolean started =
        layout.hasMonitor()
            ? !calls.isEmpty() && calls.get(calls.size() - 1).phase() == LoaderPhase.START
            : evidence.latest(layout::isProgram).isEmpty();
    if (!started || !last.branched()) {
      return Optional.empty();
    }
    char mode =
        layout.hasMonitor()
            ? Characters.ascii(evidence.memory[CommunicationField.START_MODE.first()])
            : 'N';
    Step call = evidence.lastOfProgram(last).orElse(last);
    return switch (mode) {
      case 'N' -> Optional.of(badStart(layout.place(astray).isPresent() ? astray : last, astray));
      case 'S' ->
          Optional.of(
              Finding.cause(
                  call,
                  "the start mode is S, and the Special Start Location holds %s",
                  layout.landing(astray, astray.address)));
      case 'R' ->
          Optional.of(
              Finding.cause(
                  call,
                  "the start mode is R, so the loader-monitor returned to what follows the call,"
                      + " and that is now %s",
                  layout.landing(astray, astray.address)));
      default -> Optional.empty();
    };
  }

  private Finding badStart(Step about, Step astray) {
    return Finding.cause(
        about,
        "%s is started at %s; a unit's start is the operand of its END, EX or XFR card",
        layout.residency(astray).residents().stream()
            .findFirst()
            .map(unit -> unit.name().toString())
            .orElse("the unit"),
        layout.landing(astray, astray.address));
  }

  private static boolean isCommunicationArea(int address) {
    return address >= CommunicationField.FIRST && address <= CommunicationField.LAST;
  }
}
