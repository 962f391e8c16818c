package org.series200.easycoder.passes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.series200.easycoder.objectcode.Item;
import org.series200.easycoder.objectcode.ObjectCode;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.objectcode.TagValue;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.program.Symbol;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitWriter;

/** Makes the characters of every item, now that every tag has its value. */
public final class SecondPass {
  /** A record sequence number has twelve bits, and counts the record that holds it too. */
  private static final int MAX_RECORDS = 4094;

  private SecondPass() {}

  public static ObjectCode run(FirstPass first, Diagnostics diagnostics) {
    Layout layout = first.layout();
    Map<Symbol, TagValue> values = first.symbols().close();
    List<ObjectUnit> units = new ArrayList<>();
    for (Layout.Unit pending : layout.units()) {
      List<Item> items = pending.items.stream().map(PendingItem::assemble).toList();
      var unit =
          new ProgramUnit(
              first.segmentation().header(units.size()),
              items.stream().flatMap(item -> item.loads().stream()).toList(),
              pending.start.get());
      SourceCard end = pending.lastCard;
      if (end != null
          && !diagnostics.hasErrors()
          && mayBeTooLong(unit)
          && UnitWriter.tapeRecords(unit, 0).size() > MAX_RECORDS) {
        diagnostics.report(
            Problem.TOO_LARGE,
            end,
            "the unit needs more than " + MAX_RECORDS + " records; divide it with EX");
      }
      units.add(new ObjectUnit(unit, List.copyOf(pending.cards), items, end));
    }
    var code = new ObjectCode(units, values, layout.listedValues());
    first.symbols().reportUndefined();
    return code;
  }

  /**
   * Cutting a unit into records takes a while, and few come near the limit. At worst a character
   * takes four on the tape, a load eight more, and a record holds 200 of them.
   */
  private static boolean mayBeTooLong(ProgramUnit unit) {
    return unit.loads().stream()
            .mapToLong(
                load -> 8 + (load instanceof Load.Data data ? 4L * data.characters().length : 0))
            .sum()
        > 200L * MAX_RECORDS;
  }
}
