package org.series200.mod1.loader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.flow.UnitCall;
import org.series200.easycoder.ide.SourceServices;
import org.series200.easycoder.problems.Problem;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitName;

/** The place and the fix of every issue code, by the cases in issue-codes.txt. */
class IssueCodesTest {
  private static final String BEGINNING =
      "00010         PROG  T\n00020         ORG   1340\n00030  GO     NOP";
  private static final String END = "00900         NOP\n00910         END   GO";
  private static final String BY_HAND = "by hand";
  private static final Pattern HEADING =
      Pattern.compile("(\\w+)(?: in (\\S+))?(?: under (\\S+))?: (.*)");
  private static final Map<String, String> LIBRARY =
      Map.of(
          "library/move.ezc",
          "00010         PROG  MOVE\n00020         MCW   $01,$02\n00030         END\n",
          "library/self.ezc",
          "00010         PROG  SELF\n00020L        SELF\n00030         END\n");

  record Case(
      Problem problem,
      String file,
      Monitor monitor,
      String fix,
      String before,
      Range place,
      String after) {
    SourceServices analyse(String text) {
      Map<String, String> library = new HashMap<>(LIBRARY);
      if (file.startsWith("library/")) {
        library.put(file, text);
      }
      return new ProjectInMemory(monitor, library).analyse(file, text);
    }

    @Override
    public String toString() {
      return problem + ": " + fix;
    }
  }

  static Stream<Case> cases() throws IOException {
    String text = Files.readString(Path.of("src/test/resources/issue-codes.txt"));
    return Stream.of(text.split("\n== ")).skip(1).map(IssueCodesTest::parse);
  }

  private static Case parse(String text) {
    List<String> lines =
        text.replaceFirst("\\A(.*\n) \\.\\.\\.\n", "$1" + BEGINNING.indent(1))
            .replace(" ...\n", END.indent(1))
            .lines()
            .toList();
    Matcher heading = HEADING.matcher(lines.get(0));
    assertTrue(heading.matches(), lines.get(0));
    List<String> before = new ArrayList<>();
    List<String> after = new ArrayList<>();
    Range place = null;
    for (String line : lines.subList(1, lines.size())) {
      String card = line.substring(1);
      if (card.contains("^")) {
        int at = before.size() - 1;
        place = new Range(new Position(at, card.indexOf('^')), new Position(at, card.length()));
        continue;
      }
      if (!line.startsWith("+")) {
        before.add(card + "\n");
      }
      if (!line.startsWith("-")) {
        after.add(card + "\n");
      }
    }
    return new Case(
        Problem.valueOf(heading.group(1)),
        Objects.requireNonNullElse(heading.group(2), "t.ezc"),
        heading.group(3) == null ? Monitor.TAPE_3C : Monitor.withId(heading.group(3)).orElseThrow(),
        heading.group(4),
        String.join("", before),
        place,
        String.join("", after));
  }

  /** With the calls to units, which are checked when the whole tape is known. */
  private static List<Diagnostic> issues(SourceServices source) {
    List<Diagnostic> issues = new ArrayList<>(source.issues());
    for (Assembly assembly : source.assembly().filter(own -> !own.hasErrors()).stream().toList()) {
      Set<UnitName> onTape =
          assembly.units().stream().map(ProgramUnit::name).collect(Collectors.toSet());
      for (var found : UnitCall.unanswered(assembly.calls(), onTape)) {
        int line = found.line() - 1;
        var issue =
            new Diagnostic(
                new Range(
                    new Position(line, found.firstColumn() - 1),
                    new Position(line, found.lastColumn())),
                found.message());
        issue.setCode(found.problem().name());
        issues.add(issue);
      }
    }
    return issues;
  }

  @Test
  void everyCodeHasACaseAndOneThatMayBeFixedHasAFix() throws IOException {
    assertEquals(
        EnumSet.allOf(Problem.class), cases().map(Case::problem).collect(Collectors.toSet()));
    assertEquals(
        Stream.of(Problem.values())
            .filter(code -> SourceServices.mayFix(code.name()))
            .collect(Collectors.toSet()),
        cases()
            .filter(each -> !each.fix.equals(BY_HAND))
            .map(Case::problem)
            .collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void issueIsAloneAtItsPlaceAndItsFixLeavesNone(Case each) {
    SourceServices source = each.analyse(each.before);
    List<Diagnostic> issues = issues(source);
    assertEquals(
        List.of(each.problem.name()),
        issues.stream().map(issue -> issue.getCode().getLeft()).toList(),
        () -> each + " " + issues);
    assertEquals(each.place, issues.get(0).getRange(), each.toString());
    List<CodeAction> fixes = source.fixes(issues.get(0));
    assertEquals(each.fix, fixes.isEmpty() ? BY_HAND : fixes.get(0).getTitle());
    if (!fixes.isEmpty()) {
      assertEquals(each.after, ProjectInMemory.fixed(source, fixes.get(0)));
    }
    assertEquals(List.of(), issues(each.analyse(each.after)));
  }
}
