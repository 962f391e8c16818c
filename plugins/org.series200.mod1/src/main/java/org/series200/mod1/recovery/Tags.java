package org.series200.mod1.recovery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.series200.easycoder.cards.CardFormat;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.media.Characters;
import org.series200.mod1.loader.CommunicationField;

/**
 * Names whatever a program refers to, by what it seems to be for. The numbers run on through all
 * its segments, so overlays never share a tag.
 */
final class Tags {
  private static final int NAME_LENGTH = CardFormat.STANDARD.maxTagLength();

  private final Fields fields;
  private final Overlays program;
  private final Map<Field, List<Operand>> users = new HashMap<>();
  private final Map<Field, Tag> ofFields = new HashMap<>();
  private final Map<Integer, Tag> outside = new HashMap<>();

  /** The tags to which the location counter is set back: at a field, or just past one. */
  private final Map<Field, Tag> originsAt = new HashMap<>();

  private final Map<Field, Tag> originsAfter = new HashMap<>();
  private final Map<Block, Tag> returning = new HashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Set<Field> starts = new HashSet<>();

  /** The fields at which a CLEAR begins. */
  private final Set<Field> cleared = new HashSet<>();

  Tags(Fields fields) {
    this.fields = fields;
    program = fields.program();
    fields
        .operands()
        .filter(operand -> !isSelf(operand))
        .forEach(
            operand ->
                fields
                    .anchor(operand)
                    .ifPresent(
                        anchor ->
                            users
                                .computeIfAbsent(anchor.field(), unseen -> new ArrayList<>())
                                .add(operand)));
    // A name cannot serve both a statement here and the same field in a segment that lacks it.
    fields
        .operands()
        .flatMap(operand -> communication(operand).stream())
        .map(LowMemory::tag)
        .forEach(taken::add);
    for (Segment segment : program.segments()) {
      start(segment).ifPresent(starts::add);
      segment.clears().forEach(clear -> fields.beginning(segment, clear).ifPresent(cleared::add));
    }
    for (Segment segment : program.segments()) {
      for (Block block : segment.blocks()) {
        findOrigin(segment, block);
        fields.of(block).forEach(this::name);
      }
      for (Field field : fields.reserved(segment)) {
        name(field);
        if (field instanceof Field.Areas areas) {
          areas.fields().forEach(this::name);
        }
      }
    }
  }

  Optional<Tag> of(Field field) {
    return Optional.ofNullable(ofFields.get(field));
  }

  /** The operands that refer to a field. */
  List<Operand> users(Field field) {
    return users.getOrDefault(field, List.of());
  }

  /** The tag that an EQU has to give to the location counter before a field, for a later ORG. */
  Optional<Tag> originAt(Field field) {
    return Optional.ofNullable(originsAt.get(field));
  }

  Optional<Tag> originAfter(Field field) {
    return Optional.ofNullable(originsAfter.get(field));
  }

  /** The tag for a block's ORG, if the block is an overlay or a patch. */
  Optional<Tag> originOf(Block block) {
    return Optional.ofNullable(returning.get(block));
  }

  /** The field in which a segment starts. */
  Optional<Field.Loaded> start(Segment segment) {
    return program.loadedWith(segment, segment.unit().start()).map(fields::at);
  }

  /** An operand as it is written. {@code used} hears of the tag in it. */
  String spell(Operand operand, Consumer<Tag> used) {
    String address = address(operand, used);
    return operand.isDirect()
        ? address
        : operand.isIndexed()
            ? address + "+" + AddressMode.registerName(operand.modifier())
            : "(" + address + ")";
  }

  /** The field of the communication area that an operand refers to, unless the program loads it. */
  Optional<CommunicationField> communication(Operand operand) {
    return LowMemory.field(operand.bits())
        .filter(
            field ->
                !operand.isPlaceless()
                    && fields.anchor(operand).isEmpty()
                    && (program.isMonitored() || LowMemory.isEntered(field)));
  }

  boolean isStart(Field field) {
    return starts.contains(field);
  }

  boolean beginsSubroutine(Field.Code code) {
    return fields.findings().savingCaller(code.spot()).isPresent();
  }

  /** Whether it is the first of the places to which an indexed branch may lead. */
  boolean isTable(Field.Code code) {
    return users(code).stream().anyMatch(user -> user.use() == Use.BRANCH && user.isIndexed());
  }

  /** The variant of the sequence or interrupt register that is loaded with its address. */
  Optional<Integer> register(Field.Code code) {
    return users(code).stream()
        .map(user -> fields.at(user.from()))
        .filter(Field.Addresses.class::isInstance)
        .flatMap(constant -> fields.references(constant).stream())
        .map(Findings.Reference::by)
        .filter(load -> load.op() == OpCode.LCR)
        .map(Instruction::variant)
        .filter(Set.of(Registers.CSR, Registers.EIR, Registers.IIR)::contains)
        .findFirst();
  }

  /** Whether it is a branch into which an SCR puts the way back. */
  boolean isExit(Field field) {
    return field instanceof Field.Code code
        && code.instruction().destination().isPresent()
        && fields.references(code).stream()
            .anyMatch(
                reference ->
                    reference.by().op() == OpCode.SCR
                        && reference.by().variant() == Registers.BAR
                        && reference.operand().address()
                            == code.first() + code.instruction().mode().length());
  }

  private static boolean isSelf(Operand operand) {
    return operand.address() == operand.from().address()
        && (operand.use() == Use.BRANCH
            || operand.use() == Use.PUNCTUATION
            || operand.use() == Use.TRANSFER)
        && operand.isDirect()
        && !operand.isPlaceless();
  }

  private String address(Operand operand, Consumer<Tag> used) {
    if (isSelf(operand)) {
      return "*";
    }
    Optional<Fields.Anchor> anchor = fields.anchor(operand);
    Optional<String> register = LowMemory.register(operand);
    if (register.isPresent()
        && anchor.filter(found -> found.field() instanceof Field.Code).isEmpty()
        && program.isMonitored()) {
      return register.get();
    }
    Optional<Tag> tag =
        anchor
            .flatMap(found -> of(found.field()))
            .or(() -> communication(operand).map(Tags::tag))
            .or(() -> elsewhere(operand));
    if (tag.isPresent()) {
      used.accept(tag.get());
      return tag.get().at(communication(operand).isPresent() ? operand.bits() : operand.address());
    }
    return register.orElse(
        operand.isNegative()
            ? "0-" + (operand.mode().mask() + 1 - operand.bits())
            : Integer.toString(operand.bits()));
  }

  private static Tag tag(CommunicationField field) {
    return new Tag(
        LowMemory.tag(field),
        LowMemory.isEntered(field) ? field.first() : field.last(),
        Tag.OUTSIDE,
        field.title() + ", " + field.first() + (field.length() > 1 ? "-" + field.last() : ""));
  }

  /** A place in whichever of several overlays is loaded, or in another program. */
  private Optional<Tag> elsewhere(Operand operand) {
    if (operand.isPlaceless()
        || operand.isNegative()
        || operand.bits() <= CommunicationField.LAST) {
      return Optional.empty();
    }
    int address = operand.address();
    List<Spot> overlays = program.candidates(operand.from(), address);
    if (overlays.isEmpty() && (operand.isIndexed() || operand.use() == Use.MENTION)) {
      return Optional.empty();
    }
    return overlays.stream()
        .flatMap(spot -> originOf(spot.block()).stream())
        .findFirst()
        .or(
            () ->
                Optional.of(
                    outside.computeIfAbsent(
                        address,
                        unseen ->
                            new Tag(
                                next("EXT", NAME_LENGTH),
                                address,
                                Tag.OUTSIDE,
                                overlays.isEmpty()
                                    ? "not loaded by this program"
                                    : "in whichever overlay is loaded"))));
  }

  private void findOrigin(Segment segment, Block block) {
    int address = block.first();
    Optional<Spot> patched =
        segment.stages().size() > 1 ? segment.before(block, address) : Optional.empty();
    if (patched.isPresent()) {
      returning.put(
          block,
          origin(originsAt, fields.at(patched.get()), fields.at(patched.get()).first(), "PATCH"));
    } else if (segment.main().equals(Optional.of(block))) {
      for (Segment earlier : program.segments().subList(0, segment.index())) {
        Optional<Field> there =
            fields.in(earlier, address).filter(field -> field.first() == address);
        Optional<Field> before =
            fields.in(earlier, address - 1).filter(field -> field.last() == address - 1);
        if (there.isPresent() || before.isPresent()) {
          returning.put(
              block,
              origin(
                  there.isPresent() ? originsAt : originsAfter,
                  there.or(() -> before).orElseThrow(),
                  address,
                  "OVLAY"));
          return;
        }
      }
    }
  }

  private Tag origin(Map<Field, Tag> origins, Field field, int address, String prefix) {
    return origins.computeIfAbsent(
        field, unseen -> tag(next(prefix, NAME_LENGTH), address, field.segment()));
  }

  private void name(Field field) {
    List<Operand> operands = users(field);
    // An index register goes by its own name.
    boolean register =
        program.isMonitored()
            && !(field instanceof Field.Code)
            && operands.stream().allMatch(operand -> LowMemory.register(operand).isPresent());
    CommunicationField known = LowMemory.laidOut(field, program).orElse(null);
    if (known != null && !operands.isEmpty() && taken.add(LowMemory.tag(known))) {
      int named =
          field instanceof Field.Code || LowMemory.isEntered(known) ? field.first() : field.last();
      ofFields.put(field, new Tag(LowMemory.tag(known), named, field.segment(), known.title()));
    } else if (starts.contains(field)
        || cleared.contains(field)
        || (!operands.isEmpty() && !register)) {
      boolean left =
          field instanceof Field.Code
              || starts.contains(field)
              || operands.isEmpty()
              || operands.stream()
                  .anyMatch(operand -> operand.use() == Use.TRANSFER || operand.use() == Use.TABLE)
              || count(operands, field.first()) > count(operands, field.last())
              || (count(operands, field.last()) == 0
                  && operands.stream().anyMatch(operand -> operand.address() < field.last()));
      // An indented tag of full length would touch its op code.
      boolean indented = left && field.length() > 1 && !(field instanceof Field.Code);
      ofFields.put(
          field,
          tag(
              next(prefix(field, indented), NAME_LENGTH - (indented ? 1 : 0)),
              left ? field.first() : field.last(),
              field.segment()));
    }
  }

  private static long count(List<Operand> operands, int address) {
    return operands.stream().filter(operand -> operand.address() == address).count();
  }

  private String prefix(Field field, boolean indented) {
    List<Operand> operands = users(field);
    if (starts.contains(field)) {
      return "START";
    }
    if (field instanceof Field.Code code) {
      return prefixOf(code);
    }
    Optional<Operand> transfer =
        operands.stream().filter(operand -> operand.use() == Use.TRANSFER).findFirst();
    if (transfer.isPresent() && fields.at(transfer.get().from()) instanceof Field.Code code) {
      return InputOutput.areaName(code.instruction());
    }
    if (field instanceof Field.Addresses) {
      return "ADDR";
    }
    if (!(field instanceof Field.Constant constant)) {
      return field instanceof Field.Areas ? "TAB" : indented ? "BUF" : "AREA";
    }
    if (operands.stream().anyMatch(operand -> operand.use() == Use.TABLE || operand.isIndexed())) {
      return "TAB";
    }

    if (fields.isChanged(constant)
        || (constant.length() > 1 && Characters.text(constant.characters()).isBlank())) {
      return indented ? "BUF" : "WORK";
    }
    return constant.length() <= 2 || !Constants.isText(constant.characters())
        ? "CON"
        : indented ? "MSG" : "TEXT";
  }

  private String prefixOf(Field.Code code) {
    boolean entered =
        users(code).stream()
            .anyMatch(
                user ->
                    user.use() == Use.BRANCH
                        || (user.use() == Use.MENTION && user.address() == code.first()));
    if (register(code).filter(variant -> variant != Registers.CSR).isPresent()) {
      return "INT";
    }
    if (isExit(code)) {
      return "EXIT";
    }
    return isTable(code) ? "TAB" : !entered ? "MOD" : beginsSubroutine(code) ? "SUB" : "L";
  }

  private Tag tag(String name, int value, int segment) {
    return new Tag(
        name,
        value,
        segment,
        "in segment " + program.segments().get(segment).unit().name().segment());
  }

  /** The prefix gives way to the number, if there is no room for both. */
  private String next(String prefix, int length) {
    while (true) {
      String number = Integer.toString(counts.merge(prefix, 1, Integer::sum));
      String name =
          prefix.substring(0, Math.max(1, Math.min(prefix.length(), length - number.length())))
              + number;
      if (taken.add(name)) {
        return name;
      }
    }
  }
}
