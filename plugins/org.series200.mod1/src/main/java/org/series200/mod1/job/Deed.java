package org.series200.mod1.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.devices.TapeControl;
import org.series200.media.Octal;
import org.series200.media.tape.TapeFormat;

/**
 * Something that an operator has done at a device, in the words of an operator script.
 *
 * @param file the one that follows the command, if one does
 * @param options the words that follow the file
 */
public record Deed(String command, @Nullable Path file, List<String> options) {
  static Deed of(String command, Object argument) {
    return new Deed(command + " " + argument, null, List.of());
  }

  /** A command that takes its device's address after a colon. */
  static String at(String command, DeviceAddress device) {
    return device.isUsual() ? command : command + ":" + Octal.digits(device.control(), 2);
  }

  /** A device, as {@code stop} and {@code restart} name it. */
  static String name(DeviceAddress device) {
    return device.kind() == DeviceAddress.Kind.DRIVE
        ? device.asDrive().toString()
        : at(device.kind().name().toLowerCase(Locale.ROOT), device);
  }

  static Deed mounting(Mount mount) {
    TapeFormat format = mount.reading().format();
    return new Deed(
        "mount " + mount.drive(),
        mount.file(),
        words(
            mount.width() == TapeControl.Width.HALF_INCH ? "" : "3/4",
            mount.permit() ? "permit" : "",
            format == null ? "" : format.id(),
            mount.reading().salvage() ? "salvage" : ""));
  }

  static Deed loading(DeviceAddress reader, Path file, Reading reading, boolean inFront) {
    return new Deed(
        at("hopper", reader),
        file,
        words(inFront ? "front" : "", reading.salvage() ? "salvage" : ""));
  }

  private static List<String> words(String... words) {
    return Stream.of(words).filter(word -> !word.isEmpty()).toList();
  }
}
