package org.series200.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.series200.debugger.trace.Counts;
import org.series200.debugger.trace.TraceFilter;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.TapeControl;
import org.series200.machine.processor.Model;
import org.series200.media.Characters;
import org.series200.media.brt.Visibility;
import org.series200.media.cards.CardCode;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.loader.MonitorName;
import org.series200.mod1.operating.Call;
import org.series200.mod1.scope.Conversion;
import org.series200.mod1.workshop.UnitPattern;
import org.series200.mod1.workshop.Update;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, refusing a wrong one with the right ones. */
final class Converters {
  private Converters() {}

  static void register(CommandLine command) {
    command.registerConverter(
        MonitorName.class,
        text -> MonitorName.parse(text).orElseThrow(() -> wrong(text, MonitorName.FORM)));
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
    command.registerConverter(Visibility.class, Converters::visibility);
    command.registerConverter(UnitPattern.class, Converters::units);
    command.registerConverter(Update.Key.class, Converters::key);
    command.registerConverter(
        DriveAddress.class,
        text -> DriveAddress.parse(text).orElseThrow(() -> wrong(text, DriveAddress.FORM)));
    command.registerConverter(
        TraceFilter.Range.class,
        text ->
            TraceFilter.Range.parse(text).orElseThrow(() -> wrong(text, TraceFilter.Range.FORM)));
    command.registerConverter(
        Counts.class, text -> Counts.parse(text).orElseThrow(() -> wrong(text, Counts.FORM)));
    command.registerConverter(MachineOptions.Tape.class, Converters::tape);
    choice(command, Conversion.Kind.class, Conversion.Kind::id);
    choice(command, TapeControl.Width.class, Conversion::id);
    choice(command, CardCode.class, Conversion::id);
    choice(command, TapeFormat.class, TapeFormat::id);
  }

  private static Visibility visibility(String text) {
    return Visibility.parse(Characters.fold(text))
        .orElseThrow(() -> wrong(text, "letters and digits written together"));
  }

  private static UnitPattern units(String text) {
    return UnitPattern.parse(text).orElseThrow(() -> wrong(text, UnitPattern.FORM));
  }

  private static Update.Key key(String text) {
    int equals = text.lastIndexOf('=');
    if (equals < 0) {
      throw wrong(text, "UNIT=CODES");
    }
    return new Update.Key(units(text.substring(0, equals)), visibility(text.substring(equals + 1)));
  }

  private static MachineOptions.Tape tape(String text) {
    String[] parts = text.split("=", 2);
    if (parts.length < 2 || parts[1].isEmpty()) {
      throw wrong(text, "DRIVE=FILE");
    }
    return new MachineOptions.Tape(
        DriveAddress.parse(parts[0]).orElseThrow(() -> wrong(parts[0], DriveAddress.FORM)),
        Path.of(parts[1]));
  }

  private static <E extends Enum<E>> void choice(
      CommandLine command, Class<E> type, Function<E, String> id) {
    Set<E> all = EnumSet.allOf(type);
    command.registerConverter(
        type,
        text ->
            all.stream()
                .filter(value -> id.apply(value).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(
                    () ->
                        wrong(
                            text,
                            all.stream()
                                .map(id)
                                .collect(Collectors.joining(", "))
                                .replaceFirst(", ([^,]*)$", " or $1"))));
  }

  private static TypeConversionException wrong(String text, String expected) {
    return new TypeConversionException("'" + text + "' is not " + expected);
  }
}
