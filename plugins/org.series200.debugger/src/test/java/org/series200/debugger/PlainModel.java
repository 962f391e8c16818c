package org.series200.debugger;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.series200.debugger.execution.Execution;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.processor.Registers;
import org.series200.media.Characters;

/**
 * What a debugger should do, told as simply as it can be. The whole run is recorded beforehand as a
 * list of positions, a macro call's card being one before its first instruction's. Every step is a
 * search of that list, and every count a count in it.
 */
final class PlainModel {
  /** A line as it was assembled. */
  record Card(String file, int line) {}

  /**
   * {@code card} is null in the monitor, and {@code level} is how many calls of any kind are open.
   */
  record Position(long time, Card card, int level, int total) {}

  /** {@code above} is the condition on TOTAL, or negative for none. */
  record Stop(Card card, int hitCount, int above) {}

  private final List<Position> run;
  private final Map<Stop, Long> setAt = new LinkedHashMap<>();
  private int at;

  PlainModel(List<Position> run) {
    this.run = run;
  }

  /** Runs {@link Programs#MACROS} an instruction at a time, with no debugger. */
  static List<Position> record(Execution execution) {
    List<Position> run = new ArrayList<>();
    List<SourceMap.Call> open = List.of();
    int outside = 0;
    while (execution.halts().size() < 3) {
      long time = execution.machine().instructions();
      int address = execution.machine().registers().get(Registers.SR);
      SourceMap.Place place =
          execution
              .residency()
              .place(address)
              .filter(found -> !found.file().startsWith("mod1:"))
              .orElse(null);
      if (place == null) {
        run.add(new Position(time, null, Integer.MAX_VALUE, 0));
        open = List.of();
      } else {
        int total =
            Integer.parseInt(
                Characters.text(
                    execution
                        .machine()
                        .memory()
                        .get(
                            execution
                                .residency()
                                .tagsAt(address)
                                .named("TOTAL")
                                .orElseThrow()
                                .leftmost(),
                            3)));
        String card = execution.residency().card(address);
        outside = card.contains("DOUBLE SCR") ? run.get(run.size() - 1).level + 1 : outside;
        List<SourceMap.Call> calls = place.calls();
        for (int i = calls.size() - 1; i >= 0; i--) {
          SourceMap.Call call = calls.get(i);
          // A branch into the middle of an expansion does not pass its call.
          if (!open.contains(call)
              && execution
                  .residency()
                  .addresses(call.file(), call.line())
                  .anyMatch(first -> first == address)) {
            run.add(
                new Position(
                    time,
                    new Card(call.file(), call.line()),
                    outside + calls.size() - 1 - i,
                    total));
          }
        }
        run.add(
            new Position(
                time, new Card(place.file(), place.line()), outside + calls.size(), total));
        // The calls around a subroutine's caller stay open while it runs.
        open = outside > 0 ? Stream.concat(open.stream(), calls.stream()).toList() : calls;
        outside = card.contains("EXIT  B") ? 0 : outside;
      }
      execution.run(1, event -> true);
    }
    run.add(new Position(execution.machine().instructions(), null, Integer.MAX_VALUE, 0));
    return run;
  }

  /** Those that are executed. */
  List<Card> cards() {
    return run.stream().map(Position::card).filter(Objects::nonNull).distinct().toList();
  }

  Position position() {
    return run.get(at);
  }

  boolean isAtEnd() {
    return at == run.size() - 1;
  }

  Set<Stop> stops() {
    return setAt.keySet();
  }

  void toggle(Stop stop) {
    if (setAt.remove(stop) == null) {
      setAt.put(stop, position().time);
    }
  }

  int count(Stop stop) {
    return count(stop, position().time);
  }

  void go(Debugger.Step step) {
    int level = position().level;
    switch (step) {
      case INTO -> forward(there -> true);
      case OVER -> forward(there -> there.level <= level);
      case RETURN -> {
        if (level > 0) {
          forward(there -> there.level < level);
        }
      }
      case BACK -> at = Math.max(0, at - 1);
      case REVERSE -> {
        do {
          at = Math.max(0, at - 1);
        } while (at > 0 && !fires());
      }
      default -> forward(there -> false);
    }
    setAt.replaceAll((stop, time) -> Math.min(time, position().time));
  }

  void runTo(Card card) {
    forward(there -> card.equals(there.card));
  }

  private void forward(Predicate<Position> goal) {
    do {
      at++;
    } while (!isAtEnd() && !goal.test(position()) && !fires());
  }

  private boolean fires() {
    return stops().stream()
        .anyMatch(
            stop ->
                arrives(stop, position()) && (stop.hitCount == 0 || stop.hitCount == count(stop)));
  }

  private int count(Stop stop, long until) {
    return (int)
        run.stream()
            .filter(
                there ->
                    there.time > setAt.get(stop) && there.time <= until && arrives(stop, there))
            .count();
  }

  private static boolean arrives(Stop stop, Position there) {
    return stop.card.equals(there.card) && there.total > stop.above;
  }
}
