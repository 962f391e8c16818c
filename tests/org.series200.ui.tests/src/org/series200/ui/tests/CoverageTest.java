package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.resource.StringConverter;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** Coverage in the editor and in its view. */
class CoverageTest extends LibraryCase {
  private static final String PROGRAM =
      """
        00010         PROG  DEMO
        00020         ORG   1340
        00030*
        00040* COUNT TO THREE, AND HALT IF THE COUNT SHOULD EVER BE NINE
        00050*
        00060  START  B     STEP
        00070         C     COUNT,THREE
        00080         BCT   START,45         45: UNEQUAL
        00090         BCE   WRONG,COUNT,9
        00100         B     (139)
        00110  WRONG  H     START            NEVER REACHED
        00120  STEP   SCR   STEPX+3,70
        00130         BA    ONE,COUNT
        00140  STEPX  B     0
        00150  ONE    DCW   #1B1
        00160  THREE  DCW   #1B3
        00170  COUNT  DCW   #1B0
        00180         END   START
        """;

  @Test
  void coloursFollowEditsAndTheFiguresAreShownExportedAndCleared() throws Exception {
    ITextEditor editor = newProgram(PROGRAM);
    draft("launch", "demo", Map.of("project", "demo")).launch(ILaunchManager.PROFILE_MODE, null);
    Ui.awaitEquals("-----CCCPCMCCC----", () -> colours(editor));
    Composite figures = Ui.view("coverage");
    assertEquals(
        List.of("demo.ezc|8 of 9 (88.8%)|3 of 4 (75.0%)|1 of 1 (100.0%)|"), Ui.rows(figures));
    Ui.doubleClick(Ui.all(figures, Table.class).get(0), 0);
    Ui.await("the first gap", () -> widget(editor).getSelectionText().contains("BCE   WRONG"));
    editor.selectAndReveal(offset(editor, "WRONG,COUNT"), 0);
    Themes.inBoth("coverage", () -> contrastsWithText(editor, "NEVER REACHED"));
    assertTrue(
        Math.abs(hue("currentIPColor") - hue("easycoderCoveredColor")) > 60,
        "the current card stands out");

    Ui.command("org.eclipse.ui.edit.text.showInformation");
    Shell hover = awaitHover("Never branched: it went on to the next instruction once.");
    Ui.screenshot("coverage-hover");
    hover.dispose();

    Ui.inDialog(
        "Export Coverage",
        () -> {
          Ui.command("org.series200.exportCoverage");
          return null;
        },
        dialog -> {
          Ui.screenshot("coverage-export", dialog);
          Ui.fill(dialog, "File", "demo.ezc");
          Ui.press(dialog, "OK");
          Ui.await("the refusal", () -> Ui.labels(dialog).contains("named twice"));
          Ui.fill(dialog, "File", "run.info");
          Ui.press(dialog, "OK");
        });
    IProject project = ROOT.getProject("demo");
    String lcov = project.getFile("run.info").readString();
    assertTrue(
        lcov.contains("SF:" + project.getFile("demo.ezc").getLocation().toOSString() + "\n")
            && lcov.contains("DA:11,0\n"),
        lcov);

    document(editor).replace(offset(editor, "00070"), 0, "00065         NOP\n");
    replace(editor, "ONE,COUNT", "THREE,COUNT");
    Ui.awaitEquals("-----C-CCPCMC-C----", () -> colours(editor));
    Ui.activate();
    clickRuler(editor, "START  B", SWT.MouseDown);
    Menus.choose(
        editor.getAdapter(IVerticalRulerInfo.class).getControl().getMenu(),
        "Show Coverage in Editors");
    String hidden = colours(editor);
    Ui.command("org.series200.showCoverage");
    assertEquals(List.of("-".repeat(19), "-----C-CCPCMC-C----"), List.of(hidden, colours(editor)));

    Ui.command("org.series200.clearProfile");
    Ui.awaitEquals("-".repeat(19), () -> colours(editor));
    assertEquals(List.of(), Ui.rows(figures));
  }

  /** A letter for each card: covered, partly covered or missed. */
  private static String colours(ITextEditor editor) throws BadLocationException {
    var letters = new StringBuilder("-".repeat((int) document(editor).get().lines().count()));
    IAnnotationModel model =
        editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
    for (Iterator<Annotation> all = model.getAnnotationIterator(); all.hasNext(); ) {
      Annotation annotation = all.next();
      int kind =
          List.of("org.series200.covered", "org.series200.partlyCovered", "org.series200.missed")
              .indexOf(annotation.getType());
      if (kind >= 0) {
        letters.setCharAt(
            document(editor).getLineOfOffset(model.getPosition(annotation).getOffset()),
            "CPM".charAt(kind));
      }
    }
    return letters.toString();
  }

  private static float hue(String preference) {
    String colour =
        Platform.getPreferencesService().getString("org.eclipse.ui.editors", preference, "", null);
    return StringConverter.asRGB(colour).getHSB()[0];
  }

  private static boolean contrastsWithText(ITextEditor editor, String text) {
    StyleRange style = widget(editor).getStyleRangeAtOffset(offset(editor, text));
    return style != null
        && style.background != null
        && Math.abs(
                style.background.getRGB().getHSB()[2]
                    - widget(editor).getForeground().getRGB().getHSB()[2])
            > 0.3;
  }

  private static Shell awaitHover(String text) throws Exception {
    Callable<Optional<Shell>> found =
        () ->
            Stream.of(Ui.display().getShells())
                .filter(shell -> shell != Ui.window() && shell.isVisible())
                .filter(
                    shell ->
                        Ui.all(shell, StyledText.class).stream()
                            .anyMatch(shown -> shown.getText().contains(text)))
                .findFirst();
    Ui.await("the hover", () -> found.call().isPresent());
    return found.call().orElseThrow();
  }
}
