package org.series200.media.contents;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.brt.Inspection;
import org.series200.media.tape.TapeRecord;
import org.series200.media.tape.Tracks;

/** One record, tape mark or card of an image, as what it is. */
public final class RecordView {
  private static final int SHOWN = 60;
  private static final HexFormat HEXADECIMAL = HexFormat.ofDelimiter(" ").withUpperCase();

  private final byte[] characters;
  private final byte[] frames;
  private final Tracks tracks;
  private final boolean mark;
  private final boolean error;
  private final int illegalPunch;

  RecordView(Inspection image, int index, Tracks tracks) {
    TapeRecord record = image.onTape() ? image.tape().get(index) : null;
    this.tracks = tracks;
    characters = image.record(index);
    frames = record == null || tracks == Tracks.SIX ? characters : record.frames();
    mark = record != null && record.isMark();
    error = record != null && record.damaged();
    illegalPunch = record == null ? image.deck().get(index).firstIllegalPunch() : -1;
  }

  public boolean isTapeMark() {
    return mark;
  }

  /** Whether it has bits that the machine does not read, and that are not parity. */
  public boolean isEightBit() {
    return tracks == Tracks.NINE && !Arrays.equals(frames, characters);
  }

  public int length() {
    return characters.length;
  }

  /** All that the machine reads, trailing blanks too. */
  public String text() {
    return Characters.text(characters);
  }

  /** The first character in octal; empty if there is none. */
  public String banner() {
    return characters.length == 0 ? "" : Octal.digits(characters[0], 2);
  }

  /** Two digits to a character, or three to an eight-bit byte. */
  public String octal(int from, int to, boolean wholeBytes) {
    byte[] source = wholeBytes ? frames : characters;
    var octal = new StringBuilder(4 * (to - from));
    for (int i = from; i < to; i++) {
      octal.append(i > from ? " " : "");
      for (int shift = wholeBytes ? 6 : 3; shift >= 0; shift -= 3) {
        octal.append((char) ('0' + ((source[i] & 0377) >> shift & 7)));
      }
    }
    return octal.toString();
  }

  /** The image's own bytes. */
  public String hexadecimal() {
    return HEXADECIMAL.formatHex(frames);
  }

  /** The text without trailing blanks, or eight-bit bytes in hexadecimal. A cut has a sign. */
  public String content(boolean whole) {
    if (isEightBit()) {
      int shown = whole ? frames.length : Math.min(frames.length, SHOWN / 3);
      return "hexadecimal " + HEXADECIMAL.formatHex(frames, 0, shown) + cut(frames.length - shown);
    }
    int end = characters.length;
    while (end > 0 && characters[end - 1] == Characters.BLANK) {
      end--;
    }
    int shown = whole ? end : Math.min(end, SHOWN);
    return Characters.text(Arrays.copyOf(characters, shown))
        + cut(shown < end ? characters.length - shown : 0);
  }

  /** "odd", "even" or "wrong", for a record of a seven-track image. */
  public Optional<String> parity() {
    if (tracks != Tracks.SEVEN || mark || frames.length == 0) {
      return Optional.empty();
    }
    int odd = 0;
    for (byte frame : frames) {
      odd += Integer.bitCount(frame & 0377) & 1;
    }
    return Optional.of(odd == frames.length ? "odd" : odd == 0 ? "even" : "wrong");
  }

  /** Why its characters may not be those that were meant. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (error) {
      remarks.add("read with an error");
    }
    if (parity().filter("wrong"::equals).isPresent()) {
      remarks.add("wrong parity");
    }
    if (illegalPunch >= 0) {
      remarks.add("holes that are no character read as 0, first in column " + (illegalPunch + 1));
    }
    return remarks;
  }

  /** Empty unless it is a label. */
  public List<LabelField> fields() {
    return LabelField.of(characters);
  }

  private static String cut(int left) {
    return left == 0 ? "" : "... (" + left + " more)";
  }
}
