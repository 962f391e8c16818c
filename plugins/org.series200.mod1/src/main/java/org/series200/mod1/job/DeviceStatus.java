package org.series200.mod1.job;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.machine.devices.Device;
import org.series200.machine.devices.DeviceAddress;

/**
 * What an operator can see of one device at one moment.
 *
 * @param media how its cards, paper or tape stand, in words
 * @param file its reel's file, or the one that takes its output, if it has one
 */
public record DeviceStatus(
    DeviceAddress address, Device.Condition condition, String media, @Nullable Path file) {

  /** Such as "tape drive 1: ready; after record 2 of 5, PERMIT; out.tap". */
  @Override
  public String toString() {
    return Stream.of(condition.toString(), media, Objects.toString(file, ""))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; ", address + ": ", ""));
  }
}
