package org.series200.mod1.recovery;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;
import org.series200.mod1.loader.CommunicationArea;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.loader.Loader;

/** Reads along a segment, and says what it tells the loader-monitor and asks of it. */
final class LoaderCalls {
  /** The card loader-monitor's search mode for the next unit, which the tape's does not have. */
  private static final int NEXT_UNIT = 077;

  private final Tags tags;
  private final byte[] memory = new byte[CommunicationField.LAST + 1];

  /** The fields that have been given a constant since the last call. */
  private final Set<CommunicationField> given = EnumSet.noneOf(CommunicationField.class);

  LoaderCalls(Tags tags) {
    this.tags = tags;
  }

  /** {@code constant} is what the A address holds, if that never changes. */
  Optional<String> remark(Instruction instruction, Optional<byte[]> constant) {
    List<Operand> operands = instruction.operands();
    Optional<CommunicationField> entry = instruction.destination().flatMap(tags::communication);
    if (entry.isPresent()) {
      return Optional.of(call(entry.get()));
    }
    Operand target = operands.stream().filter(Operand::changes).findFirst().orElse(null);
    CommunicationField field = target == null ? null : tags.communication(target).orElse(null);
    if (target == null || field == null) {
      return Optional.empty();
    }
    boolean moves = instruction.op() == OpCode.MCW || instruction.op() == OpCode.LCA;
    byte[] value = constant.orElse(new byte[0]);
    given.remove(field);
    if (!moves
        || value.length < field.length()
        || target.bits() != field.last()
        || LowMemory.isEntered(field)) {
      return Optional.of("set " + field.title());
    }
    given.add(field);
    System.arraycopy(value, value.length - field.length(), memory, field.first(), field.length());
    return Optional.of(meaning(field));
  }

  private String meaning(CommunicationField field) {
    boolean card =
        field == CommunicationField.SEARCH_MODE
            && (memory[field.last()] & Characters.DATA) == NEXT_UNIT;
    String meaning = new CommunicationArea(memory, card ? Loader.CARD : Loader.TAPE).meaning(field);
    return switch (field) {
      case PROGRAM_NAME, SEGMENT_NAME -> "ask for " + meaning;
      // The direction, which follows, is another field's.
      case SEARCH_MODE -> meaning.replaceFirst(", (forward|backward|undefined.*)$", "");
      case VISIBILITY_MASK, START_MODE -> meaning;
      default -> field.title() + ": " + meaning;
    };
  }

  private String call(CommunicationField entry) {
    var area = new CommunicationArea(memory, Loader.TAPE);
    String wanted =
        Stream.of(CommunicationField.PROGRAM_NAME, CommunicationField.SEGMENT_NAME)
            .filter(given::contains)
            .map(area::meaning)
            .collect(Collectors.joining(", "));
    given.clear();
    return switch (entry) {
      case NORMAL_CALL -> wanted.isEmpty() ? "normal call to the loader-monitor" : "load " + wanted;
      case GENERAL_RETURN, FIXED_START_0 -> "back to the monitor: console call";
      case ALTERNATE_RETURN -> "back to the monitor: next call card";
      case OWN_CODE_RETURN_1 -> "have the monitor distribute the record";
      case OWN_CODE_RETURN_2 -> "have the monitor read the next record";
      default -> "to " + entry.title();
    };
  }
}
