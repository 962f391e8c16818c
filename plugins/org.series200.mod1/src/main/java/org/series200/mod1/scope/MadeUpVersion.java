package org.series200.mod1.scope;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.series200.easycoder.assembler.Assembly;
import org.series200.machine.devices.Peripherals;
import org.series200.mod1.job.Job;
import org.series200.mod1.operating.RunSheet;
import org.series200.mod1.programs.SystemSources;

/** A version C with just the coroutines that a job needs. Its source is shown when debugging. */
final class MadeUpVersion extends Version {
  /** Where the project puts its three-quarter-inch tape control. */
  private static final int WIDE_CONTROL = 005;

  /** The addresses for a second and a third terminal device of one kind. */
  private static final List<Integer> SPARE_ADDRESSES = List.of(003, 004);

  private static final String BEGINNING =
      """
                    PROG  SCOPE
           *
           * A VERSION C OF SCOPE, MADE UP FOR THE CONVERSIONS OF ONE JOB. SCMAIN
           * HAS THE MAP OF MEMORY. A COPY OF THIS CAN BE GIVEN OWN-CODING.
           *
                    ORG   1340
           L        SCMAIN3,192
      """;

  /** Each gets its standard device code and address, unless an earlier one has taken them. */
  @Override
  List<Coroutine> assign(List<Conversion> conversions, Peripherals peripherals) {
    List<Integer> codes = new ArrayList<>(List.of(1, 2, 3));
    Iterator<Integer> spare = SPARE_ADDRESSES.iterator();
    Set<Conversion.Kind> seen = EnumSet.noneOf(Conversion.Kind.class);
    List<Coroutine> coroutines = new ArrayList<>();
    for (Conversion conversion : conversions) {
      Conversion.Kind kind = conversion.kind();
      coroutines.add(
          new Coroutine(
              codes.remove(Math.max(0, codes.indexOf(kind.device()))),
              seen.add(kind) ? kind.address() : (kind.address() & Peripherals.INPUT) | spare.next(),
              conversion.halfInch() ? Peripherals.TAPE : WIDE_CONTROL,
              Coroutine.OwnCoding.NONE));
    }
    return coroutines;
  }

  @Override
  RunSheet sheet(Job job, List<Station> stations) {
    var source = new StringBuilder(BEGINNING);
    for (int device = 1; device <= ScopeOperator.DEVICES; device++) {
      int code = device;
      stations.stream()
          .filter(station -> station.device() == code)
          .findFirst()
          .map(station -> calls(job, station))
          .orElse(List.of("SCNONE" + code))
          .forEach(call -> source.append("     L        ").append(call).append('\n'));
    }
    Assembly version = SystemSources.assembleVersion(source + "              END   START\n");
    return RunSheet.ofSystemProgram("SCOPE", version.units(), version.map(), List.of());
  }

  @Override
  String whyStopped(int passed) {
    return "record " + passed + " cannot be read";
  }

  /** The macro calls for a conversion's drive and for its terminal device. */
  private static List<String> calls(Job job, Station station) {
    Conversion conversion = station.conversion();
    int device = station.device();
    int control = station.coroutine.tapeControl();
    String addresses = "%s,%02o,%02o".formatted(device, Peripherals.INPUT | control, control);
    String drive = conversion.driveRoutine() + addresses + (conversion.halfInch() ? ",6" : "");
    String terminal =
        "%s%s,%s,%02o"
            .formatted(
                conversion.kind().routine(),
                device,
                conversion.itemFormat(),
                station.coroutine.address());
    if (!station.punchesReaderLayout()) {
      return List.of(drive, terminal);
    }
    job.note(
        conversion.input(),
        "a card-to-tape conversion wrote this tape, so own-coding puts each card into the punch's layout");
    return List.of(
        drive, terminal + ",ASRD" + device, "SCBACK" + device + "," + conversion.itemFormat());
  }
}
