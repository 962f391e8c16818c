package org.series200.ui.tape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.IHandler;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.jspecify.annotations.Nullable;

/**
 * An inspector's commands for changing units, as the Edit menu, the keys and its own menu give
 * them.
 */
final class UnitCommands {
  private static final String MOVE_UP = "org.series200.moveUnitsUp";
  private static final String MOVE_DOWN = "org.series200.moveUnitsDown";
  private static final String VISIBILITY = "org.series200.changeVisibility";

  private static final List<List<String>> MENU =
      List.of(
          List.of(IWorkbenchCommandConstants.EDIT_UNDO, IWorkbenchCommandConstants.EDIT_REDO),
          List.of(
              IWorkbenchCommandConstants.EDIT_CUT,
              IWorkbenchCommandConstants.EDIT_COPY,
              IWorkbenchCommandConstants.EDIT_PASTE,
              IWorkbenchCommandConstants.EDIT_DELETE),
          List.of(MOVE_UP, MOVE_DOWN, VISIBILITY));

  /**
   * What a command acts on: the places of the selected units, and the place after the selection.
   */
  private record Target(UnitEditing editing, List<Integer> places, int after) {
    boolean hasUnits() {
      return !places.isEmpty();
    }

    int last() {
      return places.get(places.size() - 1);
    }
  }

  private final ImageEditor editor;
  private final IHandlerService service;

  /** The commands on the selection, which a text field or a table has its own use for. */
  private final Map<String, IHandler> onSelection = new HashMap<>();

  private final List<IHandlerActivation> active = new ArrayList<>();

  UnitCommands(ImageEditor editor, Composite whole) {
    this.editor = editor;
    service = editor.getSite().getService(IHandlerService.class);
    editor.getSite().getService(IContextService.class).activateContext("org.series200.inspecting");
    service.activateHandler(
        IWorkbenchCommandConstants.EDIT_UNDO,
        handler(at -> at.editing.working().canUndo(), at -> at.editing.undo()));
    service.activateHandler(
        IWorkbenchCommandConstants.EDIT_REDO,
        handler(at -> at.editing.working().canRedo(), at -> at.editing.redo()));
    service.activateHandler(
        IWorkbenchCommandConstants.FILE_REVERT,
        handler(at -> editor.isDirty(), at -> editor.readAfresh()));
    offer(IWorkbenchCommandConstants.EDIT_CUT, Target::hasUnits, at -> at.editing.cut(at.places));
    offer(IWorkbenchCommandConstants.EDIT_COPY, Target::hasUnits, at -> at.editing.copy(at.places));
    offer(
        IWorkbenchCommandConstants.EDIT_PASTE,
        at -> UnitEditing.canPaste(),
        at -> at.editing.paste(at.after));
    offer(
        IWorkbenchCommandConstants.EDIT_DELETE,
        Target::hasUnits,
        at -> at.editing.delete(at.places));
    offer(
        MOVE_UP,
        at -> at.hasUnits() && at.places.get(0) > 0,
        at -> at.editing.move(at.places, at.places.get(0) - 1));
    offer(
        MOVE_DOWN,
        at -> at.hasUnits() && at.last() + 1 < at.editing.working().units().size(),
        at -> at.editing.move(at.places, at.last() + 2));
    offer(VISIBILITY, Target::hasUnits, at -> at.editing.askVisibility(at.places));
    enable(true);
    Listener focus =
        event ->
            enable(
                !(event.widget instanceof Control control
                    && isField(control)
                    && isIn(control, whole)));
    Display display = whole.getDisplay();
    display.addFilter(SWT.FocusIn, focus);
    whole.addDisposeListener(event -> display.removeFilter(SWT.FocusIn, focus));
  }

  /** Gives a tree its context menu. */
  void addMenu(Tree tree) {
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          for (List<String> group : MENU) {
            shown.add(new Separator());
            group.forEach(
                id ->
                    shown.add(
                        new CommandContributionItem(
                            new CommandContributionItemParameter(
                                editor.getSite(), null, id, CommandContributionItem.STYLE_PUSH))));
          }
        });
    tree.setMenu(menu.createContextMenu(tree));
    tree.addDisposeListener(event -> menu.dispose());
  }

  static boolean isIn(@Nullable Control control, Composite composite) {
    return control != null && (control.equals(composite) || isIn(control.getParent(), composite));
  }

  private static boolean isField(Control control) {
    return control instanceof Text
        || control instanceof StyledText
        || control instanceof Spinner
        || control instanceof Table;
  }

  private void offer(String id, Predicate<Target> possible, Consumer<Target> action) {
    onSelection.put(id, handler(possible, action));
  }

  private void enable(boolean enabled) {
    if (!enabled) {
      service.deactivateHandlers(active);
      active.clear();
    } else if (active.isEmpty()) {
      onSelection.forEach((id, handler) -> active.add(service.activateHandler(id, handler)));
    }
  }

  private IHandler handler(Predicate<Target> possible, Consumer<Target> action) {
    return new AbstractHandler() {
      @Override
      public boolean isEnabled() {
        return target().filter(possible).isPresent();
      }

      @Override
      public @Nullable Object execute(ExecutionEvent event) {
        target().filter(possible).ifPresent(action);
        return null;
      }
    };
  }

  private Optional<Target> target() {
    return editor
        .editing()
        .flatMap(
            editing ->
                editor
                    .tree()
                    .map(
                        tree ->
                            new Target(
                                editing,
                                editing.selected(tree),
                                editing.placeAfter(tree.lastSelected()))));
  }
}
