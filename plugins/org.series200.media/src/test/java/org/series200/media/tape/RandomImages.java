package org.series200.media.tape;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Random images of each form, put together from its specification and not by the product. */
final class RandomImages {
  /** A file, and the frames of each record in it; an empty array stands for a tape mark. */
  record Image(TapeFormat format, byte[] file, List<byte[]> records, List<Integer> starts) {}

  private final Random random;
  private final TapeFormat format;
  private final ByteArrayOutputStream file = new ByteArrayOutputStream();
  private final List<byte[]> records = new ArrayList<>();
  private final List<Integer> starts = new ArrayList<>();
  private final Tracks tracks;

  private RandomImages(TapeFormat format, long seed) {
    this.format = format;
    random = new Random(seed);
    tracks =
        switch (format) {
          case P7B -> Tracks.SEVEN;
          case MTI -> Tracks.SIX;
          default -> Tracks.values()[random.nextInt(3)];
        };
  }

  /** It has at least two records, one of them of odd length, as needed to tell SIMH from E11. */
  static Image of(TapeFormat format, long seed, boolean markers) {
    var images = new RandomImages(format, seed);
    Random random = images.random;
    int count = 2 + random.nextInt(10);
    for (int i = 0; i < count; i++) {
      while (markers && format.hasMarkers() && random.nextInt(3) == 0) {
        images.marker();
      }
      if (random.nextInt(4) == 0) {
        images.tapeMark();
      }
      images.record(
          (20 + random.nextInt(280)) | (i == 0 ? 1 : 0), markers && random.nextInt(8) == 0);
    }
    if (markers && format.hasMarkers() && random.nextBoolean()) {
      images.word(0xFFFFFFFF, 4);
      images.file.writeBytes(images.bytes(random.nextInt(9)));
    }
    return new Image(format, images.file.toByteArray(), images.records, images.starts);
  }

  private void record(int length, boolean error) {
    byte[] frames = bytes(length);
    int parity = random.nextInt(2);
    for (int i = 0; i < length && tracks != Tracks.NINE; i++) {
      frames[i] &= 077;
      frames[i] |= tracks == Tracks.SEVEN && Integer.bitCount(frames[i]) % 2 != parity ? 0100 : 0;
    }
    records.add(frames);
    starts.add(file.size());
    switch (format) {
      case SIMH, E11 -> framed(error ? 8 : 0, frames);
      case TPC -> {
        word(length, 2);
        file.writeBytes(Arrays.copyOf(frames, length + length % 2));
      }
      case P7B -> {
        file.write(frames[0] | 0200);
        file.write(frames, 1, length - 1);
      }
      case MTI -> {
        file.writeBytes(frames);
        file.write(0300 + random.nextInt(64));
      }
    }
  }

  private void tapeMark() {
    records.add(new byte[0]);
    starts.add(file.size());
    switch (format) {
      case SIMH, E11 -> word(0, 4);
      case TPC -> word(0, 2);
      case P7B -> file.write(0217);
      case MTI -> file.write(0300);
    }
  }

  private void marker() {
    switch (random.nextInt(5)) {
      case 0 -> word(0xFFFFFFFE, 4);
      case 1 -> {
        word(0xFFFF, 2);
        word(0xFFFFFFFE, 4);
      }
      case 2 -> word(0x70000000 | random.nextInt(1 << 28), 4);
      case 3 -> word(0xF0000000 | random.nextInt(1 << 24), 4);
      default ->
          framed(new int[] {1, 3, 6, 9, 13, 14}[random.nextInt(6)], bytes(random.nextInt(30)));
    }
  }

  private void framed(int type, byte[] data) {
    word(type << 28 | data.length, 4);
    file.writeBytes(data);
    // The specification leaves the pad's value open.
    file.writeBytes(bytes(format == TapeFormat.SIMH ? data.length % 2 : 0));
    word(type << 28 | data.length, 4);
  }

  private void word(int value, int length) {
    for (int i = 0; i < length; i++) {
      file.write(value >> 8 * i);
    }
  }

  private byte[] bytes(int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }
}
