package org.series200.mod1.loader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunDeck;
import org.series200.media.brt.Visibility;
import org.series200.media.cards.DeckFormat;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Reading;
import org.series200.mod1.programs.SystemProgram;
import org.series200.mod1.workshop.UnitPattern;
import org.series200.mod1.workshop.Update;

/** The real monitors search tapes that were put together from a tape, a deck and bare units. */
class UpdatedTapeSearchTest {
  /** The B address of each unit's halt, in the order that the update should give. */
  private static final List<Integer> MARKS = List.of(5, 1, 12, 3, 4, 6);

  private static final List<String> NAMES =
      List.of("LAST:01", "FIRST:01", "MID:01", "MID:02", "CARDS:01", "BARE:01");

  private static final ProgramUnit FIRST = unit("FIRST:01", "A", 1, 1);
  private static final List<ProgramUnit> ON_TAPE =
      List.of(
          FIRST,
          unit("GONE:01", "A", 9, 300),
          unit("MID:01", "A", 2, 1),
          unit("MID:02", "B", 3, 500),
          unit("LAST:01", "A", 5, 900));
  private static final List<ProgramUnit> ON_CARDS =
      List.of(unit("CARDS:01", "A", 4, 400), unit("MID:01", "A", 12, 700));
  private static final ProgramUnit BARE = unit("BARE:01", "A", 6, 300);

  @TempDir Path folder;

  static List<SystemProgram> monitors() {
    return SystemProgram.TAPE_MONITORS;
  }

  @ParameterizedTest
  @MethodSource("monitors")
  void everyUnitIsFoundFromEveryOtherByNameAndByCountInBothDirections(SystemProgram monitor)
      throws Exception {
    List<TapeRecord> tape = updated(monitor);
    assertTrue(monitor.leads(tape));
    var console = new Console(Monitor.TAPE_3C);
    console.machine.panel().initialize();
    console.bootstrap(tape);
    assertEquals(List.of(017001, 017002), List.of(console.halt(), console.halt()));
    assertEquals(5, console.call("LAST:01").halt());
    int at = 0;
    for (int from = 0; from < NAMES.size(); from++) {
      for (int to = 0; to < NAMES.size(); to++) {
        String direction = from > at ? "22" : "23";
        assertEquals(
            MARKS.get(from),
            console.fixedStart().call(NAMES.get(from)).enter(106, direction).halt());
        // Backward, the count begins with the unit that was loaded last.
        int count = to > from ? to - from : from - to + 1;
        console.fixedStart().enter(106, to > from ? "22" : "23").enter(110, "0" + count + " 01");
        assertEquals(MARKS.get(to), console.halt(), from + " to " + to);
        at = to;
      }
    }
    // It turns at the trailer label, and goes back over every unit to the first.
    assertEquals(5, console.fixedStart().call("LAST:01").halt());
    assertEquals(014010, console.fixedStart().call("GONE:01").halt());
  }

  private List<TapeRecord> updated(SystemProgram monitor) throws Exception {
    List<TapeRecord> bare = Monitor.NONE.tape(List.of(FIRST, BARE));
    Path output = folder.resolve("new.brt");
    var job = new Job(FrontEnd.COMMAND, remark -> {});
    new Update(
            List.of(
                Files.write(
                    folder.resolve("old.brt"), TapeFormat.SIMH.write(monitor.tape(ON_TAPE))),
                Files.write(
                    folder.resolve("more.pcd"), DeckFormat.PCD.write("", RunDeck.write(ON_CARDS))),
                Files.write(
                    folder.resolve("bare.mti"),
                    TapeFormat.MTI.write(bare.subList(2, bare.size() - 3)))),
            Reading.USUAL,
            new Update.Changes(
                Stream.of("LAST", "FIRST", "GONE", "MID", "CARDS", "BARE")
                    .map(UnitPattern::new)
                    .toList(),
                List.of(new UnitPattern("GONE")),
                List.of(new Update.Key(new UnitPattern("MID:02"), Visibility.A))),
            output,
            null,
            null,
            null)
        .prepare(job);
    job.write();
    return TapeFormat.SIMH.read("", Files.readAllBytes(output));
  }

  /** The length decides how many records it has. */
  private static ProgramUnit unit(String name, String visibility, int mark, int length) {
    return Console.units(
            name,
            visibility,
            "00040  START  H     0," + mark + "\n00060         DCW   #" + length + "\n")
        .get(0);
  }
}
