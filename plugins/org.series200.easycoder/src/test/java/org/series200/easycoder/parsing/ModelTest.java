package org.series200.easycoder.parsing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.series200.easycoder.syntax.easycoder.Address;
import org.series200.easycoder.syntax.easycoder.DecimalNumber;
import org.series200.easycoder.syntax.easycoder.IndexRegister;
import org.series200.easycoder.syntax.easycoder.Statement;
import org.series200.easycoder.syntax.easycoder.TagReference;
import org.series200.easycoder.syntax.easycoder.Term;

class ModelTest {
  @Test
  void fieldsMayTouchAndOperandsHaveStructure() {
    Statement statement =
        ParsedSource.of("00010 L GETMODMCW   area-9+x3,(139) the remark").statements().get(0);
    assertEquals(
        List.of("00010", "L", "GETMOD", "MCW", "THE REMARK"),
        List.of(
            statement.getCardNumber(),
            statement.getMark(),
            statement.getLocation().getName(),
            statement.getOpCode(),
            statement.getRemarks()));
    assertTrue(statement.getLocation().isIndented());
    List<Term> terms = ((Address) statement.getOperands().get(0)).getTerms();
    assertEquals("AREA", ParsedSource.tag((TagReference) terms.get(0).getValue()));
    assertEquals(
        "-9", terms.get(1).getSign() + ((DecimalNumber) terms.get(1).getValue()).getDigits());
    assertEquals("X3", ((IndexRegister) terms.get(2).getValue()).getRegister());
    assertTrue(((Address) statement.getOperands().get(1)).isIndirect());
  }
}
