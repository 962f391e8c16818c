package org.series200.media.tape;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.series200.media.BadInputException;

class TapeImageProperties {
  @Property(seed = "12", tries = 600)
  void everyFormIsToldByItsContentAndCopiedByteForByte(@ForAll TapeFormat format, @ForAll long seed)
      throws BadInputException {
    RandomImages.Image made = RandomImages.of(format, seed, true);
    TapeImage image;
    try {
      image = TapeImage.read(format == TapeFormat.MTI ? "t.mti" : "t.tap", made.file().clone());
    } catch (AmbiguousFormat e) {
      assertTrue(!format.hasMarkers() && e.cause().contains(format.toString()), e.cause());
      image = TapeImage.as(format, made.file().clone());
    }
    assertEquals(format, image.format());
    assertEquals(List.of(), image.damage());
    assertEquals(hex(made.records()), frames(image));
    var copy = new TapeCopy("c", image, format, false);
    assertArrayEquals(made.file(), copy.content());
    assertEquals(List.of(), copy.losses());
  }

  @Property(seed = "13", tries = 600)
  void aCopyToAnotherFormKeepsEverythingOrSaysWhatItLoses(
      @ForAll TapeFormat from, @ForAll TapeFormat to, @ForAll long seed) throws BadInputException {
    TapeImage image = TapeImage.as(from, RandomImages.of(from, seed, true).file());
    var copy = new TapeCopy("c", image, to, false);
    TapeImage copied = TapeImage.as(to, copy.content());
    assertEquals(List.of(), copied.damage());
    assertEquals(characters(image), characters(copied));
    boolean gainsParity = to == TapeFormat.P7B && image.tracks() == Tracks.SIX;
    boolean same =
        (gainsParity || frames(image).equals(frames(copied)))
            && image.errorRecords().equals(copied.errorRecords())
            && markers(image).equals(markers(copied));
    assertEquals(same, copy.losses().isEmpty(), copy.losses()::toString);
    assertTrue(!gainsParity || copied.parityErrors().isEmpty());
  }

  @Property(seed = "14", tries = 600)
  void salvageLosesOnlyTheRecordWhoseLengthIsSpoilt(@ForAll boolean padded, @ForAll long seed)
      throws BadInputException {
    RandomImages.Image made =
        RandomImages.of(padded ? TapeFormat.SIMH : TapeFormat.E11, seed, false);
    var random = new Random(seed);
    int victim = random.nextInt(made.records().size());
    Assume.that(made.records().get(victim).length > 0);
    int end =
        victim + 1 < made.starts().size() ? made.starts().get(victim + 1) : made.file().length;
    int word = random.nextBoolean() ? made.starts().get(victim) : end - 4;
    if (random.nextBoolean()) {
      made.file()[word + random.nextInt(4)] ^= 0x75;
    } else {
      Arrays.fill(made.file(), word, word + 4, (byte) 0);
    }
    TapeImage image = TapeImage.as(made.format(), made.file());
    List<String> sound = new ArrayList<>(hex(made.records()));
    sound.remove(victim);
    assertEquals(
        List.of(made.starts().get(victim)), image.damage().stream().map(Damage::offset).toList());
    assertEquals(
        sound,
        frames(
            TapeImage.as(made.format(), new TapeCopy("c", image, made.format(), true).content())));
  }

  /** It states no tries, and so is one of the fuzz tests. */
  @Property(seed = "15")
  void everyByteOfAMangledImageIsAccountedForInEveryForm(
      @ForAll TapeFormat format, @ForAll long seed) {
    var random = new Random(seed);
    byte[] whole = RandomImages.of(format, seed, true).file();
    byte[] file =
        Arrays.copyOf(
            whole, random.nextBoolean() ? whole.length : 1 + random.nextInt(whole.length));
    for (int changes = random.nextInt(6); changes > 0; changes--) {
      file[random.nextInt(file.length)] =
          (byte) (random.nextBoolean() ? random.nextInt() : random.nextInt(2) - 1);
    }
    for (TapeFormat as : TapeFormat.values()) {
      TapeImage image = TapeImage.as(as, file);
      var scan = new Scan();
      as.framing().scan(file, scan);
      int[] bounds = scan.bounds.build().toArray();
      int inRecords =
          IntStream.range(0, bounds.length).map(i -> i % 2 == 0 ? -bounds[i] : bounds[i]).sum();
      assertEquals(
          file.length,
          inRecords
              + image.markers().stream().mapToInt(Marker::length).sum()
              + image.damage().stream().mapToInt(Damage::length).sum());
      try {
        TapeFormat to = TapeFormat.values()[random.nextInt(TapeFormat.values().length)];
        assertEquals(
            List.of(), TapeImage.as(to, new TapeCopy("c", image, to, true).content()).damage());
        TapeImage.read("t." + (as == TapeFormat.SIMH ? "tap" : as.id()), file).unseen();
      } catch (BadInputException e) {
        assertInstanceOf(AmbiguousFormat.class, e);
      }
    }
  }

  private static List<String> hex(List<byte[]> records) {
    return records.stream().map(HexFormat.of()::formatHex).toList();
  }

  private static List<String> frames(TapeImage image) {
    return hex(
        image.records().stream()
            .map(record -> record.isMark() ? new byte[0] : record.frames())
            .toList());
  }

  private static List<String> characters(TapeImage image) {
    return image.records().stream()
        .map(record -> record.isMark() ? "" : record.toString())
        .toList();
  }

  private static List<String> markers(TapeImage image) {
    return image.markers().stream()
        .map(
            marker ->
                marker.kind()
                    + " "
                    + marker.position()
                    + HexFormat.of().formatHex(image.data(marker)))
        .toList();
  }
}
