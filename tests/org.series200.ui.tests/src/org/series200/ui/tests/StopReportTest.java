package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.TextConsole;
import org.junit.jupiter.api.Test;

/** A stop explains itself in the console. */
class StopReportTest extends WorkbenchCase {
  @Test
  void consoleNamesTheMistakeAndLinksToItsCard() throws Exception {
    newProgram(
        """
        00010         PROG  DEMO
        00020         ORG   1340
        00030  START  B     TWICE
        00040         C     N,@8@
        00050         BCT   START,45
        00060  TWICE  SCR   EXIT,70
        00070         A     N
        00080   EXIT  B     0
        00090  N      DCW   1
        00100         END   START
        """);
    launch("debug");
    awaitConsole(":5: likely cause: after this card the program falls into the subroutine");
    var console = (TextConsole) DebugUITools.getConsole(target().getProcess());
    Ui.await(
        "the links", () -> console.getHyperlink(console().indexOf(":6) with no branch")) != null);
    document(editor()).replace(0, 0, "00005* WRITTEN SINCE\n");
    for (String mention : new String[] {":5: likely", ":6) with no branch"}) {
      int offset = console().indexOf(mention);
      Ui.await("a link at " + mention, () -> console.getHyperlink(offset) != null);
      IHyperlink link = console.getHyperlink(offset);
      link.linkActivated();
      var selection = (ITextSelection) editor().getSelectionProvider().getSelection();
      assertEquals(mention.charAt(1) - '0' + 1, selection.getStartLine() + 1);
    }
    Ui.screenshot("stop-report");
  }
}
