package org.series200.mod1.recovery;

import java.util.Optional;
import java.util.stream.Stream;
import org.series200.machine.instructions.AddressMode;
import org.series200.mod1.loader.CommunicationField;

/** The names of the locations that every program knows: index registers and communication area. */
final class LowMemory {
  private static final int REGISTER_LENGTH = 4;

  private LowMemory() {}

  /** The index register itself, such as {@code X1}, or a part of it, such as {@code X1-2}. */
  static Optional<String> register(Operand operand) {
    int number = (operand.bits() + REGISTER_LENGTH - 1) / REGISTER_LENGTH;
    int offset = operand.bits() - number * REGISTER_LENGTH;
    boolean exists = number < AddressMode.INDIRECT && operand.mode().has(number);
    return operand.isPlaceless()
            || !exists
            || operand.use() == Use.BRANCH
            || operand.use() == Use.MENTION
            || operand.use() == Use.TRANSFER
        ? Optional.empty()
        : Optional.of(AddressMode.registerName(number) + (offset == 0 ? "" : offset));
  }

  static Optional<CommunicationField> field(int address) {
    return Stream.of(CommunicationField.values())
        .filter(field -> field.first() <= address && address <= field.last())
        .findFirst();
  }

  static boolean holdsAddress(Operand operand) {
    return (register(operand).isPresent() && operand.bits() % REGISTER_LENGTH == 0)
        || field(operand.bits())
            .filter(
                field ->
                    field.last() == operand.bits()
                        && (isEntered(field) || field == CommunicationField.SPECIAL_START))
            .isPresent();
  }

  /** How a parameter that is not text is written in the manuals: as a number, or in octal. */
  static Optional<Use> use(Operand operand) {
    return field(operand.bits())
        .flatMap(
            field ->
                switch (field) {
                  case RELOCATION_AUGMENT, RELATIVE_POSITION -> Optional.of(Use.BINARY);
                  case SEARCH_DIRECTION, SEARCH_MODE, VISIBILITY_MASK -> Optional.of(Use.BITS);
                  default -> Optional.empty();
                });
  }

  /** Whether it is a branch or an address to follow, and so is known by its left end. */
  static boolean isEntered(CommunicationField field) {
    return switch (field) {
      case FIXED_START_0,
          FIXED_START_1,
          FIXED_START_2,
          FIXED_START_3,
          OWN_CODE_EXIT,
          OWN_CODE_RETURN_1,
          OWN_CODE_RETURN_2,
          NORMAL_CALL,
          GENERAL_RETURN,
          ALTERNATE_RETURN ->
          true;
      default -> false;
    };
  }

  /** Where our own monitors' sources have a tag for the field, it is that one. */
  static String tag(CommunicationField field) {
    return switch (field) {
      case ENTRY_METHOD -> "ENTRY";
      case REVISION_NUMBER -> "REVISN";
      case PROGRAM_NAME -> "PRGRAM";
      case SEGMENT_NAME -> "SEGMNT";
      case TAPE_DRIVE -> "DRIVE";
      case HALT_NAME -> "HLTNAM";
      case CALL_CARD_ID -> "CARDID";
      case FIXED_START_0 -> "FIXED0";
      case FIXED_START_1 -> "FIXED1";
      case FIXED_START_2 -> "FIXED2";
      case FIXED_START_3 -> "FIXED3";
      case OWN_CODE_EXIT -> "OWNCOD";
      case SEARCH_DIRECTION -> "DIRECT";
      case RELOCATION_AUGMENT -> "AUGMNT";
      case RELATIVE_POSITION -> "POSITN";
      case SEARCH_MODE -> "SRMODE";
      case START_MODE -> "STMODE";
      case VISIBILITY_MASK -> "MASK";
      case SPECIAL_START -> "SPSTRT";
      case OWN_CODE_RETURN_1 -> "OWNRT1";
      case OWN_CODE_RETURN_2 -> "OWNRT2";
      case NORMAL_CALL -> "LOADER";
      case GENERAL_RETURN -> "GENRET";
      case CURRENT_DATE -> "DATE";
      case TRAPPING_MODE -> "TRPMOD";
      case ALTERNATE_RETURN -> "ALTRET";
      case ECD_FIELD -> "ECD";
      case TYPEWRITER -> "TYPEWR";
    };
  }

  /** The field that a statement begins, in a program that is a monitor or patches one. */
  static Optional<CommunicationField> laidOut(Field field, Overlays program) {
    Segment segment = program.segments().get(field.segment());
    return field(field.first())
        .filter(
            own ->
                own.first() == field.first()
                    && field instanceof Field.Loaded
                    && (program.isMonitored()
                        || Stream.of(CommunicationField.values())
                            .allMatch(each -> isLaidOut(each, segment))));
  }

  private static boolean isLaidOut(CommunicationField field, Segment segment) {
    return segment
        .at(field.first())
        .filter(spot -> spot.beginsWord() || field == CommunicationField.TYPEWRITER)
        .isPresent();
  }
}
