package org.series200.mod1.recovery;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;
import org.series200.media.Punctuation;

/**
 * Finds the constants that may be something else, such as instructions that no path was seen to
 * reach. A constant is in doubt if nothing is seen to use it as data, and it is not plainly text,
 * digits or filling.
 */
final class Doubts {
  private Doubts() {}

  static Set<Field> in(Block block, Fields fields, Tags tags) {
    Set<Field> doubts = new HashSet<>();
    // Of the field before: whether it is used, its length if it is in a table, and whether it is in
    // a record.
    boolean used = false;
    int entry = 0;
    boolean record = false;
    for (Field.Loaded field : fields.of(block)) {
      List<Operand> users = tags.users(field);
      boolean code = field instanceof Field.Code;
      boolean entered =
          users.stream().anyMatch(user -> user.use() == Use.BRANCH)
              || tags.start(fields.program().segmentOf(block)).equals(Optional.of(field));
      boolean table =
          field.length() == entry
              || users.stream().anyMatch(user -> user.isIndexed() || user.use() == Use.MENTION);
      entry = table && !code ? field.length() : 0;
      record =
          !code
              && (record
                  || users.stream()
                      .anyMatch(user -> user.use() == Use.TRANSFER || user.use() == Use.LEFTMOST));
      used =
          !code
              && (!users.isEmpty()
                  || fields.isParameter(field)
                  || LowMemory.laidOut(field, fields.program()).isPresent()
                  || !fields.references(field).isEmpty()
                  || (used && !field.spot().beginsWord()));
      if (field instanceof Field.Constant constant
          && (entered || !(used || table || record || isPlain(constant.characters())))) {
        doubts.add(field);
      }
      record &= !Punctuation.hasRecordMark(field.spot().character());
    }
    return doubts;
  }

  private static boolean isPlain(byte[] characters) {
    return Constants.isDigits(characters)
        || Characters.text(characters).isBlank()
        || (characters.length > 1 && Constants.isFill(characters))
        || (characters.length == 1 && OpCode.ofCode(characters[0]) == null)
        || (characters.length > 3 && Constants.isText(characters));
  }
}
