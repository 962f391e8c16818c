package org.series200.debugger.checks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.checks.Cards.Mention;
import org.series200.debugger.execution.Residency.Resident;
import org.series200.debugger.stops.Step;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.SourceMap.Place;
import org.series200.easycoder.objectcode.SourceMap.Tag;
import org.series200.machine.Machine;
import org.series200.machine.instructions.AddressMode;

/**
 * A location that is executed in some scene: its card, and memory as that card sees it. It is kept,
 * since to find these out takes far longer than an instruction does.
 */
final class Site {
  final Scene scene;
  final int location;
  final boolean isLoader;
  final @Nullable Resident owner;
  final @Nullable Place place;

  /** Whether an instruction was assembled to begin here. */
  final boolean isAssembled;

  /** Where another unit begins within that instruction, and goes on past it; otherwise -1. */
  final int overlaidAt;

  /** For each operand, locations within which it has been found to stay in its field. */
  final Span[] sound = {Span.NONE, Span.NONE};

  private final Step when;
  private @Nullable List<Mention> mentions;
  private @Nullable List<Mention> overlaidConstants;
  private @Nullable List<Tag> fields;

  Site(Scene scene, int location) {
    this.scene = scene;
    this.location = location;
    Machine machine = scene.execution.machine();
    when =
        new Step(
            machine.instructions(),
            machine.memory().cells(),
            location,
            machine.registers().mode(),
            machine.registers(),
            scene.residency);
    isLoader = scene.layout.isLoader(when, location);
    owner = scene.residency.owner(location).orElse(null);
    place = scene.residency.place(location).orElse(null);
    isAssembled = place != null && place.mode() != null && place.address() + augment() == location;
    overlaidAt = isAssembled && place != null ? overlaid(location + place.length()) : -1;
  }

  /** The mode of the instruction that was assembled here, if one was. */
  Optional<AddressMode> assembledMode() {
    return Optional.ofNullable(place).filter(card -> isAssembled).map(Place::mode);
  }

  /** The instruction as it is in memory now. */
  Step step(Access access) {
    Machine machine = scene.execution.machine();
    return new Step(
        access.count,
        machine.memory().cells(),
        location,
        access.mode,
        machine.registers(),
        scene.residency);
  }

  int augment() {
    return owner == null ? 0 : owner.augment();
  }

  Optional<SourceMap.Unit> map() {
    return Optional.ofNullable(owner).flatMap(Resident::map);
  }

  List<Mention> mentions() {
    if (mentions == null) {
      Place card = place;
      mentions =
          card == null || !isAssembled
              ? List.of()
              : map().map(unit -> scene.cards.mentions(unit, card)).orElse(List.of());
    }
    return mentions;
  }

  boolean mentions(@Nullable Tag tag) {
    return tag != null
        && mentions().stream().anyMatch(mention -> mention.tag().name().equals(tag.name()));
  }

  /** The tagged fields of its program that are in memory, its own unit's first. */
  List<Tag> fields() {
    if (fields == null) {
      fields =
          Stream.concat(Stream.ofNullable(owner), relatives())
              .distinct()
              .flatMap(scene.residency::tagsOf)
              .filter(tag -> tag.length() > 0)
              .toList();
    }
    return fields;
  }

  /** The units of its program that are in memory. */
  Stream<Resident> relatives() {
    return map().stream()
        .flatMap(
            own ->
                scene.residency.residents().stream()
                    .filter(
                        unit ->
                            unit.map().filter(map -> Cards.areOneProgram(own, map)).isPresent()));
  }

  /** Of several tags, one that the card names is preferred, and then the shortest field. */
  Piece pieceAt(int address) {
    Place card = scene.residency.place(address).orElse(null);
    Tag tag =
        fields().stream()
            .filter(field -> field.covers(address))
            .min(
                Comparator.comparing((Tag field) -> !mentions(field))
                    .thenComparing(Tag::instruction)
                    .thenComparingInt(Tag::length))
            .orElse(null);
    if (tag != null) {
      return new Piece(tag.leftmost(), tag.leftmost() + tag.length() - 1, tag, card);
    }
    if (card == null) {
      return new Piece(address, address, null, null);
    }
    int first = card.address() + scene.residency.owner(address).orElseThrow().augment();
    return new Piece(first, first + card.length() - 1, null, card);
  }

  /** Such as "TOTAL (pay.ezc:9)", for the field that a location is part of. */
  String field(int address) {
    Piece piece = pieceAt(address);
    Tag tag = piece.tag();
    if (scene.monitor.get(address) && !isLoader) {
      return "the loader-monitor";
    }
    if (piece.isInstruction()) {
      return "the instruction at " + where(address);
    }
    if (tag == null) {
      return piece.place() != null
          ? "the constant of " + where(address)
          : scene.layout.name(when, address);
    }
    return tag.name() + definition(tag).map(card -> " (" + card + ")").orElse("");
  }

  /** {@code FILE:LINE} of what is at a location, or else its address. */
  String where(int address) {
    return scene.layout.where(when, address);
  }

  String where() {
    return where(location);
  }

  /** Where a branch has led, and what is there. */
  String landing(int address) {
    return scene.layout.area(when, address) + ", " + scene.layout.nature(when, address);
  }

  /** A message about it, in the form of the assembler's. */
  String warning(String text) {
    if (place == null) {
      String image = scene.execution.sheet().map(sheet -> sheet.file() + ": ").orElse("");
      return image + "warning: at " + where() + ", " + text;
    }
    return scene.layout.heading(when)
        + ": warning: "
        + text
        + place.calls().stream()
            .map(
                call ->
                    "; in the call of %s at %s"
                        .formatted(call.routine(), scene.layout.card(call.file(), call.line())))
            .collect(Collectors.joining());
  }

  /**
   * Equal for all that one card has assembled, wherever and however often it is loaded. Macro calls
   * that give it other operands make other cards of it.
   */
  Object card() {
    if (place == null) {
      return List.of(owner == null ? "" : owner.name(), location);
    }
    SourceMap.Copy copy = place.copy();
    return List.of(place.file(), place.line(), copy == null ? "" : copy.text());
  }

  /** Its operands that name a constant of one segment, where another's code now is. */
  List<Mention> overlaidConstants() {
    if (overlaidConstants == null) {
      overlaidConstants = mentions().stream().filter(this::isOverlaidConstant).toList();
    }
    return overlaidConstants;
  }

  private boolean isOverlaidConstant(Mention operand) {
    int at = operand.address();
    return !operand.indexed()
        && !operand.tag().instruction()
        && operand.tag().covers(at)
        && operand.unit().placeAt(at).filter(card -> card.mode() == null).isPresent()
        && scene.residency.place(at).map(Place::mode).isPresent()
        && scene
            .residency
            .owner(at)
            .filter(unit -> !unit.name().equals(operand.unit().header().name()))
            .isPresent();
  }

  /** A unit that loads only part of an instruction is a patch. */
  private int overlaid(int end) {
    return scene
        .residency
        .owner(end - 1)
        .filter(later -> !later.equals(owner) && later.owns(end))
        .map(later -> later.locations().previousClearBit(end) + 1)
        .orElse(-1);
  }

  private Optional<String> definition(Tag tag) {
    Place own = place;
    if (scene.residency.place(tag.value()).isPresent()) {
      return Optional.of(where(tag.value()));
    }
    return own == null
        ? Optional.empty()
        : map().stream()
            .flatMapToInt(unit -> scene.cards.definition(unit, own.file(), tag).stream())
            .mapToObj(line -> scene.layout.card(own.file(), line))
            .findFirst();
  }
}
