package org.series200.mod1.punch;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.media.Characters;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.operating.Call;

/**
 * Writes a director file (BRT Punch C, Section III), keeping track of where each tape will stand.
 */
public final class Directors {
  private final List<List<UnitName>> tapes;

  /** For each tape, the unit that a search would meet first. */
  private final int[] next;

  private final List<String> cards = new ArrayList<>(List.of("1HDR H              PUNCHEDBRT"));

  /** The input BRTs, in the order of their positional numbers. */
  public Directors(List<List<TapeRecord>> inputs) {
    tapes =
        inputs.stream()
            .map(tape -> Inspection.ofTape(tape).headers().stream().map(UnitHeader::name).toList())
            .toList();
    next = new int[tapes.size()];
  }

  /** Selects the first unit of a name, or all of a program, from the first tape that has it. */
  public void select(Call wanted) {
    int tape =
        IntStream.range(0, tapes.size())
            .filter(i -> tapes.get(i).stream().anyMatch(wanted::matches))
            .findFirst()
            .orElse(-1);
    if (tape < 0) {
      // It is for the program to say that it is not there. The search leaves the tape where it
      // stood.
      add("SEL", wanted, 0);
      return;
    }
    List<UnitName> units = tapes.get(tape);
    for (int unit = 0; unit < units.size(); unit++) {
      // A program basis covers only contiguous segments, so each run of them has its director.
      if (wanted.matches(units.get(unit)) && (unit == 0 || !wanted.matches(units.get(unit - 1)))) {
        select(tape, unit, wanted);
        if (wanted.segment() != null) {
          return;
        }
      }
    }
  }

  /** Selects one unit by its place on a tape, both from 0, whatever others have the same name. */
  public void select(int tape, int unit) {
    select(tape, unit, Call.of(tapes.get(tape).get(unit)));
  }

  /** The file, with its system header, its trailer and the two blank cards that must follow. */
  public List<Card> cards() {
    return Stream.concat(cards.stream(), Stream.of("1EOF", "", ""))
        .map(card -> Card.punched(Characters.encode(card, Card.COLUMNS), CardCode.SPECIAL))
        .toList();
  }

  private void select(int tape, int unit, Call call) {
    List<UnitName> units = tapes.get(tape);
    for (int at = next[tape] % units.size(); at != unit; at = (at + 1) % units.size()) {
      if (call.matches(units.get(at))) {
        add("POS", Call.of(units.get(at)), tape);
      }
    }
    add("SEL", call, tape);
    next[tape] = unit + 1;
    while (call.segment() == null
        && next[tape] < units.size()
        && call.matches(units.get(next[tape]))) {
      next[tape]++;
    }
  }

  private void add(String action, Call unit, int tape) {
    cards.add(
        "%s%s%-6s%-2s %s"
            .formatted(
                action,
                unit.segment() == null ? "P" : " ",
                unit.program(),
                Objects.requireNonNullElse(unit.segment(), ""),
                tape + 1));
  }
}
