package org.series200.mod1.recovery;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.Characters;

/** Tells the constants that are addresses, by how they are used or by where they lead. */
final class AddressConstants {
  private final Fields fields;

  AddressConstants(Fields fields) {
    this.fields = fields;
  }

  /** {@code around} is the mode of the instructions near it. */
  Optional<Field.Addresses> read(Field.Constant constant, AddressMode around) {
    List<Findings.Reference> references = fields.references(constant);
    byte[] characters = constant.characters();
    if (Characters.text(characters).isBlank()
        || references.stream()
            .map(Findings.Reference::use)
            .anyMatch(
                use ->
                    use == Use.DECIMAL
                        || use == Use.BITS
                        || use == Use.TRANSFER
                        || use == Use.TABLE)) {
      return Optional.empty();
    }
    Optional<Field.Addresses> used =
        AddressMode.ofLength(constant.length())
            .filter(
                mode ->
                    references.stream().anyMatch(reference -> takesAddress(reference, constant)))
            .map(mode -> addresses(constant, mode));
    if (used.isPresent()
        || (constant.length() != around.length() && constant.length() != 2 * around.length())) {
      return used;
    }
    // Short text leads somewhere by chance, above all with two-character addresses.
    boolean plain = Constants.isText(characters) || Constants.isDigits(characters);
    return Optional.of(addresses(constant, around))
        .filter(
            guess ->
                guess.operands().stream()
                    .allMatch(operand -> operand.isDirect() && leadsToAnEnd(operand, plain)));
  }

  private static Field.Addresses addresses(Field.Constant constant, AddressMode mode) {
    byte[] characters = constant.characters();
    return new Field.Addresses(
        constant.spot(),
        mode,
        IntStream.range(0, constant.length() / mode.length())
            .mapToObj(
                i ->
                    new Operand(
                        constant.spot(),
                        mode,
                        (int) Characters.binary(characters, i * mode.length(), mode.length()),
                        Use.MENTION,
                        false))
            .toList());
  }

  private boolean leadsToAnEnd(Operand operand, boolean onlyCode) {
    return fields
        .anchor(operand)
        .filter(
            anchor ->
                anchor.field() instanceof Field.Code
                    ? anchor.address() == anchor.field().first()
                        && !(onlyCode && operand.mode() == AddressMode.TWO)
                    : !onlyCode
                        && (anchor.address() == anchor.field().first()
                            || anchor.address() == anchor.field().last()))
        .isPresent();
  }

  /** Whether an instruction follows it, or moves it to or from a place that holds an address. */
  private boolean takesAddress(Findings.Reference reference, Field.Constant constant) {
    Operand operand = reference.operand();
    boolean fits = operand.mode().length() == constant.length();
    if (operand.use() == Use.POINTER) {
      return fits && operand.address() == constant.first();
    }
    if (operand.address() != constant.last() || operand.isIndexed()) {
      return false;
    }
    return (operand.use() == Use.REGISTER && fits)
        || (operand.use() == Use.FIELD
            && reference.by().operands().stream()
                .filter(other -> other.isDirect() && !other.equals(operand))
                .anyMatch(other -> holdsAddress(other, constant.length())));
  }

  private boolean holdsAddress(Operand operand, int length) {
    if (LowMemory.holdsAddress(operand)) {
      return length >= AddressMode.THREE.length();
    }
    return fields
        .program()
        .find(operand.from(), operand.address())
        .filter(
            spot -> {
              if (fields.at(spot) instanceof Field.Code code) {
                int offset = spot.address() - code.first();
                return length == code.instruction().mode().length()
                    && offset > 0
                    && offset % length == 0;
              }
              Field.Loaded field = fields.at(spot);
              return field.length() == length
                  && fields.references(field).stream()
                      .anyMatch(other -> other.use() == Use.POINTER || other.use() == Use.REGISTER);
            })
        .isPresent();
  }
}
