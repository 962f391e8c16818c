package org.series200.media.brt;

import java.util.Arrays;

/** One thing that loading a unit does to memory. */
public sealed interface Load {
  /** The lowest location affected. */
  int first();

  /** The highest location affected. */
  int last();

  /** Characters that replace both the data and the punctuation from an address upwards. */
  final class Data implements Load {
    private final int first;
    private final byte[] characters;

    public Data(int first, byte[] characters) {
      this.first = first;
      this.characters = characters.clone();
    }

    @Override
    public int first() {
      return first;
    }

    @Override
    public int last() {
      return first + characters.length - 1;
    }

    public byte[] characters() {
      return characters.clone();
    }
  }

  /** Punctuation added to a location whose data stays. */
  record Mark(int first, int punctuation) implements Load {
    @Override
    public int last() {
      return first;
    }
  }

  /** An area filled with one character and cleared of punctuation. */
  record Clear(int first, int last, int character) implements Load {}

  /** Does to {@code memory} what a loader would, with a relocation augment. */
  default void applyTo(byte[] memory, int augment) {
    if (this instanceof Data data) {
      System.arraycopy(data.characters, 0, memory, first() + augment, data.characters.length);
    } else if (this instanceof Mark mark) {
      memory[first() + augment] |= (byte) mark.punctuation();
    } else if (this instanceof Clear clear) {
      Arrays.fill(memory, first() + augment, last() + augment + 1, (byte) clear.character());
    }
  }
}
