package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.series200.debugger.execution.Execution;
import org.series200.machine.devices.TapeControl;
import org.series200.machine.stops.Stop;
import org.series200.media.Characters;
import org.series200.media.cards.CardCode;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Reading;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.scope.Conversion;
import org.series200.mod1.scope.ScopeOperator;

/** An operator's procedure is part of what is replayed, so any job can be debugged. */
class SystemProgramJobsTest {
  @Test
  void conversionOfSeveralFilesComesOutTheSameAfterGoingBack(@TempDir Path folder)
      throws Exception {
    List<TapeRecord> tape =
        Stream.of("ONE", "&", "TWO", "&", "THREE")
            .map(text -> new TapeRecord(Characters.encode(text)))
            .toList();
    var conversion =
        new Conversion(
            Conversion.Kind.TAPE_TO_PRINTER,
            Files.write(folder.resolve("in.tap"), TapeFormat.SIMH.write(tape)),
            folder.resolve("out.txt"),
            TapeControl.Width.HALF_INCH,
            CardCode.STANDARD,
            OptionalInt.of(1),
            true,
            Reading.USUAL);
    ReadyJob ready =
        ScopeOperator.setUp(
            new Job(FrontEnd.WORKBENCH, remark -> {}), List.of(conversion), line -> {});
    Execution execution = Execution.of(ready);
    var debugger = new Debugger(execution);
    debugger.run(Programs.LIMIT).orElseThrow();
    long end = execution.machine().instructions();

    execution.goBackTo(end - 15_000);
    assertFalse(ready.operator().isFinished());
    Stop stop = debugger.run(Programs.LIMIT).orElseThrow().stop();

    assertEquals(end, execution.machine().instructions());
    assertTrue(ready.operator().end(stop, ready.job()).finished());
    ready.job().write();
    assertEquals(
        List.of("ONE", "TWO", "THREE"),
        Files.readAllLines(conversion.output()).stream().map(String::strip).toList());
  }
}
