package org.series200.debugger.stops;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.Recognition;
import org.series200.debugger.execution.Residency;
import org.series200.debugger.execution.Residency.Resident;
import org.series200.debugger.sources.Sources;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.SourceMap.Place;
import org.series200.easycoder.objectcode.SourceMap.Tag;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.Punctuation;
import org.series200.media.cards.Card;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.operating.RunSheet;
import org.series200.mod1.programs.SelfLoadingDeck;

/** What was assembled where, and the words for a location. Each step sees its own time's units. */
public final class Layout {
  /** How a step compares with what was assembled at its address. */
  enum Standing {
    /** As it was assembled, its operands aside; or there is no telling. */
    SOUND,
    /** Its op code or its length is not the card's. */
    ALTERED,
    /** It was assembled for another addressing mode. */
    WRONG_MODE,
    /** No instruction was assembled to begin there. */
    ASTRAY
  }

  final PresentLines lines;

  private final @Nullable RunSheet sheet;
  private final @Nullable Residency recognized;
  private final Execution execution;
  private final Map<String, String> files = new HashMap<>();
  private final int loaderFirst;
  private final int loaderLast;

  /** Whether all that is not the loader is the program, so that it can be told with no map. */
  private final boolean loaderIsKnown;

  /** The unit of the stop itself, which does not have to be named again. */
  private @Nullable Resident home;

  /** After a stop. Units whose loading could not be followed are recognized in memory. */
  Layout(Execution execution, byte[] memory, Sources sources) {
    this(
        execution,
        execution
            .sheet()
            .filter(known -> !execution.followsMonitor())
            .filter(known -> !known.direct() || execution.residency().residents().isEmpty())
            .map(known -> Recognition.of(known, memory))
            .filter(found -> !found.residents().isEmpty())
            .orElse(null),
        sources);
  }

  /** For steps that each know what is in memory. */
  public Layout(Execution execution, Sources sources) {
    this(execution, (Residency) null, sources);
  }

  private Layout(Execution execution, @Nullable Residency recognized, Sources sources) {
    this.execution = execution;
    this.recognized = recognized;
    sheet = execution.sheet().orElse(null);
    lines =
        new PresentLines(
            sources,
            Stream.concat(
                execution.residency().residents().stream().flatMap(unit -> unit.map().stream()),
                units().stream()));
    loaderIsKnown =
        sheet != null
            && !hasMonitor()
            && (sheet.direct()
                || (sheet.image() instanceof RunImage.Deck deck
                    && SelfLoadingDeck.isOurs(deck.cards())));
    if (hasMonitor()) {
      loaderFirst = CommunicationField.FIRST;
      loaderLast = execution.loader().lastLocation();
    } else if (sheet != null && !sheet.direct() && sheet.image() instanceof RunImage.Deck deck) {
      loaderFirst = SelfLoadingDeck.origin(deck.cards()).orElse(0);
      loaderLast = loaderFirst + Card.COLUMNS - 1;
    } else {
      loaderFirst = 0;
      loaderLast = -1;
    }
  }

  /** Whether a loader-monitor was bootstrapped. */
  public boolean hasMonitor() {
    return sheet != null && !sheet.direct() && !sheet.image().headers().isEmpty();
  }

  /** Whether the program is known to have been loaded with no loader-monitor. */
  boolean lacksMonitor() {
    return sheet != null && !hasMonitor();
  }

  /** The maps of all the image's units, in memory or not. */
  List<SourceMap.Unit> units() {
    return sheet == null ? List.of() : sheet.map().units();
  }

  Residency residency(Step when) {
    return recognized == null ? when.residency : recognized;
  }

  Optional<Resident> owner(Step when, int address) {
    return residency(when).owner(address);
  }

  /** The card that loaded a location, with the address at which it did. */
  Optional<Place> place(Step when, int address) {
    return residency(when).place(address);
  }

  Optional<Place> place(Step step) {
    return place(step, step.address);
  }

  /** The leftmost location of what the same card loaded; -1 if that is not known. */
  int start(Step when, int address) {
    return place(when, address)
        .flatMap(place -> owner(when, address).map(unit -> place.address() + unit.augment()))
        .orElse(-1);
  }

  /** Whether a location belongs to the loader-monitor, or to a self-loading deck's loader. */
  public boolean isLoader(Step when, int address) {
    return owner(when, address)
        .map(execution::isMonitor)
        .orElse(address >= loaderFirst && address <= loaderLast);
  }

  /** Whether it is of a unit that the user has had loaded, and not of what does the loading. */
  boolean isProgram(Step step) {
    return !isLoader(step, step.address)
        && (owner(step, step.address).isPresent()
            || (loaderIsKnown && residency(step).residents().isEmpty()));
  }

  Standing standing(Step step) {
    Place place = place(step).orElse(null);
    if (place == null) {
      boolean unloaded =
          !residency(step).residents().isEmpty()
              && owner(step, step.address).isEmpty()
              && !isLoader(step, step.address);
      boolean unmarked = isProgram(step) && !Punctuation.hasWordMark(step.firstCharacter());
      return unloaded || unmarked || step.op == null ? Standing.ASTRAY : Standing.SOUND;
    }
    if (place.mode() == null || start(step, step.address) != step.address) {
      return Standing.ASTRAY;
    }
    OpCode op = OpCode.ofCode(place.opCode());
    boolean hasAddress = op != null && op != OpCode.NOP && op.addresses() > 0 && place.length() > 2;
    if (hasAddress && place.mode() != step.mode) {
      return Standing.WRONG_MODE;
    }
    return place.opCode() == (step.firstCharacter() & Characters.DATA)
            && (place.length() == step.length || op == null)
        ? Standing.SOUND
        : Standing.ALTERED;
  }

  /** The tagged field or instruction that a location is part of. */
  Optional<Tag> field(Step when, int address) {
    return residency(when).tagsAt(when.address).around(address);
  }

  /** Whether a step's card has a tag among its operands. */
  boolean mentions(Step step, Tag tag) {
    String statement =
        owner(step, step.address)
            .flatMap(Resident::map)
            .flatMap(map -> place(step).map(map::statement))
            .orElse("");
    return Pattern.compile("[ ,(+-]" + Pattern.quote(tag.name()) + "(?![A-Z0-9])")
        .matcher(statement)
        .find();
  }

  /** {@code FILE:LINE}, or else the address and its unit. */
  public String where(Step when, int address) {
    return place(when, address)
        .map(place -> card(place.file(), place.line()))
        .orElse(octal(address) + unit(when, address));
  }

  String where(Step step) {
    return where(step, step.address);
  }

  /** The same for the head of a line, where a file always has its whole name. */
  public String heading(Step step) {
    return place(step)
        .map(place -> place.file() + ":" + lines.of(place.file(), place.line()))
        .orElseGet(() -> where(step));
  }

  /** Within a sentence, a file that is far away loses its folders, unless that would mislead. */
  public String card(String file, int line) {
    String name = file.replaceFirst("^(\\.\\.|[A-Za-z]:)?[/\\\\](.*[/\\\\])?", "");
    return (files.computeIfAbsent(name, key -> file).equals(file) ? name : file)
        + ":"
        + lines.of(file, line);
  }

  /** A location by its tag or its index register, as an operand would name it; or in octal. */
  public String name(Step when, int address) {
    if (isForeign(when, address)) {
      return "decimal " + address;
    }
    return residency(when)
        .tagsAt(when.address)
        .of(address, AddressMode.DIRECT)
        .map(name -> name.replace("+X0", ""))
        .orElse(octal(address));
  }

  /** The same, with the card that loaded it. */
  public String located(Step when, int address) {
    return name(when, address)
        + (place(when, address).isPresent() && !isForeign(when, address)
            ? " (" + where(when, address) + ")"
            : unit(when, address));
  }

  /** The field or the card that a location is part of, wherever in it the location is. */
  public String area(Step when, int address) {
    if (place(when, address).isEmpty() || isForeign(when, address)) {
      return located(when, address);
    }
    return field(when, address)
        .map(tag -> tag.name() + " (" + where(when, address) + ")")
        .orElseGet(() -> where(when, address));
  }

  /** A program knows the loader-monitor by the manual's decimal addresses, and not by its tags. */
  private boolean isForeign(Step when, int address) {
    return hasMonitor() && isLoader(when, address) && !isLoader(when, when.address);
  }

  /** What a location is, as words to follow its name. */
  public String nature(Step when, int address) {
    Place place = place(when, address).orElse(null);
    if (place != null) {
      return place.mode() == null
          ? "which is data"
          : start(when, address) == address
              ? "which is an instruction"
              : "in the middle of an instruction";
    }
    if (owner(when, address).isPresent()
        || isLoader(when, address)
        || residency(when).residents().isEmpty()) {
      return "where there is no instruction";
    }
    return "where nothing has been loaded";
  }

  /** Where a branch has led, and what is there. */
  String landing(Step when, int address) {
    boolean exists = address < execution.machine().memory().size();
    return area(when, address) + ", " + (exists ? nature(when, address) : "which is beyond memory");
  }

  /** Such as "at EDIT" or "after EDIT"; empty if no tag comes before it in its unit. */
  Optional<String> tag(Step step) {
    return owner(step, step.address).stream()
        .flatMap(residency(step)::tagsOf)
        .filter(tag -> tag.instruction() && tag.leftmost() <= step.address)
        .max(Comparator.comparingInt(Tag::leftmost))
        .map(tag -> (tag.covers(step.address) ? "at " : "after ") + tag.name());
  }

  String unit(Step when, int address) {
    if (isLoader(when, address)) {
      return hasMonitor() ? " in the loader-monitor" : " in the deck's loader";
    }
    return owner(when, address)
        .filter(unit -> home == null || !unit.name().equals(home.name()))
        .map(unit -> " in " + unit.name())
        .orElse("");
  }

  /** From now on a step's unit goes without saying. */
  public void takeAsRead(Step step) {
    home = owner(step, step.address).orElse(null);
  }

  public static String octal(int address) {
    return "octal " + Octal.address(address);
  }
}
