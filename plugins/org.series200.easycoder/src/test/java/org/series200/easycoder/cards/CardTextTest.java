package org.series200.easycoder.cards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CardTextTest {
  static Stream<Arguments> lines() {
    return Stream.of(
        arguments("\f00050  START  B     X-1", "00050  START  B     X-1"),
        arguments("\f              B     X", "              B     X"),
        arguments("\f     * NOTE", "     * NOTE"),
        arguments("00050\u00a0\u2003ST\u00adART  \u200bB     X", "00050  START  B     X"),
        arguments("00050         B     X\u20131 A\u2013Z", "00050         B     X-1 A\u2013Z"),
        arguments(
            "00050         DCW   @IT\u2019S \u201cX\u201d@", "00050         DCW   @IT'S \"X\"@"),
        arguments("00050         B     X\tAGAIN\t", "00050         B     X AGAIN "),
        arguments("00050             B     X\tAGAIN", "00050             B     X AGAIN"),
        arguments("00020*\tNOTE", "00020* NOTE"),
        arguments("00050         NOP\t", "00050         NOP "),
        // These assemble only if the character fills a column, and so it does.
        arguments("\f0050  START  B     X", " 0050  START  B     X"),
        arguments("\u200b    * NOTE", "     * NOTE"),
        arguments("00030 \u200b       ORG   5", "00030         ORG   5"),
        arguments(CardFormat.ALTERNATE.progCard("P \u200b"), CardFormat.ALTERNATE.progCard("P")));
  }

  @ParameterizedTest
  @MethodSource("lines")
  void lineStandsForItsCard(String line, String card) {
    assertEquals(card, CardText.clean(line));
    assertEquals(card, CardText.clean(card));
    for (int column = 0; column <= card.length() + 1; column++) {
      assertEquals(column, CardText.column(line, CardText.index(line, column)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\tPCB\t*,12,02,10",
        "00050         MCW\tA,B",
        "00050         H     \tA",
        "00050         MCW   A,\tB",
        "00050             MCW\tA,B",
        "00050         DCW   @A\tB@"
      })
  void tabThatHidesAColumnStays(String line) {
    assertEquals(line, CardText.clean(line));
  }

  @Test
  void plainLineIsItsOwnCard() {
    String line = "00050  START  B     X";
    assertSame(line, CardText.clean(line));
  }

  @Test
  void columnsPassOverDroppedCharacters() {
    String line = "\f00050  \u200bSTART  B     X";
    assertEquals(
        List.of(1, 9, 7, 7),
        List.of(
            CardText.index(line, 0),
            CardText.index(line, 7),
            CardText.column(line, 8),
            CardText.column(line, 9)));
  }
}
