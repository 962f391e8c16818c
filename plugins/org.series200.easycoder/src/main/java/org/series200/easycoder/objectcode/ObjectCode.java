package org.series200.easycoder.objectcode;

import com.google.common.base.Suppliers;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.program.Program;
import org.series200.easycoder.program.Symbol;
import org.series200.media.brt.Load;

/**
 * What a program assembles to. After errors it is whatever could be made, for the editor to show.
 */
public final class ObjectCode {
  private final List<ObjectUnit> units;
  private final Map<Symbol, TagValue> values;
  private final Map<SourceCard, Integer> listed;
  private final Supplier<Map<SourceCard, List<Item>>> itemsByCard;
  private final Supplier<Map<SourceCard, Integer>> unitsByCard;

  /** {@code listed} has an address or value for cards that load nothing. */
  public ObjectCode(
      List<ObjectUnit> units, Map<Symbol, TagValue> values, Map<SourceCard, Integer> listed) {
    this.units = List.copyOf(units);
    this.values = Collections.unmodifiableMap(values);
    this.listed = Collections.unmodifiableMap(listed);
    itemsByCard =
        Suppliers.memoize(
            () ->
                units.stream()
                    .flatMap(unit -> unit.items().stream())
                    .collect(Collectors.groupingBy(Item::card)));
    unitsByCard = Suppliers.memoize(this::indexCards);
  }

  public List<ObjectUnit> units() {
    return units;
  }

  /** Empty for a symbol that is undefined, or whose card is at fault. */
  public Optional<TagValue> value(Symbol symbol) {
    return Optional.ofNullable(values.get(symbol));
  }

  /** The card's own item, and the literals that are laid down at it. */
  public List<Item> items(SourceCard card) {
    return itemsByCard.get().getOrDefault(card, List.of());
  }

  /** What the card's own statement loads. */
  public Optional<Item> item(SourceCard card) {
    return items(card).stream().filter(item -> item.literal() == null).findFirst();
  }

  /** The address of what a card loads; or, for a control statement, its value. */
  public Optional<Integer> address(SourceCard card) {
    return item(card)
        .map(item -> item.loads().get(0).first())
        .or(() -> Optional.ofNullable(listed.get(card)));
  }

  /** The index of the unit that was being assembled at a card. */
  public int unitOf(SourceCard card) {
    return unitsByCard.get().getOrDefault(card, units.size() - 1);
  }

  /** Whether another loads the same characters in the same order, under the same names. */
  public boolean loadsLike(ObjectCode other) {
    return outline().equals(other.outline());
  }

  private List<Object> outline() {
    List<Object> parts = new ArrayList<>();
    for (ObjectUnit unit : units) {
      parts.add(List.of(unit.unit().header(), unit.unit().start()));
      for (Load load : unit.unit().loads()) {
        parts.add(
            load instanceof Load.Data data
                ? List.of(data.first(), ByteBuffer.wrap(data.characters()))
                : load);
      }
    }
    return parts;
  }

  private Map<SourceCard, Integer> indexCards() {
    Map<SourceCard, Integer> index = new HashMap<>();
    for (int unit = 0; unit < units.size(); unit++) {
      for (SourceCard card : units.get(unit).cards()) {
        index.put(card, unit);
      }
    }
    return index;
  }

  /** The form in which a debugger gets all this, and in which it is stored beside a tape. */
  public SourceMap map(Program program) {
    Map<Integer, List<SourceMap.Tag>> tags =
        values.values().stream()
            .sorted(Comparator.comparing(value -> value.tag().name()))
            .collect(
                Collectors.groupingBy(
                    TagValue::unit, Collectors.mapping(TagValue::tag, Collectors.toList())));
    var places = new PlaceMaker(program);
    return new SourceMap(
        IntStream.range(0, units.size())
            .mapToObj(i -> places.unit(units.get(i), tags.getOrDefault(i, List.of())))
            .toList());
  }
}
