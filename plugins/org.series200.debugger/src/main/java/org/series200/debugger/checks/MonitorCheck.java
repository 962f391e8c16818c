package org.series200.debugger.checks;

import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.stops.Layout;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;
import org.series200.media.Punctuation;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.loader.MonitorTag;

/** The coding rules of the loader-monitors: what a program may store, and how it must return. */
final class MonitorCheck {
  /** The fields that are the monitor's own branches. The rest are there to be set. */
  private static final Set<CommunicationField> BRANCHES =
      Set.of(
          CommunicationField.FIXED_START_0,
          CommunicationField.OWN_CODE_RETURN_1,
          CommunicationField.OWN_CODE_RETURN_2,
          CommunicationField.NORMAL_CALL);

  private static final int OWN_CODE_EXIT = CommunicationField.OWN_CODE_EXIT.first();

  private final Access access;
  private final Provenance provenance;
  private final Execution execution;
  private final byte[] memory;

  /** Whether the monitor was last left by its exit to own-coding, which may change the buffer. */
  private boolean ownCoding;

  MonitorCheck(Access access, Provenance provenance, Execution execution) {
    this.access = access;
    this.provenance = provenance;
    this.execution = execution;
    memory = execution.machine().memory().cells();
  }

  void monitorRan(Site site) {
    ownCoding = site.location == OWN_CODE_EXIT;
  }

  @Nullable Finding ofStores(Site site) {
    BitSet monitor = site.scene.monitor;
    // A read that waits for its card has stored nothing yet.
    boolean read = access.op == OpCode.PDT;
    for (int i = 0; i < (read ? access.b.length() : access.stores()); i++) {
      int at = read ? access.b.at(i) : access.store(i);
      if (monitor.get(at)) {
        Optional<String> harm = at > CommunicationField.LAST ? inCode(at, read) : inArea(at);
        if (harm.isPresent()) {
          return Finding.of(Finding.Kind.MONITOR, site, access, route(site, at) + harm.get());
        }
      }
    }
    return null;
  }

  /** For any instruction of the program, once it is known where that has led. */
  @Nullable Finding ofReturn(Site site, boolean branched, int next) {
    if (!site.scene.hasMonitor || access.base != 0 || site.location >= memory.length) {
      return null;
    }
    AddressMode written = writtenMode(site);
    boolean isBranch = (memory[site.location] & Characters.DATA) == OpCode.B.code();
    if (!branched && !(isBranch && (access.failed || written != access.mode))) {
      return null;
    }
    String target =
        access.addresses == 0 && written == access.mode && !access.failed
            ? null
            : returnPoint(site, written);
    int bank = access.aAddress() & ~access.mode.mask();
    if (target != null && bank != 0 && written == access.mode && !access.failed) {
      int reached = bank | (stored(site, written) & written.mask());
      // The program may have a place of its own there, whose address has the same low bits.
      boolean own =
          provenance.has(reached, Provenance.SET)
              && site.mentions().stream().noneMatch(mention -> mention.address() == reached - bank);
      return own ? null : finding(site, wrongSector(target, bank));
    }
    if (access.mode != AddressMode.THREE && (target != null || site.scene.monitor.get(next))) {
      return finding(
          site,
          "goes to the loader-monitor%s in %d-character mode, but that runs in three-character mode; CAM 00 and ADMODE 3 should come first"
              .formatted(target == null ? "" : " at " + target, access.mode.length()));
    }
    return null;
  }

  Runnable save() {
    boolean saved = ownCoding;
    return () -> ownCoding = saved;
  }

  private Optional<String> inCode(int at, boolean read) {
    int buffer =
        execution
            .sheet()
            .filter(sheet -> ownCoding)
            .map(sheet -> MonitorTag.BANNER.in(sheet.monitorMap()).orElse(0))
            .orElse(Integer.MAX_VALUE);
    return at < buffer && (read || access.storesData() || access.changedBits(at) != 0)
        ? Optional.of(
            "decimal %d, in the loader-monitor, which has locations %d to %d"
                .formatted(at, CommunicationField.FIRST, execution.loader().lastLocation()))
        : Optional.empty();
  }

  private Optional<String> inArea(int at) {
    CommunicationField field = fieldAt(at);
    String place = "decimal %d, in the communication area's %s".formatted(at, field.title());
    int marks = access.changedBits(at) & Punctuation.RECORD_MARK;
    if (marks != 0 && (memory[at] & Punctuation.RECORD_MARK) != field.punctuationAt(at)) {
      return Optional.of(
          "%s, and %s %s there; the loader-monitor depends on that area's punctuation"
              .formatted(
                  place,
                  (memory[at] & marks) != 0 ? "sets" : "clears",
                  Punctuation.withArticle(marks)));
    }
    return (BRANCHES.contains(field) || at == OWN_CODE_EXIT)
            && (access.changedBits(at) & Characters.DATA) != 0
        ? Optional.of(place + ", and changes an instruction of the loader-monitor")
        : Optional.empty();
  }

  /** How the instruction came to store there, as words that the place is to follow. */
  private String route(Site site, int at) {
    String verb = access.op == OpCode.PDT ? "reads into " : "stores at ";
    Span into = access.b;
    if (!into.isEmpty() && !site.scene.monitor.get(into.from())) {
      return verb + site.field(into.from()) + " and runs on to ";
    }
    var step = site.step(access);
    var operand = step.destination(at);
    return operand.index() != 0
        ? "is indexed by %s, which holds decimal %d, and so %s"
            .formatted(AddressMode.registerName(operand.register()), operand.index(), verb)
        : verb;
  }

  /** With no card to say, a branch that is too short for an address was made for three. */
  private AddressMode writtenMode(Site site) {
    AddressMode assembled = site.isAssembled && site.place != null ? site.place.mode() : null;
    if (assembled != null) {
      return assembled;
    }
    return access.addresses == 0 && access.length == 1 + AddressMode.THREE.length()
        ? AddressMode.THREE
        : access.mode;
  }

  private int stored(Site site, AddressMode mode) {
    return site.location + mode.length() < memory.length
        ? (int) Characters.binary(memory, site.location + 1, mode.length())
        : 0;
  }

  /** The A address as the manual writes it, if that is one of the ways into the monitor. */
  private @Nullable String returnPoint(Site site, AddressMode mode) {
    int stored = stored(site, mode);
    int address = stored & mode.mask();
    if (address < CommunicationField.FIRST || address > CommunicationField.LAST) {
      return null;
    }
    CommunicationField field = fieldAt(address);
    boolean isReturn =
        switch (mode.modifier(stored)) {
          case AddressMode.DIRECT -> BRANCHES.contains(field);
          case AddressMode.INDIRECT ->
              field == CommunicationField.GENERAL_RETURN
                  || field == CommunicationField.ALTERNATE_RETURN;
          default -> false;
        };
    return isReturn && address == field.first() ? field.operand() : null;
  }

  private String wrongSector(String target, int bank) {
    return "is to return to the loader-monitor at %s, but a %d-character address keeps the high bits of its register, so it is counted from %s; SW 64 in four-character mode clears them, before CAM 00"
        .formatted(target, access.mode.length(), Layout.octal(bank));
  }

  private Finding finding(Site site, String text) {
    return new Finding(Finding.Kind.RETURN, site, access.count, site.card(), "this branch " + text);
  }

  private static CommunicationField fieldAt(int address) {
    return Stream.of(CommunicationField.values())
        .filter(field -> address <= field.last())
        .findFirst()
        .orElseThrow();
  }
}
