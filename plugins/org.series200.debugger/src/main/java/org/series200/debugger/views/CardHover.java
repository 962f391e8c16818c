package org.series200.debugger.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.series200.debugger.Frame;
import org.series200.debugger.Snapshot;
import org.series200.debugger.execution.Residency;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.fields.Fields;
import org.series200.debugger.fields.Operand;
import org.series200.debugger.fields.Operands;
import org.series200.debugger.sources.Sources;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.TagNames;

/**
 * What a hover over a card says while the machine is paused.
 *
 * @param frame the one selected, whose expansion is meant by a card of a routine
 * @param file the card's, as source maps name it
 */
public record CardHover(Snapshot now, Frame frame, String file) {
  /** A routine may have been copied many times. */
  private static final int MOST_COPIES = 6;

  private record Loaded(SourceMap.Place place, int address) {}

  /**
   * What an instruction will use, if the hover is over an operand of one that is in memory as it is
   * written; and otherwise the fields that are named there.
   *
   * @param line in {@code text}, which is the file as it is being edited
   * @param names the tags or the index register under the hover
   */
  public Optional<String> at(
      Sources sources, String text, int line, OptionalInt operand, List<String> names) {
    boolean register = names.size() == 1 && CardFormat.REGISTER.matcher(names.get(0)).matches();
    return sources
        .assembledLine(file, text, line)
        .filter(
            old ->
                operand.isPresent()
                    && !register
                    && sources.position(file, old).state() != Sources.State.CARD_CHANGED)
        .flatMap(old -> operand(old, operand.orElseThrow()))
        .or(() -> tags(names))
        .map(
            shown ->
                sources.isEdited(file, text)
                    ? shown + "\nThat is in the machine. Anything below is of the edited source."
                    : shown);
  }

  /**
   * The operand, counted from 0, that the instruction of an assembled line would use now. Empty if
   * it is not resident, or that operand is no address.
   */
  private Optional<String> operand(int line, int which) {
    return joined(
        copies(place -> place.line() == line && place.length() > 0 && place.mode() != null).stream()
            .flatMap(copy -> operand(copy, which).stream()));
  }

  /**
   * The fields of the tags that one name stands for, of which each call of a routine has its own.
   */
  private Optional<String> tags(List<String> names) {
    List<Residency.Resident> units = units();
    Set<String> programs =
        units.stream().map(unit -> unit.name().program()).collect(Collectors.toSet());
    Fields fields =
        now.fields()
            .with(
                new TagNames(
                    now.residency().residents().stream()
                        .filter(unit -> programs.contains(unit.name().program()))
                        .flatMap(now.residency()::tagsOf)
                        .toList()));
    List<String> meant =
        copies(place -> true).stream()
            .map(copy -> copy.place.copy())
            .filter(Objects::nonNull)
            .flatMap(copy -> copy.tags().stream())
            .filter(names::contains)
            .distinct()
            .toList();
    return joined(
        (units.isEmpty() ? List.<String>of() : meant.isEmpty() ? names : meant)
            .stream().flatMap(name -> tag(fields, name).stream()));
  }

  private Optional<String> operand(Loaded copy, int which) {
    Operands operands = now.operands(copy.address);
    String name =
        operands
            .written(which, now.residency().tagsAt(copy.address))
            .orElse(which == 0 ? "A operand" : "B operand");
    return operands
        .get(which)
        .flatMap(
            operand ->
                FrameValues.operand(now, copy.address, which, name)
                    .map(
                        shown ->
                            name
                                + " = "
                                + shown.value()
                                + (operands.isTarget(which)
                                    ? (operand.route().isEmpty() ? "" : "\n" + operand.route())
                                    : "\n" + operand.whereabouts())));
  }

  /** Empty for a tag whose segment is not in memory. */
  private static Optional<String> tag(Fields fields, String name) {
    try {
      Operand operand = fields.operand(name);
      return Optional.of(name + " = " + operand.field().summary() + "\n" + operand.whereabouts());
    } catch (ExpressionException e) {
      return Optional.empty();
    }
  }

  /** The file's resident cards: those of the expansion that the machine is in, if it is in one. */
  private List<Loaded> copies(Predicate<SourceMap.Place> wanted) {
    List<Loaded> all = new ArrayList<>();
    for (Residency.Resident unit : units()) {
      unit.map().orElseThrow().places().stream()
          .filter(
              place ->
                  place.file().equals(file)
                      && wanted.test(place)
                      && unit.owns(place.address() + unit.augment()))
          .forEach(place -> all.add(new Loaded(place, place.address() + unit.augment())));
    }
    return Stream.concat(Stream.of(frame), now.frames().stream())
        .flatMap(around -> around.call().stream())
        .map(
            call ->
                all.stream()
                    .filter(copy -> copy.place.calls().stream().limit(1).anyMatch(call::equals))
                    .toList())
        .filter(own -> !own.isEmpty())
        .findFirst()
        .orElse(all);
  }

  private List<Residency.Resident> units() {
    return now.residency().residents().stream()
        .filter(
            unit ->
                unit.map()
                    .filter(
                        map ->
                            map.sources().containsKey(file)
                                || map.places().stream()
                                    .anyMatch(place -> place.file().equals(file)))
                    .isPresent())
        .toList();
  }

  private static Optional<String> joined(Stream<String> parts) {
    return Optional.of(parts.distinct().limit(MOST_COPIES).collect(Collectors.joining("\n")))
        .filter(text -> !text.isEmpty());
  }
}
