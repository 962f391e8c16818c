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
 * @param file the file of its reel or of its latest deck, or the one that takes its output
 * @param hopper the cards in a reader's hopper; otherwise 0
 * @param stacker the cards in a reader's or a punch's stacker; otherwise 0
 * @param permitted whether it is a drive with a reel that can be written on
 * @param alwaysProtected whether it is a drive whose reel is the run tape, or another of the job's
 *     own inputs
 * @param awaited whether the machine has stopped for it
 */
public record DeviceStatus(
    DeviceAddress address,
    Device.Condition condition,
    String media,
    @Nullable Path file,
    int hopper,
    int stacker,
    boolean permitted,
    boolean alwaysProtected,
    boolean awaited) {

  public static DeviceStatus of(Device device, @Nullable Path file, boolean alwaysProtected) {
    return new DeviceStatus(
        device.address(),
        device.condition(),
        device.media(),
        file,
        device instanceof CardReader reader ? reader.unread() : 0,
        device instanceof CardDevice cards ? cards.stacked() : 0,
        device instanceof TapeDrive drive && drive.reel().filter(Reel::permitted).isPresent(),
        alwaysProtected,
        device.isAwaited());
  }

  public boolean needsOperator() {
    return awaited || condition.needsOperator();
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
