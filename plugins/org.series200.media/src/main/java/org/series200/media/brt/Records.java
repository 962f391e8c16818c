package org.series200.media.brt;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.tape.TapeRecord;

/** The characters of an image's records, made when asked for so that no second copy is held. */
final class Records extends AbstractList<byte[]> implements RandomAccess {
  private final int size;
  private final IntFunction<byte[]> characters;
  private final IntPredicate mark;
  private final boolean onTape;

  private Records(int size, IntFunction<byte[]> characters, IntPredicate mark, boolean onTape) {
    this.size = size;
    this.characters = characters;
    this.mark = mark;
    this.onTape = onTape;
  }

  static Records ofTape(List<TapeRecord> tape) {
    return new Records(tape.size(), i -> tape.get(i).characters(), i -> tape.get(i).isMark(), true);
  }

  static Records ofDeck(List<Card> deck, IntFunction<CardCode> code) {
    return new Records(deck.size(), i -> deck.get(i).read(code.apply(i)), i -> false, false);
  }

  @Override
  public byte[] get(int index) {
    return characters.apply(index);
  }

  @Override
  public int size() {
    return size;
  }

  boolean onTape() {
    return onTape;
  }

  boolean isMark(int index) {
    return mark.test(index);
  }
}
