package org.series200.easycoder.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.Directive;

/** A tag of a program, under its name with any suffix. It need not be defined. */
public final class Symbol {
  private final String name;
  private final List<Occurrence> occurrences = new ArrayList<>(2);
  private @Nullable Occurrence definition;

  Symbol(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  /** The first, if there are several. */
  public Optional<Occurrence> definition() {
    return Optional.ofNullable(definition);
  }

  /** Definitions and references, in the order of the cards. */
  public List<Occurrence> occurrences() {
    return Collections.unmodifiableList(occurrences);
  }

  public Stream<Occurrence> references() {
    return occurrences.stream().filter(occurrence -> !occurrence.isDefinition());
  }

  public boolean isDefinedBy(Directive directive) {
    return definition != null && definition.card().is(directive);
  }

  void add(Occurrence occurrence) {
    occurrences.add(occurrence);
    if (definition == null && occurrence.isDefinition()) {
      definition = occurrence;
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
