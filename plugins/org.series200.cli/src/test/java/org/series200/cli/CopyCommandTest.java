package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.cli.Invocation.h200;
import static org.series200.cli.Samples.hex;
import static org.series200.cli.Samples.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CopyCommandTest {
  private static final String ONE = "03000000 262515 00 03000000";
  private static final String TWO_WITH_PARITY = "03000000 737626 00 03000000";
  private static final String BAD = "03000080 121114 00 03000080";

  @TempDir Path folder;

  @Test
  void sameExtensionKeepsTheFormAndEveryByte() throws Exception {
    byte[] e11 = hex("03000000 262515 03000000 feffffff 01000070 00000000 ffffffff 4142");
    assertEquals(new Invocation(0, "", ""), h200("copy", file("in.tap", e11), "-o", at("out.tap")));
    assertArrayEquals(e11, Files.readAllBytes(at("out.tap")));
    h200("copy", at("in.tap"), "-o", at("out.tap"), "--to", "simh").output();
    assertArrayEquals(
        hex(ONE + "feffffff 01000070 00000000 ffffffff 4142"), Files.readAllBytes(at("out.tap")));
  }

  @Test
  void whatTheNewFormCannotHoldIsReported() throws Exception {
    h200("copy", file("in.tap", hex(ONE + TWO_WITH_PARITY + "feffffff" + BAD)), "-o", at("out.mti"))
        .ends(0, "left out: 1 erase gap")
        .ends(0, "nothing warns of record 3")
        .ends(0, "parity, which is left out of record 2");
    assertEquals(List.of("ONE", "TWO", "BAD"), records(at("out.mti")));
  }

  @Test
  void damageIsRefusedUntilSalvageIsAskedFor() throws Exception {
    Path in = file("in.tap", hex(ONE + "09000000 01" + TWO_WITH_PARITY + BAD + "05000000 33"));
    h200("copy", in, "-o", at("out.tap")).ends(1, "--salvage keeps the 2 sound records");
    assertFalse(Files.exists(at("out.tap")));
    h200("copy", in, "-o", at("out.tap"), "--salvage")
        .ends(0, "passed over 5 bytes from byte 12, after record 1")
        .ends(0, "passed over record 3")
        .ends(0, "cut short in a record of 5");
    assertArrayEquals(hex(ONE + TWO_WITH_PARITY), Files.readAllBytes(at("out.tap")));
  }

  @Test
  void salvageServesAConversionAMountAndADeckToo() throws Exception {
    Path in = file("in.tap", hex(ONE + BAD + TWO_WITH_PARITY + "05000000 33"));
    h200("convert", "tape-to-punch", in, "-o", at("out.txt"), "--salvage").ends(0, "passed over");
    assertEquals(List.of("ONE", "TWO"), Samples.lines(at("out.txt")));
    Invocation.withInput("mount 0 " + in, false, "operate")
        .ends(1, "'salvage' after the file's name");
    assertEquals(
        "000000: 063 066 046\n",
        Invocation.withInput(
                "mount 0 " + in + " salvage\nbootstrap 40 0\nbootstrap 40 0\ndisplay 0 3",
                false,
                "operate")
            .output());
    Invocation.withInput("mount 0 " + in + " permit salvage", false, "operate")
        .ends(1, "salvaged copy");
    Files.writeString(at("bad.txt"), "ONE\nT\tWO\nTHREE\n");
    h200("copy", at("bad.txt"), "-o", at("good.txt"), "--salvage").ends(0, "bad.txt:2:2");
    assertEquals(List.of("ONE", "THREE"), Samples.lines(at("good.txt")));
  }

  @Test
  void ambiguousImageNamesTheOptionThatSettlesIt() throws Exception {
    Path in = file("in.tap", hex("0200 4170 0000 0000"));
    h200("copy", in, "-o", at("out.brt")).ends(1, "--tape-format");
    h200("copy", in, "-o", at("out.brt"), "--tape-format", "tpc").output();
    assertArrayEquals(
        hex("02000000 4170 02000000 00000000 00000000"), Files.readAllBytes(at("out.brt")));
  }

  @Test
  void recordsBeyondAnEndOfMediumMarkerAreCountedAndCanBeSalvaged() throws Exception {
    Path in =
        file(
            "in.tap",
            hex(ONE + "ffffffff 121114 00 03000000" + TWO_WITH_PARITY + "ffffffff" + ONE));
    assertTrue(h200("inspect", in).output().contains("2 sound records lie beyond"));
    h200("copy", in, "-o", at("out.tap"))
        .ends(0, "2 sound records lie beyond")
        .ends(0, "--salvage");
    assertArrayEquals(Files.readAllBytes(in), Files.readAllBytes(at("out.tap")));
    h200("copy", in, "-o", at("out.tap"), "--salvage").ends(0, "stands before more records");
    assertEquals(List.of("ONE", "TWO", "ONE"), records(at("out.tap")));
  }

  @Test
  void imageOfAnyNameIsReadInTheFormThatIsGiven() throws Exception {
    h200("copy", file("reel.img", hex(ONE)), "-o", at("out.tap"), "--tape-format", "simh").output();
    assertEquals(List.of("ONE"), records(at("out.tap")));
  }

  @Test
  void tapeIsNotCopiedToADeck() throws Exception {
    h200("copy", file("in.tap", hex(ONE)), "-o", at("out.pcd")).ends(1, "SCOPE converts");
  }

  @Test
  void programThatSpacesOverRecordsLeavesThemAsTheyWereAndIsToldOfProtection() throws Exception {
    Path source = Files.writeString(at("p.ezc"), Samples.APPEND);
    Path tape = file("t.tap", hex(ONE + TWO_WITH_PARITY + "feffffff" + ONE));
    h200("run", source, "--tape", "1=" + tape)
        .ends(0, "1 record was not written")
        .ends(0, "--permit 1");
    h200("run", source, "--tape", "1=" + tape, "--permit", 1)
        .ends(0, "after record 2 replaced the 1 record");
    assertArrayEquals(
        hex(ONE + TWO_WITH_PARITY + "03000000 251576 00 03000000"), Files.readAllBytes(tape));
  }

  private Path at(String name) {
    return folder.resolve(name);
  }

  private Path file(String name, byte[] content) throws IOException {
    return Files.write(at(name), content);
  }
}
