package org.series200.benchmarks;

import java.util.List;
import org.series200.debugger.execution.Execution;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.media.BadInputException;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Installation;
import org.series200.mod1.job.Job;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.operating.MonitorOperator;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.operating.RunSheet;

/** Endless programs for the emulator's benchmarks. Each has a card NEVER that is not reached. */
final class Workloads {
  static final String FILE = "b.ezc";

  /** A decimal add, a move, a compare and a branch, in three-character mode. */
  private static final String LOOP =
      """
                    PROG  LOOP
                    ORG   1340
                    ADMODE3
             START  A     ONE,COUNT
                    MCW   SRC,DST
                    C     LIMIT,COUNT
                    BCT   START,41
                    BS    COUNT
                    B     START
             NEVER  H
             ONE    DCW   @1@
             COUNT  DCW   @00000000@
             LIMIT  DCW   @10000000@
             SRC    DCW   @ABCDEFGHIJ@
             DST    DCW   @0000000000@
                    END   START
      """;

  /**
   * Sums a table in two-character mode, by changing the address of the instruction that reads it.
   */
  private static final String SELF_MODIFYING =
      """
                    PROG  SUM
                    ORG   1340
                    ADMODE2
             START  MCW   FIRST,FETCH+2
             FETCH  MCW   0,ITEM
                    BA    ITEM,SUM
                    BCE   SKIP,ITEM,00
                    SST   ITEM,SUM,17
             SKIP   BA    ONE,FETCH+2
                    C     FETCH+2,LAST
                    BCT   FETCH,45
                    B     START
             NEVER  H
             ONE    DCW   #1B1
             ITEM   DCW   #1
             SUM    DCW   #3B0
             FIRST  DSA   TABLE
             LAST   DSA   TABLE+20
              TABLE DCW   @0A1B2C3D4E5F6G7H8I9J@
                    END   START
      """;

  /** Long fields, multiplication, division, editing, a subroutine and indirect addresses. */
  private static final String COMMERCIAL =
      """
                    PROG  LEDGER
                    ORG   1340
                    ADMODE3
             START  MCW   RECORD,WORK
                    C     KEY,WORK-60
                    BCT   SKIP,41
             SKIP   ZA    UNITS,PRODCT-7
                    M     PRICE,PRODCT
                    A     PRODCT,TOTAL
                    LCA   EMPTY,QUOT
                    ZA    UNITS,QUOT
                    D     PARTS,QUOT-6
                    B     EDIT
                    MCW   (FROM-2),(TO-2)
                    A     ONE,UNITS
                    A     ONE,COUNT
                    C     LIMIT,COUNT
                    BCT   START,41
                    BS    COUNT
                    B     START
             NEVER  H
             EDIT   SCR   EXIT,70
                    LCA   MONEY,LINE
                    MCE   TOTAL,LINE
              EXIT  B     0
             ONE    DCW   @1@
             COUNT  DCW   @00000000@
             LIMIT  DCW   @00300000@
             UNITS  DCW   @0001234@
             PRICE  DCW   @001995@
             PRODCT DCW   @00000000000000@
             TOTAL  DCW   @000000000000000000@
             PARTS  DCW   @012@
             EMPTY  DCW   @00000000000@
             QUOT   DCW   @00000000000@
             KEY    DCW   @ABBOTT MARGARET 1041@
                    DCW   @ABBOTT MARGARET 10417 ACCOUNTS PAYABLE  @
             RECORD DC    @WELLESLEY HILLS MASSACHUSETTS 02181 1966@
             WORK   DCW   #80
             FROM   DSA   KEY
             TO     DSA   NAME
             NAME   DCW   #20
             MONEY  DCW   @ ,   ,   ,   ,   ,  0.  @
             LINE   DCW   #24
            L       DCW   #1
                    END   START
      """;

  private Workloads() {}

  static String source(String name) {
    return switch (name) {
      case "loop" -> LOOP;
      case "self-modifying" -> SELF_MODIFYING;
      default -> COMMERCIAL;
    };
  }

  static RunSheet sheet(String name) throws BadInputException {
    Assembly assembly = Monitor.NONE.assembler(Library.EMPTY).assemble(FILE, source(name));
    return new RunSheet(
        FILE,
        RunImage.of("", Monitor.NONE, assembly.units(), assembly.map()),
        List.of(),
        null,
        List.of(),
        assembly.map(),
        true);
  }

  static Execution execution(String name) throws BadInputException {
    var job = new Job(FrontEnd.COMMAND, remark -> {});
    Devices devices = job.install(Installation.STANDARD);
    return Execution.of(
        new ReadyJob(job, devices, new MonitorOperator(devices.machine(), sheet(name))));
  }
}
