package org.series200.easycoder.ide;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.xtext.ide.server.Document;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.checks.MonitorArea;
import org.series200.easycoder.language.ProjectFiles;
import org.series200.easycoder.library.Library;

/**
 * A project in memory. Files under library/ are its routines, and those under built-in/ are not its
 * own.
 */
final class Folder implements ProjectFiles {
  private final Map<String, String> texts = new TreeMap<>();
  private final ProjectServices services = new ProjectServices(this);
  private MonitorArea monitor;

  /** Names and texts in turn. */
  Folder(String... files) {
    for (int i = 0; i < files.length; i += 2) {
      texts.put(files[i], files[i + 1]);
    }
  }

  static SourceServices lone(String text) {
    return new Folder("t.ezc", text).open("t.ezc");
  }

  Folder under(MonitorArea area) {
    monitor = area;
    return this;
  }

  ProjectServices services() {
    return services;
  }

  SourceServices open(String file) {
    return services.analyse(file, texts.get(file));
  }

  String get(String file) {
    return texts.get(file);
  }

  void put(String file, String text) {
    texts.put(file, text);
  }

  /** The position of the first occurrence of a text, or of the bar within it. */
  Position at(String file, String marked) {
    int offset = texts.get(file).indexOf(marked.replace("|", ""));
    assertTrue(offset >= 0, marked);
    return new Document(0, texts.get(file)).getPosition(offset + Math.max(0, marked.indexOf('|')));
  }

  void apply(WorkspaceEdit edit) {
    edit.getChanges()
        .forEach((uri, edits) -> texts.put(file(uri), edited(texts.get(file(uri)), edits)));
  }

  static String edited(String text, List<TextEdit> edits) {
    List<TextEdit> lastFirst = new ArrayList<>(edits);
    lastFirst.sort(
        Comparator.comparing((TextEdit edit) -> edit.getRange().getStart().getLine())
            .thenComparing(edit -> edit.getRange().getStart().getCharacter())
            .reversed());
    return new Document(0, text).applyChanges(lastFirst).getContents();
  }

  /** As file, line from 1, and the text that is there. */
  String describe(Location location) {
    String file = file(location.getUri());
    return file
        + ":"
        + (location.getRange().getStart().getLine() + 1)
        + " "
        + new Document(0, texts.get(file)).getSubstring(location.getRange());
  }

  List<String> describe(List<Location> locations) {
    return locations.stream().map(this::describe).toList();
  }

  List<String> issues(String file) {
    return open(file).issues().stream()
        .map(
            issue ->
                describe(new Location(uri(file), issue.getRange()))
                    + ": "
                    + issue.getMessage().getLeft())
        .toList();
  }

  /** Applies the first fix of a file's first issue. */
  void fix(String file) {
    SourceServices source = open(file);
    Diagnostic first = source.issues().get(0);
    apply(source.fixes(first).get(0).getEdit());
  }

  private static String file(String uri) {
    return uri.substring("file:///".length());
  }

  @Override
  public List<String> programs() {
    return texts.keySet().stream().filter(file -> !file.contains("/")).toList();
  }

  @Override
  public List<String> routines() {
    return texts.keySet().stream().filter(file -> file.startsWith("library/")).toList();
  }

  @Override
  public Optional<String> text(String file) {
    return Optional.ofNullable(texts.get(file));
  }

  @Override
  public String uri(String file) {
    return "file:///" + file;
  }

  @Override
  public Assembler assembler(Library library) {
    Map<String, String> builtIn = new HashMap<>(texts);
    builtIn.keySet().removeIf(file -> !file.startsWith("built-in/"));
    return new Assembler(library.over(Library.of(builtIn, refusal -> {})), monitor);
  }
}
