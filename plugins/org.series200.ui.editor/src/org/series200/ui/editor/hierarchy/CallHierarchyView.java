package org.series200.ui.editor.hierarchy;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.OpenStrategy;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.lsp4j.Position;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.ide.SourceServices;
import org.series200.ui.editor.places.Icons;
import org.series200.ui.editor.places.Place;

/** The tree of callers or of callees, and beside it the calling cards of the selected row. */
public final class CallHierarchyView extends ViewPart {
  static final String ID = "org.series200.views.callHierarchy";

  private final Action callers =
      action("Show Callers", IAction.AS_RADIO_BUTTON, "callers", this::turn);
  private final Action callees =
      action("Show Callees", IAction.AS_RADIO_BUTTON, "callees", this::turn);
  private @Nullable TreeViewer tree;
  private @Nullable Place origin;
  private boolean showsCallers = true;

  /** Counts searches, so that a slow one cannot replace the result of a later one. */
  private int searches;

  @Override
  public void createPartControl(Composite parent) {
    var sash = new SashForm(parent, SWT.HORIZONTAL);
    var rows = new TreeViewer(sash, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
    tree = rows;
    rows.getTree().setData("org.eclipse.e4.ui.css.CssClassName", "series200");
    rows.setUseHashlookup(true);
    rows.setAutoExpandLevel(2);
    rows.setContentProvider(new CallRow.Content(rows));
    rows.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels(new Icons(sash))));
    TableViewer cards = cards(sash);
    rows.addSelectionChangedListener(
        event -> cards.setInput(selected().map(CallRow::calls).orElse(List.of())));
    rows.addOpenListener(
        event ->
            selected()
                .flatMap(row -> row.calls().stream().findFirst().or(row::definition))
                .ifPresent(this::open));

    callers.setChecked(true);
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    Action refresh = action("Refresh", IAction.AS_PUSH_BUTTON, "refresh", this::search);
    List.of(refresh, callers, callees).forEach(tools::add);
    getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.REFRESH.getId(), refresh);
    rows.getTree().setMenu(menu().createContextMenu(rows.getTree()));
    setContentDescription(
        "Put the caret in a subroutine or a unit, and choose Navigate > Open Call Hierarchy.");
  }

  private TableViewer cards(Composite parent) {
    var cards =
        new TableViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.V_SCROLL);
    cards.setContentProvider(ArrayContentProvider.getInstance());
    cards.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(Object element) {
            return element instanceof Place call
                ? call.card().stripTrailing() + "  (" + call.label() + ")"
                : "";
          }

          /** A change of theme resets the table's own font. */
          @Override
          public Font getFont(Object element) {
            return JFaceResources.getTextFont();
          }
        });
    cards.addOpenListener(
        event -> {
          if (cards.getStructuredSelection().getFirstElement() instanceof Place call) {
            open(call);
          }
        });
    return cards;
  }

  private MenuManager menu() {
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown ->
            selected()
                .flatMap(CallRow::definition)
                .ifPresent(
                    place -> {
                      shown.add(
                          action(
                              "Open Definition", IAction.AS_PUSH_BUTTON, null, () -> open(place)));
                      shown.add(
                          action(
                              "Focus On Selection",
                              IAction.AS_PUSH_BUTTON,
                              null,
                              () -> show(place)));
                    }));
    return menu;
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(tree).getTree().setFocus();
  }

  /** Makes the subroutine or unit at a place the root. */
  void show(Place place) {
    origin = place;
    search();
  }

  /** A radio button also runs when it is released. */
  private void turn() {
    if (showsCallers ? callees.isChecked() : callers.isChecked()) {
      showsCallers = !showsCallers;
      callers.setChecked(showsCallers);
      callees.setChecked(!showsCallers);
      search();
    }
  }

  private void search() {
    Place place = origin;
    if (place == null) {
      return;
    }
    int search = ++searches;
    boolean inward = showsCallers;
    Display display = getSite().getShell().getDisplay();
    setContentDescription("Searching...");
    Job.create(
            "Searching for calls",
            (ICoreRunnable)
                progress -> {
                  String text = place.file().text().orElse("");
                  SourceServices analysis = place.file().analyse(text);
                  Position position = place.in(text).getStart();
                  Optional<CallRow> root =
                      (inward ? analysis.callers(position) : analysis.callees(position))
                          .map(node -> new CallRow(null, node));
                  if (!display.isDisposed()) {
                    display.asyncExec(() -> found(search, root));
                  }
                })
        .schedule();
  }

  private void found(int search, Optional<CallRow> root) {
    TreeViewer rows = Objects.requireNonNull(tree);
    if (search != searches || rows.getTree().isDisposed()) {
      return;
    }
    rows.setInput(root.stream().toArray());
    rows.setSelection(new StructuredSelection(root.stream().toList()));
    setContentDescription(
        root.map(row -> (showsCallers ? "Callers of " : "Calls from ") + row.node().name())
            .orElse("There is no subroutine or unit at that place."));
  }

  private Optional<CallRow> selected() {
    return Objects.requireNonNull(tree).getStructuredSelection().getFirstElement()
            instanceof CallRow row
        ? Optional.of(row)
        : Optional.empty();
  }

  private void open(Place place) {
    place.show(getSite().getPage(), OpenStrategy.activateOnOpen());
  }

  private static Action action(String name, int style, @Nullable String icon, Runnable work) {
    var action =
        new Action(name, style) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setToolTipText(name);
    if (icon != null) {
      action.setImageDescriptor(Icons.descriptor(icon));
    }
    return action;
  }

  private static final class Labels extends LabelProvider implements IStyledLabelProvider {
    private final Icons icons;

    Labels(Icons icons) {
      this.icons = icons;
    }

    @Override
    public StyledString getStyledText(Object element) {
      return element instanceof CallRow row ? row.label() : (StyledString) element;
    }

    @Override
    public @Nullable Image getImage(Object element) {
      return element instanceof CallRow row
          ? icons.named(row.node().isUnit() ? "unit" : "subroutine")
          : null;
    }
  }
}
