package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.series200.media.brt.RunDeck;
import org.series200.media.cards.DeckFormat;

class PunchLaunchTest extends WorkbenchCase {
  @Test
  void deckIsTheSameWhetherPunchIsRunOrDebugged() throws Exception {
    IProject project = newProject("demo");
    InspectorCase.inspect(InspectorCase.TAPE);
    Ui.activate();
    inRunDialog(
        draft("brtPunch", "any", Map.of()).getType(),
        dialog -> {
          Tree types = InspectorCase.tree(dialog);
          TreeItem punch = InspectorCase.item(types.getItems(), "BRT Punch C");
          Ui.send(types, SWT.DefaultSelection, InspectorCase.choose(types, punch));
          Ui.await("the new configuration", () -> Ui.labels(dialog).contains("Tape 1"));
          assertEquals(
              "first-steps/bin/first-steps.brt", Ui.field(dialog, "Tape 1", Text.class).getText());
          Ui.fill(dialog, "Tape 2", "demo/bin/demo.brt");
          Ui.fill(dialog, "Output deck", "demo/deck.pcd");
          assertFalse(Ui.button(dialog, "Run").isEnabled());
          Ui.fill(dialog, "Units to punch", "DEMO");
          Ui.field(dialog, "Project", Combo.class).setText("demo");
          dialog.setBounds(0, 0, 960, 760);
          Ui.screenshot("punch-launch", dialog);
          Ui.press(dialog, "Run");
        });
    IFile deck = project.getFile("deck.pcd");
    Ui.await("the deck", () -> deck.exists() && target().isTerminated());
    byte[] punched = deck.readAllBytes();
    assertEquals(
        List.of("DEMO:01"),
        RunDeck.headers(DeckFormat.PCD.read("", punched)).stream()
            .map(header -> header.name().toString())
            .toList());
    deck.delete(true, null);

    ITextEditor source = open("demo/bin/mod1/PUNCH.ezc");
    String start =
        document(source)
            .get()
            .lines()
            .filter(card -> card.startsWith("START ", 7))
            .findFirst()
            .orElseThrow();
    toggleBreakpoint(source, start);
    target().getLaunch().getLaunchConfiguration().launch("debug", null);
    awaitCard("AAAPUN", start);
    debugCommand("Resume");
    awaitConsole("Done");
    Ui.await("the deck", deck::exists);
    assertArrayEquals(punched, deck.readAllBytes());
  }
}
