package org.series200.debugger.stops;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.series200.debugger.stops.Layout.Standing;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.stops.Stop;

/** Puts a stop into words: where it is, how the machine got there, and what has been found. */
final class Account {
  private static final int BRANCHES = 5;

  /** For so many steps it is worth saying that the operator had set the sequence register. */
  private static final int RECENT = 200;

  private final Evidence evidence;
  private final Layout layout;
  private final List<String> lines = new ArrayList<>();
  private final List<Integer> shown = new ArrayList<>();

  private Account(Evidence evidence) {
    this.evidence = evidence;
    layout = evidence.layout;
  }

  static List<String> of(Evidence evidence) {
    var account = new Account(evidence);
    var diagnosis = new Diagnosis(evidence);
    Optional<Step> lastSound = diagnosis.firstAstray().flatMap(evidence::before);
    Step here = lastSound.orElse(evidence.due);
    account.place(here, lastSound.isPresent() ? "the last card that ran" : "stopped here");
    evidence.layout.takeAsRead(here);
    if (lastSound.isPresent()) {
      account.astray(diagnosis.firstAstray().orElseThrow());
    }
    if (!account.operatorsChoice()) {
      account.usersCard(here);
    }
    Optional<Loop> loop = mayBeLooping(evidence.stop) ? Loop.of(evidence) : Optional.empty();
    loop.ifPresent(found -> account.lines.add("  " + found.description()));
    account.branches(evidence.layout.isLoader(here, here.address));
    diagnosis.findings(loop).forEach(account::finding);
    evidence.layout.lines.note().ifPresent(account.lines::add);
    return account.lines;
  }

  /** A loop that writes ends when its device has no more room. */
  private static boolean mayBeLooping(Stop stop) {
    return stop instanceof Stop.Limit
        || stop instanceof Stop.Pressed
        || (stop instanceof Stop.NotReady notReady
            && notReady.cause().matches(".*(out of paper|is full|end of the reel).*"));
  }

  private void place(Step step, String role) {
    if (layout.place(step).isEmpty()) {
      lines.add(layout.where(step) + ": " + role.replace("card", "instruction"));
    } else {
      lines.add(
          "%s: %s, %s%s%s"
              .formatted(
                  layout.heading(step),
                  role,
                  layout.tag(step).map(tag -> tag + ", ").orElse(""),
                  Layout.octal(step.address),
                  layout.unit(step, step.address)));
    }
    card(step);
  }

  /** The card, what the machine found if that is something else, and the calls that copied it. */
  private void card(Step step) {
    String card = layout.residency(step).card(step.address).stripTrailing();
    if (!card.isEmpty()) {
      lines.add("    " + card);
    }
    if (step.address < evidence.memory.length
        && (card.isEmpty()
            || layout.standing(step) == Standing.ALTERED
            || evidence.overlays.isOverwritten(step))) {
      lines.add(
          "    in memory, with decimal addresses: "
              + step.disassembly(layout.residency(step).tagsAt(step.address)));
    }
    for (SourceMap.Call call : layout.place(step).map(SourceMap.Place::calls).orElse(List.of())) {
      lines.add(
          "  in the call of %s at %s"
              .formatted(call.routine(), layout.card(call.file(), call.line())));
    }
    shown.add(step.address);
  }

  private void astray(Step first) {
    long more = evidence.due.count - first.count;
    lines.add(
        "  from there the machine went to %s%s"
            .formatted(
                layout.area(first, first.address),
                more == 0 ? "" : ", and on to " + Layout.octal(evidence.due.address)));
  }

  /**
   * Says where the operator has lately started the machine. Returns false if there is no such
   * place.
   */
  private boolean operatorsChoice() {
    Optional<Step> start =
        Stream.concat(Stream.of(evidence.due), evidence.backwards().limit(RECENT))
            .filter(evidence::isOperatorsChoice)
            .findFirst();
    start.ifPresent(
        step -> lines.add("  the operator had set SR to " + layout.landing(step, step.address)));
    return start.isPresent();
  }

  /** For a stop in a loader or in a routine from a library: the user's own last card. */
  private void usersCard(Step here) {
    Optional<Step> last = Optional.empty();
    if (layout.isLoader(here, here.address)) {
      last = evidence.lastOfProgram(here);
    } else if (isCopied(here)) {
      last =
          evidence.latest(
              step -> step.count < here.count && layout.isProgram(step) && !isCopied(step));
    }
    // A card that merely comes before a macro call has not led there.
    last.filter(Step::branched).ifPresent(step -> place(step, "the program's card that led there"));
  }

  private boolean isCopied(Step step) {
    return layout.place(step).filter(place -> !place.calls().isEmpty()).isPresent();
  }

  private void branches(boolean inLoader) {
    Iterator<Step> taken =
        evidence
            .backwards()
            .filter(step -> step.branched() && !step.isWait())
            .filter(step -> inLoader || !isWithinLoader(step))
            .iterator();
    List<Step> branches = new ArrayList<>();
    List<Integer> times = new ArrayList<>();
    while (taken.hasNext()) {
      Step step = taken.next();
      int last = branches.size() - 1;
      if (last >= 0
          && branches.get(last).address == step.address
          && branches.get(last).next == step.next) {
        times.set(last, times.get(last) + 1);
      } else if (branches.size() == BRANCHES) {
        break;
      } else {
        branches.add(step);
        times.add(1);
      }
    }
    if (!branches.isEmpty()) {
      lines.add("  the last branches, latest first:");
    }
    for (int i = 0; i < branches.size(); i++) {
      Step step = branches.get(i);
      // The trail may begin in the middle of a run of them.
      boolean cut = i == branches.size() - 1 && !taken.hasNext() && evidence.isTrailCut();
      lines.add(
          "    %s to %s%s"
              .formatted(
                  inLoader || !layout.isLoader(step, step.address)
                      ? layout.where(step)
                      : "the loader",
                  layout.area(step, step.next),
                  times.get(i) == 1
                      ? ""
                      : ", %s%s times".formatted(cut ? "at least " : "", times.get(i))));
    }
  }

  private boolean isWithinLoader(Step step) {
    return (layout.isLoader(step, step.address) && layout.isLoader(step, step.next))
        || (layout.residency(step).residents().isEmpty() && layout.hasMonitor());
  }

  private void finding(Finding finding) {
    Step about = finding.about();
    String text =
        layout.place(about).isPresent()
            ? finding.text()
            : finding.text().replace("this card", "this instruction");
    String kind = finding.likely() ? "likely cause" : "note";
    if (layout.isLoader(about, about.address) && layout.standing(about) == Standing.SOUND) {
      // The loader has only done as it was told.
      lines.add(kind + ": " + text);
      return;
    }
    lines.add("%s: %s: %s".formatted(layout.heading(about), kind, text));
    if (!shown.contains(about.address)) {
      card(about);
    }
  }
}
