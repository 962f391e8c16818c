package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.cli.Invocation.EXAMPLES;
import static org.series200.cli.Invocation.HELLO;
import static org.series200.cli.Invocation.h200;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.loader.Monitor;

class DisassembleCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"mti", "pcd"})
  void theSourcesAssembleInTheOrderOfTheirNamesToAnImageThatLoadsTheSame(String extension)
      throws Exception {
    Path image = image("old." + extension, EXAMPLES.resolve("payroll.ezc"), HELLO);
    Path sources = folder.resolve("new/sources");
    assertEquals(
        """
        01-payrol.ezc: 3 units, 92 instructions, 448 characters of constants, none in doubt
        02-hello.ezc: 1 unit, 5 instructions, 55 characters of constants, none in doubt
        In all: 4 units, 97 instructions, 503 characters of constants, none in doubt
        Checked: the sources assemble to the same memory, marks, starts, names and visibility.
        """,
        h200("disassemble", image, "-o", sources).output());
    Path again = folder.resolve("again.brt");
    assertEquals(
        new Invocation(0, "", ""),
        h200(
            "asm", sources.resolve("01-payrol.ezc"), sources.resolve("02-hello.ezc"), "-o", again));
    assertEquals(0, h200("diff", image, again).status());
  }

  @Test
  void aRestorersWorkIsNeverReplaced() throws Exception {
    Path image = image("old.brt", HELLO, EXAMPLES.resolve("pi.ezc"));
    Path sources = folder.resolve("sources");
    h200("disassemble", image, "-o", sources).output();
    h200("disassemble", image, "-o", sources).output();
    Path pi = sources.resolve("02-pi.ezc");
    String renamed = Files.readString(pi).replace("SUB1", "ATAN");
    Files.writeString(pi, renamed);
    Files.delete(sources.resolve("01-hello.ezc"));
    h200("disassemble", image, "-o", sources)
        .ends(1, "02-pi.ezc: error: this file is there already");
    assertFalse(Files.exists(sources.resolve("01-hello.ezc")));
    h200("disassemble", image("other.brt", HELLO), "-o", sources)
        .ends(0, "also holds 1 source from elsewhere, such as 02-pi.ezc");
    assertEquals(renamed, Files.readString(pi));
    h200("disassemble", image, "-o", image).ends(2, "named twice");
    h200("disassemble", image, "-o", pi).ends(1, "the sources need a folder");
  }

  @Test
  void damageIsNamedAndNothingIsWrittenUnlessTheRestIsSalvaged() throws Exception {
    Path image = image("old.brt", HELLO, EXAMPLES.resolve("pi.ezc"));
    byte[] whole = Files.readAllBytes(image);
    Files.write(image, Arrays.copyOf(whole, whole.length - 330));
    Path sources = folder.resolve("sources");
    h200("disassemble", image, "-o", sources).ends(1, "--salvage keeps the 1 sound unit");
    assertFalse(Files.exists(sources));
    h200("disassemble", image, "-o", sources, "--salvage").ends(0, "passed over unit PI:01");
    assertArrayEquals(new String[] {"01-hello.ezc"}, sources.toFile().list());
  }

  @Test
  void theMonitorIsDisassembledOnRequest() throws Exception {
    Path image = folder.resolve("monitor.brt");
    Files.write(image, TapeFormat.SIMH.write(Monitor.TAPE_3C.tape(List.of())));
    h200("disassemble", image, "-o", folder).ends(1, "--with-monitor");
    h200("disassemble", image, "-o", folder, "--with-monitor").output();
    assertTrue(Files.readString(folder.resolve("01-aaamon.ezc")).contains("SRMODE DCW   #1C20"));
    h200("disassemble", image("a.pcd", HELLO), "-o", folder.resolve("deck"), "--with-monitor")
        .ends(0, "no tape loader-monitor here");
  }

  private Path image(String name, Path... sources) {
    Path image = folder.resolve(name);
    h200(Stream.concat(Stream.of("asm", "-o", image), Stream.of(sources)).toArray()).output();
    return image;
  }
}
