package org.series200.debugger.fields;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.series200.debugger.execution.Residency;
import org.series200.debugger.execution.Residency.Resident;
import org.series200.easycoder.objectcode.SourceMap.Call;
import org.series200.easycoder.objectcode.SourceMap.Place;

/**
 * Finds in memory what a card stands for. A routine's card has a copy for each call, and that of
 * the call that is being executed comes first.
 *
 * @param sequence the address of the next instruction
 */
public record CardFields(Residency residency, int sequence) {
  private record Copy(Resident unit, Place place) {
    int address() {
      return place.address() + unit.augment();
    }
  }

  /** An expression for what a line loaded; for a macro call, its first instruction. */
  public Optional<String> loadedBy(String file, int assembledLine) {
    List<Call> current = current();
    return copies()
        .filter(copy -> copy.place.line() == assembledLine && copy.place.file().equals(file))
        .min(Comparator.comparing(copy -> !isOf(current, copy)))
        .map(
            copy -> {
              int length =
                  copy.place.length() > 0
                      ? copy.place.length()
                      : residency.place(copy.address()).map(Place::length).orElse(1);
              return (copy.address() + length - 1) + "#" + length;
            });
  }

  /** Of the fields that one operand names in a routine's copies, the one to show. */
  public Optional<String> likeliest(List<String> fields) {
    List<Call> current = current();
    List<String> mentioned =
        copies()
            .filter(copy -> isOf(current, copy))
            .flatMap(copy -> Stream.ofNullable(copy.place.copy()))
            .flatMap(card -> card.tags().stream())
            .toList();
    return fields.stream()
        .min(
            Comparator.comparing((String field) -> !mentioned.containsAll(Fields.tagsIn(field)))
                .thenComparing(field -> !isResident(field)));
  }

  private boolean isResident(String field) {
    return Fields.tagsIn(field).stream()
        .allMatch(tag -> residency.tagsAt(sequence).named(tag).isPresent());
  }

  private Stream<Copy> copies() {
    return residency.residents().stream()
        .flatMap(
            unit ->
                unit.map().stream()
                    .flatMap(map -> map.places().stream())
                    .map(place -> new Copy(unit, place)))
        .filter(copy -> copy.unit.owns(copy.address()));
  }

  private List<Call> current() {
    return residency.place(sequence).map(Place::calls).orElse(List.of());
  }

  private boolean isOf(List<Call> calls, Copy copy) {
    return copy.unit.owns(sequence)
        && copy.place.calls().stream().limit(1).anyMatch(calls::contains);
  }
}
