package org.series200.easycoder.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.parsing.ParsedSource;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.easycoder.program.Occurrence;
import org.series200.easycoder.program.Program;
import org.series200.easycoder.program.Symbol;

/** Assembles every program that a rename reaches, and refuses unless each is as it was. */
final class RenameProof {
  private RenameProof() {}

  static void check(
      Analysis analysis, List<Assembly> assemblies, Map<String, Map<Integer, String>> cards)
      throws RenameRefused {
    Map<String, String> texts = new HashMap<>();
    if (analysis.assembly().isEmpty()) {
      texts.put(analysis.file(), analysis.text());
    }
    cards.forEach((file, lines) -> texts.put(file, edited(textOf(analysis, file), lines)));
    Assembler assembler = analysis.project().assembler(texts);
    for (Assembly before : assemblies) {
      String file = before.program().file();
      // One with errors may call a routine by its new name already.
      if (before.hasErrors()
          || cards.keySet().stream()
              .anyMatch(changed -> changed.equals(file) || before.program().uses(changed))) {
        compare(before, assembler.assemble(file, texts.getOrDefault(file, textOf(analysis, file))));
      }
    }
  }

  private static String textOf(Analysis analysis, String file) {
    return file.equals(analysis.file())
        ? analysis.text()
        : analysis.project().text(file).orElse("");
  }

  private static String edited(String text, Map<Integer, String> cards) {
    List<String> lines = ParsedSource.linesOf(text);
    return IntStream.range(0, lines.size())
        .mapToObj(line -> cards.getOrDefault(line, lines.get(line)))
        .collect(Collectors.joining("\n"));
  }

  private static void compare(Assembly before, Assembly after) throws RenameRefused {
    Set<List<Object>> known =
        before.diagnostics().stream().map(RenameProof::kind).collect(Collectors.toSet());
    for (Diagnostic found : after.diagnostics()) {
      if (found.isError() && !known.contains(kind(found))) {
        throw new RenameRefused(
            "It would make an error in "
                + RenameRefused.where(found.place())
                + ": "
                + found.message()
                + ".");
      }
    }
    if (!before.code().loadsLike(after.code())
        || !bindings(before.program()).equals(bindings(after.program()))) {
      throw new RenameRefused(
          "It would change the object code of "
              + before.program().file()
              + ": the same text is also used as something other than this name, such as a constant or an option of a routine.");
    }
  }

  private static List<Object> kind(Diagnostic found) {
    return List.of(found.problem(), found.line());
  }

  /** For each occurrence in turn, the number of its symbol. Two tags can have one value. */
  private static List<Integer> bindings(Program program) {
    Map<Symbol, Integer> numbers = new HashMap<>();
    List<Integer> bindings = new ArrayList<>();
    for (SourceCard card : program.cards()) {
      for (Occurrence occurrence : program.occurrencesOn(card)) {
        numbers.putIfAbsent(occurrence.symbol(), numbers.size());
        bindings.add(numbers.get(occurrence.symbol()));
      }
    }
    return bindings;
  }
}
