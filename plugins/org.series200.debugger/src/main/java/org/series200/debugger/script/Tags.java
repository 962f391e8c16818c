package org.series200.debugger.script;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.Residency;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.processor.Registers;
import org.series200.media.BadInputException;
import org.series200.media.brt.UnitName;

/** Reads an address that is written as in a source: a tag, and perhaps a decimal offset. */
record Tags(Execution execution) {
  private static final Pattern FORM = Pattern.compile("([^+-]+)([+-][0-9]{1,7})?");

  int address(ScriptLine line, String what, int most) throws BadInputException {
    String word = line.word(what);
    Matcher parts = FORM.matcher(word.toUpperCase(Locale.ROOT));
    List<Integer> values = parts.matches() ? values(parts.group(1)) : List.of();
    if (values.isEmpty()) {
      throw line.error(
          "'%s' is not %s, in octal up to %o, nor a tag in the source map of what has been bootstrapped"
              .formatted(word, what, most));
    }
    if (values.size() > 1) {
      throw line.error(
          "no unit in memory has the tag %s, and those on the image give it different values"
              .formatted(parts.group(1)));
    }
    int address = values.get(0) + (parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)));
    if (address < 0 || address > most) {
      throw line.error("'%s' is %d, which is outside memory".formatted(word, address));
    }
    return address;
  }

  /**
   * The programs' tags come before the monitor's. A unit is started as soon as it is loaded, so a
   * {@code break} in it has to be set before it is resident.
   */
  private List<Integer> values(String name) {
    Residency residency = execution.residency();
    List<UnitName> monitor =
        execution.sheet().stream()
            .flatMap(sheet -> sheet.monitorMap().units().stream())
            .map(unit -> unit.header().name())
            .toList();
    int sequence = execution.machine().registers().get(Registers.SR);
    Stream<SourceMap.Tag> resident =
        Stream.concat(residency.owner(sequence).stream(), residency.residents().stream())
            .filter(unit -> !monitor.contains(unit.name()))
            .flatMap(residency::tagsOf)
            .filter(tag -> tag.name().equals(name))
            .limit(1);
    Stream<SourceMap.Tag> toCome =
        execution.sheet().stream()
            .flatMap(sheet -> sheet.map().units().stream())
            .filter(unit -> !monitor.contains(unit.header().name()))
            .flatMap(unit -> unit.tag(name).stream());
    return Stream.of(resident, toCome, residency.tagsAt(sequence).named(name).stream())
        .map(tags -> tags.map(SourceMap.Tag::value).distinct().toList())
        .filter(values -> !values.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
