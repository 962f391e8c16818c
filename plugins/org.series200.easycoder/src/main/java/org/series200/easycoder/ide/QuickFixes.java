package org.series200.easycoder.ide;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.server.codeActions.ICodeActionService2;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.series200.easycoder.editing.Formatting;
import org.series200.easycoder.fixes.Corrections;
import org.series200.easycoder.fixes.Fix;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.parsing.Span;
import org.series200.easycoder.problems.Problem;

/** Offers the corrections for issues, by their codes. */
public final class QuickFixes implements ICodeActionService2 {
  private final IScopeProvider scopes;

  @Inject
  public QuickFixes(IScopeProvider scopes) {
    this.scopes = scopes;
  }

  static Optional<Problem> problem(String code) {
    return Stream.of(Problem.values()).filter(problem -> problem.name().equals(code)).findFirst();
  }

  @Override
  public List<Either<Command, CodeAction>> getCodeActions(Options options) {
    Analysis analysis = Analysis.of(options.getResource());
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    for (Diagnostic issue : options.getCodeActionParams().getContext().getDiagnostics()) {
      Problem problem =
          issue.getCode() == null || !issue.getCode().isLeft()
              ? null
              : problem(issue.getCode().getLeft()).orElse(null);
      Range range = issue.getRange();
      int line = range.getStart().getLine();
      if (problem == null || analysis.statement(line).isEmpty()) {
        continue;
      }
      Place place =
          analysis.place(
              line,
              new Span(
                  Positions.column(analysis, range.getStart()),
                  Positions.column(analysis, range.getEnd())));
      String text = analysis.text();
      for (Fix fix : Corrections.of(problem, place, analysis, scopes)) {
        actions.add(
            action(
                fix.label(),
                issue,
                analysis,
                TextEdits.ofLines(text, Map.of(fix.line(), fix.cards()))));
      }
      String formatted =
          Formatting.MENDS.contains(problem) ? CardFormatting.formatted(analysis) : text;
      if (!formatted.equals(text)) {
        actions.add(
            action("Format the source", issue, analysis, TextEdits.between(text, formatted)));
      }
    }
    return actions;
  }

  private static Either<Command, CodeAction> action(
      String label, Diagnostic issue, Analysis analysis, List<TextEdit> edits) {
    var action = new CodeAction(label);
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(issue));
    action.setEdit(new WorkspaceEdit(Map.of(analysis.project().uri(analysis.file()), edits)));
    return Either.forRight(action);
  }
}
