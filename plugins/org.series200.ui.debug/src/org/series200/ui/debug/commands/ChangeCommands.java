package org.series200.ui.debug.commands;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.debug.core.model.IExpression;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ITreeSelection;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.changes.Subject;
import org.series200.ui.debug.model.ChangeQuestion;
import org.series200.ui.debug.model.Located;

/** Asks a {@link ChangeQuestion} of what is selected in a view. */
public final class ChangeCommands extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPart part = HandlerUtil.getActivePartChecked(event);
    Optional<Subject> subject =
        part instanceof Located view
            ? view.subject()
            : selected(HandlerUtil.getCurrentSelection(event));
    Stream.of(ChangeQuestion.values())
        .filter(question -> question.id().equals(event.getCommand().getId()))
        .forEach(question -> question.ask(subject, part));
    return null;
  }

  /** The rows that a variable opens into stand for the variable. */
  private static Optional<Subject> selected(@Nullable ISelection selection) {
    if (!(selection instanceof ITreeSelection tree) || tree.isEmpty()) {
      return Optional.empty();
    }
    TreePath path = tree.getPaths()[0];
    return IntStream.range(0, path.getSegmentCount())
        .mapToObj(path::getSegment)
        .flatMap(
            row ->
                Stream.ofNullable(
                    row instanceof IExpression expression ? expression.getValue() : row))
        .flatMap(
            row -> row instanceof Located located ? located.subject().stream() : Stream.empty())
        .findFirst();
  }
}
