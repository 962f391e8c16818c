package org.series200.mod1.scope;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.library.MacroCall;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.parsing.Origin;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.PeripheralControl;
import org.series200.machine.devices.Peripherals;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.cards.CardCode;
import org.series200.mod1.job.Job;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.operating.RunSheet;
import org.series200.mod1.programs.ScopeEditions;

/**
 * A user's version of SCOPE, as a rule one with own-coding. Its macro calls say which conversions
 * it can do, and at which addresses. A version C is loaded from tape, and a version A from a
 * self-loading deck.
 */
public final class OwnVersion extends Version {
  // The numbers of the routines' parameters.
  private static final int MODE = 1;
  private static final int DEVICE = 1;
  private static final int FORMAT = 2;
  private static final int ADDRESS = 3;
  private static final int OWN_CODING = 4;
  private static final int OPTION = 5;
  private static final int TAPE_INPUT = 2;
  private static final int TAPE_OUTPUT = 3;

  /** The least tape buffers that hold a whole line (Table 4-4). */
  private static final int LINE_IN_FORMAT_200 = 137;

  private static final int LINE_IN_FORMAT_800 = 144;

  private final String file;
  private final Assembly assembly;
  private final Monitor loader;

  private OwnVersion(String file, String text, Library library, Monitor loader) {
    this.file = file;
    this.loader = loader;
    assembly =
        ScopeEditions.together(List.of(loader.assembler(library).assemble(file, text))).get(0);
  }

  /** Refuses a source that is no version, or has errors. The library's routines replace ours. */
  public static OwnVersion assemble(String file, String text, Library library)
      throws BadInputException {
    var version = new OwnVersion(file, text, library, Monitor.TAPE_3C);
    Optional<MacroCall> main = version.calls("SCMAIN").findFirst();
    if (main.isEmpty()) {
      throw new BadInputException(file, "this is no version of SCOPE, for it does not call SCMAIN");
    }
    if (parameter(main.get(), MODE).equals("2")) {
      version = new OwnVersion(file, text, library, Monitor.SELF_LOADING);
    }
    Optional<Diagnostic> error =
        version.assembly.diagnostics().stream().filter(Diagnostic::isError).findFirst();
    if (error.isPresent()) {
      throw BadInputException.atColumn(
          file,
          error.get().line(),
          error.get().firstColumn(),
          "the version does not assemble: " + error.get().message());
    }
    return version;
  }

  @Override
  List<Coroutine> assign(List<Conversion> conversions, Peripherals peripherals)
      throws BadInputException {
    List<Integer> free =
        new ArrayList<>(IntStream.rangeClosed(1, ScopeOperator.DEVICES).boxed().toList());
    Map<Integer, Coroutine> assigned = new TreeMap<>();
    // Fewer coroutines will do for transcription, so it has the first choice.
    for (int index :
        IntStream.range(0, conversions.size())
            .boxed()
            .sorted(Comparator.comparing(index -> !transcribes(conversions.get(index))))
            .toList()) {
      MacroCall call = choose(conversions.get(index), free);
      Coroutine coroutine = install(call, conversions.get(index), peripherals);
      if (assigned.values().stream().anyMatch(other -> other.address() == coroutine.address())) {
        throw taken(call, coroutine.address());
      }
      assigned.put(index, coroutine);
      free.remove(Integer.valueOf(coroutine.device()));
    }
    return List.copyOf(assigned.values());
  }

  @Override
  RunSheet sheet(Job job, List<Station> stations) throws BadInputException {
    for (Station station : stations) {
      Conversion conversion = station.conversion();
      if (station.punchesReaderLayout() && !station.coroutine.hasOwnCoding()) {
        job.warn(
            conversion.input(),
            "a card-to-tape conversion wrote this tape in a layout that is not the punch's; the cards come back as they were only if %s has the own-coding SCBACK"
                .formatted(file));
      }
      int line = conversion.halfInch() ? LINE_IN_FORMAT_200 : LINE_IN_FORMAT_800;
      tag("ZSIZ" + station.device())
          .filter(size -> conversion.prints() && size.value() < line)
          .ifPresent(
              size ->
                  job.warn(
                      file,
                      "the buffer of tape %s has %s characters and cuts longer records; %s hold any line"
                          .formatted(station.device(), size.value(), line)));
    }
    RunImage image = RunImage.of(file, loader, assembly.units(), assembly.map());
    return new RunSheet(file, image, List.of(), null, List.of(), assembly.map(), false);
  }

  @Override
  String whyStopped(int passed) {
    return passed == 0
        ? "its tape buffer in " + file + " is too short for the card code"
        : "it awaits a restart message near record %s, which cannot be read, or at which own-coding has asked for a stop"
            .formatted(passed);
  }

  /** The first free coroutine that can do a conversion. */
  private MacroCall choose(Conversion conversion, List<Integer> free) throws BadInputException {
    String routine = conversion.kind().routine();
    List<MacroCall> all = calls(routine).toList();
    List<MacroCall> left = all.stream().filter(call -> free.contains(device(call))).toList();
    if (left.isEmpty()) {
      throw new BadInputException(
          file,
          "the %s conversion of %s needs %s call of %s, and this version has none"
              .formatted(
                  conversion.kind().id(),
                  conversion.input().getFileName(),
                  all.isEmpty() ? "a" : "another",
                  routine));
    }
    Optional<MacroCall> fit =
        left.stream().filter(call -> objection(call, conversion).isEmpty()).findFirst();
    if (fit.isEmpty()) {
      throw refusal(
          left.get(0),
          "cannot convert %s: %s"
              .formatted(
                  conversion.input().getFileName(),
                  objection(left.get(0), conversion).orElseThrow()));
    }
    return fit.get();
  }

  private Optional<String> objection(MacroCall call, Conversion conversion) {
    int device = device(call);
    String width = Conversion.id(conversion.width());
    String option = parameter(call, OPTION);
    SourceMap.Unit first = assembly.map().units().get(0);
    if (tag("D" + device).flatMap(entry -> first.placeAt(entry.value())).isEmpty()
        || tag("STAT" + device).isEmpty()) {
      return Optional.of(
          "it is not in the first segment with SCMAIN, and dynamic loading needs an operator script");
    }
    if (drive(conversion, device).isEmpty()) {
      return Optional.of(
          "a tape width of %s needs a call of %s for that device"
              .formatted(width, conversion.driveRoutine()));
    }
    if (!parameter(call, FORMAT).equals(conversion.itemFormat())) {
      return Optional.of(
          "a tape width of %s goes with item format %s here; an operator script can mix them"
              .formatted(width, conversion.itemFormat()));
    }
    if (option.equals("NORMAL") && transcribes(conversion)) {
      return Optional.of("NORMAL leaves out transcription mode");
    }
    return Optional.of(
            "MULTI waits for restart messages; leave it out and choose All files, or use an operator script")
        .filter(reason -> option.equals("MULTI"));
  }

  private Coroutine install(MacroCall call, Conversion conversion, Peripherals peripherals)
      throws BadInputException {
    int device = device(call);
    MacroCall drive = drive(conversion, device).orElseThrow();
    int control = address(drive, TAPE_OUTPUT);
    if (address(drive, TAPE_INPUT) != control + Peripherals.INPUT) {
      throw refusal(drive, "needs an input address that is octal 40 above its output address");
    }
    if (new DriveAddress(control, device).in(peripherals, conversion.width()).isEmpty()) {
      throw taken(drive, control);
    }
    Conversion.Kind kind = conversion.kind();
    int address = address(call, ADDRESS);
    PeripheralControl present = peripherals.control(address);
    if (present != null
        && !kind.terminal(peripherals, kind.address()).getClass().isInstance(present)) {
      throw taken(call, address);
    }
    kind.terminal(peripherals, address);
    Coroutine.OwnCoding ownCoding =
        parameter(call, OWN_CODING).isEmpty()
            ? Coroutine.OwnCoding.NONE
            // SCOUT has this tag only in its code for unblocking.
            : tag("ZALL" + device).isPresent()
                ? Coroutine.OwnCoding.UNBLOCKS
                : Coroutine.OwnCoding.EDITS;
    return new Coroutine(device, address, control, ownCoding);
  }

  private int address(MacroCall call, int number) throws BadInputException {
    String text = parameter(call, number);
    // A PDT takes 1x or 5x for a sector's character, and the one after it for the address.
    if (!text.matches("[023467]?[0-7]")) {
      throw refusal(call, "needs a control's address as parameter " + number + ", not " + text);
    }
    return Integer.parseInt(text, 8);
  }

  private BadInputException taken(MacroCall call, int address) {
    return refusal(call, "cannot have address %02o, which is another device's".formatted(address));
  }

  private BadInputException refusal(MacroCall call, String cause) {
    return BadInputException.atColumn(
        file,
        call.first().outermost().line(),
        1,
        call.name() + " for device " + device(call) + " " + cause);
  }

  private Optional<MacroCall> drive(Conversion conversion, int device) {
    return calls(conversion.driveRoutine()).filter(call -> device(call) == device).findFirst();
  }

  private Stream<MacroCall> calls(String routine) {
    return assembly.program().calls().stream().filter(call -> call.name().equals(routine));
  }

  private Optional<SourceMap.Tag> tag(String name) {
    return assembly.map().units().get(0).tag(name);
  }

  private static boolean transcribes(Conversion conversion) {
    return !conversion.prints() && conversion.code() == CardCode.TRANSCRIPTION;
  }

  /** 0 if the call has no device code. */
  private static int device(MacroCall call) {
    return List.of("1", "2", "3").indexOf(parameter(call, DEVICE)) + 1;
  }

  private static String parameter(MacroCall call, int number) {
    return Optional.ofNullable(call.parameters().get(number))
        .map(Origin.Parameter::text)
        .map(Characters::fold)
        .orElse("");
  }
}
