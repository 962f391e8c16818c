package org.series200.mod1.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.Characters;
import org.series200.media.Punctuation;
import org.series200.mod1.recovery.CodeMap;

/**
 * Cuts a unit's memory into rows. Each cut depends only on what is near it, so that code which has
 * been shifted is cut as it was before.
 */
final class Rows {
  private Rows() {}

  static List<Row> of(UnitMemory memory, CodeMap code) {
    List<Row> rows = new ArrayList<>();
    AddressMode mode =
        memory
            .locations()
            .mapToObj(code::at)
            .flatMap(Optional::stream)
            .map(CodeMap.Code::mode)
            .findFirst()
            .orElse(AddressMode.THREE);
    for (Map.Entry<Integer, String> stretch : memory.stretches().entrySet()) {
      String values = stretch.getValue();
      int first = stretch.getKey();
      // Where the next instruction begins.
      int limit = 0;
      for (int from = 0; from < values.length(); ) {
        while (limit < values.length() && (limit <= from || code.at(first + limit).isEmpty())) {
          limit++;
        }
        CodeMap.Code instruction = code.at(first + from).orElse(null);
        int end;
        if (instruction != null) {
          mode = instruction.mode();
          end = Math.min(limit, from + instruction.length());
        } else {
          end =
              values.charAt(from) >= UnitMemory.ONLY_MARKED
                  ? from + 1
                  : endOfField(values, from, limit);
        }
        rows.add(new Row(first + from, values.substring(from, end), mode, instruction != null));
        from = end;
      }
    }
    return rows;
  }

  private static int endOfField(String values, int from, int limit) {
    int repeated = endOfRepeats(values, from, limit);
    if (repeated - from > Row.FIELD_LENGTH) {
      return repeated;
    }
    int end = nextBreak(values, from, Math.min(limit, from + Row.FIELD_LENGTH));
    return IntStream.range(from + 1, end)
        .filter(at -> endOfRepeats(values, at, limit) - at > Row.FIELD_LENGTH)
        .findFirst()
        .orElse(end);
  }

  /** Only the first of them may be marked. */
  private static int endOfRepeats(String values, int from, int limit) {
    int end = from + 1;
    while (end < limit && values.charAt(end) == (values.charAt(from) & Characters.DATA)) {
      end++;
    }
    return end;
  }

  private static int nextBreak(String values, int from, int limit) {
    int end = from + 1;
    while (end < limit
        && (values.charAt(end) & (Punctuation.WORD_MARK | UnitMemory.ONLY_MARKED)) == 0) {
      end++;
    }
    return end;
  }
}
