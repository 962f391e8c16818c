package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.ILineBreakpoint;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenameTest extends LibraryCase {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  @Test
  void renameIsPreviewedReachesAClosedRoutineAndIsUndoneInOneStep() throws Exception {
    ITextEditor editor = project();
    String routine =
        ROUTINE.replace("STEP,$01", "STEP,$01            CAF\u00c9").replace("\n", "\r\n");
    routine().write(routine.getBytes(WINDOWS), true, false, false, null);
    built();
    byte[] tape = ROOT.getProject("demo").getFile("bin/demo.brt").readAllBytes();
    toggleBreakpoint(editor, "LATER  A");
    caret(editor, "STEP ");
    rename(
        dialog -> {
          Ui.fill(dialog, "New name", "STRIDE");
          Ui.press(dialog, "Preview");
          Tree files = Ui.all(dialog, Tree.class).get(0);
          assertEquals(List.of("demo.ezc", "count.ezc"), names(files.getItems()));
          Ui.await(
              "both texts, side by side",
              () ->
                  Ui.all(dialog, StyledText.class).stream()
                          .filter(pane -> pane.isVisible() && pane.getText().contains("PROG  DEMO"))
                          .filter(
                              pane ->
                                  pane.getSize().x > dialog.getSize().x / 4
                                      && pane.getSize().y > 50)
                          .count()
                      == 2);
          Ui.settle();
          Ui.screenshot("rename-preview", dialog);
          confirmPreview(dialog);
        });
    built();
    assertEquals(
        PROGRAM.replace("STEP   ", "STRIDE ").replace("STEP,", "STRIDE,"), program().readString());
    assertArrayEquals(
        routine.replace("STEP,$01  ", "STRIDE,$01").getBytes(WINDOWS), routine().readAllBytes());
    assertArrayEquals(tape, ROOT.getProject("demo").getFile("bin/demo.brt").readAllBytes());
    assertEquals(
        19,
        ((ILineBreakpoint) DebugPlugin.getDefault().getBreakpointManager().getBreakpoints()[0])
            .getLineNumber());

    caret(editor, "STRIDE");
    Ui.inDialog(
        "Undo",
        () -> press(SWT.MOD1, 'z'),
        dialog -> dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event()));
    Ui.awaitEquals(PROGRAM, () -> document(editor).get());
    assertArrayEquals(routine.getBytes(WINDOWS), routine().readAllBytes());
  }

  @Test
  void fileThatIsUntickedInThePreviewStopsTheWholeRename() throws Exception {
    ITextEditor editor = project();
    caret(editor, "STEP ");
    List<String> said = new ArrayList<>();
    rename(
        dialog -> {
          Ui.fill(dialog, "New name", "STRIDE");
          Ui.press(dialog, "Preview");
          Tree files = Ui.all(dialog, Tree.class).get(0);
          files.getItem(1).setChecked(false);
          var untick = new Event();
          untick.item = files.getItem(1);
          untick.detail = SWT.CHECK;
          files.notifyListeners(SWT.Selection, untick);
          Ui.display()
              .timerExec(
                  100,
                  new Runnable() {
                    @Override
                    public void run() {
                      Shell[] messages = dialog.isDisposed() ? new Shell[0] : dialog.getShells();
                      for (Shell message : messages) {
                        if (message.isVisible()
                            && Ui.labels(message).contains("nothing is renamed")) {
                          said.add(Ui.labels(message));
                          message.close();
                        }
                      }
                      if (said.isEmpty() && !dialog.isDisposed()) {
                        Ui.display().timerExec(100, this);
                      }
                    }
                  });
          confirmPreview(dialog);
        });
    assertTrue(said.toString().contains("Without library/count.ezc"), said.toString());
    assertEquals(
        List.of(PROGRAM, ROUTINE), List.of(document(editor).get(), routine().readString()));
  }

  @Test
  void unsavedTextIsRenamedFromARoutineAndStaysUnsaved() throws Exception {
    ITextEditor editor = project();
    ITextEditor routine = open("demo/library/count.ezc");
    caret(routine, "TALLY ");
    replace(editor, "B     TWICE", "B     TALLY");
    rename(dialog -> accept(dialog, "SUM"));
    assertEquals(
        PROGRAM
            .replace("B     TWICE", "B     TALLY")
            .replace("TALLY  ", "SUM    ")
            .replace("TALLY", "SUM"),
        document(editor).get());
    assertEquals(ROUTINE.replace("TALLY  ", "SUM    "), document(routine).get());
    assertEquals(PROGRAM, program().readString());
  }

  @Test
  void refusalsGiveTheirReasonAndChangeNothing() throws Exception {
    ITextEditor editor = project();
    caret(editor, "STEP ");
    rename(
        dialog -> {
          assertFalse(Ui.button(dialog, "OK").isEnabled());
          Ui.fill(dialog, "New name", "TALLYX");
          Ui.await("the refusal", () -> !Ui.button(dialog, "OK").isEnabled());
          Ui.screenshot("rename-refused", dialog);
          assertTrue(Ui.labels(dialog).contains("already has a tag TALLYX"), Ui.labels(dialog));
          // OK is pressed before the check that follows typing.
          accept(dialog, "TALLY");
          assertTrue(
              Ui.labels(dialog).contains("demo.ezc already has a tag TALLY:"), Ui.labels(dialog));
          dialog.close();
        });
    caret(editor, "ORG");
    rename(
        dialog -> {
          assertTrue(Ui.labels(dialog).contains("tag"), Ui.labels(dialog));
          Ui.press(dialog, "OK");
        });
    assertEquals(
        List.of(PROGRAM, ROUTINE), List.of(document(editor).get(), routine().readString()));
  }

  @Test
  void fileOutsideTheWorkspaceIsRenamedInItsEditor(@TempDir Path folder) throws Exception {
    String text =
        "00010         PROG  LONE\n00020  START  B     START\n00030         END   START\n";
    ITextEditor editor = openLone(folder, text);
    caret(editor, "START");
    rename(dialog -> accept(dialog, "BEGIN"));
    assertEquals(text.replace("START", "BEGIN"), document(editor).get());
  }

  private static void rename(Consumer<Shell> user) throws Exception {
    Ui.inDialog("Rename Tag", () -> press(SWT.ALT | SWT.SHIFT, 'r'), user);
  }

  private static void confirmPreview(Shell dialog) {
    Ui.all(dialog, Button.class).stream()
        .filter(button -> button.isVisible() && button.getText().equals("OK"))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
  }

  private static void accept(Shell dialog, String name) {
    Ui.fill(dialog, "New name", name);
    Ui.press(dialog, "OK");
  }
}
