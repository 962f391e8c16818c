package org.series200.easycoder.editing;

import java.util.List;
import java.util.stream.Collectors;
import org.series200.easycoder.cards.CardFormat;

/** Ready-made cards for the manual's loader calls and for input and output. */
public final class Templates {
  /** Each card is an op code, its operands and its remarks, with a bar between them. */
  public record Template(String name, String description, List<String> cards) {
    /** The text from the op code field of the first card on. */
    public String text(CardFormat format) {
      return cards.stream()
          .map(card -> card.split("\\|", -1))
          .map(
              parts ->
                  (Columns.padded(
                              format.card("", parts[0], parts[1]) + " ",
                              format.operands() + Columns.REMARKS_INDENT)
                          + (parts.length > 2 ? parts[2] : ""))
                      .stripTrailing())
          .collect(Collectors.joining("\n"))
          .substring(format.opCode());
    }
  }

  private static final String CALL = "B|130|CALL THE LOADER-MONITOR";
  private static final String PROGRAM = "MCW|@PROGRM@,73|PROGRAM NAME";
  private static final String SEGMENT = "MCW|@02@,75|SEGMENT NAME";
  private static final String BACKWARD = "MCW|#1C23,106|SEARCH BACKWARD";
  private static final String MASK = "MCW|#6C20,118|VISIBILITY B";
  private static final String BY_POSITION = "MCW|#1C01,111|SEARCH BY VISIBILITY AND POSITION";

  public static final List<Template> ALL =
      List.of(
          template("CALL segment", "another segment of this program", SEGMENT, CALL),
          template("CALL program", "by program and segment name", PROGRAM, SEGMENT, CALL),
          template("CALL visible", "the next unit of a visibility", MASK, BY_POSITION, CALL),
          template(
              "CALL backward",
              "the nth earlier unit of a visibility",
              "MCW|#1B3,110|RELATIVE POSITION",
              MASK,
              BACKWARD,
              BY_POSITION,
              CALL),
          template(
              "CALL version",
              "by both names and visibility",
              PROGRAM,
              SEGMENT,
              MASK,
              "MCW|#1C60,111|SEARCH BY NAMES AND VISIBILITY",
              CALL),
          template(
              "CALL and return",
              "load a unit, and come back",
              SEGMENT,
              "MCW|@R@,112|RETURN START",
              CALL),
          template(
              "CALL relocated",
              "load higher, with a special start",
              SEGMENT,
              "MCW|#3B4096,109|RELOCATION AUGMENT",
              "MCW|@S@,112|SPECIAL START",
              "MCW|#3B5436,121|AT THIS LOCATION",
              CALL),
          template(
              "CALL console",
              "end the program at halt 3",
              "B|(139)|BACK TO THE LOADER-MONITOR",
              "NOP|"),
          template(
              "READ card",
              "read a card and wait",
              "PDT|CARD,11,41|READ A CARD",
              "PCB|*,11,41,10|WAIT",
              "PCB|ERROR,11,41,41,42|HOLE COUNT OR ILLEGAL PUNCH"),
          template(
              "PUNCH card",
              "punch a card and wait",
              "PDT|CARD,13,01|PUNCH A CARD",
              "PCB|*,13,01,10|WAIT"),
          template(
              "PRINT line",
              "print up to a record mark",
              "PDT|LINE,12,02,01|PRINT, AND SPACE ONE LINE",
              "PCB|*,12,02,10|WAIT"),
          template(
              "READ tape",
              "read a record from drive 1",
              "PDT|RECORD,11,40,61|READ DRIVE 1",
              "PCB|*,11,40,01|WAIT",
              "PCB|ERROR,11,40,41|READ ERROR"),
          template(
              "WRITE tape",
              "write up to a record mark on drive 1",
              "PDT|RECORD,12,00,21|WRITE ON DRIVE 1",
              "PCB|*,12,00,01|WAIT",
              "PCB|ERROR,12,00,41|WRITE ERROR"),
          template(
              "TYPE message",
              "type up to a record mark",
              "PDT|TEXT,11,07,01|TYPE A LINE",
              "PCB|*,11,07,10|WAIT"),
          template(
              "READ console",
              "wait for the operator to type",
              "PDT|REPLY,11,47,01|READ THE KEYBOARD",
              "PCB|*,11,47,10|WAIT"));

  private Templates() {}

  private static Template template(String name, String description, String... cards) {
    return new Template(name, description, List.of(cards));
  }
}
