package org.series200.mod1.recovery;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;
import org.series200.media.Punctuation;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RecordLayout;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;

/** Units of any characters and marks go through disassembly and back unchanged. */
class RecoveryProperties {
  private static final int TOP = RecordLayout.ADDRESS_LIMIT;

  /** Where there are index registers, a monitor, the end of a bank or a sector, or of memory. */
  private static final int[] ORIGINS = {0, 60, 1340, 4000, 32_700, 100_000, TOP - 700};

  private static final int SPAN = 700;

  @Property(tries = 50, seed = "1964", shrinking = ShrinkingMode.OFF)
  void anyUnitsComeBackUnchanged(@ForAll long seed) throws Exception {
    var random = new Random(seed);
    List<String> programs = List.of(text(random, 6), "ONE", "ONE", "TWO");
    int origin = ORIGINS[random.nextInt(ORIGINS.length)];
    List<ProgramUnit> units = new ArrayList<>();
    for (int i = random.nextInt(4); i >= 0; i--) {
      boolean odd = random.nextInt(4) == 0;
      var name =
          new UnitName(
              programs.get(random.nextInt(programs.size())),
              odd ? text(random, 2) : "0" + random.nextInt(6));
      var header =
          odd
              ? new UnitHeader(name, text(random, 3), new Visibility(random.nextLong() >>> 28))
              : new UnitHeader(name, "000", Visibility.A);
      List<Load> loads = loads(random, origin);
      units.add(
          new ProgramUnit(
              header, loads, loads.isEmpty() || odd ? random.nextInt(TOP) : loads.get(0).first()));
    }
    RoundTrip.of(units);
  }

  private static String text(Random random, int length) {
    var text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.append(
          random.nextInt(3) == 0
              ? " ,@#".charAt(random.nextInt(4))
              : Characters.ascii(random.nextInt(64)));
    }
    return text.toString();
  }

  private static List<Load> loads(Random random, int origin) {
    List<Load> loads = new ArrayList<>();
    int next = origin;
    for (int i = random.nextInt(12); i > 0; i--) {
      int at =
          random.nextInt(3) == 0 || next >= origin + SPAN ? origin + random.nextInt(SPAN) : next;
      int room = origin + SPAN - at;
      int kind = random.nextInt(8);
      if (kind == 0) {
        loads.add(new Load.Clear(at, at + random.nextInt(room), random.nextInt(64)));
      } else if (kind == 1) {
        int step = 1 + random.nextInt(9);
        int mark = random.nextBoolean() ? Punctuation.WORD_MARK : (1 + random.nextInt(3)) << 6;
        IntStream.range(0, random.nextInt(12))
            .filter(n -> n * step < room)
            .forEach(n -> loads.add(new Load.Mark(at + n * step, mark)));
      } else {
        byte[] characters = kind < 5 ? code(random, origin) : data(random);
        loads.add(new Load.Data(at, Arrays.copyOf(characters, Math.min(room, characters.length))));
        next = at + characters.length;
      }
    }
    return loads;
  }

  /** Noise, text, digits or filling, with marks from none to many. */
  private static byte[] data(Random random) {
    byte[] alphabet =
        Characters.encode(
            List.of(text(random, 200), "THE QUICK FOX@", "0123456789J", text(random, 1), "0", " ")
                .get(random.nextInt(6)));
    int rarity = List.of(1, 4, 20, 1000).get(random.nextInt(4));
    byte[] characters = new byte[1 + random.nextInt(random.nextBoolean() ? 10 : 250)];
    for (int i = 0; i < characters.length; i++) {
      int mark =
          i == 0 || i == characters.length - 1 || random.nextInt(rarity) == 0
              ? random.nextInt(4) << 6
              : 0;
      characters[i] = (byte) (alphabet[random.nextInt(alphabet.length)] | mark);
    }
    return characters;
  }

  /** Characters that are nearly instructions, and whose addresses lead among themselves. */
  private static byte[] code(Random random, int origin) {
    var code = new ByteArrayOutputStream();
    AddressMode mode = AddressMode.values()[random.nextInt(AddressMode.values().length)];
    for (int i = 1 + random.nextInt(15); i > 0; i--) {
      OpCode op = OpCode.values()[random.nextInt(OpCode.values().length)];
      code.write(
          op.code() | (random.nextInt(12) == 0 ? random.nextInt(4) << 6 : Punctuation.WORD_MARK));
      for (int n = random.nextInt(6) == 0 ? random.nextInt(4) : op.addresses(); n > 0; n--) {
        int modifier = random.nextInt(4) == 0 ? random.nextInt(32) : AddressMode.DIRECT;
        code.writeBytes(
            mode.encode(
                random.nextInt(8) == 0 ? random.nextInt(200) - 20 : origin + random.nextInt(SPAN),
                mode.has(modifier) ? modifier : AddressMode.DIRECT));
      }
      int usual = op.form().split(",", -1).length - op.addresses();
      code.writeBytes(
          Characters.ofBinary(
              random.nextLong(), random.nextInt(6) == 0 ? random.nextInt(4) : usual));
    }
    return code.toByteArray();
  }
}
