package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The devices, as the Machine Room shows them and lets an operator see to them. */
class DrawnDevicesTest extends WorkbenchCase {
  private static final String READER = "card reader 41";
  private static final String PUNCH = "card punch 01";
  private static final String DRIVE = "tape drive 1";
  private static final String KEYBOARD = "Typewriter's keyboard";

  private static void awaitState(Drawn room, String device, String state) {
    Ui.await(
        state,
        () ->
            room.names().contains(device)
                && room.value(device).replace("busy", "ready").lines().anyMatch(state::equals));
  }

  private static void answer(String title, Opener opener, Consumer<Shell> user) throws Exception {
    Ui.inDialog(
        title,
        () -> {
          opener.open();
          return null;
        },
        dialog -> {
          user.accept(dialog);
          Ui.press(dialog, "OK");
        });
  }

  private interface Opener {
    void open() throws ReflectiveOperationException;
  }

  private static void answer(Drawn room, String button, String device, Consumer<Shell> user)
      throws Exception {
    answer(button, () -> room.click(button + ", " + device), user);
  }

  /** The dialog must stay open, and show the whole of the cause. */
  private static void assertRefused(Shell dialog, String cause) {
    Ui.press(dialog, "OK");
    Ui.await("the refusal", () -> Ui.labels(dialog).contains(cause));
    Ui.screenshot("devices-refusal", dialog);
    Label objection =
        Ui.all(dialog, Label.class).stream()
            .filter(label -> label.getText().contains(cause))
            .findFirst()
            .orElseThrow();
    int needed = objection.computeSize(objection.getSize().x, SWT.DEFAULT).y;
    assertTrue(objection.getLocation().y + needed <= objection.getParent().getSize().y);
  }

  private static void assertEveryControlIsWholeAndDescribed(Drawn room) {
    List<String> names = room.names();
    assertEquals(names.size(), Set.copyOf(names).size(), names.toString());
    for (String name : names.subList(names.indexOf("tape drive 0"), names.size())) {
      Rectangle bounds = room.bounds(name);
      assertEquals(bounds, bounds.intersection(room.canvas().getClientArea()), name);
      assertFalse(room.keys(name).isEmpty(), name);
    }
    assertTrue(room.tooltip("Rewind, " + DRIVE).contains("(1, then R)\nRewinds"));
  }

  @Test
  void devicesThatAreNotReadyAreSeenToAndNothingActsOnceTheLaunchHasEnded() throws Exception {
    newProgram(
        """
        00010         PROG  DEMO
        00020         ORG   1340
        00030  START  PDT   LINE,11,47,01
        00040         PDT   LINE+2,11,47,01
        00050         PDT   LINE+4,11,41
        00060         PDT   LINE,11,00,21
        00070         PDT   LINE,11,02,01
        00080         B     (139)
        00090   LINE  DCW   #6
        00100 L       DCW   #1
        00110         END   START
        """);
    IProject project = ROOT.getProject("demo");
    Path late = write(project, "late.txt", "EF\n").getLocation().toPath();
    launch("debug");
    awaitConsole("waiting for the operator to type");
    Drawn room = Drawn.in("machineRoom");
    room.await("console typewriter 07", "Waiting for typing");
    room.type("kax{");
    room.await("Notice", "is not one of the machine's 64");
    room.type("\bb");
    assertEquals("AB", room.value(KEYBOARD));
    room.type("\r");
    awaitConsole("AB\n");
    target().getProcess().getStreamsProxy().write("CD\n");
    room.await(READER, "Waiting for cards");
    assertEquals("CD", room.value(KEYBOARD));

    room.drop(READER, late, late.resolveSibling("demo.ezc"));
    room.await("Notice", "demo.ezc");
    awaitState(room, READER, "waiting for cards; 0 cards in the hopper, 1 read");
    room.drop(READER, late);
    room.await(DRIVE, "Waiting for a reel");
    assertTrue(
        room.value("tape drive 0").endsWith("PROTECT; demo.brt\nunder the head: DEMO:01"),
        room.value("tape drive 0"));
    answer(
        room,
        "Mount",
        DRIVE,
        dialog -> {
          Ui.fill(dialog, "Tape image", "a long name ".repeat(15) + ".tap");
          assertRefused(dialog, "starts a blank reel");
          Ui.fill(dialog, "Tape image", "new.tap");
          Ui.press(dialog, "PERMIT");
        });
    awaitConsole("halt 3");
    assertEquals(1, console().split("has no reel", -1).length - 1, "a refusal must not press RUN");
    awaitState(room, DRIVE, "ready; after record 1 of 1, PERMIT; new.tap");
    room.await("Paper, printer 02", "ABCDEF");
    assertEveryControlIsWholeAndDescribed(room);
    Menus.choose(room.menu(DRIVE), "Protect");
    awaitState(room, DRIVE, "ready; after record 1 of 1, PROTECT; new.tap");
    room.click("Dismount, " + DRIVE);
    awaitState(room, DRIVE, "no reel");
    assertFalse(Menus.isEnabled(room.menu(DRIVE), "Rewind"));
    // One record of six characters, between its two lengths.
    assertEquals(14, Files.size(late.resolveSibling("new.tap")));
    room.drop("tape drive 2", late.resolveSibling("new.tap"));
    awaitState(room, "tape drive 2", "ready; at the beginning of 1 record, PROTECT; new.tap");

    target().terminate();
    room.await("Mount, " + DRIVE, "Not possible");
    assertEquals(
        List.of(),
        room.names().stream()
            .filter(
                name ->
                    name.contains(", ")
                        && !name.startsWith("Paper")
                        && !room.value(name).startsWith("Not possible"))
            .toList());
    room.click(KEYBOARD);
    room.await("Notice", "The machine is off");
  }

  @Test
  void cardsAreRearrangedEachDeviceHasItsFileAndGoingBackUndoesIt() throws Exception {
    newProgram(
        """
        00010         PROG  DEMO
        00020         ORG   1340
        00030  START  H
        00040  NEXT   PDT   LINE,11,41
        00050         PDT   LINE,11,01
        00060         PDT   LINE,11,03,01
        00070         B     NEXT
        00080   LINE  DCW   #1
        00090 L       DCW   #1
        00100         END   START
        """);
    IProject project = ROOT.getProject("demo");
    Path folder = project.getLocation().toPath();
    write(project, "abc.txt", "A\nB\nC\n");
    write(project, "x.txt", "X\n");
    IFile printed = write(project, "second.txt", "AN EARLIER REPORT\n");
    launch("debug");
    awaitCard("DEMO:01", "");
    Drawn room = Drawn.in("machineRoom");
    answer(
        "Send to File",
        () -> room.drop(PUNCH, folder.resolve("out.txt")),
        dialog -> assertEquals("out.txt", Ui.field(dialog, "File", Text.class).getText()));
    addSecondPrinterAfterARefusal(room);
    awaitConsole("the local history keeps");

    answer(room, "Load Hopper", READER, dialog -> Ui.fill(dialog, "Card deck", "abc.txt"));
    awaitState(room, READER, "ready; 3 cards in the hopper, 1 read; abc.txt");
    room.click("RUN");
    room.await(READER, "Waiting for cards");
    room.click("Stop, " + READER);
    answer(
        room,
        "Refeed",
        READER,
        dialog -> {
          Ui.fill(dialog, "Cards", "9");
          Ui.press(dialog, "OK");
          assertTrue(Ui.labels(dialog).contains("from 1 to 4"), Ui.labels(dialog));
          Ui.fill(dialog, "Cards", "3");
        });
    awaitState(room, READER, "stopped; 3 cards in the hopper, 1 read; abc.txt");
    answer(room, "Run Out", READER, dialog -> Ui.fill(dialog, "Cards", "1"));
    answer(
        room,
        "Load Hopper",
        READER,
        dialog -> {
          Ui.fill(dialog, "Card deck", "x.txt");
          Ui.press(dialog, "In front");
        });
    room.click("Restart, " + READER);
    awaitState(room, READER, "waiting for cards; 0 cards in the hopper, 4 read; x.txt");
    Ui.await("the pause", target()::isSuspended);

    mountOnANewControlAndGoBack(room, write(project, "wide.tap", "\0\0\0\0"));
    answer(room, "Discard", PUNCH, dialog -> Ui.fill(dialog, "Cards", "2"));
    awaitState(room, PUNCH, "ready; 4 cards in the stacker, 2 discarded; out.txt");
    room.click("Paper, printer 03");
    assertEquals(
        "printer 03", Ui.all(Ui.widgets(Ui.page().getActivePart()), Combo.class).get(0).getText());

    target().terminate();
    Ui.await("the end", target()::isTerminated);
    assertEquals("A\nB\nC\nX\n", Files.readString(folder.resolve("out.txt")));
    assertEquals("A\nB\nC\nX\nB\nC\n", Files.readString(folder.resolve("second.txt")));
    assertEquals(1, printed.getHistory(null).length);
  }

  @Test
  void fileSwitchesOnAColdMachineAndWhatIsDoneAtTheDevicesIsSavedAsAScript(@TempDir Path folder)
      throws Exception {
    Path deck = Files.writeString(folder.resolve("deck.txt"), "A\n");
    Drawn room = Drawn.in("machineRoom");
    room.drop(DRIVE, deck);
    room.await("Notice", "deck.txt");
    room.drop(READER, deck);
    room.await(READER, "1 card in the hopper");
    room.click("Stop, printer 02");
    room.type("kgo\r");
    room.await("console typewriter 07", "1 line typed ahead");
    Path script = folder.resolve("done.ops");
    answer(
        "Save as",
        () -> Menus.choose(room.menu(READER), "Save as Operator Script..."),
        dialog -> Ui.fill(dialog, "File", script.toString()));
    Ui.await("the script", () -> Files.exists(script));
    assertTrue(
        Files.readString(script).contains("\nhopper " + deck + "\nstop printer\ntype GO\n"),
        Files.readString(script));
  }

  private static void mountOnANewControlAndGoBack(Drawn room, IFile reel) throws Exception {
    String drive = "tape drive 3 of control 05";
    answer(
        "Add",
        () -> room.type("q"),
        dialog -> {
          Ui.choose(Ui.all(dialog, Combo.class).get(0), "Tape control, three");
          Ui.fill(dialog, "Control's address", "05");
        });
    awaitState(room, "tape drive 0 of control 05", "no reel");
    assertFalse(room.names().contains(drive));
    Menus.choose(room.menu(READER), "Show Every Drive");
    awaitState(room, drive, "no reel");
    answer(
        room,
        "Mount",
        drive,
        dialog -> {
          Ui.fill(dialog, "Tape image", reel.getName());
          Ui.press(dialog, "PERMIT");
        });
    assertEquals(1, reel.getHistory(null).length);
    awaitState(room, drive, "ready; at the beginning of 1 record, PERMIT; wide.tap");
    Ui.await("the pause", target()::isSuspended);
    Ui.command("org.series200.stepBack");
    Ui.await("the control to go", () -> !room.names().contains(drive));
  }

  private static void addSecondPrinterAfterARefusal(Drawn room) throws Exception {
    answer(
        "Add",
        () -> room.click("Add Device"),
        dialog -> {
          Combo kinds = Ui.all(dialog, Combo.class).get(0);
          Ui.choose(kinds, "Tape control, half");
          assertFalse(Ui.button(dialog, "Browse").isEnabled());
          Ui.choose(kinds, "Printer");
          Ui.fill(dialog, "Control's address", "03");
          Ui.fill(dialog, "File", "out.txt");
          assertRefused(dialog, "this file is named twice");
          assertFalse(room.names().contains("printer 03"));
          Ui.fill(dialog, "File", "second.txt");
        });
  }
}
