package org.series200.mod1.job;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.machine.devices.CardDevice;
import org.series200.machine.devices.CardReader;
import org.series200.machine.devices.Device;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.devices.TapeDrive;
import org.series200.media.tape.Reel;

/**
 * What an operator can see of one device at one moment.
 *
 * @param media how its cards, paper or tape stand, in words
 * @param file its reel's file, or the one that takes its output, if it has one
 * @param hopper the cards in a reader's hopper; otherwise 0
 * @param stacker the cards in a reader's or a punch's stacker; otherwise 0
 * @param permitted whether it is a drive with a reel that can be written on
 */
public record DeviceStatus(
    DeviceAddress address,
    Device.Condition condition,
    String media,
    @Nullable Path file,
    int hopper,
    int stacker,
    boolean permitted) {

  static DeviceStatus of(Device device, @Nullable Path file) {
    return new DeviceStatus(
        device.address(),
        device.condition(),
        device.media(),
        file,
        device instanceof CardReader reader ? reader.hopper().size() : 0,
        device instanceof CardDevice cards ? cards.stacked() : 0,
        device instanceof TapeDrive drive && drive.reel().filter(Reel::permitted).isPresent());
  }

  /** Its state, for where room is short: the file is named without its folder. */
  public String summary() {
    return state(file == null ? null : file.getFileName());
  }

  /** Such as "tape drive 1: ready; after record 2 of 5, PERMIT; out.tap". */
  @Override
  public String toString() {
    return address + ": " + state(file);
  }

  private String state(@Nullable Path name) {
    return Stream.of(condition.toString(), media, Objects.toString(name, ""))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }
}
