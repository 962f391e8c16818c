package org.series200.debugger.checks;

import static org.series200.debugger.checks.Provenance.SET;
import static org.series200.debugger.checks.Provenance.STORED;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.checks.Cards.Mention;
import org.series200.debugger.execution.Residency.Resident;
import org.series200.easycoder.objectcode.SourceMap.Place;
import org.series200.machine.Machine;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.media.Characters;
import org.series200.media.brt.UnitName;
import org.series200.mod1.loader.CommunicationField;

/**
 * Branches, returns and instructions that lead into a segment which is not in memory. What has been
 * loaded in its place may be sound code, so it is the tag on the card, or the call that a return
 * belongs to, that says what was meant.
 */
final class OverlayCheck {
  private static final int RETURN_START = Characters.code('R');

  /** A card that has entered a unit by a tag at this location. */
  private record Entry(Object card, int location) {}

  private final Access access;
  private final Provenance provenance;
  private final Machine machine;

  /** The calls whose return addresses have been saved, and not yet used, by those addresses. */
  private Map<Integer, Moment> calls = new HashMap<>();

  /** The unit that each was last found to lead to. */
  private Map<Entry, UnitName> entries = new HashMap<>();

  OverlayCheck(Access access, Provenance provenance, Machine machine) {
    this.access = access;
    this.provenance = provenance;
    this.machine = machine;
  }

  /** Notes a call, if the instruction just executed has saved its return address. */
  void executed(@Nullable Moment previous) {
    if (access.op == OpCode.SCR
        && access.variant == Registers.BAR
        && previous != null
        && !previous.site().isLoader
        && previous.end() == machine.registers().get(Registers.BAR) + access.base) {
      calls.put(previous.end(), previous);
    }
  }

  /** {@code previous} is null if the operator has led to it. */
  @Nullable Finding of(Site site, @Nullable Moment previous) {
    Finding finding = ofArrival(site, previous);
    int cut = site.overlaidAt;
    return finding != null || cut < 0 || !site.scene.exact
        ? finding
        : new Moment(site, access.count, cut)
            .blame(
                Finding.Kind.OVERLAID,
                "the end of this instruction has been overlaid: "
                    + instead(new Site(site.scene, cut)));
  }

  /** A constant that is read when code has been loaded in its place. */
  @Nullable Finding ofConstants(Site site) {
    for (Mention constant : site.overlaidConstants()) {
      int at = constant.address();
      if (site.scene.exact
          && (access.usedOfA().covers(at) || access.usedOfB().covers(at))
          && !provenance.has(at, STORED)) {
        UnitName wanted = constant.unit().header().name();
        String text =
            "reads %s, but %s is not in memory there: %s"
                .formatted(constant.tag().name(), wanted, instead(new Site(site.scene, at)));
        return Finding.of(Finding.Kind.OVERLAID, site, access, text)
            .causedBy(List.of(wanted, constant.tag().name()));
      }
    }
    return null;
  }

  Runnable save() {
    Map<Integer, Moment> savedCalls = Map.copyOf(calls);
    Map<Entry, UnitName> savedEntries = Map.copyOf(entries);
    return () -> {
      calls = new HashMap<>(savedCalls);
      entries = new HashMap<>(savedEntries);
    };
  }

  private @Nullable Finding ofArrival(Site site, @Nullable Moment from) {
    if (from == null || !site.scene.exact) {
      return null;
    }
    if (from.end() == site.location) {
      return Objects.equals(from.site().owner, site.owner) ? null : ofFalling(from, site);
    }
    Moment call = calls.isEmpty() ? null : calls.remove(site.location);
    if (from.site().isLoader) {
      int startMode = machine.memory().get(CommunicationField.START_MODE.first());
      return call != null && (startMode & Characters.DATA) == RETURN_START && !site.isLoader
          ? ofReturn(call, call, site)
          : null;
    }
    List<Mention> mentions = from.site().mentions();
    for (int i = 0; i < mentions.size(); i++) {
      Mention target = mentions.get(i);
      if (target.address() == site.location) {
        return target.tag().instruction() && !target.indexed()
            ? ofBranch(from, target, site)
            : null;
      }
    }
    return call == null ? null : ofReturn(from, call, site);
  }

  private @Nullable Finding ofFalling(Moment from, Site site) {
    Resident own = from.site().owner;
    boolean hadCode =
        own != null
            && !from.site().isLoader
            && !isSame(own, site.owner)
            && own.map()
                .flatMap(map -> map.placeAt(site.location - own.augment()))
                .map(Place::mode)
                .isPresent();
    return hadCode && !isPatch(site)
        ? from.blame(
            Finding.Kind.OVERLAID,
            "the instruction after this one has been overlaid: " + instead(site))
        : null;
  }

  private @Nullable Finding ofBranch(Moment from, Mention target, Site site) {
    UnitName wanted = target.unit().header().name();
    UnitName there = site.owner == null ? null : site.owner.name();
    boolean present = wanted.equals(there) && site.augment() == 0;
    if (present && Objects.equals(site.owner, from.site().owner)) {
      return null;
    }
    var entry = new Entry(from.site().card(), site.location);
    UnitName last = entries.get(entry);
    // One card may enter each overlay in turn, by the tag of the first.
    boolean dispatches =
        there != null
            && last != null
            && site.isAssembled
            && (last.equals(there) || !provenance.has(site.location, Provenance.RAN));
    if (present || dispatches) {
      entries.put(entry, there);
      return null;
    }
    // The segment may have been put there by other means than a loader that is followed.
    if (provenance.has(site.location, site.owner == null ? SET : site.isAssembled ? 0 : STORED)
        || isPatch(site)
        || isShared(target, site)) {
      return null;
    }
    int augment =
        site.scene.residency.residents().stream()
            .filter(unit -> unit.name().equals(wanted))
            .mapToInt(Resident::augment)
            .findFirst()
            .orElse(0);
    String card =
        target
            .unit()
            .placeAt(target.tag().value())
            .map(place -> " (" + site.scene.layout.card(place.file(), place.line()) + ")")
            .orElse("");
    return from.blame(
            Finding.Kind.OVERLAID,
            "this branch goes to %s%s, but %s is not in memory there: %s"
                .formatted(
                    target.tag().name(),
                    card,
                    wanted,
                    augment == 0
                        ? instead(site)
                        : "it was loaded %d locations higher, and the addresses in its code are not relocated"
                            .formatted(augment)))
        .causedBy(List.of(wanted, Objects.toString(there)));
  }

  /** {@code guilty} is the subroutine's exit, or the call itself if the monitor has returned. */
  private @Nullable Finding ofReturn(Moment guilty, Moment call, Site site) {
    Resident caller = call.site().owner;
    if (caller == null
        || !caller.owns(site.location)
        || isSame(caller, site.owner)
        || isPatch(site)) {
      return null;
    }
    String text =
        "%s, but %s has been overlaid since: %s"
            .formatted(
                guilty.equals(call)
                    ? "the loader-monitor returns from this call"
                    : "this branch returns from the call at " + call.site().where(),
                caller.name(),
                instead(site));
    return guilty.blame(Finding.Kind.OVERLAID, text);
  }

  /** A program may assemble another's cards only to know their tags, as SCOPE's coroutines do. */
  private static boolean isShared(Mention target, Site site) {
    return site.owner != null
        && !site.owner.name().program().equals(target.unit().header().name().program())
        && site.map().map(map -> map.tags().contains(target.tag())).orElse(true);
  }

  /** Whether a unit begins with an instruction that has no tag, and so can only be a patch. */
  private static boolean isPatch(Site site) {
    return site.owner != null
        && site.isAssembled
        && !site.owner.owns(site.location - 1)
        && site.pieceAt(site.location).tag() == null;
  }

  private static boolean isSame(Resident one, @Nullable Resident other) {
    return other != null && one.name().equals(other.name()) && one.augment() == other.augment();
  }

  private static String instead(Site site) {
    if (site.owner == null) {
      return "it has not been loaded";
    }
    return site.place == null
        ? "what is there now belongs to " + site.owner.name()
        : "what is there now is %s, of %s".formatted(site.field(site.location), site.owner.name());
  }
}
