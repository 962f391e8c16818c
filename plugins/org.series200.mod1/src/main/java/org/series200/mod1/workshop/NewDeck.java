package org.series200.mod1.workshop;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
    punch(
        old != null && old.endOfFile().isPresent()
            ? Label.renamed(old.image.record(old.endOfFile().getAsInt()), program)
            : Label.END_OF_FILE.record(program));
    Layout.missingLabels(old).forEach(this::punch);
    if (old != null) {
      old.afterEndOfFile().forEach(this::keep);
    }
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
