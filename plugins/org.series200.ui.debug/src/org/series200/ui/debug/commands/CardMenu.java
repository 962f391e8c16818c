package org.series200.ui.debug.commands;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.statushandlers.StatusManager;

/**
 * The {@link CardCommand}s in the editor's menu or the ruler's. They are made as it opens, since a
 * command has one label and one state, and the two menus are about different cards.
 */
public final class CardMenu extends CompoundContributionItem {
  private static final String IN_RULER = "org.series200.rulerCommands";

  @Override
  protected IContributionItem[] getContributionItems() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage)
        .flatMap(page -> ChosenCard.atCaret(page.getActiveEditor()))
        .flatMap(card -> IN_RULER.equals(getId()) ? card.inRuler() : Optional.of(card))
        .stream()
        .flatMap(card -> Stream.of(CardCommand.values()).map(command -> item(command, card)))
        .toArray(IContributionItem[]::new);
  }

  private static IContributionItem item(CardCommand command, ChosenCard card) {
    var action =
        new Action(command.label(card)) {
          @Override
          public void run() {
            try {
              command.run(card);
            } catch (CoreException e) {
              StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
            }
          }
        };
    action.setEnabled(command.obstacle(card).isEmpty());
    if (!card.whole()) {
      action.setActionDefinitionId(command.id());
    }
    return new ActionContributionItem(action);
  }
}
