package org.series200.media.tape;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.series200.media.BadInputException;
import org.series200.media.host.HostFiles;

/** The forms in which host files hold reels. */
public enum TapeFormat {
  SIMH,
  E11,
  TPC,
  P7B,
  MTI;

  /** The extensions of tape images, for messages. */
  public static final String EXTENSIONS = ".brt, .tap, .mti, .e11, .tpc or .p7b";

  /** The name on the command line and in stored settings. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<TapeFormat> withId(String id) {
    return Stream.of(values()).filter(format -> format.id().equalsIgnoreCase(id)).findFirst();
  }

  /**
   * The form in which a new file of this name is written, if the name is a tape's. What an existing
   * file holds is for {@link TapeImage#read} to tell.
   */
  public static Optional<TapeFormat> find(String file) {
    return switch (HostFiles.extension(file)) {
      case "brt", "tap" -> Optional.of(SIMH);
      case "e11" -> Optional.of(E11);
      case "tpc" -> Optional.of(TPC);
      case "p7b" -> Optional.of(P7B);
      case "mti" -> Optional.of(MTI);
      default -> Optional.empty();
    };
  }

  public static TapeFormat of(String file) throws BadInputException {
    return find(file)
        .orElseThrow(
            () -> new BadInputException(file, "a tape image's name must end in " + EXTENSIONS));
  }

  /** The records of a file that must be sound in this form. The name is for messages. */
  public List<TapeRecord> read(String file, byte[] content) throws BadInputException {
    TapeImage image = TapeImage.as(this, content);
    if (!image.damage().isEmpty()) {
      throw image.damage().get(0).in(file);
    }
    return image.records();
  }

  /** A new image of records that the machine has made. P7B gives them odd parity. */
  public byte[] write(List<TapeRecord> records) {
    ByteBuffer out = buffer(records, 0);
    Framing framing = framing();
    records.forEach(record -> framing.put(this == P7B ? record.withParity(false) : record, out));
    return filled(out);
  }

  /** Whether it can hold markers, and say that a record was read with an error. */
  public boolean hasMarkers() {
    return this == SIMH || this == E11;
  }

  public int longestRecord() {
    return this == TPC ? TpcFraming.MAX_LENGTH : HostFiles.MAX_BYTES;
  }

  Framing framing() {
    return switch (this) {
      case SIMH -> new SimhFraming(true);
      case E11 -> new SimhFraming(false);
      case TPC -> new TpcFraming();
      case P7B -> new P7bFraming();
      case MTI -> new MtiFraming();
    };
  }

  /** Room for these records in any form, and for so many bytes besides. */
  static ByteBuffer buffer(List<TapeRecord> records, long besides) {
    long most =
        besides
            + records.stream().mapToLong(record -> record.length() + Framing.MAX_OVERHEAD).sum();
    // Past the largest array this fails as running out of memory does, which is then explained.
    return ByteBuffer.allocate((int) Math.min(most, Integer.MAX_VALUE))
        .order(ByteOrder.LITTLE_ENDIAN);
  }

  static byte[] filled(ByteBuffer out) {
    byte[] content = new byte[out.position()];
    out.get(0, content);
    return content;
  }
}
