package org.series200.mod1.punch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.series200.mod1.punch.PunchRoom.TWO;
import static org.series200.mod1.punch.PunchRoom.brt;
import static org.series200.mod1.punch.PunchRoom.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunDeck;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.operating.Call;

/** The director files that the product writes, as BRT Punch C obeys them. */
class DirectorsTest {
  @Test
  void directorsReachUnitsBehindOthersOfTheSameName() throws Exception {
    List<List<TapeRecord>> tapes =
        List.of(
            TWO,
            brt(
                unit("X:01", "A", 1),
                unit("X:01", "B", 1),
                unit("Y:01", "A", 1),
                unit("X:02", "A", 1)));
    var directors = new Directors(tapes);
    Stream.of("ONE:S1", "ONE", "X")
        .forEach(name -> directors.select(Call.parse(name).orElseThrow()));
    directors.select(1, 1);
    directors.select(1, 0);
    assertEquals(
        "ONE:S1 A,ONE:S1 A,ONE:S2 A,X:01 A,X:01 B,X:02 A,X:01 B,X:01 A",
        RunDeck.read("", PunchRoom.punch(tapes, directors.cards())).stream()
            .map(unit -> unit.name() + " " + unit.header().visibility())
            .collect(Collectors.joining(",")));
  }

  @Property(tries = 12, seed = "1967")
  void anyUnitsAreReachedInAnyOrder(@ForAll long seed) throws Exception {
    var random = new Random(seed);
    List<ProgramUnit> units =
        "ABCDEFGH"
            .chars()
            .mapToObj(
                code ->
                    unit(
                        "P" + random.nextInt(2) + ":0" + random.nextInt(2),
                        Character.toString(code),
                        1 + random.nextInt(300)))
            .toList();
    List<List<TapeRecord>> tapes = List.of(brt(units.toArray(ProgramUnit[]::new)));
    var directors = new Directors(tapes);
    List<ProgramUnit> wanted = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      int place = random.nextInt(units.size());
      String program = units.get(place).name().program();
      if (random.nextBoolean()) {
        directors.select(0, place);
        wanted.add(units.get(place));
      } else {
        directors.select(Call.parse(program).orElseThrow());
        wanted.addAll(
            units.stream().filter(each -> each.name().program().equals(program)).toList());
      }
    }
    assertEquals(
        wanted.stream().map(ProgramUnit::header).toList(),
        RunDeck.headers(PunchRoom.punch(tapes, directors.cards())));
  }
}
