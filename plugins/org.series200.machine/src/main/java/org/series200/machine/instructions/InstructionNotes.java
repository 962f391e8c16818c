package org.series200.machine.instructions;

/** What each instruction does and how long it takes, in a line each, for hovers. */
public final class InstructionNotes {
  /** What the symbols in {@link #cycles} mean. */
  public static final String SYMBOLS =
      "Ni is the instruction's length, Na and Nb the fields', and Nw the shorter's";

  private static final String TABLE =
      "The table begins at V1 × 4096 + V2 × 64, and its tag may be written in their place.";

  private InstructionNotes() {}

  public static String effect(OpCode op) {
    return switch (op) {
      case A -> "Adds the signed decimal A field to the B field. Sets zero balance, and overflow.";
      case S ->
          "Subtracts the signed decimal A field from the B field. Sets zero balance, and overflow.";
      case BA -> "Adds the A field to the B field in binary. A carry out is lost.";
      case BS ->
          "Subtracts the A field from the B field in binary. With one address it clears the field.";
      case ZA -> "Replaces the B field with the A field's digits and its sign.";
      case ZS -> "Replaces the B field with the A field's digits and the opposite sign.";
      case M ->
          "Multiplies the A field by the multiplier at the left of the B field, which the product replaces.";
      case D ->
          "Divides the dividend whose leftmost digit is at B by the A field. The quotient is left of the remainder.";
      case EXT -> "ANDs the A field into the B field.";
      case HA -> "Exclusive-ORs the A field into the B field.";
      case SST ->
          "Copies the bits that the variant selects from the character at A to the one at B.";
      case C -> "Compares the B field with the A field as binary numbers, for a following BCT.";
      case B -> "Branches to A, leaving the return address in the B-address register.";
      case BCT -> "Branches to A if the variant's condition holds.";
      case BCC ->
          "Branches to A if the character at B has the punctuation and zone that the variant names.";
      case BCE -> "Branches to A if the character at B equals the variant.";
      case BBE -> "Branches to A if the character at B has any of the variant's bits.";
      case SW, SI -> "Sets the mark at A and at B.";
      case CW, CI -> "Clears the mark at A and at B.";
      case H ->
          "Stops. With two addresses they are a code for the operator; with one, RUN resumes there.";
      case NOP ->
          "Does nothing, but leaves its last character, if it has any after the op code, in the variant register.";
      case MCW ->
          "Moves data and item marks from A to B, leftwards, until either field has a word mark.";
      case LCA ->
          "Moves data and punctuation from A to B, leftwards, until the A field has a word mark.";
      case SCR -> "Stores the control register that the variant names in the address ending at A.";
      case LCR -> "Loads the control register that the variant names from the address ending at A.";
      case CAM -> "Sets the addressing mode, trapping mode and S mode.";
      case CSM -> "Exchanges the sequence register with the change sequence register.";
      case EXM, MOS ->
          "Moves from A to B. The variant says what is moved, in which direction, and what ends it.";
      case MAT ->
          "Translates the A field into the B field through a table, leftwards to a word mark. "
              + TABLE;
      case MIT -> "Translates from A to B through a table, rightwards to an item mark. " + TABLE;
      case LIB, SIB -> "Moves the bank numbers of the barricade and of relocation.";
      case TLU ->
          "Searches the table at B, leftwards, for a key that compares with the A field as the variant says.";
      case SVI ->
          "Stores the indicators that the variant selects in the locations after the instruction.";
      case RVI -> "Restores the indicators that the variant selects from the locations at A.";
      case MC -> "Requests an external interrupt.";
      case RNM -> "Returns from an interrupt.";
      case MCE ->
          "Puts the A field's digits into the control word in the B field, suppressing zeros.";
      case PDT -> "Starts a transfer at A over channel C1 with control C2. A record mark ends it.";
      case PCB ->
          "Branches to A if channel C1 is busy or a test of control C2 holds; or gives the control a command.";
      case FMA, FAA -> "V1 names the source and result accumulators, and V2 the operation.";
      case BMS ->
          "Shifts an accumulator's mantissa. V1 is its number and a mode digit, the sum of 4 arithmetic, 2 double length and 1 right. V2 is the count.";
      case BIM -> "Multiplies the 24-bit integers ending at A and B into B.";
    };
  }

  /** Memory cycles, by the Model 200's formulas. */
  public static String cycles(OpCode op) {
    return switch (op) {
      case A, S -> "Ni + 2 + Nw + 2Nb, and 2Nb more if the sign changes";
      case BA, BS -> "Ni + 1 + Nw + 2Nb";
      case ZA, ZS -> "Ni + 1 + Nw + Nb";
      case M -> "about Ni + 5 + 2Na + (5 + 7Na) for each digit of the multiplier";
      case D -> "about Ni + 18 + 26Na for each digit of the dividend";
      case EXT, HA, MOS -> "Ni + 1 + 3 a character";
      case MAT, MIT -> "about Ni + 3 a character";
      case C -> "Ni + 2 + Nw + Nb";
      case MCW, LCA, EXM -> "Ni + 1 + 2 a character";
      case TLU -> "Ni + 1 + 1 for each character read";
      case MCE -> "Ni + 1 + Na + 2Nb, and 2 for each zero suppressed";
      case B, BCT, H, NOP, CAM, MC, PCB -> "Ni + 2";
      case SVI, RVI -> "Ni + 2 + 1 a character";
      case SW, SI, CW, CI, CSM, RNM, LIB, SIB -> "Ni + 3";
      case PDT -> "Ni + 3 + 1 a character, after waiting for the channel and the device";
      case SST, BCC, BCE, BBE -> "Ni + 4";
      case SCR, LCR -> "Ni + 5";
      case FMA, FAA, BMS, BIM -> "Ni + 2 to 29, by operation";
    };
  }
}
