package org.series200.easycoder.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.easycoder.cards.CardFormat;

class EditorServicesTest {
  private static final String TAGS = "00010  START  NOP\n00020  STOP   MCW   SAVE#3\n";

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
  void opCodesAreProposedInTheirFieldAndKeepTheOperandsInPlace() {
    assertEquals(List.of("MC", "MCE", "MCW"), names("00030         mc"));
    Completion.Proposal proposal = Completion.at("00030         LI    5", 0, 16).get(1);
    assertEquals(
        List.of(14, 20, "LITORG"),
        List.of(proposal.start(), proposal.end(), proposal.replacement()));
  }

  @Test
  void tagsAreProposedWhereAnAddressCanStand() {
    assertEquals(List.of("START", "STOP"), names("00030         B     ST"));
    assertEquals(List.of("SAVE", "START", "STOP"), names("00030         MCW   5,"));
    assertEquals(List.of("SAVE", "START", "STOP"), names("00030         B     "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "00030  ST",
        "00030*        B     ST",
        "00030         DCW   @ST",
        "00030         B     5 ST"
      })
  void nothingIsProposedElsewhere(String card) {
    assertEquals(List.of(), names(card));
  }

  private static List<String> names(String card) {
    return Completion.at(TAGS + card, 2, card.length()).stream()
        .map(Completion.Proposal::name)
        .toList();
  }
}
