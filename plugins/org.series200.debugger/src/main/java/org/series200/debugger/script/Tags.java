package org.series200.debugger.script;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.Residency;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.TagNames;
import org.series200.machine.processor.Registers;
import org.series200.media.BadInputException;
import org.series200.media.brt.UnitName;

/** Finds an address that is written as in a source: a tag, and perhaps a decimal offset. */
record Tags(Execution execution) {
  private static final Pattern FORM = Pattern.compile("([^+-]+)([+-][0-9]{1,7})?");

  /**
   * An address, and the tag that it was reckoned from.
   *
   * @param homes none for a number, or for a tag that names only a value
   */
  record Address(int value, String tag, List<Home> homes) {
    Address(int value) {
      this(value, "", List.of());
    }

    /** Whether another has the same value, and is not known to be in a different unit. */
    boolean mayBe(Address other) {
      return value == other.value
          && (homes.isEmpty()
              || other.homes.isEmpty()
              || homes.stream()
                  .anyMatch(
                      home -> other.homes.stream().anyMatch(its -> its.unit.equals(home.unit))));
    }

    /** The unit that has taken the place of the tag's, if one is known to have. */
    Optional<UnitName> displacedBy(Execution execution) {
      List<UnitName> others =
          homes.stream().flatMap(home -> home.other(execution).stream()).toList();
      return others.size() < homes.size() ? Optional.empty() : others.stream().findFirst();
    }
  }

  /** A unit that has a tag's field or instruction, and where that begins. */
  record Home(UnitName unit, int location) {
    private Optional<UnitName> other(Execution execution) {
      // Stored scripts name a self-loading deck's tags whichever of its units is in memory.
      boolean seen =
          execution.sheet().filter(sheet -> !sheet.image().headers().isEmpty()).isPresent();
      return execution
          .residency()
          .owner(location)
          .map(Residency.Resident::name)
          .filter(name -> seen && !name.equals(unit));
    }
  }

  /** A tag and its offset, in a place that wants {@code what}, up to {@code most}. */
  record Written(String word, String name, int offset, String what, int most) {
    static Written read(ScriptLine line, Term term, String what, int most)
        throws BadInputException {
      String word = line.word(term, what);
      Matcher parts = FORM.matcher(word.toUpperCase(Locale.ROOT));
      if (!parts.matches()) {
        throw line.error(unknown(word, what, most));
      }
      return new Written(
          word,
          parts.group(1),
          parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)),
          what,
          most);
    }
  }

  private static String unknown(String word, String what, int most) {
    return "'%s' is not %s, in octal up to %o, nor a tag in the source map of what has been bootstrapped"
        .formatted(word, what, most);
  }

  /** The tag must be the word that the line has read last. */
  Address address(Written tag, ScriptLine line) throws BadInputException {
    List<Address> found = meanings(tag.name);
    if (found.isEmpty()) {
      throw line.error(unknown(tag.word, tag.what, tag.most));
    }
    if (found.stream().map(Address::value).distinct().count() > 1) {
      throw line.error(
          "no unit in memory has the tag %s, and those on the image give it different values"
              .formatted(tag.name));
    }
    int address = found.get(0).value + tag.offset;
    if (address < 0 || address > tag.most) {
      throw line.error("'%s' is %d, which is outside memory".formatted(tag.word, address));
    }
    return new Address(
        address, tag.name, found.stream().flatMap(each -> each.homes.stream()).toList());
  }

  /**
   * The programs' tags come before the monitor's. A unit is started as soon as it is loaded, so a
   * {@code break} in it has to be set before it is resident.
   */
  private List<Address> meanings(String name) {
    Residency residency = execution.residency();
    List<UnitName> monitor =
        execution.sheet().stream()
            .flatMap(sheet -> sheet.monitorMap().units().stream())
            .map(unit -> unit.header().name())
            .toList();
    int sequence = execution.machine().registers().get(Registers.SR);
    Stream<Address> resident =
        Stream.concat(residency.owner(sequence).stream(), residency.residents().stream())
            .filter(unit -> !monitor.contains(unit.name()))
            .flatMap(
                unit ->
                    residency
                        .tagsOf(unit)
                        .filter(tag -> tag.name().equals(name))
                        .map(tag -> in(unit.name(), tag)))
            .limit(1);
    Stream<Address> toCome =
        execution.sheet().stream()
            .flatMap(sheet -> sheet.map().units().stream())
            .filter(unit -> !monitor.contains(unit.header().name()))
            .flatMap(unit -> unit.tag(name).map(tag -> in(unit.header().name(), tag)).stream());
    Stream<Address> ofMonitor =
        residency.tagsAt(sequence).named(name).map(tag -> new Address(tag.value())).stream();
    return Stream.of(
            resident, toCome, ofMonitor, TagNames.register(name).map(Address::new).stream())
        .map(Stream::toList)
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static Address in(UnitName unit, SourceMap.Tag tag) {
    return new Address(
        tag.value(),
        tag.name(),
        tag.length() == 0 ? List.of() : List.of(new Home(unit, tag.leftmost())));
  }
}
