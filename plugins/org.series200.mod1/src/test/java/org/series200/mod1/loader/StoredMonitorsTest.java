package org.series200.mod1.loader;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.media.BadInputException;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Reading;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.programs.SystemProgram;

/** The sources that are kept of version 1's monitors must assemble to what that release wrote. */
class StoredMonitorsTest {
  @ParameterizedTest
  @CsvSource({
    "media/run.brt, TAPE_MONITOR_3C_OF_VERSION_1",
    "ledger/bin/ledger.brt, TAPE_MONITOR_4C_OF_VERSION_1",
    "media/run.pcd, CARD_MONITOR_OF_VERSION_1",
    "media/run.txt, CARD_MONITOR_OF_VERSION_1"
  })
  void storedImageIsKnownByItsMonitor(String file, SystemProgram monitor) throws BadInputException {
    Path image = Path.of(System.getProperty("checkout"), "tests/fixtures/version-1", file);
    assertEquals(
        Optional.of(monitor),
        RunImage.read(new Job(FrontEnd.COMMAND, remark -> {}), image, Reading.USUAL)
            .systemProgram());
  }
}
