package org.series200.debugger.fields;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.SourceMap.Tag;
import org.series200.easycoder.objectcode.TagNames;
import org.series200.easycoder.objectcode.TagValue;
import org.series200.easycoder.problems.Spelling;
import org.series200.easycoder.program.Symbol;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Addressing;
import org.series200.machine.memory.Memory;
import org.series200.media.Characters;
import org.series200.mod1.loader.Monitor;

/** Tells, before any machine runs, why a watchpoint or a condition is sure to fail. */
public final class KnownTags {
  /** For code whose tags cannot be known, so that any name may be one. */
  public static final KnownTags ANY = new KnownTags(List.of(), List.of(), List.of());

  /** With those that a fault in the source has left without a value. */
  private final List<String> defined;

  private final List<Tag> own;
  private final List<Tag> others;

  private KnownTags(List<String> defined, List<Tag> own, List<Tag> others) {
    this.defined = defined;
    this.own = own;
    this.others = others;
  }

  /** The tags of some programs, of units that are in a machine, and of the loader-monitors. */
  public static KnownTags of(List<Assembly> programs, List<SourceMap.Unit> loaded) {
    List<String> defined = new ArrayList<>();
    List<Tag> own = new ArrayList<>();
    for (Assembly assembly : programs) {
      for (Symbol symbol : assembly.program().symbols()) {
        symbol.definition().ifPresent(definition -> defined.add(symbol.name()));
        assembly.code().value(symbol).map(TagValue::tag).ifPresent(own::add);
      }
    }
    Stream<SourceMap.Unit> monitors =
        Stream.of(Monitor.values())
            .flatMap(monitor -> monitor.program().stream())
            .flatMap(monitor -> monitor.map().units().stream());
    return new KnownTags(
        defined,
        own,
        Stream.concat(loaded.stream(), monitors).flatMap(unit -> unit.tags().stream()).toList());
  }

  public Optional<String> objectionToField(String expression) {
    try {
      longest(expression);
      return Optional.empty();
    } catch (ExpressionException e) {
      return Optional.of(e.reason());
    }
  }

  public Optional<String> objectionToCondition(String condition) {
    Matcher parts = Fields.CONDITION.matcher(Characters.fold(condition).strip());
    if (!Fields.isCondition(condition) || !parts.matches()) {
      return Optional.of(Fields.CONDITION_FORM);
    }
    try {
      int length = longest(parts.group(1));
      String value = parts.group(3);
      if (value.startsWith("@")) {
        Fields.text(value, length == 0 ? value.length() : length);
      } else if (length > 0) {
        requirePossible(parts.group(2), value, length);
      }
      return Optional.empty();
    } catch (ExpressionException e) {
      return Optional.of(e.reason());
    }
  }

  /** The most characters that a field can have, in any program; 0 if only the machine can tell. */
  private int longest(String expression) throws ExpressionException {
    List<String> names = Fields.tagsIn(expression);
    for (String name : names) {
      requireKnown(name);
    }
    if (names.stream().anyMatch(name -> meanings(name).isEmpty())) {
      return 0;
    }
    List<Tag> all = names.stream().flatMap(name -> meanings(name).stream()).toList();
    if (all.isEmpty()) {
      return length(expression, all);
    }
    List<Integer> lengths = new ArrayList<>();
    List<ExpressionException> faults = new ArrayList<>();
    for (Tag first : meanings(names.get(0))) {
      try {
        lengths.add(length(expression, Stream.concat(Stream.of(first), all.stream()).toList()));
      } catch (ExpressionException e) {
        faults.add(e);
      }
    }
    return lengths.contains(0)
        ? 0
        : lengths.stream().max(Integer::compare).orElseThrow(() -> faults.get(0));
  }

  private static int length(String expression, List<Tag> tags) throws ExpressionException {
    Reference field = Reference.of(expression, new TagNames(tags));
    if (!field.moves()) {
      field.in(new byte[Memory.MAX_SIZE], new Addressing(AddressMode.FOUR, 0, 0));
    }
    return field.longest();
  }

  private void requireKnown(String name) throws ExpressionException {
    if (equals(ANY) || defined.contains(name) || !meanings(name).isEmpty()) {
      return;
    }
    String hint =
        Stream.concat(
                Spelling.nearest(name, defined.stream()).stream(),
                others.stream().map(Tag::name).filter(tag -> Spelling.isNear(name, tag)))
            .findFirst()
            .map(near -> "; did you mean " + near + "?")
            .orElse("");
    throw new ExpressionException("no program has the tag " + name + hint);
  }

  /** A program's own tag hides a monitor's. */
  private List<Tag> meanings(String name) {
    return (defined.contains(name) ? own : others)
        .stream().filter(tag -> tag.name().equals(name)).distinct().toList();
  }

  private static void requirePossible(String relation, String value, int length)
      throws ExpressionException {
    boolean binary = value.startsWith("B");
    var number = new BigInteger(binary ? value.substring(1) : value);
    BigInteger most = BigInteger.valueOf(binary ? 64 : 10).pow(length).subtract(BigInteger.ONE);
    BigInteger least = binary ? BigInteger.ZERO : most.negate();
    int above = most.compareTo(number);
    int below = number.compareTo(least);
    boolean possible =
        switch (relation) {
          case "<" -> below > 0;
          case "<=" -> below >= 0;
          case ">" -> above > 0;
          case ">=" -> above >= 0;
          case "=", "==" -> above >= 0 && below >= 0;
          default -> true;
        };
    if (!possible) {
      throw new ExpressionException(
          "this can never hold, since the field's value is from %s to %s".formatted(least, most));
    }
  }
}
