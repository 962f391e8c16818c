package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.series200.debugger.Debugger.Step;
import org.series200.debugger.fields.CardFields;
import org.series200.machine.processor.Registers;
import org.series200.mod1.loader.Monitor;

class CardFieldsTest extends ViewCase {
  @Test
  void cardIsFoundOnlyWhileItsSegmentIsResident() {
    runTo(16);
    assertEquals(Optional.of("2003#4"), fields().loadedBy(Programs.FILE, 16));
    assertEquals(Optional.empty(), fields().loadedBy(Programs.FILE, 23));
    assertEquals(Optional.empty(), fields().loadedBy(Programs.FILE, 15));
    runTo(23);
    assertEquals(Optional.empty(), fields().loadedBy(Programs.FILE, 16));
    assertEquals(Optional.of("TOTAL"), fields().likeliest(List.of("ABSENT", "TOTAL")));
  }

  @Test
  void copyThatIsBeingExecutedComesFirst() {
    debug(Programs.MACROS, Monitor.TAPE_3C);
    List<String> copies = List.of("HOURS", "TOTAL");
    runTo(4);
    assertEquals(Optional.of("1353#7"), fields().loadedBy(Programs.FILE, 4));
    assertEquals(Optional.of("1353#7"), fields().loadedBy("bump.ezc", 2));
    assertEquals(Optional.of("HOURS"), fields().likeliest(copies));
    runTo(13);
    go(Step.INTO);
    String next = (now().register(Registers.SR) + 6) + "#7";
    assertEquals(Optional.of(next), fields().loadedBy("bump.ezc", 2));
    assertEquals(Optional.of("TOTAL"), fields().likeliest(copies));
  }

  private CardFields fields() {
    return new CardFields(now().residency(), now().register(Registers.SR));
  }
}
