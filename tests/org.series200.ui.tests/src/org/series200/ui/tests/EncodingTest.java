package org.series200.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.series200.media.host.HostText;

/** The editor reads a source as the command does, and saves what the command reads back. */
class EncodingTest extends WorkbenchCase {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final String PLAIN = "00010         PROG  DEMO\n00020         END\n";
  private static final String ACCENTED = "00005* CAF\u00c9\n" + PLAIN;
  private static final String MORE = "00030* \u00c9T\u00c9\n";

  /** A way to store a text. */
  private record Form(Charset charset, String mark) {
    byte[] of(String text) {
      return (mark + text).getBytes(charset);
    }
  }

  private static final List<Form> FORMS =
      List.of(
          new Form(WINDOWS, ""),
          new Form(UTF_8, ""),
          new Form(UTF_16LE, ""),
          new Form(UTF_16BE, ""),
          new Form(UTF_8, "\ufeff"),
          new Form(UTF_16LE, "\ufeff"),
          new Form(UTF_16BE, "\ufeff"));

  @Test
  void sourceKeepsItsEncodingWhateverTheProjectsDefault() throws Exception {
    IProject project = newProject("demo");
    IFile file = project.getFile("demo.ezc");
    for (String byDefault : List.of("UTF-8", "ISO-8859-5")) {
      project.setDefaultCharset(byDefault, null);
      for (Form form : FORMS) {
        ITextEditor editor = reopen(file, form.of(ACCENTED));
        assertEquals(ACCENTED, document(editor).get(), form::toString);
        append(editor, MORE);
        assertArrayEquals(form.of(ACCENTED + MORE), file.readAllBytes(), form::toString);
      }
    }
    assertNull(file.getCharset(false));
  }

  @Test
  void sourceOutsideTheWorkspaceKeepsItsEncoding() throws Exception {
    Path file = Files.createTempFile("outside", ".ezc");
    try {
      for (Form form : FORMS) {
        Files.write(file, form.of(ACCENTED));
        ITextEditor editor = openOutside(file);
        assertEquals(ACCENTED, document(editor).get(), form::toString);
        append(editor, MORE);
        assertArrayEquals(form.of(ACCENTED + MORE), Files.readAllBytes(file), form::toString);
        append(editor, "00040* \u03a9\n");
        assertEquals(document(editor).get(), HostText.decode(Files.readAllBytes(file)));
        Ui.page().closeAllEditors(false);
      }
    } finally {
      Ui.page().closeAllEditors(false);
      Files.delete(file);
    }
  }

  @Test
  void characterThatTheEncodingLacksTurnsTheSourceToUtf8() throws Exception {
    IProject project = newProject("demo");
    project.setDefaultCharset("US-ASCII", null);
    IFile file = project.getFile("demo.ezc");
    append(reopen(file, PLAIN.getBytes(UTF_8)), MORE);
    assertArrayEquals((PLAIN + MORE).getBytes(UTF_8), file.readAllBytes());

    ITextEditor editor = reopen(file, ACCENTED.getBytes(WINDOWS));
    append(editor, "00030* \u03a9\n");
    append(editor, MORE);
    assertArrayEquals((ACCENTED + "00030* \u03a9\n" + MORE).getBytes(UTF_8), file.readAllBytes());
  }

  @Test
  void openSourceFollowsAChangeOfEncodingOnDisk() throws Exception {
    IFile file = newProject("demo").getFile("demo.ezc");
    ITextEditor editor = reopen(file, ACCENTED.getBytes(WINDOWS));
    file.write((ACCENTED + MORE).getBytes(UTF_16LE), true, false, false, null);
    Ui.awaitEquals(ACCENTED + MORE, document(editor)::get);
    append(editor, MORE);
    assertArrayEquals((ACCENTED + MORE + MORE).getBytes(UTF_16LE), file.readAllBytes());
  }

  private static ITextEditor reopen(IFile file, byte[] content) throws Exception {
    Ui.page().closeAllEditors(false);
    file.write(content, true, false, false, null);
    return open(file.getFullPath().toPortableString());
  }

  private static ITextEditor openOutside(Path file) throws Exception {
    return (ITextEditor)
        IDE.openEditor(Ui.page(), file.toUri(), "org.eclipse.ui.genericeditor.GenericEditor", true);
  }

  private static void append(ITextEditor editor, String text) throws Exception {
    document(editor).replace(document(editor).getLength(), 0, text);
    save(editor);
    assertFalse(editor.isDirty());
  }
}
