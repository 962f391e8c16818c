package org.series200.mod1.programs;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.Punctuation;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;

/** Punches programs as decks that need no monitor, in the form that SELFLD.ezc lays out. */
public final class SelfLoadingDeck {
  /** Octal 1620, where Card Loader-Monitor B is bootstrapped. */
  public static final int USUAL_ORIGIN = 01620;

  private static final AddressMode MODE = AddressMode.THREE;
  private static final int SLOT_LENGTH = 7;
  private static final int SLOTS = 4;

  /** Where the first slot is on each card of ours. */
  private static final int FIRST_SLOT = 25;

  /** Above the index registers. */
  private static final int LOWEST_ORIGIN = 64;

  private final int origin;
  private final byte[] firstCard;
  private final int dataLength;
  private final int cardLength;
  private final List<Card> deck = new ArrayList<>();

  private SelfLoadingDeck(int origin) {
    this.origin = origin;
    Assembly loader =
        SystemSources.assemble(
            "loader",
            "              PROG  LOADER\n     L        SELFLD" + origin + "\n              END\n");
    firstCard = Arrays.copyOfRange(loader.units().get(0).image(), origin, origin + Card.COLUMNS);
    dataLength = SystemSources.tag(loader, 0, "SLOTS").value() - origin;
    cardLength = SystemSources.tag(loader, 0, "READ").value() - origin + 1;
  }

  static SelfLoadingDeck at(int origin) {
    return new SelfLoadingDeck(origin);
  }

  /** The deck for these units. Its loader goes at octal 1620 unless they load there. */
  public static List<Card> of(String file, List<ProgramUnit> units, SourceMap map)
      throws BadInputException {
    var used = new BitSet();
    for (ProgramUnit unit : units) {
      used.or(unit.locations());
      used.set(unit.start());
    }
    if (used.length() > MODE.mask()) {
      throw new BadInputException(
          file, "a self-loading deck can load and start only below location 32,767");
    }
    int highest = AddressMode.TWO.mask() + 1 - Card.COLUMNS;
    int origin =
        IntStream.concat(IntStream.of(USUAL_ORIGIN), IntStream.rangeClosed(LOWEST_ORIGIN, highest))
            .filter(candidate -> used.get(candidate, candidate + Card.COLUMNS).isEmpty())
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        file,
                        "a self-loading deck needs 80 free locations between 64 and 4,095 for its loader"));
    return at(origin).punch(units, map);
  }

  /** Where a deck is to be bootstrapped; empty if its first card cannot be executed. */
  public static OptionalInt origin(List<Card> deck) {
    byte[] card = deck.isEmpty() ? new byte[1] : deck.get(0).read(CardCode.STANDARD);
    if (card[0] != OpCode.SW.code()) {
      return OptionalInt.empty();
    }
    // Anyone else's goes to the usual place.
    return OptionalInt.of(isOurs(deck) ? (int) Characters.binary(card, 1, 2) : USUAL_ORIGIN);
  }

  /** What the operator must be told, if a deck does not go to the usual place. */
  public static Optional<String> advice(List<Card> deck) {
    return origin(deck).stream()
        .filter(origin -> origin != USUAL_ORIGIN)
        .mapToObj(
            origin ->
                "the program loads over octal 1620, so bootstrap this deck into octal "
                    + Integer.toOctalString(origin))
        .findFirst();
  }

  /** Whether a deck begins with our loader, which marks its own first character and its slots. */
  public static boolean isOurs(List<Card> deck) {
    byte[] card = deck.get(0).read(CardCode.STANDARD);
    return Characters.binary(card, 8, 2) - Characters.binary(card, 6, 2) == SLOT_LENGTH
        && Characters.binary(card, 3, 2) == Characters.binary(card, 1, 2) + FIRST_SLOT;
  }

  /**
   * The slot in which our loader is handed the branch that starts each unit; empty for anyone
   * else's deck.
   */
  public static OptionalInt startingSlot(List<Card> deck) {
    OptionalInt origin = origin(deck);
    return origin.isPresent() && isOurs(deck)
        ? OptionalInt.of(origin.getAsInt() + FIRST_SLOT + 2 * SLOT_LENGTH)
        : OptionalInt.empty();
  }

  /** Whether a card has the form of those that our loader reads: it ends with the PDT's op code. */
  public static boolean isLoaderCard(Card card) {
    int last = FIRST_SLOT + SLOTS * SLOT_LENGTH;
    return card.text().length() == last + 1
        && card.read(CardCode.STANDARD)[last] == OpCode.PDT.code();
  }

  /** Each unit is started when it has been loaded, and can return for the next by SCR and B. */
  List<Card> punch(List<ProgramUnit> units, SourceMap map) {
    deck.add(Card.punched(firstCard, CardCode.STANDARD));
    for (int i = 0; i < units.size(); i++) {
      load(units.get(i));
      start(units.get(i).start(), map.startingMode(units.get(i)));
    }
    return deck;
  }

  private void load(ProgramUnit unit) {
    byte[] image = unit.image();
    var data = new BitSet();
    unit.loads().stream()
        .filter(load -> !(load instanceof Load.Mark))
        .forEach(load -> data.set(load.first(), load.last() + 1));
    for (int from = data.nextSetBit(0); from >= 0; ) {
      int to = Math.min(from + dataLength, data.nextClearBit(from));
      List<byte[]> instructions = new ArrayList<>();
      instructions.add(instruction(OpCode.LCA, origin + to - from - 1, to - 1));
      if (!Punctuation.hasWordMark(image[from])) {
        instructions.add(instruction(OpCode.CW, from, from));
      }
      int first = from;
      instructions.addAll(marks(image, IntStream.range(from, to).toArray(), at -> at != first));
      cards(Arrays.copyOfRange(image, from, to), instructions);
      from = data.nextSetBit(to);
    }
    BitSet markedOnly = unit.locations();
    markedOnly.andNot(data);
    cards(new byte[0], marks(image, markedOnly.stream().toArray(), at -> true));
  }

  private void start(int start, AddressMode mode) {
    byte[] branch = new byte[SLOT_LENGTH];
    ByteBuffer.wrap(branch)
        .put((byte) OpCode.BCT.code())
        .put(mode.encode(start, AddressMode.DIRECT));
    // The SST changes nothing; it leaves the start's bank in the registers for two-character mode.
    cards(
        new byte[0],
        List.of(
            instruction(OpCode.SST, start + 1, start + 1),
            changeMode(mode),
            branch,
            changeMode(MODE)));
  }

  private static List<byte[]> marks(byte[] image, int[] locations, IntPredicate needsWordMark) {
    List<byte[]> instructions = new ArrayList<>();
    for (OpCode op : List.of(OpCode.SW, OpCode.SI)) {
      int[] marked =
          IntStream.of(locations)
              .filter(
                  at ->
                      op == OpCode.SW
                          ? Punctuation.hasWordMark(image[at]) && needsWordMark.test(at)
                          : Punctuation.hasItemMark(image[at]))
              .toArray();
      for (int i = 0; i < marked.length; i += 2) {
        instructions.add(instruction(op, marked[i], marked[Math.min(i + 1, marked.length - 1)]));
      }
    }
    return instructions;
  }

  /** One card, and more if the instructions do not fit on it. */
  private void cards(byte[] data, List<byte[]> instructions) {
    for (int from = 0; from < instructions.size(); from += SLOTS) {
      var card =
          ByteBuffer.allocate(cardLength).put(from == 0 ? data : new byte[0]).position(dataLength);
      for (int i = from; i < from + SLOTS; i++) {
        card.put(i < instructions.size() ? instructions.get(i) : instruction(OpCode.NOP, 0, 0));
      }
      // The record mark is on the op code of the PDT, which each card must therefore bring again.
      deck.add(Card.punched(card.put((byte) OpCode.PDT.code()).array(), CardCode.STANDARD));
    }
  }

  private static byte[] instruction(OpCode op, int a, int b) {
    return ByteBuffer.allocate(SLOT_LENGTH)
        .put((byte) op.code())
        .put(MODE.encode(a, AddressMode.DIRECT))
        .put(MODE.encode(b, AddressMode.DIRECT))
        .array();
  }

  private static byte[] changeMode(AddressMode mode) {
    byte[] instruction = new byte[SLOT_LENGTH];
    Arrays.fill(instruction, (byte) mode.variant());
    instruction[0] = (byte) OpCode.CAM.code();
    return instruction;
  }
}
