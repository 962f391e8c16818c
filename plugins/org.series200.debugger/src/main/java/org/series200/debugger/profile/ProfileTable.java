package org.series200.debugger.profile;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.Octal;

/** The tables in which a profile is shown. In each, the cycles add up to the clock. */
public enum ProfileTable {
  CARDS("Cards"),
  SUBROUTINES("Subroutines"),
  UNITS("Units");

  /**
   * One row.
   *
   * @param first the card that it stands for, or that it begins with; null for the time between
   *     instructions
   * @param subroutine null unless it is one
   * @param clock the cycles of the whole run
   */
  public record Row(
      String name,
      Profile.@Nullable Card first,
      Counts counts,
      Profile.@Nullable Procedure subroutine,
      long clock) {
    /** The card to open. */
    public Optional<SourceMap.Place> place() {
      return Optional.ofNullable(first).map(Profile.Card::place);
    }

    /** Is equal for the same row of a later profile. */
    public Object key() {
      return first == null ? name : List.of(first.origin(), first.address());
    }

    private static String shortly(String file, int line) {
      return file.replaceFirst("(?s).*[/:\\\\]", "") + ":" + line;
    }

    private String card() {
      return place()
          .map(
              place ->
                  Stream.concat(
                          Stream.of(shortly(place.file(), place.line())),
                          place.calls().stream().map(call -> shortly(call.file(), call.line())))
                      .collect(Collectors.joining(" from ")))
          .orElse(first == null ? "" : "at " + Octal.address(first.address()));
    }
  }

  /** A column of text or of numbers. */
  public enum Column {
    STATEMENT(
        "Statement",
        "The card as it was assembled; with no source, the instruction as it was first met"),
    SUBROUTINE("Subroutine", "From an SCR of the B register to the branch that returns"),
    CARD(
        "Card",
        "File and line as they were assembled, with any macro calls that copied the card; with no source, the octal address"),
    UNIT("Unit", "The program and segment that loaded it"),
    EXECUTIONS("Executions", "Instructions executed"),
    BRANCHES("Branches", "Executions that took the branch"),
    CALLS("Calls", "Branches to its first card"),
    RETURNS("Returns", "Calls that have returned"),
    UNTIL_RETURN(
        "With calls",
        "Memory cycles from entry to return, with all that it called, in the calls that have returned"),
    WORKING("Working", "Its own memory cycles, without waiting"),
    WAITING("Waiting", "Its own memory cycles in waiting for a device"),
    CYCLES("Cycles", "Its own memory cycles, working and waiting"),
    SHARE("Share", "Its cycles as a part of the whole run's");

    private final String title;
    private final String meaning;

    Column(String title, String meaning) {
      this.title = title;
      this.meaning = meaning;
    }

    public String title() {
      return title;
    }

    public String meaning() {
      return meaning;
    }

    public boolean isNumeric() {
      return compareTo(EXECUTIONS) >= 0;
    }

    public String text(Row row) {
      return switch (this) {
        case STATEMENT, SUBROUTINE -> row.name;
        case CARD -> row.card();
        case UNIT -> row.first == null ? row.name : row.first.origin().name();
        case SHARE -> Figures.share(number(row), row.clock);
        case BRANCHES, WAITING -> number(row) == 0 ? "" : Figures.whole(number(row));
        default -> number(row) < 0 ? "" : Figures.whole(number(row));
      };
    }

    /** Ascending. */
    public Comparator<Row> order() {
      if (this == CARD) {
        return Comparator.comparing((Row row) -> row.place().map(SourceMap.Place::file).orElse(""))
            .thenComparingInt(row -> row.place().map(SourceMap.Place::line).orElse(0))
            .thenComparingInt(row -> row.first == null ? -1 : row.first.address());
      }
      return isNumeric()
          ? Comparator.comparingLong(this::number)
          : Comparator.comparing(this::text);
    }

    /** Negative where there is none. */
    private long number(Row row) {
      Profile.Procedure subroutine = row.subroutine;
      return switch (this) {
        case EXECUTIONS -> row.counts.executions();
        case BRANCHES -> row.counts.branches();
        case CALLS -> subroutine == null ? -1 : subroutine.calls();
        case RETURNS -> subroutine == null ? -1 : subroutine.returns();
        case UNTIL_RETURN ->
            subroutine == null || subroutine.returns() == 0 ? -1 : subroutine.untilReturn();
        case WORKING -> row.counts.working();
        case WAITING -> row.counts.waiting();
        case CYCLES, SHARE -> row.counts.cycles();
        case STATEMENT, SUBROUTINE, CARD, UNIT -> -1;
      };
    }
  }

  private final String title;

  ProfileTable(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  public List<Column> columns() {
    return switch (this) {
      case CARDS ->
          List.of(
              Column.STATEMENT,
              Column.SHARE,
              Column.CYCLES,
              Column.WORKING,
              Column.WAITING,
              Column.EXECUTIONS,
              Column.BRANCHES,
              Column.UNIT,
              Column.CARD);
      case SUBROUTINES ->
          List.of(
              Column.SUBROUTINE,
              Column.SHARE,
              Column.CYCLES,
              Column.WORKING,
              Column.WAITING,
              Column.CALLS,
              Column.RETURNS,
              Column.UNTIL_RETURN,
              Column.UNIT,
              Column.CARD);
      case UNITS ->
          List.of(
              Column.UNIT,
              Column.SHARE,
              Column.CYCLES,
              Column.WORKING,
              Column.WAITING,
              Column.EXECUTIONS);
    };
  }

  /** Those with the most cycles first. */
  public List<Row> rows(Profile profile) {
    long clock = profile.clock();
    Stream<Row> rows =
        switch (this) {
          case CARDS ->
              profile.cards().stream()
                  .map(card -> new Row(card.statement(), card, card.counts(), null, clock));
          case SUBROUTINES ->
              profile.procedures().stream()
                  .map(
                      part ->
                          new Row(
                              part.name(),
                              part.first(),
                              part.own(),
                              part.calls() > 0 ? part : null,
                              clock));
          case UNITS ->
              profile.units().stream()
                  .map(unit -> new Row("", unit.first(), unit.counts(), null, clock));
        };
    var between = new Row(Profile.BETWEEN, null, profile.betweenCounts(), null, clock);
    return Stream.concat(rows, Stream.of(between).filter(row -> profile.between() > 0))
        .sorted(Column.CYCLES.order().reversed())
        .toList();
  }
}
