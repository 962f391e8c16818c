package org.series200.easycoder.objectcode;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.series200.easycoder.objectcode.SourceMap.Tag;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Disassembler;

/** Tags in the order of preference, to find one by its name or to give an address a name. */
public final class TagNames implements Disassembler.Names {
  private final List<Tag> tags;
  private final Map<String, Tag> byName = new HashMap<>();

  /** Of several with one name, only the first is used, so that a name leads back to its address. */
  public TagNames(List<Tag> preferred) {
    tags = preferred.stream().filter(tag -> byName.putIfAbsent(tag.name(), tag) == null).toList();
  }

  public Optional<Tag> named(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** The address of the index register that {@link #of} gives this name. */
  public static Optional<Integer> register(String name) {
    return IntStream.range(1, AddressMode.INDIRECT)
        .filter(number -> AddressMode.registerName(number).equals(name))
        .mapToObj(number -> 4 * number)
        .findFirst();
  }

  /** The shortest field or instruction that a location is part of. */
  public Optional<Tag> around(int address) {
    return tags.stream()
        .filter(tag -> tag.covers(address))
        .min(Comparator.comparingInt(Tag::length));
  }

  @Override
  public Optional<String> of(int address, int modifier) {
    Optional<Tag> field = around(address);
    // A tag that names only a value may be a mere number, and 0 stands for an address to come.
    Optional<Tag> nearest =
        field
            .filter(tag -> tag.value() == address)
            .or(
                () ->
                    tags.stream()
                        .filter(
                            tag ->
                                tag.value() == address
                                    && (tag.length() > 0
                                        || (address != 0
                                            && field.isEmpty()
                                            && modifier == tag.modifier())))
                        .findFirst())
            .or(() -> field)
            .filter(tag -> tag.modifier() != AddressMode.INDIRECT);
    if (nearest.isPresent()) {
      return nearest.map(tag -> written(tag, address, modifier));
    }
    boolean register =
        modifier == AddressMode.DIRECT
            && address % 4 == 0
            && address > 0
            && address < 4 * AddressMode.INDIRECT;
    return register ? Optional.of(AddressMode.registerName(address / 4)) : Optional.empty();
  }

  private static String written(Tag tag, int address, int modifier) {
    int offset = address - tag.value();
    String place = tag.name() + (offset > 0 ? "+" : "") + (offset == 0 ? "" : offset);
    if (modifier == tag.modifier()) {
      return place;
    }
    return switch (modifier) {
      case AddressMode.DIRECT -> place + "+X0";
      case AddressMode.INDIRECT -> "(" + place + ")";
      default -> place + "+" + AddressMode.registerName(modifier);
    };
  }
}
