package org.series200.media.tape;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.series200.media.BadInputException;
import org.series200.media.host.HostFiles;

/** The host files that hold reels. */
public enum TapeFormat {
  /** {@code .brt} and {@code .tap}: each record between two copies of its length. */
  SIMH {
    @Override
    public void read(String file, byte[] content, List<TapeRecord> records)
        throws BadInputException {
      var in = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);

      while (in.hasRemaining()) {
        int offset = in.position();
        if (in.remaining() < Integer.BYTES) {
          throw BadInputException.atRecord(
              file, records.size() + 1, offset, "the file is cut short in a length word");
        }
        int word = in.getInt();
        if (word == END_OF_TAPE) {
          break;
        } else if (word == 0) {
          records.add(TapeRecord.TAPE_MARK);
        } else if (word != ERASED) {
          records.add(simhRecord(file, records.size() + 1, word, in));
        }
      }
    }

    @Override
    public byte[] write(List<TapeRecord> records) {
      int most = records.stream().mapToInt(record -> record.length() + 1 + 2 * Integer.BYTES).sum();
      var out = ByteBuffer.allocate(most).order(ByteOrder.LITTLE_ENDIAN);
      for (TapeRecord record : records) {
        if (record.length() == 0 || record.equals(TapeRecord.TAPE_MARK)) {
          out.putInt(0);
        } else {
          int word = record.length() | (record.damaged() ? DAMAGED : 0);
          out.putInt(word).put(record.characters()).put(new byte[record.length() % 2]).putInt(word);
        }
      }
      return Arrays.copyOf(out.array(), out.position());
    }
  },

  /**
   * {@code .mti}: each record followed by a gap byte. It cannot record that a record is damaged.
   */
  MTI {
    @Override
    public void read(String file, byte[] content, List<TapeRecord> records)
        throws BadInputException {

      int start = 0;
      for (int i = 0; i < content.length; i++) {
        if ((content[i] & GAP) == GAP) {
          records.add(new TapeRecord(Arrays.copyOfRange(content, start, i)));
          start = i + 1;
        }
      }
      if (start < content.length) {
        throw BadInputException.atRecord(
            file, records.size() + 1, start, "the file is cut short: the last record has no end");
      }
    }

    @Override
    public byte[] write(List<TapeRecord> records) {
      var out = new ByteArrayOutputStream();
      for (TapeRecord record : records) {
        out.writeBytes(record.characters());
        out.write(GAP);
      }
      return out.toByteArray();
    }
  };

  private static final int END_OF_TAPE = 0xFFFFFFFF;
  private static final int ERASED = 0xFFFFFFFE;
  private static final int DAMAGED = 0x80000000;
  private static final int MAX_LENGTH = 0x00FFFFFF;
  private static final int GAP = 0xC0;

  /** Decodes a file's content. The name is for messages. */
  public List<TapeRecord> read(String file, byte[] content) throws BadInputException {
    List<TapeRecord> records = new ArrayList<>();
    read(file, content, records);
    return records;
  }

  /** Adds the records to a list, which keeps those before a fault. */
  public abstract void read(String file, byte[] content, List<TapeRecord> records)
      throws BadInputException;

  public abstract byte[] write(List<TapeRecord> records);

  /** The format that a file's extension stands for, if it is a tape's. */
  public static Optional<TapeFormat> find(String file) {
    return switch (HostFiles.extension(file)) {
      case "brt", "tap" -> Optional.of(SIMH);
      case "mti" -> Optional.of(MTI);
      default -> Optional.empty();
    };
  }

  public static TapeFormat of(String file) throws BadInputException {
    return find(file)
        .orElseThrow(
            () ->
                new BadInputException(file, "a tape image's name must end in .brt, .tap or .mti"));
  }

  public static List<TapeRecord> load(Path file) throws BadInputException {
    return of(file.toString()).read(file.toString(), HostFiles.read(file));
  }

  private static TapeRecord simhRecord(String file, int number, int word, ByteBuffer in)
      throws BadInputException {
    int offset = in.position() - Integer.BYTES;
    int length = word & ~DAMAGED;
    if (length > MAX_LENGTH) {
      throw BadInputException.atRecord(
          file,
          number,
          offset,
          "0x%08X is no record length; is this a SIMH tape image?".formatted(word));
    }
    if (in.remaining() < length + length % 2 + Integer.BYTES) {
      throw BadInputException.atRecord(
          file, number, offset, "the file is cut short in a record of " + length + " characters");
    }
    byte[] characters = new byte[length];
    in.get(characters).position(in.position() + length % 2);
    if (in.getInt() != word) {
      throw BadInputException.atRecord(
          file,
          number,
          in.position() - Integer.BYTES,
          "the lengths before and after the record differ");
    }
    return new TapeRecord(characters, (word & DAMAGED) != 0);
  }
}
