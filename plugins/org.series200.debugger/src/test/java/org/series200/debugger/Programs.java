package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.series200.debugger.execution.Execution;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.machine.processor.Model;
import org.series200.media.BadInputException;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunDeck;
import org.series200.media.cards.Card;
import org.series200.media.tape.Reel;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Installation;
import org.series200.mod1.job.Job;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.loader.MonitorChoice;
import org.series200.mod1.operating.MonitorOperator;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.operating.RunSheet;
import org.series200.mod1.programs.SystemProgram;

/** Puts a source under the debugger. */
final class Programs {
  static final String FILE = "test.ezc";
  static final long LIMIT = 30_000_000;

  /** Two overlays at one address, a subroutine, a card, a printed line and a written record. */
  static final String OVERLAYS =
      """
      00010         PROG  DEMO
      00020         SEG   RT
      00030         ORG   1340
      00040  START  MCW   @P1@,75
      00050         B     130
      00060  BACK   MCW   @P2@,75
      00070         B     130
      00080  DOUBLE SCR   EXIT,70
      00090         A     TOTAL
      00100   EXIT  B     0
      00110  TOTAL  DCW   001
      00120 L       DCW   #1
      00130         EX    START
      00140         SEG   P1
      00150         ORG   2000
      00160  ONE    B     DOUBLE
      00170         C     TOTAL,@008@
      00180         BCT   ONE,45
      00190         B     BACK
      00200         EX    ONE
      00210         SEG   P2
      00220         ORG   2000
      00230  TWO    PDT   TOTAL-2,11,02,01
      00240         PCB   *,11,02,10
      00250         PDT   3000,11,41
      00260         PDT   TOTAL-2,11,00,21
      00270         PDT   TOTAL-2,11,01
      00280         B     (139)
      00290         NOP
      00300         END   TWO
      """;

  /**
   * Macro calls that nest, loop to their first card, call a subroutine, and share an overlay's
   * addresses.
   */
  static final String MACROS =
      """
      00010         PROG  DEMO
      00020         ORG   1340
      00030  START  LCA   ZERO,X1
      00040L AGAIN  TWICE HOURS
      00050L        UPTO  COUNT,@3@
      00060         B     DOUBLE
      00070         MCW   @0@,COUNT
      00080         BA    THREE,X1
      00090         C     X1,NINE
      00100         BCT   AGAIN,45
      00110         MCW   @02@,75
      00120         B     130
      00130  DOUBLE SCR   EXIT,70
      00140L        BUMP  TOTAL
      00150   EXIT  B     0
      00160  ZERO   DSA   0
      00170  THREE  DSA   3
      00180  NINE   DSA   9
      00190  COUNT  DCW   0
      00200  TOTAL  DCW   000
      00210  TABLE  DA    3X3,X1
      00220  HOURS        1,3
      00230         EX    START
      00240         ORG   START
      00250L LAST   TWICE TOTAL
      00260         B     (139)
      00270         NOP
      00280         END   LAST
      """;

  static final Map<String, String> ROUTINES =
      Map.of(
          "bump.ezc",
          """
          00010         PROG  BUMP
          00020  $00    A     +1,$01
          00030         END
          """,
          "twice.ezc",
          """
          00010         PROG  TWICE
          00020L $00    BUMP  $01
          00030         B     DOUBLE
          00040L        BUMP  $01
          00050         END
          """,
          "upto.ezc",
          """
          00010         PROG  UPTO
          00020  UP     A     +1,$01
          00030         C     $01,$02
          00040         BCT   UP,45
          00050         END
          """);

  private Programs() {}

  static Debugger debug(String source, MonitorChoice monitor) {
    return debug(source, monitor, (image, units) -> image);
  }

  /** Under the monitor that version 1 would have put in front of the same units. */
  static Debugger debug(String source, Monitor monitor, SystemProgram stored) {
    return debug(
        source,
        monitor,
        (image, units) ->
            monitor.goesOnTape()
                ? new RunImage.Tape(stored.tape(units))
                : new RunImage.Deck(
                    Stream.concat(stored.deck().stream(), RunDeck.write(units).stream()).toList()));
  }

  private static Debugger debug(
      String source,
      MonitorChoice monitor,
      BiFunction<RunImage, List<ProgramUnit>, RunImage> exchange) {
    return new Debugger(execution(assembled(source, monitor), monitor, exchange));
  }

  static Assembly assembled(String source, MonitorChoice monitor) {
    Assembly assembly =
        monitor
            .assembler(Library.of(ROUTINES, refusal -> fail(refusal.toString())))
            .assemble(FILE, source);
    assertEquals(List.of(), assembly.diagnostics());
    return assembly;
  }

  static Execution execution(Assembly assembly, MonitorChoice monitor) {
    return execution(assembly, monitor, (image, units) -> image);
  }

  private static Execution execution(
      Assembly assembly,
      MonitorChoice monitor,
      BiFunction<RunImage, List<ProgramUnit>, RunImage> exchange) {
    try {
      var job = new Job(FrontEnd.COMMAND, remark -> {});
      Devices devices = job.install(Installation.bare(Model.H2200, 8192));
      devices.machine().peripherals().tape(1).mount(Reel.permit(List.of()));
      RunImage image =
          exchange.apply(
              RunImage.of(FILE, monitor, assembly.units(), assembly.map()), assembly.units());
      var sheet =
          new RunSheet(
              FILE,
              image,
              List.of(),
              null,
              List.of(Card.ofText("DATA")),
              monitor.map(assembly.map()),
              monitor == Monitor.NONE);
      return Execution.of(
          new ReadyJob(job, devices, new MonitorOperator(devices.machine(), sheet)));
    } catch (BadInputException e) {
      throw new AssertionError(e);
    }
  }

  static Breakpoint at(int line) {
    return new Breakpoint.Line(FILE, line, 0, "");
  }
}
