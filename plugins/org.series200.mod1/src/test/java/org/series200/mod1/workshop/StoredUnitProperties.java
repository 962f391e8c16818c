package org.series200.mod1.workshop;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.BadInputException;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunDeck;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;
import org.series200.media.cards.DeckFormat;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.loader.Monitor;

/** Carrying units of any content, from images in any state. */
class StoredUnitProperties {
  @Property(tries = 60, seed = "17")
  void anyUnitsGoFromTapeToCardsAndBackInAnyOrder(@ForAll Random random) throws Exception {
    List<ProgramUnit> units =
        IntStream.range(0, 1 + random.nextInt(5)).mapToObj(i -> unit("U" + i, random)).toList();
    var tape = new Layout(read("a.mti", TapeFormat.MTI.write(Monitor.NONE.tape(units))));
    byte[] cards = image("a.pcd", tape).content(tape.carried(SourceMap.EMPTY));
    assertArrayEquals(DeckFormat.PCD.write("", RunDeck.write(units)), cards);

    var deck = new Layout(read("a.pcd", cards));
    for (Layout from : List.of(tape, deck)) {
      List<CarriedUnit> shuffled = new ArrayList<>(from.carried(SourceMap.EMPTY));
      Collections.shuffle(shuffled, random);
      List<ProgramUnit> expected =
          shuffled.stream()
              .map(unit -> units.get(Integer.parseInt(unit.header().name().program().substring(1))))
              .toList();
      assertArrayEquals(
          TapeFormat.MTI.write(Monitor.NONE.tape(expected)),
          image("b.mti", from).content(shuffled));
    }
  }

  @Property(tries = 300, seed = "17")
  void salvageGivesASoundImageOrSaysWhyNot(@ForAll Random random) throws Exception {
    List<ProgramUnit> units = List.of(unit("A", random), unit("B", random), unit("C", random));
    boolean onTape = random.nextBoolean();
    String name = onTape ? "a.mti" : "a.pcd";
    Monitor monitor = random.nextBoolean() ? Monitor.NONE : onTape ? Monitor.TAPE_3C : Monitor.CARD;
    byte[] content =
        onTape
            ? TapeFormat.MTI.write(worn(monitor.tape(units), random))
            : DeckFormat.PCD.write(
                name,
                worn(
                    Stream.concat(monitor.cards().stream(), RunDeck.write(units).stream()).toList(),
                    random));
    content[random.nextInt(content.length)] ^= (byte) (random.nextInt(3) * 011);
    Layout old;
    try {
      old =
          new Layout(
              RunFile.of(
                  new Job(FrontEnd.COMMAND, remark -> {}),
                  name,
                  Inspection.ofFile(name, content),
                  true));
    } catch (BadInputException e) {
      assertTrue(e.cause().endsWith("no unit is sound"), e::getMessage);
      return;
    }
    List<CarriedUnit> sound = old.carried(SourceMap.EMPTY);
    for (String output : List.of("b.mti", "b.pcd")) {
      RunFile written = read(output, image(output, old).content(sound));
      assertEquals(
          old.file.programUnits().stream().map(ProgramUnit::header).toList(),
          written.programUnits().stream().map(ProgramUnit::header).toList());
    }
  }

  /** With a record or two lost, repeated or out of place. */
  private static <T> List<T> worn(List<T> whole, Random random) {
    List<T> records = new ArrayList<>(whole);
    for (int i = random.nextInt(3); i > 0; i--) {
      int at = random.nextInt(records.size());
      T record = random.nextBoolean() ? records.remove(at) : records.get(at);
      if (random.nextBoolean()) {
        records.add(random.nextInt(records.size()), record);
      }
    }
    return records;
  }

  private static NewImage image(String name, Layout old) throws BadInputException {
    return new NewImage(new Job(FrontEnd.COMMAND, remark -> {}), Path.of(name), old, null, null);
  }

  private static RunFile read(String name, byte[] content) throws BadInputException {
    return RunFile.of(
        new Job(FrontEnd.COMMAND, remark -> {}), name, Inspection.ofFile(name, content), false);
  }

  private static ProgramUnit unit(String program, Random random) {
    List<Load> loads = new ArrayList<>();
    for (int i = random.nextInt(6); i > 0; i--) {
      int first = random.nextInt(200_000);
      byte[] characters = new byte[1 + random.nextInt(400)];
      int marks = 1 + random.nextInt(30);
      for (int j = 0; j < characters.length; j++) {
        characters[j] = (byte) random.nextInt(random.nextInt(marks) == 0 ? 256 : 64);
      }
      loads.add(
          random.nextInt(5) == 0
              ? new Load.Clear(first, first + 9, random.nextInt(64))
              : new Load.Data(first, characters));
    }
    return new ProgramUnit(
        new UnitHeader(
            new UnitName(program, "01"), "000", new Visibility(random.nextLong() >>> 28)),
        loads,
        random.nextInt(200_000));
  }
}
