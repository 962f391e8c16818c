package org.series200.mod1.recovery;

import java.util.List;
import org.series200.machine.instructions.AddressMode;

/** Locations that one statement stands for, with any cards that continue it. */
sealed interface Field {
  /** The position in its program of the unit that it belongs to. */
  int segment();

  int first();

  int length();

  default int last() {
    return first() + length() - 1;
  }

  /** One whose characters are loaded. */
  sealed interface Loaded extends Field {
    Spot spot();

    @Override
    default int segment() {
      return spot().block().segment();
    }

    @Override
    default int first() {
      return spot().address();
    }

    default byte[] characters() {
      return spot().block().characters(first(), length());
    }
  }

  /** A machine instruction. */
  record Code(Instruction instruction) implements Loaded {
    @Override
    public Spot spot() {
      return instruction.spot();
    }

    @Override
    public int length() {
      return instruction.length();
    }
  }

  /** A DCW or DC. Only its ends may have marks. */
  record Constant(Spot spot, int length) implements Loaded {}

  /** A DSA. */
  record Addresses(Spot spot, AddressMode mode, List<Operand> operands) implements Loaded {
    @Override
    public int length() {
      return operands.size() * mode.length();
    }
  }

  /** A RESV, or a field of a DA, with the mark that is set on its leftmost location. */
  record Reserved(int segment, int first, int length, int mark) implements Field {}

  /** A DA: so many areas of one size, and the fields of the first. */
  record Areas(int segment, int first, int count, int size, List<Reserved> fields)
      implements Field {
    @Override
    public int length() {
      return count * size;
    }
  }
}
