package org.series200.machine.memory;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.series200.media.Characters;
import org.series200.media.Punctuation;

/** Main memory: a byte to a location, with the punctuation in the top two bits. */
public final class Memory {
  public static final int MIN_SIZE = 2048;
  public static final int MAX_SIZE = 262_144;

  /** What {@link #parseSize} accepts, for messages. */
  public static final String SIZES = "from 2048 to 262144 characters, or from 2K to 256K";

  private static final int PAGE = 2048;

  /** Hears of each store that is not the processor's, which works on the cells themselves. */
  public interface Onlooker {
    Onlooker NONE = (address, old) -> {};

    void stored(int address, int old);
  }

  private final byte[] cells;
  private Onlooker onlooker = Onlooker.NONE;
  private byte[][] savedPages = {};

  public Memory(int size) {
    if (size < MIN_SIZE || size > MAX_SIZE) {
      throw new IllegalArgumentException("memory size " + size);
    }
    cells = new byte[size];
  }

  /** Reads a number of characters, or of K (1,024). The manuals call the largest size 262K. */
  public static Optional<Integer> parseSize(String text) {
    Matcher parts =
        Pattern.compile("([0-9]{1,6})([Kk]?)")
            .matcher(text.equalsIgnoreCase("262K") ? "256K" : text);
    return parts.matches()
        ? Optional.of(Integer.parseInt(parts.group(1)) * (parts.group(2).isEmpty() ? 1 : 1024))
            .filter(size -> size >= MIN_SIZE && size <= MAX_SIZE)
        : Optional.empty();
  }

  /** In place of any earlier one. */
  public void attach(Onlooker next) {
    onlooker = next;
  }

  public int size() {
    return cells.length;
  }

  /** Data and punctuation. */
  public int get(int address) {
    return cells[address] & 0377;
  }

  public byte[] get(int address, int length) {
    Objects.checkFromIndexSize(address, length, cells.length);
    return Arrays.copyOfRange(cells, address, address + length);
  }

  /** Stores data and punctuation. */
  public void set(int address, int character) {
    int old = get(address);
    cells[address] = (byte) character;
    onlooker.stored(address, old);
  }

  public void set(int address, byte[] characters) {
    Objects.checkFromIndexSize(address, characters.length, cells.length);
    for (int i = 0; i < characters.length; i++) {
      set(address + i, characters[i]);
    }
  }

  /** Stores data, and leaves the punctuation as it is. */
  public void setData(int address, int character) {
    set(address, (cells[address] & Punctuation.RECORD_MARK) | (character & Characters.DATA));
  }

  /** The locations themselves, not a copy. */
  public byte[] cells() {
    return cells;
  }

  /** Pages that have not changed are shared with the previous save, so most saves are small. */
  public Runnable save() {
    byte[][] pages = new byte[(cells.length + PAGE - 1) / PAGE][];
    for (int page = 0; page < pages.length; page++) {
      int from = page * PAGE;
      int to = Math.min(cells.length, from + PAGE);
      boolean same =
          page < savedPages.length
              && Arrays.equals(savedPages[page], 0, to - from, cells, from, to);
      pages[page] = same ? savedPages[page] : Arrays.copyOfRange(cells, from, to);
    }
    savedPages = pages;
    return () -> {
      for (int page = 0; page < pages.length; page++) {
        System.arraycopy(pages[page], 0, cells, page * PAGE, pages[page].length);
      }
    };
  }
}
