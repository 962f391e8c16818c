package org.series200.media.tape;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.media.BadInputException;

/**
 * Tells the forms of tape image apart by content, since people hold all of them under the name
 * {@code .tap}. The evidence is taken strongest first: a length that is repeated after its record,
 * then lengths that add up to the file's, or parity that holds.
 */
final class Recognition {
  private Recognition() {}

  static TapeImage of(String file, byte[] content) throws BadInputException {
    TapeFormat named = TapeFormat.of(file);
    TapeImage byName = TapeImage.as(named, content);
    boolean settled =
        named.hasMarkers() && isSound(byName) && (hasData(byName) || !hasBareMarkers(byName));
    if (named == TapeFormat.MTI || settled) {
      return byName;
    }
    TapeImage simh = named == TapeFormat.SIMH ? byName : TapeImage.as(TapeFormat.SIMH, content);
    TapeImage e11 = TapeImage.as(TapeFormat.E11, content);
    TapeImage framed = lost(e11) < lost(simh) ? e11 : simh;
    if (repeatsLengths(framed)) {
      return framed;
    }
    if (!named.hasMarkers() && isSound(byName)) {
      return byName;
    }
    List<TapeImage> readings = weakReadings(simh, content);
    if (readings.size() > 1) {
      throw new AmbiguousFormat(file, readings);
    }
    return !readings.isEmpty() ? readings.get(0) : named.hasMarkers() ? byName.asGuess() : byName;
  }

  private static List<TapeImage> weakReadings(TapeImage simh, byte[] content) {
    TapeImage tpc = TapeImage.as(TapeFormat.TPC, content);

    boolean likeSimh = SimhFraming.beginsWithLength(content);
    // A TPC reader gives up at FFFF, which any file may happen to have.
    boolean isTpc = isSound(tpc) && tpc.markers().size() <= 1;
    List<TapeImage> readings = new ArrayList<>();
    // One length that happens to fit does not rule out a SIMH image cut short in its first record.
    if (isSound(simh) || (isTpc && likeSimh && data(tpc).count() == 1)) {
      readings.add(simh);
    }
    if (isTpc) {
      readings.add(tpc);
    }
    if (readings.isEmpty() && !likeSimh && isMti(content)) {
      readings.add(TapeImage.as(TapeFormat.MTI, content));
    }
    if (content.length > 0 && content[0] < 0) {
      TapeImage p7b = TapeImage.as(TapeFormat.P7B, content);
      // The weaker signs count only where nothing else fits. A TPC image, for one, can show them.
      boolean withoutParity = p7b.tracksSeen() == Tracks.SIX && !likeSimh;
      if (parityHolds(p7b) || (readings.isEmpty() && (withoutParity || isWorn(p7b)))) {
        readings.add(p7b);
      }
    }
    return readings;
  }

  /**
   * Random bytes make short records, and those keep their parity by chance nearly half the time.
   */
  private static boolean parityHolds(TapeImage image) {
    long keeping =
        image.records().stream()
            .filter(TapeRecord::keepsParity)
            .mapToLong(TapeRecord::length)
            .sum();
    long all = image.records().stream().mapToLong(TapeRecord::length).sum();
    return 3 * keeping >= 2 * all;
  }

  /** Whether the file begins with a whole record, or is mostly whole records. */
  private static boolean repeatsLengths(TapeImage image) {
    return isSound(image)
        ? hasData(image)
        : image.records().subList(0, image.damage().get(0).position()).stream()
                .anyMatch(record -> !record.isMark())
            || 2 * data(image).mapToLong(record -> record.length() + 2L * Integer.BYTES).sum()
                >= image.size();
  }

  /** Few frames are bad, though many records have one. */
  private static boolean isWorn(TapeImage image) {
    long records = image.records().size();
    return image.tracksSeen() == Tracks.SEVEN
        && 4L * image.parityErrors().size() <= 3 * records
        && image.size() >= 8 * records;
  }

  private static long lost(TapeImage image) {
    return image.damage().stream().mapToLong(Damage::length).sum();
  }

  private static boolean isSound(TapeImage image) {
    return image.damage().isEmpty();
  }

  private static boolean hasData(TapeImage image) {
    return data(image).findAny().isPresent()
        || image.markers().stream().anyMatch(marker -> marker.kind().isRecord());
  }

  /** One word in eight reads as such a marker, so they prove nothing. */
  private static boolean hasBareMarkers(TapeImage image) {
    return image.markers().stream().anyMatch(marker -> marker.kind().isAnnotation());
  }

  private static Stream<TapeRecord> data(TapeImage image) {
    return image.records().stream().filter(record -> !record.isMark());
  }

  /** Nothing but six-bit characters and gap bytes, and a gap at the end. */
  private static boolean isMti(byte[] content) {
    byte gap = (byte) MtiFraming.GAP;
    return content.length > 0
        && content[content.length - 1] == gap
        && IntStream.range(0, content.length)
            .allMatch(i -> content[i] == gap || (content[i] & gap) == 0);
  }
}
