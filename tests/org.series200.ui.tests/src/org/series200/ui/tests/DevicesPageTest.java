package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** The devices, as the Control Panel view shows them and lets an operator see to them. */
class DevicesPageTest extends WorkbenchCase {
  /** Turns to the page of devices, and selects one. */
  static void select(Composite panel, String device) {
    pages(panel).setSelection(1);
    Ui.await(device, () -> !Ui.row(panel, device).isEmpty());
    Ui.select(table(panel), Ui.rows(panel).indexOf(Ui.row(panel, device)));
  }

  private static CTabFolder pages(Composite panel) {
    return Ui.all(panel, CTabFolder.class).get(0);
  }

  private static Table table(Composite panel) {
    return Ui.all(panel, Table.class).get(0);
  }

  private static void awaitState(Composite panel, String device, String state) throws Exception {
    Ui.awaitEquals(device + "|" + state, () -> Ui.row(panel, device).replace("busy", "ready"));
  }

  private static void answer(Composite panel, String button, Consumer<Shell> user)
      throws Exception {
    Ui.inDialog(
        button,
        () -> {
          Ui.press(panel, button);
          return null;
        },
        dialog -> {
          user.accept(dialog);
          Ui.press(dialog, "OK");
        });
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

  private static void mount(Composite panel, String drive, String file) throws Exception {
    select(panel, drive);
    answer(
        panel,
        "Mount",
        dialog -> {
          Ui.fill(dialog, "Tape image", file);
          Ui.press(dialog, "PERMIT");
        });
  }

  private static void add(Composite panel, String kind, String address, String file)
      throws Exception {
    answer(
        panel,
        "Add",
        dialog -> {
          Ui.choose(Ui.all(dialog, Combo.class).get(0), kind);
          Ui.fill(dialog, "Control's address", address);
          Ui.fill(dialog, "File", file);
        });
  }

  /** Whether the shade of a changed row suits the theme, as the table's own background does. */
  private static boolean isLegible(Table table) {
    return (table.getItem(0).getBackground(0).getRGB().getHSB()[2] < 0.5)
        == (table.getBackground().getRGB().getHSB()[2] < 0.5);
  }

  private static void assertNothingIsCutOff(Composite panel) {
    Ui.settle();
    Control page = pages(panel).getSelection().getControl();
    Rectangle room = Ui.display().map(page.getParent(), null, page.getBounds());
    for (Control control : Ui.all(page, Control.class)) {
      Rectangle bounds = Ui.display().map(control.getParent(), null, control.getBounds());
      if (control.isVisible()) {
        assertEquals(bounds, bounds.intersection(room), control.toString());
      }
    }
    if (table(panel).isVisible()) {
      int text = Stream.of(table(panel).getColumns()).mapToInt(column -> column.getWidth()).sum();
      assertTrue(text <= table(panel).getSize().x, "the columns take " + text);
    }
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
    write(project, "late.txt", "EF\n");
    launch("debug");
    Composite panel = Ui.view("controlPanel");
    awaitConsole("waiting for the operator to type");
    Ui.press(panel, "Original speed");
    Ui.enter(panel, "Typewriter", "ab");
    awaitConsole("AB\n");
    target().getProcess().getStreamsProxy().write("CD\n");
    awaitConsole("hopper is empty");
    Ui.screenshot("panel-page");
    assertNothingIsCutOff(panel);
    select(panel, "card reader 41");
    awaitState(panel, "card reader 41", "waiting for cards; 0 cards in the hopper, 1 read");
    answer(panel, "Load Hopper", dialog -> Ui.fill(dialog, "Card deck", "late.txt"));
    awaitConsole("tape drive 1 has no reel");
    assertTrue(Ui.row(panel, "tape drive 0").endsWith("PROTECT; demo.brt"));
    select(panel, "tape drive 1");
    answer(
        panel,
        "Mount",
        dialog -> {
          Ui.fill(dialog, "Tape image", "a long name ".repeat(15) + ".tap");
          assertRefused(dialog, "starts a blank reel");
          Ui.fill(dialog, "Tape image", "new.tap");
          Ui.press(dialog, "PERMIT");
        });
    assertEquals(1, console().split("has no reel", -1).length - 1, "a refusal must not press RUN");
    awaitConsole("ABCDEF\n");
    awaitConsole("halt 3");
    awaitState(panel, "tape drive 1", "ready; after record 1 of 1, PERMIT; new.tap");
    Ui.press(panel, "Original speed");
    Themes.inBoth("devices", () -> Themes.readable(table(panel)) && isLegible(table(panel)));
    assertNothingIsCutOff(panel);

    assertTabReachesEveryButton(panel);

    Ui.press(panel, "Protect");
    awaitState(panel, "tape drive 1", "ready; after record 1 of 1, PROTECT; new.tap");
    Ui.button(panel, "Dismount").setFocus();
    Ui.press(panel, "Dismount");
    awaitState(panel, "tape drive 1", "no reel");
    assertTrue(table(panel).isFocusControl());
    assertFalse(Ui.button(panel, "Rewind").isEnabled());

    target().terminate();
    Ui.awaitEquals(
        List.of("Original speed"),
        () ->
            Ui.all(panel, Button.class).stream()
                .filter(Button::isEnabled)
                .map(Button::getText)
                .toList());
    assertFalse(Ui.field(panel, "Typewriter", Text.class).isEnabled());
    assertFalse(Themes.readable(Ui.button(panel, "Mount")), "it must look disabled too");
    pages(panel).setSelection(0);
    Ui.screenshot("panel-ended");
    // One record of six characters, between its two lengths.
    assertEquals(14, Files.size(project.getFile("new.tap").getLocation().toPath()));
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
    write(project, "abc.txt", "A\nB\nC\n");
    write(project, "x.txt", "X\n");
    IFile printed = write(project, "second.txt", "AN EARLIER REPORT\n");
    launch("debug");
    Composite panel = Ui.view("controlPanel");
    awaitCard("DEMO:01", "");
    select(panel, "card punch 01");
    answer(panel, "Send to File", dialog -> Ui.fill(dialog, "File", "out.txt"));
    addSecondPrinterAfterARefusal(panel);
    awaitConsole("the local history keeps");

    select(panel, "card reader 41");
    answer(panel, "Load Hopper", dialog -> Ui.fill(dialog, "Card deck", "abc.txt"));
    awaitState(panel, "card reader 41", "ready; 3 cards in the hopper, 1 read; abc.txt");
    Ui.press(panel, "RUN");
    awaitConsole("hopper is empty");
    Ui.press(panel, "Stop");
    answer(
        panel,
        "Refeed",
        dialog -> {
          Ui.fill(dialog, "Cards", "9");
          Ui.press(dialog, "OK");
          assertTrue(Ui.labels(dialog).contains("from 1 to 4"), Ui.labels(dialog));
          Ui.fill(dialog, "Cards", "3");
        });
    awaitState(panel, "card reader 41", "stopped; 3 cards in the hopper, 1 read; abc.txt");
    answer(panel, "Run Out", dialog -> Ui.fill(dialog, "Cards", "1"));
    answer(
        panel,
        "Load Hopper",
        dialog -> {
          Ui.fill(dialog, "Card deck", "x.txt");
          Ui.press(dialog, "In front");
        });
    Ui.press(panel, "Restart");
    awaitState(panel, "card reader 41", "waiting for cards; 0 cards in the hopper, 4 read; x.txt");
    Ui.await("the pause", target()::isSuspended);

    add(panel, "Tape control, three", "05", "");
    IFile reel = write(project, "wide.tap", "\0\0\0\0");
    mount(panel, "tape drive 3 of control 05", "wide.tap");
    assertEquals(1, reel.getHistory(null).length);
    awaitState(
        panel,
        "tape drive 3 of control 05",
        "ready; at the beginning of 1 record, PERMIT; wide.tap");
    Ui.await("the pause", target()::isSuspended);
    Ui.command("org.series200.stepBack");
    Ui.awaitEquals("", () -> Ui.row(panel, "tape drive 3 of control 05"));
    select(panel, "card punch 01");
    answer(panel, "Discard", dialog -> Ui.fill(dialog, "Cards", "2"));
    awaitState(panel, "card punch 01", "ready; 4 cards in the stacker, 2 discarded; out.txt");

    target().terminate();
    Ui.await("the end", target()::isTerminated);
    Path folder = project.getLocation().toPath();
    assertEquals("A\nB\nC\nX\n", Files.readString(folder.resolve("out.txt")));
    assertEquals("A\nB\nC\nX\nB\nC\n", Files.readString(folder.resolve("second.txt")));
    assertEquals(1, printed.getHistory(null).length);
  }

  private static void assertTabReachesEveryButton(Composite panel) {
    Ui.activate();
    table(panel).setFocus();
    List<String> reached = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      Ui.display().getFocusControl().traverse(SWT.TRAVERSE_TAB_NEXT);
      reached.add(Ui.display().getFocusControl() instanceof Button next ? next.getText() : "");
    }
    assertEquals(List.of("Mount...", "Dismount", "Rewind", "Protect", "Stop", "Add..."), reached);
  }

  private static void addSecondPrinterAfterARefusal(Composite panel) throws Exception {
    answer(
        panel,
        "Add",
        dialog -> {
          Combo kinds = Ui.all(dialog, Combo.class).get(0);
          Ui.choose(kinds, "Tape control, half");
          assertFalse(Ui.button(dialog, "Browse").isEnabled());
          Ui.choose(kinds, "Printer");
          Ui.fill(dialog, "Control's address", "03");
          Ui.fill(dialog, "File", "out.txt");
          assertRefused(dialog, "this file is named twice");
          assertEquals("", Ui.row(panel, "printer 03"));
          Ui.fill(dialog, "File", "second.txt");
        });
  }
}
