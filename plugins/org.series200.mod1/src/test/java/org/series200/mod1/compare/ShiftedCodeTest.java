package org.series200.mod1.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Punctuation;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;
import org.series200.mod1.loader.Monitor;

/** An edit shifts all that follows it, and is still shown as one edit. */
class ShiftedCodeTest {
  private static final Path EXAMPLES =
      Path.of(System.getProperty("checkout"), "examples/first-steps");

  @ParameterizedTest
  @CsvSource({"payroll.ezc, 'MCW   75,74'", "pi.ezc, 'B     130'"})
  void anInsertedCardIsTheOnlyEdit(String file, String statement) throws IOException {
    List<String> cards = Files.readAllLines(EXAMPLES.resolve(file));
    List<ProgramUnit> first = assemble(cards);
    int[] places =
        IntStream.range(0, cards.size())
            .filter(i -> cards.get(i).matches(".{5} .{8}(MCW|LCA|ZA|BA|C|B) .*"))
            .toArray();
    assertTrue(places.length > 20);
    for (int i = 0; i < places.length; i += 3) {
      int place = places[i];
      List<String> edited = new ArrayList<>(cards);
      edited.add(place, " ".repeat(14) + statement);
      List<ProgramUnit> second = assemble(edited);
      String inserted = statement.replaceAll(" +", " ");
      assertEquals(List.of("ADDED " + inserted), edits(first, second), cards.get(place));
      assertEquals(List.of("REMOVED " + inserted), edits(second, first), cards.get(place));
    }
  }

  @Test
  void aChangedOperandIsNotLostAmongThoseThatFollowAShift() throws IOException {
    List<String> cards = Files.readAllLines(EXAMPLES.resolve("payroll.ezc"));
    List<String> edited =
        cards.stream()
            .map(
                card ->
                    card.replace("ORG   1340", "ORG   1400")
                        .replace("A     TAX,SUMTAX", "A     TAX,SUMNET"))
            .toList();
    assertEquals(List.of("CHANGED A 1444+X1,4230"), edits(assemble(cards), assemble(edited)));
  }

  @Test
  void fieldsThatLookAlikeAreToldApartByTheirUsers() {
    List<String> cards =
        """
                      PROG  FIELDS
                      ORG   2000
               START  MCW   ONE,TWO
                      MCW   TWO,THREE
                      H     START
               ONE    DCW   #5
               TWO    DCW   #5
               THREE  DCW   #5
                      END   START
        """
            .lines()
            .toList();
    for (int place = 5; place <= 8; place++) {
      List<String> edited = new ArrayList<>(cards);
      edited.add(place, "              DCW   #5");
      assertEquals(List.of("ADDED @ @"), edits(assemble(cards), assemble(edited)), "" + place);
    }
  }

  @Test
  void aLongInsertionIsFoundInAUnitTooLargeToWeighEveryPair() {
    assertEquals(
        Collections.nCopies(500, "ADDED NOP"), edits(List.of(large(0)), List.of(large(500))));
  }

  /** Instructions of a few kinds, each referring to the next, after some NOPs. */
  private static ProgramUnit large(int nops) {
    var random = new Random(1);
    var memory = ByteBuffer.allocate(nops + 4 * 7000);
    IntStream.range(0, nops)
        .forEach(i -> memory.put((byte) (Punctuation.WORD_MARK | OpCode.NOP.code())));
    List<OpCode> kinds = List.of(OpCode.A, OpCode.S, OpCode.BA);
    while (memory.hasRemaining()) {
      memory.put((byte) (Punctuation.WORD_MARK | kinds.get(random.nextInt(kinds.size())).code()));
      memory.put(AddressMode.THREE.encode(2000 + memory.position() + 3, AddressMode.DIRECT));
    }
    return new ProgramUnit(
        new UnitHeader(new UnitName("LARGE", "01"), "000", Visibility.A),
        List.of(new Load.Data(2000, memory.array())),
        2000);
  }

  private static List<ProgramUnit> assemble(List<String> cards) {
    Assembly assembly =
        Monitor.TAPE_3C.assembler(Library.EMPTY).assemble("edited", String.join("\n", cards));
    assertFalse(assembly.hasErrors(), assembly.diagnostics()::toString);
    return assembly.units();
  }

  private static List<String> edits(List<ProgramUnit> first, List<ProgramUnit> second) {
    var comparison = new Comparison(first, second, List.of());
    return comparison.units().stream()
        .flatMap(unit -> comparison.lines(unit).stream())
        .filter(RowPair::isEdit)
        .map(
            line ->
                line.kind()
                    + " "
                    + Objects.requireNonNull(line.after() != null ? line.after() : line.before())
                        .reading()
                        .replaceAll(" +", " "))
        .toList();
  }
}
