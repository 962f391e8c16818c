package org.series200.easycoder.objectcode;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardScanner;
import org.series200.easycoder.cards.CardText;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.Visibility;

/**
 * Which card each location came from, and what the tags name. Segments share addresses, so both are
 * kept by unit. The map is stored beside a tape, never on it.
 */
public record SourceMap(List<Unit> units) {
  public static final SourceMap EMPTY = new SourceMap(List.of());

  /**
   * The map of one loading unit. Later places overwrite earlier ones, as their loads do.
   *
   * @param sources the texts of the files that its places name
   */
  public record Unit(
      UnitHeader header, List<Place> places, List<Tag> tags, Map<String, String> sources) {
    /** A place's card as it was assembled, with any parameters put in; empty if it is not known. */
    public String card(Place place) {
      return place.copy != null
          ? place.copy.text
          : CardText.clean(
              sources
                  .getOrDefault(place.file, "")
                  .lines()
                  .skip(Math.max(0, place.line - 1))
                  .findFirst()
                  .orElse(""));
    }

    /** That card's tag, op code and operands. A copy is laid out as its program is. */
    public String statement(Place place) {
      return statement(place, card(place));
    }

    /** The same for many places, from any thread. It cuts each text into cards only once. */
    public Function<Place, String> statements() {
      Map<String, List<String>> cut = new ConcurrentHashMap<>();
      return place -> {
        List<String> cards =
            cut.computeIfAbsent(
                place.file, file -> sources.getOrDefault(file, "").lines().toList());
        boolean written = place.copy == null && place.line >= 1 && place.line <= cards.size();
        return statement(place, written ? CardText.clean(cards.get(place.line - 1)) : card(place));
      };
    }

    private String statement(Place place, String card) {
      List<Call> calls = place.calls();
      String program = calls.isEmpty() ? place.file : calls.get(calls.size() - 1).file;
      return CardScanner.statement(card, CardFormat.of(sources.getOrDefault(program, "")));
    }

    /** Whether it was made with this unit, and not with another assembly under the same names. */
    public boolean describes(ProgramUnit unit) {
      Set<Integer> loaded = new HashSet<>();
      for (Load load : unit.loads()) {
        if (load instanceof Load.Data data) {
          byte[] characters = data.characters();
          for (int i = 0; i < characters.length; i++) {
            loaded.add(64 * (data.first() + i) + (characters[i] & Characters.DATA));
          }
        }
      }
      return header.equals(unit.header())
          && places.stream().allMatch(place -> loaded.contains(64 * place.address + place.opCode));
    }

    /** The map of the same unit under another visibility key. */
    public Unit withVisibility(Visibility key) {
      return new Unit(header.withVisibility(key), places, tags, sources);
    }

    private Unit withFiles(UnaryOperator<String> renaming) {
      Map<String, String> renamed = new TreeMap<>();
      sources.forEach((file, text) -> renamed.put(renaming.apply(file), text));
      return new Unit(
          header, places.stream().map(place -> place.withFiles(renaming)).toList(), tags, renamed);
    }

    /** The statement that loaded a location last. */
    public Optional<Place> placeAt(int address) {
      for (int i = places.size() - 1; i >= 0; i--) {
        Place place = places.get(i);
        if (address >= place.address && address < place.address + place.length) {
          return Optional.of(place);
        }
      }
      return Optional.empty();
    }

    public Optional<Tag> tag(String name) {
      return tags.stream().filter(tag -> tag.name.equals(name)).findFirst();
    }
  }

  /**
   * What a card loads. A macro call has a place of no length, at the first instruction it copies.
   *
   * @param mode the addressing mode of an instruction; null for data
   * @param opCode the data of its first character, by which a patched instruction is known
   * @param copy null for a card of the program itself, and in a map of version 1
   */
  public record Place(
      int address,
      int length,
      @Nullable AddressMode mode,
      int opCode,
      String file,
      int line,
      @Nullable Copy copy) {
    /** The macro calls that copied it, the innermost first. */
    public List<Call> calls() {
      return copy == null
          ? List.of()
          : Stream.iterate(copy.call, Objects::nonNull, Call::caller).toList();
    }

    private Place withFiles(UnaryOperator<String> renaming) {
      return new Place(
          address,
          length,
          mode,
          opCode,
          renaming.apply(file),
          line,
          copy == null ? null : new Copy(copy.call.withFiles(renaming), copy.text, copy.tags));
    }
  }

  /**
   * What a macro call has made of a routine's card.
   *
   * @param text the card, with its parameters put in
   * @param tags those that it mentions, with any suffix
   */
  public record Copy(Call call, String text, List<String> tags) {}

  /**
   * One expansion of a macro call.
   *
   * @param number tells it from the program's other expansions
   * @param file with {@code line}, where the call is written
   * @param parameters by their numbers
   * @param caller the expansion that the call is in, if it is in one
   */
  public record Call(
      int number,
      String routine,
      String file,
      int line,
      Map<Integer, String> parameters,
      @Nullable Call caller) {
    private Call withFiles(UnaryOperator<String> renaming) {
      return new Call(
          number,
          routine,
          renaming.apply(file),
          line,
          parameters,
          caller == null ? null : caller.withFiles(renaming));
    }
  }

  /**
   * A tag's value, and the field or instruction it names.
   *
   * @param length 0 if the tag names only a value
   * @param modifier the index register or indirection that it carries, as {@link AddressMode}
   *     numbers them
   */
  public record Tag(
      String name, int value, int leftmost, int length, boolean instruction, int modifier) {
    /** One that is neither indexed nor indirect. */
    public Tag(String name, int value, int leftmost, int length, boolean instruction) {
      this(name, value, leftmost, length, instruction, AddressMode.DIRECT);
    }

    /** Where it is in a unit that was loaded so far above its assembled place. */
    public Tag relocated(int augment) {
      return length == 0
          ? this
          : new Tag(name, value + augment, leftmost + augment, length, instruction, modifier);
    }

    public boolean covers(int address) {
      return address >= leftmost && address < leftmost + length;
    }
  }

  public SourceMap {
    units = List.copyOf(units);
  }

  public static SourceMap join(List<SourceMap> maps) {
    return new SourceMap(maps.stream().flatMap(map -> map.units.stream()).toList());
  }

  /** The addressing mode of a unit's first instruction; three-character if that is not known. */
  public AddressMode startingMode(ProgramUnit unit) {
    return unit(unit.header())
        .flatMap(
            map ->
                map.placeAt(unit.start())
                    .filter(place -> place.mode != null)
                    .or(() -> map.places.stream().filter(place -> place.mode != null).findFirst()))
        .map(Place::mode)
        .orElse(AddressMode.THREE);
  }

  public Optional<Unit> unit(UnitHeader header) {
    return units.stream().filter(unit -> unit.header.equals(header)).findFirst();
  }

  /** The map of this very unit, as {@link Unit#describes} decides. */
  public Optional<Unit> unit(ProgramUnit unit) {
    return units.stream()
        .filter(map -> map.header.equals(unit.header()) && map.describes(unit))
        .findFirst();
  }

  /** The same map, with other names for its files. */
  public SourceMap withFiles(UnaryOperator<String> renaming) {
    Map<String, String> names = new HashMap<>();
    UnaryOperator<String> once = file -> names.computeIfAbsent(file, renaming);
    return new SourceMap(units.stream().map(unit -> unit.withFiles(once)).toList());
  }

  /** The text of each file as it was assembled. A map of version 1 has none. */
  public Map<String, String> sources() {
    Map<String, String> sources = new TreeMap<>();
    units.forEach(unit -> sources.putAll(unit.sources));
    return sources;
  }

  /** The text of a {@code .map} file. */
  public String write() {
    return SourceMapText.write(this);
  }

  /** Reads any version. The file's name is for messages. */
  public static SourceMap read(String mapFile, String text) throws BadInputException {
    return SourceMapText.read(mapFile, text);
  }
}
