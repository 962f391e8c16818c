package org.series200.debugger.script;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.series200.debugger.execution.Execution;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.processor.Registers;
import org.series200.media.BadInputException;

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

  /** A unit is started as soon as it is loaded, so a {@code break} in it has to be set before. */
  private List<Integer> values(String name) {
    return execution
        .residency()
        .tagsAt(execution.machine().registers().get(Registers.SR))
        .named(name)
        .map(tag -> List.of(tag.value()))
        .orElseGet(
            () ->
                execution.sheet().stream()
                    .flatMap(sheet -> sheet.map().units().stream())
                    .flatMap(unit -> unit.tag(name).stream())
                    .map(SourceMap.Tag::value)
                    .distinct()
                    .toList());
  }
}
