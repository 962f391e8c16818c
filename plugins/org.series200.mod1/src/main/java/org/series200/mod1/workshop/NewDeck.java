package org.series200.mod1.workshop;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Label;
import org.series200.media.brt.RunTape;
import org.series200.media.brt.Section;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.mod1.loader.MonitorChoice;

/** Puts units in a deck, between the two ends of an old one or between new labels. */
final class NewDeck {
  private final @Nullable Layout old;
  private final CardCode code;
  private final List<Card> deck = new ArrayList<>();

  /**
   * Begins a deck.
   *
   * @param old null if no deck's ends are kept
   * @param code for the units and their labels; a loader and data keep their holes
   */
  NewDeck(@Nullable Layout old, CardCode code) {
    this.old = old;
    this.code = code;
  }

  /** The cards. {@code monitor} is null to keep the old deck's. */
  List<Card> cards(@Nullable MonitorChoice monitor, List<CarriedUnit> units) {
    List<Section> front =
        old == null
            ? List.of()
            : old.front.stream()
                .filter(section -> monitor == null || section.kind() != Section.Kind.BOOTSTRAP)
                .toList();
    if (monitor != null) {
      deck.addAll(monitor.cards());
    }
    // A header card is not needed, and so is not put behind a loader that has done without one.
    if (front.stream().allMatch(Section::isData) && (monitor != null || front.isEmpty())) {
      punch(Label.HEADER.record(RunTape.FILE_NAME));
    }
    front.stream().flatMapToInt(Layout::indexes).forEach(this::keep);
    for (CarriedUnit unit : units) {
      unit.stored().cards().forEach(this::punch);
      deck.addAll(unit.data());
    }
    addTrailer(units.isEmpty() ? "" : units.get(units.size() - 1).header().name().program());
    return deck;
  }

  /** The end-of-file card names the last program (Card Loader-Monitor B, Section I). */
  private void addTrailer(String program) {
    List<Integer> rest =
        old == null ? List.of() : old.back.stream().flatMapToInt(Layout::indexes).boxed().toList();
    boolean labelled = !rest.isEmpty() && isLabel(rest.get(0), Label.END_OF_FILE);
    punch(
        old != null && labelled
            ? Label.renamed(old.image.record(rest.get(0)), program)
            : Label.END_OF_FILE.record(program));
    long present = rest.stream().filter(i -> isLabel(i, Label.END_OF_RESERVED_INFORMATION)).count();
    for (long i = present; i < 2; i++) {
      punch(Label.END_OF_RESERVED_INFORMATION.record(""));
    }
    rest.stream().skip(labelled ? 1 : 0).forEach(this::keep);
  }

  private boolean isLabel(int index, Label label) {
    return old != null && Label.of(old.image.record(index)).equals(Optional.of(label));
  }

  private void keep(int index) {
    Inspection image = Objects.requireNonNull(old).image;
    Card card = image.deck().get(index);
    deck.add(
        image.sectionOf(index).isLabel()
            ? card.interpreted(image.code(index)).repunched(code)
            : card);
  }

  private void punch(byte[] characters) {
    deck.add(Card.punched(characters, code));
  }
}
