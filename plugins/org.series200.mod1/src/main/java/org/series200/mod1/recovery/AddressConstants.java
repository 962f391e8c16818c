package org.series200.mod1.recovery;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
    Set<Use> uses = fields.uses(constant);
    byte[] characters = constant.characters();
    if (Characters.text(characters).isBlank()
        || !Collections.disjoint(uses, Set.of(Use.DECIMAL, Use.BITS, Use.TRANSFER, Use.TABLE))) {
      return Optional.empty();
    }
    Optional<Field.Addresses> used =
        AddressMode.ofLength(constant.length())
            .filter(
                mode ->
                    references.stream()
                        .anyMatch(reference -> takesAddress(reference, constant, uses)))
            .map(mode -> addresses(constant, mode));
    if (used.isPresent()
        || (constant.length() != around.length() && constant.length() != 2 * around.length())) {
      return used;
    }
    // Short text leads somewhere by chance, above all with two-character addresses.
    boolean plain =
        (Constants.isText(characters) || Constants.isDigits(characters))
            && !(fields.isParameter(constant) && around == AddressMode.TWO)
            && (around == AddressMode.TWO
                || references.stream().anyMatch(reference -> reference.operand().isDirect()));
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
  private static boolean takesAddress(
      Findings.Reference reference, Field.Constant constant, Set<Use> uses) {
    Operand operand = reference.operand();
    boolean fits = operand.mode().length() == constant.length();
    if (operand.use() == Use.POINTER) {
      return fits && operand.address() == constant.first();
    }
    // Index registers and the communication area hold addresses whatever the mode may be.
    return operand.address() == constant.last()
        && operand.isDirect()
        && ((fits && uses.contains(Use.REGISTER))
            || (constant.length() > AddressMode.TWO.length()
                && reference.partner().filter(LowMemory::holdsAddress).isPresent()));
  }
}
