package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.series200.media.Characters;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.operating.RunImage;

class BuilderTest extends WorkbenchCase {
  private static List<String> onTape(IProject project) throws Exception {
    return new RunImage.Tape(
            TapeFormat.SIMH.read("t.brt", project.getFile("bin/demo.brt").readAllBytes()))
        .headers().stream().map(header -> header.name().toString()).toList();
  }

  @Test
  void tapeHoldsEveryProgramWithoutErrorsAndFollowsTheFiles() throws Exception {
    IProject project = newProject("demo");
    Ui.inDialog(
        "New Easycoder Program",
        () -> openWizard("program", new StructuredSelection(project)),
        dialog -> {
          Ui.fill(dialog, "File name", "other");
          Ui.press(dialog, "Finish");
        });
    built();
    assertEquals(List.of("DEMO:01", "OTHER:01"), onTape(project));

    write(project, "other.ezc", "00010         PROG  OTHER\n");
    assertEquals(List.of("DEMO:01"), onTape(project));
    assertEquals(List.of("1: the program has no END card"), problems(project));

    write(project, "other.ezc", project.getFile("demo.ezc").readString());
    Ui.await(
        "the warning",
        () -> problems(project).toString().startsWith("[0: DEMO:01 is also in demo.ezc"));

    IFile notes = write(project, "bin/notes.txt", "mine");
    Ui.page().closeAllEditors(false);
    project.getFile("other.ezc").delete(true, null);
    built();
    assertFalse(project.getFile("bin/other.lst").exists());
    assertTrue(notes.exists());
  }

  @Test
  void tapeOfTheUsersOwnInTheOutputFolderIsKeptAndMarkedAndNeverRunAsTheProject() throws Exception {
    IProject project = newProject("demo");
    IFile tape = project.getFile("bin/demo.brt");
    byte[] mine = TapeFormat.SIMH.write(List.of(new TapeRecord(Characters.encode("MY ONLY COPY"))));
    Files.write(tape.getLocation().toPath(), mine);
    write(project, "other.ezc", project.getFile("demo.ezc").readString().replace("DEMO", "OTHER"));
    assertTrue(problems(tape).toString().contains("will not replace it"), problems(tape)::toString);
    project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
    built();
    assertArrayEquals(mine, tape.readAllBytes());
    assertTrue(refusal(Map.of()).contains("is not the builder's"));

    tape.move(project.getFullPath().append("mine.brt"), true, null);
    built();
    assertEquals(List.of("DEMO:01", "OTHER:01"), onTape(project));
    assertEquals(List.of(), problems(project));
  }

  @Test
  void listingThatIsALinkToASourceIsNotWrittenThrough() throws Exception {
    IProject project = newProject("demo");
    Path source = project.getFile("demo.ezc").getLocation().toPath();
    String text = Files.readString(source);
    Files.createSymbolicLink(source.resolveSibling("bin/other.lst"), source);
    write(project, "other.ezc", text.replace("DEMO", "OTHER"));
    assertEquals(text, Files.readString(source));
    assertEquals(1, problems(project).size());
    assertEquals(List.of("DEMO:01", "OTHER:01"), onTape(project));
  }

  @Test
  void changingALibraryRoutineAssemblesItsCallersAgain() throws Exception {
    newProgram("00010         PROG  DEMO\n00020L        DONE\n00030         END\n");
    IProject project = ROOT.getProject("demo");
    assertEquals(List.of("2: the library has no routine 'DONE'"), problems(project));
    write(project, "library/done.ezc", "00010         PROG  DONE\n00020         END\n");
    Ui.awaitEquals(List.of(), () -> problems(project));
    assertEquals(List.of("DEMO:01"), onTape(project));
  }

  @Test
  void fixedPortionAndCoroutineOfScopeAreBuiltWithTheSameRoutines() throws Exception {
    String fixed =
        """
                      PROG  DEMO
                      ORG   1340
             L        SCMAIN3,192
             L        SCHALF2,40,00,6
             L        SCNONE1
             L        SCNONE3
                      ORG   6000
             L        SCNONE2
                      END   START
        """;
    newProgram(fixed);
    IProject project = ROOT.getProject("demo");
    Ui.await("the warning", () -> problems(project).toString().contains("are not at hand"));

    write(
        project,
        "print.ezc",
        fixed
            .replace("DEMO", "PRINT")
            .replace("ORG   6000", "EX    START\n              ORG   6000")
            .replace("SCNONE2", "SCPRNT2,200,02")
            .replace("END   START", "END   DECODE"));
    Ui.awaitEquals(List.of(), () -> problems(project));
    assertEquals(List.of("DEMO:01", "PRINT:01", "PRINT:02"), onTape(project));
  }

  @Test
  void unusableRoutinesAreMarkedAndTheRestBuilds() throws Exception {
    String done = "00010         PROG  DONE\n00020         END\n";
    newProgram("00010         PROG  DEMO\n00020L        DONE\n00030         END\n");
    IProject project = ROOT.getProject("demo");
    write(project, "library/done.ezc", done);
    IFile empty = write(project, "library/new.ezc", "");
    IFile endless = write(project, "library/open.ezc", "00005* OPEN\n00010         PROG  OPEN\n");
    IFile twin = write(project, "library/twin.ezc", done);
    assertEquals(List.of("1: a library routine begins with PROG and its name"), problems(empty));
    assertEquals(List.of("2: a library routine closes with END"), problems(endless));
    assertEquals(List.of("1: routine DONE is also in library/done.ezc"), problems(twin));
    Ui.awaitEquals(3, () -> problems(project).size());
    assertEquals(List.of("DEMO:01"), onTape(project));

    write(project, "library/new.ezc", done.replace("DONE", "NEW"));
    assertEquals(List.of(), problems(empty));
  }

  @Test
  void linksToNothingAreMarkedAndTheRestBuilds() throws Exception {
    IProject project = newProject("demo");
    String text = project.getFile("demo.ezc").readString();
    Path target = Files.createTempFile("linked", ".ezc");
    IFile linked = project.getFile("linked.ezc");
    IFile routine = project.getFile("library/linked.ezc");
    try {
      Files.writeString(target, text.replace("DEMO", "LINKED"));
      project.getFolder("library").create(true, true, null);
      linked.createLink(target.toUri(), IResource.NONE, null);
      routine.createLink(target.toUri(), IResource.NONE, null);
      built();
      assertEquals(List.of("DEMO:01", "LINKED:01"), onTape(project));

      Files.delete(target);
      write(project, "other.ezc", text.replace("DEMO", "OTHER"));
      List<String> gone = List.of("1: this is a link to " + target + ", which is not there");
      assertEquals(gone, problems(linked));
      assertEquals(gone, problems(routine));
      assertEquals(List.of("DEMO:01", "OTHER:01"), onTape(project));

      Files.writeString(target, text.replace("DEMO", "BACK"));
      project.refreshLocal(IResource.DEPTH_INFINITE, null);
      Ui.awaitEquals(List.of("DEMO:01", "BACK:01", "OTHER:01"), () -> onTape(project));
      assertEquals(List.of(), problems(project));
    } finally {
      Files.deleteIfExists(target);
    }
  }

  @Test
  void symbolicLinkWhoseTargetHasGoneIsMarkedOnTheProject() throws Exception {
    IProject project = newProject("demo");
    Path folder = project.getLocation().toPath();
    Files.createSymbolicLink(folder.resolve("link.ezc"), folder.resolve("gone"));
    write(project, "other.ezc", project.getFile("demo.ezc").readString().replace("DEMO", "OTHER"));
    assertEquals(List.of("0: link.ezc is a link to a source that is not there"), problems(project));
    assertEquals(List.of("DEMO:01", "OTHER:01"), onTape(project));
    Files.delete(folder.resolve("link.ezc"));
  }

  @Test
  void projectPropertiesChooseTheMonitorForBuildsWarningsAndLaunches() throws Exception {
    IProject project = newProject("demo");
    ITextEditor editor = editor();
    document(editor).set(document(editor).get().replace("ORG   1340", "ORG   1000"));
    save(editor);
    assertTrue(problems(project).get(0).contains("64-1339, which hold Tape Loader-Monitor (3C)"));

    inProperties(
        project,
        dialog -> {
          Ui.choose(Ui.field(dialog, "Monitor", Combo.class), "Card");
          Ui.choose(Ui.field(dialog, "Model", Combo.class), "Model 200");
          Ui.fill(dialog, "Memory size", "1K");
          assertFalse(Ui.button(dialog, "Apply and Close").isEnabled());
          Ui.fill(dialog, "Memory size", "4K");
          Ui.screenshot("project-properties", dialog);
          Ui.press(dialog, "Apply and Close");
        });
    Ui.await("the deck", project.getFile("bin/demo.pcd")::exists);
    Ui.awaitEquals(List.of(), () -> problems(project));

    Ui.page().activate(editor);
    launch("debug");
    awaitConsole("THIS IS DEMO.\n[halt 3, A=000000 B=017002");
    assertEquals("Honeywell 200", target().getName());
    Composite area = Ui.view("communicationArea");
    Ui.await(
        "the card monitor's meaning", () -> Ui.row(area, "111").contains("load the next unit"));
  }
}
