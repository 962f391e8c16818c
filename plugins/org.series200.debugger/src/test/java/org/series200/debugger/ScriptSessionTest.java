package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.debugger.Debugger.Step.BACK;
import static org.series200.debugger.Debugger.Step.INTO;
import static org.series200.debugger.Debugger.Step.LOADER;
import static org.series200.debugger.Debugger.Step.RESUME;
import static org.series200.debugger.Debugger.Step.REVERSE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.debugger.script.Script;
import org.series200.debugger.script.ScriptFiles;
import org.series200.debugger.sources.Sources;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.machine.processor.Registers;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.operating.RunImage;

/** An operator script under the debugger. */
class ScriptSessionTest implements Session.Listener {
  private static final String BOOTSTRAP =
      """
      mount 0 test.brt
      bootstrap 40 0
      bootstrap 40 0
      run 100000
      run 100000
      expect B=017002
      """;

  /** Calls DEMO RT, which prints, waits for a card, writes a record and punches a card. */
  private static final String DEMO =
      BOOTSTRAP
          + """
          enter 100 01
          enter 104 24 25 44 46 15 15 51 63
          mount 1 out.tap permit
          stacker out.txt
          run 100000
          expect 008
          hopper data.txt
          run 100000
          expect B=017002
          """;

  @TempDir Path folder;

  private final BlockingQueue<Snapshot> pauses = new LinkedBlockingQueue<>();
  private final StringBuilder console = new StringBuilder();
  private final List<Path> replaced = new ArrayList<>();
  private Script script;
  private ScriptEnding ending;
  private Session session;
  private Throwable failure;

  @AfterEach
  void terminate() {
    session.terminateAndWait();
    assertNull(failure);
  }

  @Test
  void breakpointsAndLoaderPhasesWorkInWhatIsBootstrapped() throws Exception {
    assemble("test", "brt", Monitor.TAPE_3C);
    debug(DEMO, Programs.at(5));
    assertEquals(5, go(RESUME).frames().get(0).place().line());
    assertEquals(new Script.Place("job.ops", 11, "run 100000"), script.place());
    var edited = new Sources(file -> Optional.of("run 100000\n" + DEMO));
    script.addTo(edited);
    assertEquals(
        "job.ops line 12: run 100000 (as it was at the launch)", script.place().label(edited));
    assertEquals(2, go(LOADER).loaderCalls().size());

    Snapshot end = go(RESUME);
    assertEquals(Pause.Kind.SCRIPT, end.pause().kind());
    assertEquals(3, end.loaderCalls().size());
    assertEquals("Halt 3", end.currentHalt().orElseThrow().title());
    assertTrue(
        console.toString().endsWith("console call)\n[the script has ended]\n"), "" + console);
  }

  @Test
  void eachMachineOfAScriptIsEquipped() throws Exception {
    debug("machine 8K\nmachine 16K\n");
    List<Integer> sizes = new ArrayList<>();
    script.equip(execution -> sizes.add(execution.machine().memory().size() / 1024));
    go(RESUME);
    assertEquals(List.of(256, 8, 16), sizes);
  }

  @Test
  void programErrorPausesAndTheScriptThenGoesOn() throws Exception {
    debug("enter 0 140 100 100\nrun 10\nexpect illegal op code\n", new Breakpoint.Fault());
    assertEquals(
        "at octal 000001, illegal op code 00: no instruction has it", go(RESUME).pause().reason());
    go(RESUME);
    assertEquals(Optional.of(Script.Outcome.DONE), script.outcome());
  }

  @Test
  void goingBackTakesTheScriptBackAndForwardAgainGivesTheSameFiles() throws Exception {
    assemble("test", "brt", Monitor.TAPE_3C);
    Path tape = folder.resolve("out.tap");
    Files.write(tape, TapeFormat.SIMH.write(List.of(new TapeRecord(new byte[] {1, 2, 3}))));
    // What the reel held at first is looked at, after the file has been replaced.
    debug(
        "enter 0 145 140\nstep\nmount 0 out.tap\nbootstrap 40 7000\ndisplay 7000 3\nexpect 001 002 003\n"
            + DEMO);
    long end = go(RESUME).instructions();
    String first = console.toString();
    byte[] written = Files.readAllBytes(tape);
    String punched = Files.readString(folder.resolve("out.txt"));
    assertEquals(List.of(Script.Outcome.DONE), script.outcome().stream().toList(), first);

    assertEquals(0, go(REVERSE).instructions());
    assertEquals(2, script.place().line());
    assertEquals(first, console.toString());

    assertEquals(end, go(RESUME).instructions());
    assertEquals(printedLines(first).repeat(2), printedLines(console.toString()));
    assertArrayEquals(written, Files.readAllBytes(tape));
    assertEquals(punched, Files.readString(folder.resolve("out.txt")));
  }

  @Test
  void expectSeesWhatWasPrintedBeforeThePlaceGoneBackTo() throws Exception {
    assemble("test", "brt", Monitor.TAPE_3C);
    debug(DEMO, Programs.at(25));
    go(RESUME);
    go(RESUME);
    assertEquals(25, go(REVERSE).frames().get(0).place().line());
    go(RESUME);
    assertEquals(Script.Outcome.DONE, script.outcome().orElseThrow(), "" + console);
    assertEquals(1, console.toString().lines().filter(line -> line.startsWith("008")).count());
  }

  @Test
  void stepsCarryOutOneCommandOrOneInstructionAndDoNotChangeTheResult() throws Exception {
    debug(
        """
        # A halt, two NOPs and a branch to itself.
        enter 100 145 140 140 165 01 03 140
        enter sr 100
        break 102
        run
        run
        back 1
        unbreak 102
        run
        """);
    List<String> walk = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      Snapshot now = go(INTO);
      walk.add(script.place().line() + "@" + now.instructions());
    }
    assertEquals(
        "3@0 4@0 5@0 5@0 6@1 6@1 7@2 8@1 9@1 9@1 9@2 9@3",
        String.join(" ", walk),
        console::toString);
    assertEquals(2, go(BACK).instructions());
    assertEquals(5001, go(RESUME).instructions());
    assertEquals(
        List.of("halt: A=", "stop: br", "stop: en"),
        printedLines(console.toString()).lines().map(line -> line.substring(0, 8)).toList());
  }

  @Test
  void breakpointsFollowToEachNewMachineAndFireWhereTheScriptStartsIt() throws Exception {
    assemble("test", "pcd", Monitor.CARD);
    String load = "hopper test.pcd\nbootstrap 41 1620\nrun 100000\nrun 100000\n";
    debug(load + "machine 8K 200\n" + load + "enter sr START\nrun 10\n", Programs.at(4));
    assertEquals(262_144, go(RESUME).size());
    Snapshot second = go(RESUME);
    assertEquals(8192, second.size());
    assertEquals(9, script.place().line());
    Snapshot restarted = go(RESUME);
    assertEquals(1340, restarted.register(Registers.SR));
    assertEquals(11, script.place().line());
  }

  @Test
  void projectsTapeStandsInForAMissingImageAndItsMapFitsACopy() throws Exception {
    Files.createDirectory(folder.resolve("bin"));
    assemble("bin/demo", "brt", Monitor.TAPE_3C);
    debug(DEMO, Programs.at(5));
    assertEquals(Pause.Kind.BREAKPOINT, go(RESUME).pause().kind());
    assertTrue(console.toString().contains("so the project's bin"), "" + console);
    terminate();

    console.setLength(0);
    Files.copy(folder.resolve("bin/demo.brt"), folder.resolve("test.brt"));
    debug(DEMO, Programs.at(5));
    assertEquals(Pause.Kind.BREAKPOINT, go(RESUME).pause().kind());
    assertFalse(console.toString().contains("so the project's"), "" + console);
  }

  @ParameterizedTest
  @CsvSource({
    "expect NOTHING, 'job.ops:4: expected ''NOTHING''', UNMET, AB",
    "sense 9 on, 'job.ops:4:7: error: ''9'' is not a SENSE switch', FAULTY, OLD"
  })
  void failureEndsTheScriptAndOnlyAnErrorKeepsItsFilesFromBeingWritten(
      String line, String message, Script.Outcome outcome, String content) throws Exception {
    Path printed = Files.writeString(folder.resolve("p.txt"), "OLD");
    debug(
        "printer p.txt\nenter 0 166 00 11 11 02 00 145 145 140 21 22 300\nrun 9\n%s\nstep\n"
            .formatted(line));
    assertEquals(2, go(RESUME).instructions());
    assertEquals(outcome, script.outcome().orElseThrow());
    assertTrue(console.toString().contains(message), "" + console);
    assertEquals(List.of(printed), replaced);

    // The machine is now the user's.
    assertEquals(Pause.Kind.MACHINE, go(RESUME).pause().kind());
    terminate();
    assertEquals(content, Files.readString(printed).strip());
  }

  private void assemble(String name, String extension, Monitor monitor) throws Exception {
    Assembly assembly = monitor.assembler(Library.EMPTY).assemble(Programs.FILE, Programs.OVERLAYS);
    String image = name + "." + extension;
    Files.write(
        folder.resolve(image),
        RunImage.of(image, monitor, assembly.units(), assembly.map()).write(image));
    Files.writeString(folder.resolve(name + ".map"), assembly.map().write());
    Files.writeString(folder.resolve(Programs.FILE), Programs.OVERLAYS);
    Files.writeString(folder.resolve("data.txt"), "DATA\n");
  }

  private void debug(String text, Breakpoint... breakpoints) throws Exception {
    script =
        new Script(
            Files.writeString(folder.resolve("job.ops"), text),
            new ScriptFiles.Project("demo", folder),
            this::remark,
            job -> replaced.addAll(job.files().replaceable()));
    ending = new ScriptEnding(script, true, this::remark, files -> {});
    session = new Session(new Debugger(script.execution()), script, this);
    session.setBreakpoints(List.of(breakpoints));
    session.start();
  }

  private Snapshot go(Debugger.Step step) throws InterruptedException {
    session.go(step);
    return Objects.requireNonNull(pauses.poll(30, TimeUnit.SECONDS), console::toString);
  }

  private static String printedLines(String text) {
    return text.replaceAll("(?ms)^\\[.*?\\]\n", "");
  }

  private void remark(String message) {
    console.append('[').append(message).append("]\n");
  }

  @Override
  public void resumed(Debugger.Step step) {}

  @Override
  public void paused(Snapshot snapshot) {
    ending.paused(snapshot);
    pauses.add(snapshot);
  }

  @Override
  public void changed(Snapshot snapshot) {}

  @Override
  public void printed(String text) {
    console.append(text);
  }

  @Override
  public void ended(Snapshot snapshot, Throwable defect) {
    failure = defect;
    ending.ended(snapshot);
  }
}
