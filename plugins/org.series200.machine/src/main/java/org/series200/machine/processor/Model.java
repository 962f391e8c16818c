package org.series200.machine.processor;

import java.util.Optional;
import java.util.stream.Stream;
import org.series200.machine.instructions.Feature;

/** The processors of the series. Each has every option that was offered for it. */
public enum Model {
  H200("200", 2000),
  H1200("1200", 1500),
  /** Has every feature. */
  H2200("2200", 1000);

  private final String number;
  private final int cycleNanoseconds;

  Model(String number, int cycleNanoseconds) {
    this.number = number;
    this.cycleNanoseconds = cycleNanoseconds;
  }

  public static Optional<Model> ofNumber(String number) {
    return Stream.of(values()).filter(model -> model.number.equals(number)).findFirst();
  }

  public String number() {
    return number;
  }

  public int cycleNanoseconds() {
    return cycleNanoseconds;
  }

  public boolean has(Feature feature) {
    return switch (feature) {
      case BASIC, ADVANCED_PROGRAMMING, EDIT, PROGRAM_INTERRUPT -> true;
      case STORAGE_PROTECTION, SCIENTIFIC_UNIT, OPTIONAL_INSTRUCTIONS -> this != H200;
      case SECOND_SECTOR -> this == H2200;
    };
  }
}
