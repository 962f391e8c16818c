package org.series200.cli;

import org.series200.machine.Model;
import org.series200.machine.devices.DriveAddress;
import org.series200.media.Characters;
import org.series200.media.brt.Visibility;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.operating.Call;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, refusing a wrong one with the right ones. */
final class Converters {
  private Converters() {}

  static void register(CommandLine command) {
    command.registerConverter(
        Monitor.class,
        text ->
            Monitor.withId(text)
                .orElseThrow(() -> wrong(text, "tape-3c, tape-4c, card, self-loading or none")));
    command.registerConverter(
        Model.class,
        text -> Model.ofNumber(text).orElseThrow(() -> wrong(text, "200, 1200 or 2200")));
    command.registerConverter(
        Call.class,
        text ->
            Call.parse(text)
                .orElseThrow(
                    () ->
                        wrong(
                            text, "PROGRAM or PROGRAM:SEGMENT, of up to six and two characters")));
    command.registerConverter(
        Visibility.class,
        text ->
            Visibility.parse(Characters.fold(text))
                .orElseThrow(() -> wrong(text, "letters and digits written together")));
    command.registerConverter(
        DriveAddress.class,
        text -> DriveAddress.parse(text).orElseThrow(() -> wrong(text, DriveAddress.FORM)));
  }

  private static TypeConversionException wrong(String text, String expected) {
    return new TypeConversionException("'" + text + "' is not " + expected);
  }
}
