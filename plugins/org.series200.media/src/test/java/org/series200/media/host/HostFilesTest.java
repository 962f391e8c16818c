package org.series200.media.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.series200.media.BadInputException;

class HostFilesTest {
  @TempDir Path folder;

  @Test
  void whenOneFileCannotBeWrittenNoneIsChanged() throws IOException {
    Path kept = Files.writeString(folder.resolve("kept"), "old");
    Map<Path, byte[]> files = new LinkedHashMap<>();
    files.put(kept, new byte[] {1});
    files.put(folder.resolve("no/such"), new byte[] {2});

    var refusal = assertThrows(BadInputException.class, () -> Replacement.write(files));

    assertEquals("cannot write the file: no such file or folder", refusal.cause());
    assertEquals("old", Files.readString(kept));
    try (var left = Files.list(folder)) {
      assertEquals(List.of(kept), left.toList());
    }
  }

  /** Replaces a file over and over, until it is killed. */
  static final class Rewriter {
    static final int LENGTH = 16 << 20;

    private Rewriter() {}

    public static void main(String[] arguments) throws BadInputException {
      byte[] content = new byte[LENGTH];
      for (int round = 1; round < 1000; round++) {
        Arrays.fill(content, (byte) round);
        Replacement.write(Path.of(arguments[0]), content);
      }
    }
  }

  @Test
  void killedWriteLeavesAWholeFile() throws Exception {
    Path file = Files.write(folder.resolve("reel"), new byte[Rewriter.LENGTH]);
    Process writer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Rewriter.class.getName(),
                file.toString())
            .start();
    try {
      while (Stream.of(folder.toFile().listFiles())
          .noneMatch(each -> each.length() > 0 && each.length() < Rewriter.LENGTH)) {
        assertTrue(writer.isAlive(), "no write was seen under way");
      }
    } finally {
      writer.destroyForcibly().waitFor();
    }
    byte[] left = Files.readAllBytes(file);
    byte[] whole = new byte[Rewriter.LENGTH];
    Arrays.fill(whole, left[0]);
    assertArrayEquals(whole, left);
  }

  @Test
  void writingThroughALinkKeepsTheLink() throws Exception {
    Path target = Files.writeString(folder.resolve("target"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), target);
    Replacement.write(link, "new".getBytes(StandardCharsets.UTF_8));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(target));
  }

  @Test
  void writingThroughADanglingLinkMakesItsTarget() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
    assertTrue(new FileIdentity(link).isSameFile(new FileIdentity(folder.resolve("target"))));
    Replacement.write(link, "new".getBytes(StandardCharsets.UTF_8));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(folder.resolve("target")));
  }

  @Test
  void everyNameOfAHardLinkedFileHasTheNewContent() throws Exception {
    Path one = Files.writeString(folder.resolve("one"), "older and longer");
    Path other = Files.createLink(folder.resolve("other"), one);
    Replacement.write(one, "new".getBytes(StandardCharsets.UTF_8));
    assertEquals("new", Files.readString(other));
    assertEquals(2, folder.toFile().list().length);
  }

  @Test
  void linksInACircleAreRefused() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("link"));
    assertTrue(
        assertThrows(BadInputException.class, () -> Replacement.check(link))
            .cause()
            .contains("circle"));
  }

  @Test
  void missingFileAndFolderAreExplained() {
    assertTrue(
        assertThrows(BadInputException.class, () -> HostFiles.read(folder))
            .cause()
            .contains("folder"));
    assertTrue(
        assertThrows(BadInputException.class, () -> HostFiles.read(folder.resolve("x")))
            .cause()
            .contains("no such file"));
  }
}
