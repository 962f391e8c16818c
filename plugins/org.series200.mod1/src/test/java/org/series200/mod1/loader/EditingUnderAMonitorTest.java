package org.series200.mod1.loader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.xtext.ide.server.Document;
import org.junit.jupiter.api.Test;
import org.series200.easycoder.editing.RenameRefused;
import org.series200.easycoder.ide.SourceServices;

/** The editor's services with a real monitor, and with SCOPE's built-in routines. */
class EditingUnderAMonitorTest {
  private static final String START = "00010         PROG  T\n00020         ORG   1340\n";

  private SourceServices analyse(String text) {
    return new ProjectInMemory(Monitor.TAPE_3C, Map.of()).analyse("t.ezc", text);
  }

  private static Position at(String text, String part) {
    return new Document(0, text).getPosition(text.indexOf(part));
  }

  @Test
  void editorKnowsTheCommunicationArea() {
    String card = "00030         MCW   1,SEARCH";
    assertEquals(
        List.of("106", "111"),
        analyse(START + card).completions(new Position(2, card.length())).stream()
            .map(CompletionItem::getLabel)
            .toList());
    assertEquals(
        "111 (octal 157): Search Mode",
        analyse(START + "00030         MCW   1,111")
            .hover(new Position(2, 23))
            .orElseThrow()
            .getContents()
            .getRight()
            .getValue());
  }

  @Test
  void renameKnowsTheTagsAndOptionsOfScope() throws Exception {
    String text = Files.readString(Path.of("../../examples/scope/number.ezc"));
    SourceServices source = analyse(text);
    assertTrue(
        assertThrows(RenameRefused.class, () -> source.rename(at(text, "COUNT"), "KONE"))
            .getMessage()
            .startsWith("t.ezc already has a tag KONE: see mod1:scope/SCMAIN.ezc"));
    assertTrue(
        assertThrows(RenameRefused.class, () -> source.rename(at(text, "KONE"), "UNIT"))
            .getMessage()
            .contains("built in"));

    String multi = text.replace("02,OWN", "02,OWN,MULTI").replace("COUNT", "MULTI");
    List<TextEdit> edits =
        analyse(multi).rename(at(multi, "MULTI  DCW"), "COUNT").getChanges().get("file:///t.ezc");
    assertEquals(
        text.replace("02,OWN", "02,OWN,MULTI"),
        new Document(0, multi).applyChanges(edits).getContents());
  }
}
