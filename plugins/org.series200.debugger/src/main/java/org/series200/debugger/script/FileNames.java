package org.series200.debugger.script;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The names that an editor offers where a command wants a file. */
final class FileNames {
  private FileNames() {}

  /** The files of the right kind and then the folders, in the folder that has been typed so far. */
  static List<Term.Choice> of(Term term, Path folder, String typed) {
    String quote = typed.startsWith("\"") ? "\"" : "";
    String within = typed.substring(0, Math.max(quote.length(), typed.lastIndexOf('/') + 1));
    List<Path> entries = entries(folder, within.substring(quote.length()));
    Map<String, String> offered = new LinkedHashMap<>();
    for (Path entry : entries) {
      if (term.files().test(name(entry)) && !Files.isDirectory(entry)) {
        offered.put(name(entry) + quote, term.help());
      }
    }
    // A project's image stands in for one that is named after a source: see ScriptFiles.input.
    for (Path entry : entries) {
      String tape = name(entry).replaceFirst("\\.ezc$", ".brt");
      if (!tape.equals(name(entry)) && term.files().test(tape)) {
        offered.putIfAbsent(
            tape + quote,
            "To be assembled from " + name(entry) + ". A project's run tape stands in for it");
      }
    }
    entries.stream()
        .filter(Files::isDirectory)
        .forEach(entry -> offered.put(name(entry) + "/", "A folder"));
    return offered.entrySet().stream()
        .map(name -> new Term.Choice(within + name.getKey(), name.getValue()))
        .toList();
  }

  private static List<Path> entries(Path folder, String within) {
    try (Stream<Path> entries = Files.list(folder.resolve(within))) {
      return entries.filter(entry -> !name(entry).startsWith(".")).sorted().toList();
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      // What has been typed is no folder yet.
      return List.of();
    }
  }

  private static String name(Path entry) {
    return String.valueOf(entry.getFileName());
  }
}
