package org.series200.media;

import java.util.List;
import java.util.stream.Collectors;

/** Numbers with their nouns, for messages. */
public final class Count {
  private Count() {}

  /** Such as "1 record" or "3 records". */
  public static String of(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Such as "1 record was" or "3 records were". */
  public static String of(long number, String noun, String singularVerb, String pluralVerb) {
    return of(number, noun) + " " + (number == 1 ? singularVerb : pluralVerb);
  }

  /** Such as "record 2", or "3 records (2, 5, 6)". Only the first few numbers are named. */
  public static String listed(List<Integer> numbers, String noun) {
    int named = 5;
    return numbers.size() == 1
        ? noun + " " + numbers.get(0)
        : of(numbers.size(), noun)
            + numbers.stream()
                .limit(named)
                .map(String::valueOf)
                .collect(Collectors.joining(", ", " (", numbers.size() > named ? ", ...)" : ")"));
  }
}
