package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.series200.media.Characters;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;

/** Makes images, opens them in the inspector, and works its tree and its dialogs. */
abstract class InspectorCase extends WorkbenchCase {
  static final IFile TAPE = ROOT.getProject("first-steps").getFile("bin/first-steps.brt");

  /** Records of a SIMH image, in hexadecimal. */
  static final String ONE = "03000000 26251500 03000000";

  static final String TWO = "03000000 33362600 03000000";
  static final String MARK = "00000000";
  static final String GAP = "feffffff";
  static final String DAMAGE = "05000000 01020304";

  /** One record as SIMH, and three as TPC. */
  static final String AMBIGUOUS = "0200 4170 0000 0000";

  static byte[] bytes(String... hexadecimal) {
    return HexFormat.of().parseHex(String.join("", hexadecimal).replace(" ", ""));
  }

  static TapeRecord record(String text) {
    return new TapeRecord(Characters.encode(text));
  }

  static List<TapeRecord> records(IFile file) throws Exception {
    return TapeFormat.of(file.getName()).read("", file.readAllBytes());
  }

  static IFile store(String name, List<TapeRecord> records) throws Exception {
    return store(name, TapeFormat.of(name).write(records));
  }

  static IFile store(String name, byte[] content) throws Exception {
    IProject project =
        ROOT.getProject("demo").exists() ? ROOT.getProject("demo") : newProject("demo");
    IFile file = project.getFile(name);
    file.write(content, true, false, false, null);
    return file;
  }

  static IFile file(String name) {
    return ROOT.getProject("demo").getFile(name);
  }

  static Composite inspect(IFile file) throws PartInitException {
    Composite page = Ui.widgets(IDE.openEditor(Ui.page(), file));
    Ui.await("the inspector", () -> isLaidOut(page));
    return page;
  }

  static boolean isLaidOut(Composite page) {
    return Ui.all(page, Tree.class).stream().anyMatch(tree -> tree.getSize().y > 50);
  }

  static void readAs(Composite page, String format, String expected) {
    Ui.choose(Ui.field(page, "Tape format", Combo.class), format);
    Ui.await(expected, () -> Ui.labels(page).contains(expected));
  }

  static void assertShows(String expected, String actual) {
    assertTrue(actual.contains(expected), actual);
  }

  static Tree tree(Composite page) {
    return Ui.all(page, Tree.class).get(0);
  }

  static List<String> texts(TreeItem[] items) {
    return Stream.of(items).map(TreeItem::getText).toList();
  }

  static TreeItem item(TreeItem[] items, String text) {
    return Stream.of(items).filter(item -> item.getText().contains(text)).findFirst().orElseThrow();
  }

  static TreeItem choose(Tree tree, TreeItem item) {
    tree.setSelection(item);
    Ui.send(tree, SWT.Selection, item);
    return item;
  }

  /** Selects the row at the end of a path of rows. */
  static TreeItem choose(Composite page, String... path) {
    Tree tree = tree(page);
    TreeItem item = item(tree.getItems(), path[0]);
    for (int i = 1; i < path.length; i++) {
      item = item(expand(tree, item), path[i]);
    }
    return choose(tree, item);
  }

  static TreeItem[] expand(Tree tree, TreeItem item) {
    Ui.send(tree, SWT.Expand, item);
    item.setExpanded(true);
    return item.getItems();
  }

  /** Exports to a file, with whatever else {@code options} sets in the dialog. */
  static void export(Composite page, String name, Consumer<Shell> options) throws Exception {
    Ui.inDialog(
        "Export",
        () -> {
          Ui.press(page, "Export");
          return null;
        },
        dialog -> {
          Ui.fill(dialog, "File", name);
          options.accept(dialog);
          Ui.press(dialog, "OK");
        });
    awaitJob("Export of");
  }

  static void export(Composite page, String name) throws Exception {
    export(page, name, dialog -> {});
  }

  static void awaitJob(String name) {
    Ui.await(
        name,
        () ->
            Stream.of(Job.getJobManager().find(null))
                .noneMatch(job -> job.getName().startsWith(name)));
  }

  /** Something that opens dialogs. */
  interface Action {
    void run() throws Exception;
  }

  /** Presses a button in the dialog that an action leads to, and returns all that it said. */
  static String answer(String title, String button, Action action) throws Exception {
    var said = new StringBuilder();
    Ui.inDialog(
        title,
        () -> {
          action.run();
          return null;
        },
        dialog -> {
          said.append(Ui.labels(dialog));
          Ui.all(dialog, Text.class).forEach(text -> said.append('\n').append(text.getText()));
          Ui.screenshot(dialog.getText().toLowerCase(Locale.ROOT).replaceAll("\\W+", "-"), dialog);
          Ui.press(dialog, button);
        });
    return said.toString();
  }

  static String report(Action action) throws Exception {
    return answer(": Report", "OK", action);
  }
}
