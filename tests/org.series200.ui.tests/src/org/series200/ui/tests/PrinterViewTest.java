package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** The Printer view. */
class PrinterViewTest extends WorkbenchCase {
  private static String copied() throws Exception {
    Ui.command("org.eclipse.ui.edit.copy");
    var clipboard = new Clipboard(Ui.display());
    try {
      return (String) clipboard.getContents(TextTransfer.getInstance());
    } finally {
      clipboard.dispose();
    }
  }

  private static String everything(Composite view) throws Exception {
    Ui.page().activate(Ui.page().findView("org.series200.views.printer"));
    Ui.activate();
    Ui.all(view, Canvas.class).get(0).setFocus();
    Ui.command("org.eclipse.ui.edit.selectAll");
    return copied();
  }

  @Test
  void paperIsSearchedCopiedAndSavedGoesBackAndOutlastsTheRun() throws Exception {
    newProgram(
        """
        00010         PROG  DEMO
        00020         ORG   1340
        00030  START  PDT   HEAD,11,02,00
        00040         PDT   HEAD,11,02,02
        00050         PDT   BODY,11,02,43
        00060         PDT   BODY,11,02,01
        00070         H
        00080         NOP
        00090   HEAD  DCW   @PAY ROLL@
        00100 L       DCW   #1
        00110   BODY  DCW   @NET PAY@
        00120 L       DCW   #1
        00130         END   START
        """);
    launch("debug");
    Composite view = Ui.view("printer");
    awaitCard("DEMO:01", "NOP");
    Ui.view("printer");
    Ui.await("the second page", () -> Ui.labels(view).contains(" of 2"));
    assertEquals("PAY ROLL\n\nNET PAY" + "\n".repeat(64) + "NET PAY\n", everything(view));

    Text sought = Ui.all(view, Text.class).get(0);
    sought.setText("net");
    assertTrue(Ui.labels(view).contains("Page 1 of 2, line 3, position 4"), Ui.labels(view));
    Ui.press(view, "↓");
    assertTrue(Ui.labels(view).contains("Page 2 of 2, line 1, position 4"), Ui.labels(view));
    var key = new Event();
    key.keyCode = SWT.END;
    key.stateMask = SWT.SHIFT;
    Ui.all(view, Canvas.class).get(0).notifyListeners(SWT.KeyDown, key);
    assertEquals("NET PAY", copied());
    sought.setText("gross");
    assertTrue(Ui.labels(view).contains("Not on the paper"));

    Ui.command("org.series200.stepBack");
    awaitCard("DEMO:01", " H");
    Ui.command("org.series200.stepBack");
    awaitCard("DEMO:01", "BODY,11,02,01");
    Ui.awaitEquals("PAY ROLL\n\nNET PAY\n", () -> everything(view));

    target().terminate();
    Ui.await("the end", target()::isTerminated);
    Ui.inDialog(
        "Save Paper",
        () -> {
          Ui.press(view, "Save");
          return null;
        },
        dialog -> Ui.press(dialog, "OK"));
    Path saved = ROOT.getProject("demo").getLocation().toPath().resolve("printed.txt");
    Ui.await("the file", () -> Files.exists(saved));
    assertEquals("PAY ROLL\rPAY ROLL\n\nNET PAY\n\f", Files.readString(saved));
  }
}
