package org.series200.debugger.checks;

import static org.series200.debugger.checks.Provenance.SET;
import static org.series200.debugger.checks.Provenance.STORED;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.SourceMap.Place;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;
import org.series200.media.Punctuation;

/**
 * What is executed must be an instruction, in the mode that it was assembled for. Constants that
 * are written in octal, and whatever the program has stored, pass for instructions if they are well
 * formed. The blame for other data goes to the instruction that led there.
 */
final class CodeCheck {
  /** Data may pass for so many instructions before it is found out. */
  private static final int BY_CHANCE = 3;

  /** C1, a sector character, C2, C3 and C4; or a table's address and a variant. */
  private static final int MOST_VARIANTS = 5;

  private final Access access;
  private final Provenance provenance;
  private final int size;

  /** The last instruction that was assembled as one. */
  private @Nullable Moment lastCard;

  /** Where that led, if not to another. */
  private @Nullable Site entered;

  CodeCheck(Access access, Provenance provenance, int size) {
    this.access = access;
    this.provenance = provenance;
    this.size = size;
  }

  void executed(Moment now) {
    if (now.site().isAssembled) {
      lastCard = now;
      entered = null;
    } else if (entered == null) {
      entered = now.site();
    }
  }

  /** For an instruction of the program. {@code previous} is null if the operator has led to it. */
  @Nullable Finding of(Site site, @Nullable Moment previous) {
    if (site.isAssembled) {
      return isInWrongMode(site) ? wrongMode(site) : null;
    }
    return isData(site, previous) ? data(site, previous) : null;
  }

  /** Whether it is an instruction that somebody wrote, so that the machine is on course. */
  boolean isOnCourse(Site site) {
    if (site.isLoader || site.isAssembled) {
      return !site.isLoader && !isInWrongMode(site);
    }
    return site.place == null
        && provenance.has(site.location, Provenance.MARKED)
        && provenance.has(site.location, Provenance.RAN);
  }

  Runnable save() {
    Moment savedCard = lastCard;
    Site savedEntered = entered;
    return () -> {
      lastCard = savedCard;
      entered = savedEntered;
    };
  }

  private Finding wrongMode(Site site) {
    AddressMode assembled = site.assembledMode().orElseThrow();
    return new Finding(
        Finding.Kind.MODE,
        site,
        access.count,
        List.of(assembled, access.mode),
        "this card was assembled under ADMODE %d, but the machine is in %d-character mode; ADMODE tells only the assembler, and it takes a CAM to tell the machine"
            .formatted(assembled.length(), access.mode.length()));
  }

  private boolean isInWrongMode(Site site) {
    Place place = site.place;
    if (place == null || place.mode() == access.mode || place.length() <= 2) {
      return false;
    }
    OpCode op = OpCode.ofCode(access.was(site.location));
    return op != null && op != OpCode.NOP && op.addresses() > 0;
  }

  private boolean isData(Site site, @Nullable Moment previous) {
    int at = site.location;
    if (!provenance.has(at, SET)) {
      return at < size;
    }
    int character = access.was(at);
    if (access.op == OpCode.CSM && Punctuation.hasItemMark(character)) {
      // In trap mode any character will do for an op code.
      return false;
    }
    // Under storage protection an illegal op code does not fail, and may call the supervisor.
    boolean illegal = OpCode.ofCode(character) == null;
    boolean stored = provenance.has(at, STORED);
    Place place = site.place;
    if (place == null || !(stored || isAsLoaded(site, place))) {
      return illegal ? access.failed : isBetweenCards(site, previous) && !isWellFormed();
    }
    if (place.mode() != null && !Punctuation.hasWordMark(character)) {
      return true;
    }
    boolean meant =
        stored
            || place.mode() != null
            || site.scene.cards.isCoded(site.map().orElseThrow(), place)
            // Its addresses are on the cards that follow.
            || (place.length() == 1 && access.length > 1);
    return !meant || (illegal ? access.failed : !isWellFormed());
  }

  /** Whether a card has led to where no card has loaded, in a program whose cards are known. */
  private static boolean isBetweenCards(Site site, @Nullable Moment previous) {
    return site.scene.exact
        && previous != null
        && previous.site().place != null
        && !previous.site().isLoader
        && (site.owner == null || site.map().isPresent());
  }

  /** False where a unit that has not been seen to load has replaced the card. */
  private boolean isAsLoaded(Site site, Place place) {
    return (access.was(place.address() + site.augment()) & Characters.DATA) == place.opCode();
  }

  private boolean isWellFormed() {
    OpCode op = access.op;
    if (access.failed && op == OpCode.NOP) {
      return false;
    }
    int variants = access.length - 1 - access.addresses * access.mode.length();
    return op == OpCode.NOP
        || variants
            <= (op.translates() || op.form().contains("C")
                ? MOST_VARIANTS
                : op.form().chars().filter(letter -> letter == 'V').count());
  }

  private Finding data(Site site, @Nullable Moment previous) {
    Moment from = previous;
    Site first = site;
    if (from != null
        && from.end() == site.location
        && lastCard != null
        && !lastCard.site().isLoader
        && entered != null
        && access.count - lastCard.count() <= BY_CHANCE + 1) {
      from = lastCard;
      first = entered;
    }
    boolean started = from == null || from.site().isLoader;
    Site seenFrom = from == null || started ? first : from.site();
    String landing =
        provenance.has(first.location, SET)
            ? seenFrom.landing(first.location)
            : seenFrom.field(first.location) + ", where nothing has been loaded";
    if (from == null || started) {
      return new Moment(first, access.count, first.location)
          .blame(Finding.Kind.DATA, "the machine is started at " + landing);
    }
    return from.blame(
        Finding.Kind.DATA,
        from.end() == first.location
            ? "after this instruction the machine runs on into " + landing
            : "this instruction leads to " + landing);
  }
}
