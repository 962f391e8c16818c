package org.series200.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunTape;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;
import org.series200.media.tape.TapeFormat;

/** A source, a tape and a deck of one size, and of ten times that. */
@State(Scope.Thread)
public class Inputs {
  @Param({"2000", "20000"})
  public int size;

  String source;
  byte[] tape;
  Path folder;

  @Setup
  public void prepare() throws IOException {
    var cards =
        new StringBuilder(
            "              PROG  BIG\n              ORG   2000\n              ADMODE4\n");
    for (int i = 0; i < size / 2; i++) {
      cards.append(
          "       T%-6dMCW   D%d,D0       A REMARK\n       D%-6dDCW   @AB@\n".formatted(i, i, i));
    }
    source = cards + "              END   T0\n";
    List<ProgramUnit> units =
        IntStream.range(0, size)
            .mapToObj(
                i ->
                    new ProgramUnit(
                        new UnitHeader(new UnitName("P" + i, "01"), "000", Visibility.A),
                        List.of(new Load.Data(2000, new byte[150])),
                        2000))
            .toList();
    tape = TapeFormat.SIMH.write(RunTape.write(List.of(), units));
    folder = Files.createTempDirectory("benchmark");
    Files.writeString(folder.resolve("big.ezc"), source);
    Files.write(folder.resolve("big.brt"), tape);
    Files.writeString(folder.resolve("deck.txt"), "A CARD\n".repeat(size));
  }

  @TearDown
  public void tidy() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      files.forEach(file -> file.toFile().delete());
    }
    Files.delete(folder);
  }
}
