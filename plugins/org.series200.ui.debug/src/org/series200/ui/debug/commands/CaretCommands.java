package org.series200.ui.debug.commands;

import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Does a {@link CardCommand} at the caret, for a key or for Find Actions. */
public final class CaretCommands extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    ChosenCard card = ChosenCard.atCaret(HandlerUtil.getActiveEditor(event)).orElse(null);
    try {
      if (card != null) {
        Stream.of(CardCommand.values())
            .filter(command -> command.id().equals(event.getCommand().getId()))
            .findFirst()
            .orElseThrow()
            .run(card);
      }
    } catch (CoreException e) {
      throw new ExecutionException(e.getMessage(), e);
    }
    return null;
  }
}
