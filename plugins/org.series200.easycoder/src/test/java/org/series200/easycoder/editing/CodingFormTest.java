package org.series200.easycoder.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.series200.easycoder.cards.CardFormat;

class CodingFormTest {
  @Test
  void cardIsColouredByField() {
    String card = "00010 LSTART  MCW   @A B@,T+X1 MCW";
    assertEquals(
        List.of(
            "CARD_NUMBER 00010",
            "MARK L",
            "LOCATION START",
            "INSTRUCTION MCW",
            "TEXT @A B@",
            "REGISTER X1",
            "REMARKS MCW"),
        Colouring.of(card, CardFormat.STANDARD).stream()
            .map(run -> run.style() + " " + card.substring(run.start(), run.end()))
            .toList());
  }

  @Test
  void tabStopsAtEachFieldAndTypingLeavesTheNextInPlace() {
    String card = "00010  AB     MCW   X,Y       REMARK";
    CardFormat format = CardFormat.STANDARD;
    assertEquals(
        List.of(7, 14, 20, 30, 30),
        Stream.of(0, 7, 16, 20, 33)
            .map(column -> Math.min(30, Columns.next(card, format, column)))
            .toList());
    assertEquals(
        List.of(20, 14, 7, 6, 5, 0),
        Stream.of(30, 20, 14, 7, 6, 5)
            .map(column -> Columns.previous(card, format, column))
            .toList());
    assertEquals(
        "00010  ABC    MCW   X,Y       REMARK",
        Columns.replace(card, format, 9, 9, "C").orElseThrow());
    assertEquals(
        "00010  AB     MW    X,Y       REMARK",
        Columns.replace(card, format, 15, 16, "").orElseThrow());
    assertEquals(
        "00010  AB     MCW   X,Y+1     REMARK",
        Columns.replace(card, format, 23, 23, "+1").orElseThrow());
    assertEquals(Optional.empty(), Columns.replace(card, format, 9, 9, "CDEFGH"));
    assertEquals(
        List.of("00015  ", "00020  ", "       "),
        Stream.of("00020", "", "00011").map(next -> Columns.startOfNextCard(card, next)).toList());
  }

  @Test
  void invisibleCharactersDoNotShiftTheColours() {
    String line = "\f00010\u00a0 ST\u200bART  B     T\tWHY";
    assertEquals(
        List.of("CARD_NUMBER 00010", "LOCATION ST\u200bART", "INSTRUCTION B", "REMARKS WHY"),
        Colouring.of(line, CardFormat.STANDARD).stream()
            .map(run -> run.style() + " " + line.substring(run.start(), run.end()))
            .toList());
  }
}
