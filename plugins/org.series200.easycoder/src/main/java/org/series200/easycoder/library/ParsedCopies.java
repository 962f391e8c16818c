package org.series200.easycoder.library;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.series200.easycoder.cards.Limits;
import org.series200.easycoder.parsing.ParsedSource;

/**
 * Parses the copies that one program's macro calls make. A keystroke seldom changes any, so their
 * models are kept for later analyses, and must never be changed.
 */
final class ParsedCopies {
  /** Two like copies in one program need a model each, since a tag is known by its node. */
  private record Key(List<String> cards, int earlierAlike) {}

  private static final Cache<Key, ParsedSource> KEPT =
      CacheBuilder.newBuilder()
          .maximumWeight(Limits.CARDS)
          .<Key, ParsedSource>weigher((key, parsed) -> key.cards.size())
          .softValues()
          .build();

  private final Map<List<String>, Integer> made = new HashMap<>();

  ParsedSource of(List<String> cards) {
    var key = new Key(cards, made.merge(cards, 1, Integer::sum) - 1);
    return KEPT.asMap().computeIfAbsent(key, absent -> ParsedSource.ofCards(cards));
  }
}
